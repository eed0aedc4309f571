import { countRank, Householder, Matrix, norm, range, solveUpper, withCholesky } from "../../linalg/index.ts";
import type { Block } from "./block.ts";
import type { Cone } from "./cone.ts";
import { assembleSchur } from "./schur.ts";
import type { Subspace } from "./subspace.ts";

/** A Cholesky pivot of the equilibrated Gram matrix below this calls for a rank-revealing factorization. */
const SUSPECT_PIVOT = 1e-6;

/** A combination of unknowns is idle if its terms cancel to this share of their size. */
const IDLE = 1e-11;

/** Above this order the pivoted QR takes too long, and the Newton system's regularisation bears the dependence. */
const LARGEST_ORDER = 2500;

/** Whether the block is a multiple of a whole symmetric variable, whose unknowns are then independent. */
function isBareVariable({ products, sparse }: Block): boolean {
  if (products.length !== 1 || sparse.unknown.length > 0) return false;
  const [{ layout, U, V }] = products;
  const isScalar = (M: Matrix) => M.rows === M.cols && M.shift(-M.get(0, 0)).maxAbs() === 0;
  return layout.structure === "symmetric" && isScalar(U) && isScalar(V);
}

function areIndependentByForm(blocks: readonly Block[], { free }: Subspace): boolean {
  const bare = blocks.filter(isBareVariable).map(({ products }) => products[0]);
  return free.every((i) => bare.some(({ offset, layout }) => i >= offset && i < offset + layout.count));
}

/**
 * Holds at 0 the unknowns whose Fᵢ are combinations of the others'. The candidates come from the Gram matrix of the
 * Fᵢ, which squares their condition, so each is confirmed on the Fᵢ themselves. `idle` spans the x with F(x) = 0.
 */
export function removeDependencies(
  cones: readonly Cone[],
  subspace: Subspace,
  sizes: Float64Array,
  H: Matrix,
): { subspace: Subspace; idle: Float64Array[] } {
  const blocks = cones.map(({ block }) => block);
  const m = subspace.free.length;
  if (m > LARGEST_ORDER || areIndependentByForm(blocks, subspace)) return { subspace, idle: [] };
  assembleSchur(H, cones);
  const upper = subspace.reduce(H);
  const scales = subspace.free.map((i) => sizes[i]);
  const isRegular = withCholesky(upper, 0, (factor) => factor.pivots.every((p, i) => p * scales[i] > SUSPECT_PIVOT));
  if (isRegular) return { subspace, idle: [] };

  const gram = Matrix.build(m, m, (i, j) => scales[i] * upper.get(Math.min(i, j), Math.max(i, j)) * scales[j]);
  const { R, order } = new Householder(gram, true);
  const rank = countRank(R.getDiagonal().map(Math.abs), m, { scale: 1 });
  const combinations = solveUpper(R.slice(0, rank, 0, rank), R.slice(0, rank, rank, m));
  const dropped = new Map<number, Float64Array>();
  for (let k = rank; k < m; k++) {
    const y = new Float64Array(m);
    y[order[k]] = scales[order[k]];
    for (const [i, share] of combinations.getCol(k - rank).entries()) {
      if (Math.abs(share) > IDLE / m) y[order[i]] = -share * scales[order[i]];
    }
    const x = subspace.lift(y);
    const image = norm(cones.map((cone) => cone.scalePrimal(cone.block.apply(x)).norm()));
    if (image <= IDLE * norm(x.map((entry, i) => entry / sizes[i]))) dropped.set(order[k], x);
  }
  return { subspace: subspace.keeping(range(m).filter((k) => !dropped.has(k))), idle: [...dropped.values()] };
}
