import { largest, Matrix, sum } from "../../linalg/index.ts";
import { adjointOf, type Block } from "./block.ts";
import { addBlocks, type Blocks, dotBlocks } from "./vectors.ts";

/** The most sweeps, and the logarithm of the factor by which a row may still be too heavy or too light. */
const EFFORTS = { rough: { sweeps: 20, imbalance: Math.LN2 }, thorough: { sweeps: 1500, imbalance: 1e-4 } };

/** The most entries of blocks that all the sweeps beyond a rough equilibration may visit. */
const MOST_VISITS = 5e7;

/** The logarithm of the largest weight, which keeps products of weights in the range of floating point. */
const WIDEST = 330;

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
    return Matrix.column(sums);
  });
  return { units, sizes, tau, rowSums };
}

/**
 * Sinkhorn's iteration on the magnitudes of the coefficients, with the constant as one more unknown. Each row aims at
 * the sum that it would have if all coefficients were 1, so a solution exists, and is the same in any units. A grading
 * along a chain of rows spreads only by diffusion, so a thorough equilibration adds Nesterov's momentum.
 */
export function equilibrate(blocks: readonly Block[], count: number, effort: keyof typeof EFFORTS = "rough"): Scaling {
  const entries = sum(blocks.map(({ constant, sparse }) => 100 + constant.data.length + sparse.value.length));
  const mostSweeps = Math.min(EFFORTS[effort].sweeps, EFFORTS.rough.sweeps + MOST_VISITS / entries);
  let logarithms: Blocks = blocks.map(({ order }) => Matrix.zeros(order, 1));
  let previous = logarithms;
  const weightsOf = (logs: Blocks) => logs.map((l) => l.map((x) => Math.exp(Math.max(-WIDEST, Math.min(WIDEST, x)))));
  const patterns = blocks.map((block) => block.measured((value) => Number(value !== 0)));
  const targets = sweep(patterns, weightsOf(logarithms), count).rowSums;
  const magnitudes = blocks.map((block) => block.measured(Math.abs));
  for (let sweeps = 1, run = 0; ; sweeps++, run++) {
    const { rowSums, ...scaling } = sweep(magnitudes, weightsOf(logarithms), count);
    const steps = rowSums.map((sums, k) =>
      sums.map((total, i) => (total > 0 ? Math.log(targets[k].data[i] / total) : 0)),
    );
    if (!(largest(steps.map((step) => step.maxAbs())) > EFFORTS[effort].imbalance) || sweeps >= mostSweeps)
      return scaling;
    const next = addBlocks(logarithms, steps);
    const motion = addBlocks(next, previous, -1);
    if (effort === "rough" || dotBlocks(steps, motion) < 0) run = 0;
    [previous, logarithms] = [next, addBlocks(next, motion, run / (run + 3))];
  }
}
