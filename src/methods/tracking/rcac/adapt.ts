// The adaptive loop. With H = UΣVᵀ and θ = Σϑⱼvⱼᵀ, the retrospective cost splits into one scalar least-squares
// problem for each singular value, and u stays in the range of Hᵀ by construction.
import { dot, Matrix, maxAbs, type Svd, type Vector } from "../../../linalg/index.ts";
import { RecursiveLeastSquares } from "../../../numerics/recursive-least-squares.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import type { Request } from "./request.ts";

/** u(k − 1) … u(k − lags), then y(k − 1) … y(k − lags), with zeros before the start. */
export function regressor(
  inputs: readonly Vector[],
  readings: readonly Vector[],
  k: number,
  lags: number,
): Float64Array {
  const widths = [inputs[0].length, readings[0].length];
  const stacked = new Float64Array(lags * (widths[0] + widths[1]));
  for (let lag = 1; lag <= Math.min(lags, k); lag++) {
    stacked.set(inputs[k - lag], (lag - 1) * widths[0]);
    stacked.set(readings[k - lag], lags * widths[0] + (lag - 1) * widths[1]);
  }
  return stacked;
}

/** What the controller reads at sample k. */
export function readingOf({ inputOffset }: Request, z: Vector, k: number): number[] {
  return inputOffset.getRow(k).map((offset, i) => offset + (z[i] ?? 0));
}

/** Moves ϑ for a sample that costs c·(fᵀϑ)² + 2b·fᵀϑ. */
type Update = (theta: Float64Array, f: Float64Array, c: number, b: number) => void;

function instantaneousUpdate(mu: number): Update {
  return (theta, f, c, b) => {
    const step = (b + c * dot(f, theta)) / (mu + c * dot(f, f));
    for (let i = 0; i < f.length; i++) theta[i] -= step * f[i];
  };
}

function cumulativeUpdate(size: number, beta: number): Update {
  const squares = new RecursiveLeastSquares(size, beta);
  return (theta, f, c, b) => {
    squares.add(f, Math.sqrt(c), -b / Math.sqrt(c));
    squares.solveInto(theta);
  };
}

export interface AdaptiveRun {
  readonly states: Matrix;
  readonly inputs: Matrix;
  readonly errors: Matrix;
  /** θ at the last sample, and at the first of the tail. */
  readonly theta: Matrix;
  readonly thetaAtTail: Matrix;
  readonly diverged: boolean;
}

/** The share of a run that its tail figures cover. */
export const TAIL = 0.1;

export function adapt(
  request: Request,
  { U, values, V }: Svd,
  delay: number,
  steps: number,
  progress: (fraction: number) => void,
): AdaptiveRun {
  const { plant, lagCount, stateDrive, errorDrive } = request;
  const size = lagCount * (V.rows + request.inputOffset.cols);
  const thetas = values.map(() => new Float64Array(size));
  const updates = values.map(() =>
    request.update === "cumulative"
      ? cumulativeUpdate(size, request.initialCovariance)
      : instantaneousUpdate(request.changePenalty),
  );
  const coefficients = () => Matrix.fromColumns(thetas).mulT(V);
  const [Ut, H] = [U.t(), U.scaleCols(values).mulT(V)];
  const [states, inputs, errors, readings]: number[][][] = [[], [], [], []];
  let thetaAtTail = coefficients();
  let diverged = false;
  for (let k = 0, x = request.initialState; k < steps && !diverged; k++) {
    if (!Number.isFinite(maxAbs(x))) {
      throw new Refusal(
        "simulation-diverged",
        `A state that the outputs do not see overflowed at step ${k}. Remove it with models/minimal.`,
      );
    }
    const z = plant.C.apply(x).map((output, i) => output + errorDrive.get(k, i));
    if (k > delay) {
      const f = regressor(inputs, readings, k - delay, lagCount);
      const effect = H.apply(inputs[k - delay]);
      const g = Ut.apply(z.map((error, i) => error - effect[i]));
      const eta = request.inputPenalty + request.inputPenaltySlope * dot(z, z);
      for (const [j, sigma] of values.entries()) updates[j](thetas[j], f, sigma * sigma + eta, sigma * g[j]);
    }
    const phi = k > 0 ? regressor(inputs, readings, k, lagCount) : new Float64Array(size);
    const u = V.apply(thetas.map((theta) => dot(theta, phi)));
    states.push(x);
    inputs.push(u);
    errors.push(z);
    readings.push(readingOf(request, z, k));
    if (k === steps - Math.ceil(TAIL * steps)) thetaAtTail = coefficients();
    if (k % 256 === 0) progress(k / steps);
    diverged = !(Math.max(maxAbs(u), maxAbs(z)) <= request.divergenceLimit);
    const forced = plant.B.apply(u);
    x = plant.A.apply(x).map((free, i) => free + forced[i] + stateDrive.get(k, i));
  }
  const [X, inputRows, errorRows] = [states, inputs, errors].map((rows) => Matrix.fromRows(rows));
  return { states: X, inputs: inputRows, errors: errorRows, theta: coefficients(), thetaAtTail, diverged };
}
