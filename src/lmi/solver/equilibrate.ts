import { largest, Matrix, sum } from "../../linalg/index.ts";
import { adjointOf, type Block } from "./block.ts";

const MOST_SWEEPS = 20;

/** The sweeps end once no row is this many times too heavy or too light. */
const BALANCED = 2;

/** Units in which the coefficients of every unknown and every row are of like size. */
export interface Scaling {
  /** For each block, a multiplier of unit entries: ddᵀ for a congruence by diag(d), or a column of row weights. */
  readonly units: readonly Matrix[];
  /** The size of each unknown, and of the factor τ of the constants, at which it adds about 1 to the scaled blocks. */
  readonly sizes: Float64Array;
  readonly tau: number;
}

const reciprocal = (x: number) => (x > 0 ? 1 / x : 1);

function unitOf(block: Block, weights: Matrix): Matrix {
  if (block.kind !== "semidefinite") return weights;
  const d = Matrix.column(weights.data.map(Math.sqrt));
  return d.mulT(d);
}

/** Scales the unknowns to unit sums under these row weights, and gives the sum in each row that results. */
function sweep(blocks: readonly Block[], weights: readonly Matrix[], count: number) {
  const units = blocks.map((block, k) => unitOf(block, weights[k]));
  const sizes = adjointOf(blocks, units, count).map(reciprocal);
  const tau = reciprocal(sum(blocks.map((block, k) => block.constant.dot(units[k]))));
  const rowSums = blocks.map((block, k) => {
    const { rows, data } = block.apply(sizes, tau);
    const sums = new Float64Array(rows);
    for (let e = 0; e < data.length; e++) sums[e % rows] += data[e] * units[k].data[e];
    return sums;
  });
  return { units, sizes, tau, rowSums };
}

/**
 * Sinkhorn's iteration on the magnitudes of the coefficients, with the constant as one more unknown. Each row aims at
 * the sum that it would have if all coefficients were 1, so a solution exists, and is the same in any units.
 */
export function equilibrate(blocks: readonly Block[], count: number): Scaling {
  let weights = blocks.map(({ order }) => Matrix.build(order, 1, () => 1));
  const patterns = blocks.map((block) => block.measured((value) => Number(value !== 0)));
  const targets = sweep(patterns, weights, count).rowSums;
  const magnitudes = blocks.map((block) => block.measured(Math.abs));
  for (let sweeps = 1; ; sweeps++) {
    const { rowSums, ...scaling } = sweep(magnitudes, weights, count);
    const corrections = rowSums.map((sums, k) => sums.map((total, i) => (total > 0 ? targets[k][i] / total : 1)));
    const imbalance = largest(corrections.map((factors) => largest(factors.map((f) => Math.max(f, 1 / f)))));
    if (!(imbalance > BALANCED) || sweeps === MOST_SWEEPS) return scaling;
    weights = weights.map((w, k) => w.scaleRows(corrections[k]));
  }
}
