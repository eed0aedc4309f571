// Nonlinear least squares with an analytic Jacobian: Levenberg-Marquardt by QR, with Nielsen's (1999) damping.
import {
  block,
  countRank,
  Householder,
  Matrix,
  norm,
  type RankRule,
  range,
  reciprocals,
  solveUpper,
  svd,
} from "../linalg/index.ts";

export interface LeastSquaresProblem {
  /** ‖r(x)‖² for the residual r = data − model; infinite where x is not allowed. */
  cost(x: number[]): number;
  /** [J, r] with J the model's Jacobian, or fewer rows with the same Gram matrix. */
  linearize(x: number[]): Matrix;
}

export interface LeastSquaresOptions {
  /** Stop once the part of r that a step could still remove is below this share of r. */
  readonly tolerance: number;
  /** Stop once ‖r‖ is below this: the rounding of the data. */
  readonly floor: number;
  readonly maxIterations: number;
}

const FIRST_DAMPING = 1e-4;
const LEAST_DAMPING = 1e-24;

/** Beyond this no step lowers the cost, which is then a minimum to rounding. */
const MOST_DAMPING = 1e8;

/** J with unit columns, and the factors that made them so. */
function withUnitColumns(J: Matrix): { scaled: Matrix; scales: number[] } {
  const scales = range(J.cols).map((j) => 1 / Math.max(norm(J.getCol(j)), 1e-150));
  return { scaled: J.scaleCols(scales), scales };
}

/** The step that minimises ‖R·step − c‖² + damping·‖step‖². */
function dampedStep(R: Matrix, c: Matrix, damping: number): Matrix {
  const n = R.cols;
  const factor = new Householder(
    block([
      [R, c],
      [Matrix.identity(n, Math.sqrt(damping)), 0],
    ]),
  ).R;
  return solveUpper(factor.slice(0, n, 0, n), factor.slice(0, n, n, n + 1));
}

/** A local minimum of the cost near `start`. The last point comes back whether or not it is one: test it. */
export function levenbergMarquardt(
  problem: LeastSquaresProblem,
  start: number[],
  { tolerance, floor, maxIterations }: LeastSquaresOptions,
): { x: number[]; cost: number } {
  const n = start.length;
  let current = { x: start, cost: problem.cost(start) };
  let damping = FIRST_DAMPING;
  for (let iteration = 0; iteration < maxIterations && damping < MOST_DAMPING; iteration++) {
    const { x, cost } = current;
    if (!Number.isFinite(cost) || Math.sqrt(cost) <= floor) break;
    const factor = new Householder(problem.linearize(x)).R;
    const top = factor.sliceRows(0, Math.min(n, factor.rows));
    const [{ scaled: R, scales }, c] = [withUnitColumns(top.sliceCols(0, n)), top.sliceCols(n)];
    if (c.norm() <= tolerance * Math.sqrt(cost)) break;

    for (let growth = 2; damping < MOST_DAMPING; damping *= growth, growth *= 2) {
      const step = dampedStep(R, c, damping);
      const trial = x.map((value, j) => value + scales[j] * step.get(j, 0));
      const trialCost = problem.cost(trial);
      if (!(trialCost < cost)) continue;
      const predicted = R.mul(step).norm() ** 2 + 2 * damping * step.norm() ** 2;
      const gain = (cost - trialCost) / predicted;
      damping = Math.max(LEAST_DAMPING, damping * Math.max(0.1, 1 - (2 * gain - 1) ** 3));
      current = { x: trial, cost: trialCost };
      break;
    }
  }
  return current;
}

/**
 * The roots of the diagonal of (JᵀJ)⁻¹: the standard errors of the parameters at unit noise. `undefined` if J with
 * unit columns lacks full rank, so that the data do not determine them.
 */
export function unitStandardErrors(J: Matrix, rule?: RankRule): number[] | undefined {
  const { scaled, scales } = withUnitColumns(J);
  const { values, V } = svd(scaled);
  if (countRank(values, J.rows, rule) < J.cols) return undefined;
  const spread = V.scaleCols(reciprocals(values));
  return scales.map((scale, j) => scale * norm(spread.getRow(j)));
}
