// The part of the closed loop that no output sees. All but p modes must lie in it.
import { deflateModes } from "../../../control/hidden-modes.ts";
import { lqrGain } from "../../../control/lqr.ts";
import { outputNulling, zeroDynamics } from "../../../control/output-nulling.ts";
import { placePoles } from "../../../control/place.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { describeValues, matchValues } from "../../../control/spectrum.ts";
import { stabilityMargin } from "../../../control/stability.ts";
import { unstableZeros, type ZeroStructure } from "../../../control/zeros.ts";
import {
  block,
  blockDiagonal,
  type Complex,
  cAbs,
  complex,
  hcat,
  largest,
  Matrix,
  orderSchur,
  range,
  schur,
} from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";

/** Under u = inputs·ξ the state x = states·ξ stays in that subspace, and the output is zero. */
export interface HiddenMotion {
  readonly states: Matrix;
  readonly inputs: Matrix;
  readonly poles: Complex[];
  readonly freePoleCount: number;
}

/** Can `free` placed modes and the stable zeros make up n − p, with the number of poles that were asked for? */
function requireEnoughHidden(plant: Plant, structure: ZeroStructure, free: number, wanted?: readonly Complex[]): void {
  const { n, p } = sizesOf(plant);
  const unstable = unstableZeros(structure, plant.dt);
  const stable = structure.zeros.length - unstable.length;
  if (free + stable < n - p) {
    const causes = [
      unstable.length > 0 && `the zeros at ${describeValues(unstable)} are not stable`,
      free + structure.zeros.length < n - p && "an output has a relative degree above one",
    ];
    const detail = `Only ${free + stable} modes can be hidden from the outputs and ${n - p} must be, because ${causes.filter(Boolean).join(" and ")}. From some initial state every feedback then overshoots or undershoots.`;
    throw new Refusal("infeasible", detail, { evidence: { hideable: free + stable, needed: n - p } });
  }
  const fewest = Math.max(0, n - p - stable);
  if (wanted && (wanted.length < fewest || wanted.length > free)) {
    const detail = `has ${wanted.length} values, but ${fewest < free ? `from ${fewest} to ` : ""}${free} must be placed`;
    throw badField("/hiddenPoles", detail, "wrong-count", { placeable: free, fewest });
  }
}

/** Real values well apart from the wanted poles, for the modes that are cut off afterwards. */
function sparePoles(wanted: readonly Complex[], zeros: readonly Complex[], count: number): Complex[] {
  const reach = Math.max(1, largest([...wanted, ...zeros].map(cAbs)));
  return range(count).map((k) => complex(-reach * (1.5 + k / count)));
}

/** The indices of the zeros to hide: those that no input moves, then the fastest stable ones until there are `count`. */
function chooseZeros(zeros: Complex[], forced: readonly Complex[], count: number, dt: number): Set<number> {
  const chosen = new Set<number>();
  const choose = (i: number) => chosen.add(i).add(i + Math.sign(zeros[i].im));
  for (const i of matchValues(forced, zeros)) if (i >= 0) choose(i);
  const fastestFirst = range(zeros.length).sort(
    (a, b) => stabilityMargin(zeros[b], dt) - stabilityMargin(zeros[a], dt),
  );
  for (const i of fastestFirst) if (chosen.size < count) choose(i);
  return chosen;
}

/** For a balanced plant with these zeros and `uncontrollable` modes. */
export function hiddenMotion(
  plant: Plant,
  structure: ZeroStructure,
  uncontrollable: readonly Complex[],
  wanted?: readonly Complex[],
): HiddenMotion {
  const { n, p } = sizesOf(plant);
  const restricted = outputNulling(plant);
  const nulling = zeroDynamics(restricted.plant);
  const { Q, order: free } = deflateModes(nulling.A, nulling.B, structure.zeros);
  requireEnoughHidden(plant, structure, free, wanted);
  const [A, B] = [Q.tMul(nulling.A.mul(Q)), Q.tMul(nulling.B).sliceRows(0, free)];
  const movable = A.slice(0, free, 0, free);
  const spare = wanted ? sparePoles(wanted, structure.zeros, free - wanted.length) : [];
  const gain = () => {
    if (free === 0) return B.t();
    if (wanted) return placePoles(movable, B, [...wanted, ...spare], plant.dt);
    return lqrGain({ A: movable, B, dt: plant.dt }, Matrix.identity(free), Matrix.identity(B.cols)).K;
  };
  const K = gain();

  // The Schur forms of the placed and the fixed part make one of the whole, in which the modes to hide move to the top.
  const [placed, fixed] = [schur(movable.sub(B.mul(K))), schur(A.slice(free, A.rows, free, A.rows))];
  const coupling = placed.U.tMul(A.slice(0, free, free, A.rows)).mul(fixed.U);
  const T = block([
    [placed.T, coupling],
    [0, fixed.T],
  ]);
  const dropped = new Set(matchValues(spare, placed.values));
  const cancelled = chooseZeros(fixed.values, uncontrollable, n - p - (free - spare.length), plant.dt);
  const isHidden = (_: Complex, i: number) => (i < free ? !dropped.has(i) : cancelled.has(i - free));
  const values = [...placed.values, ...fixed.values];
  const { U, count } = orderSchur({ T, U: blockDiagonal(placed.U, fixed.U), values }, isHidden);
  const basis = U.sliceCols(0, count);
  const steering = nulling.N.mul(hcat(K, Matrix.zeros(K.rows, A.rows - free)));
  return {
    states: restricted.basis.mul(Q.mul(basis)),
    inputs: nulling.F.mul(Q).add(steering).mul(basis).neg(),
    poles: [...(wanted ?? placed.values), ...fixed.values.filter((_, i) => cancelled.has(i))],
    freePoleCount: free,
  };
}
