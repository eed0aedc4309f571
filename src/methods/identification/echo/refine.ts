// Least squares over all the echoes together, in sample units.
import { EPS, Householder, hcat, Matrix, norm, range, vcat } from "../../../linalg/index.ts";
import { levenbergMarquardt } from "../../../numerics/least-squares.ts";
import {
  byArrival,
  canonical,
  type Echo,
  energy,
  jacobianOf,
  PARAMETERS,
  type Parameter,
  reach,
  residualOf,
} from "./model.ts";

export interface Fit {
  /** In order of arrival. */
  readonly echoes: Echo[];
  /** The residual sum of squares. */
  readonly rss: number;
}

/** How many samples are reduced at a time. */
const STRETCH = 512;

/**
 * A few rows with the Gram matrix of [J, r]. Each stretch of the record is reduced by QR over only the echoes that
 * reach it, so the cost grows with their overlap and not with their number.
 */
export function reducedJacobian(residual: Float64Array, echoes: readonly Echo[], free: readonly Parameter[]): Matrix {
  const width = free.length;
  const parts = range(Math.ceil(residual.length / STRETCH)).map((k) => {
    const [start, end] = [k * STRETCH, Math.min((k + 1) * STRETCH, residual.length)];
    const present = range(echoes.length).filter((e) => {
      const [first, last] = reach(echoes[e], start, end);
      return first < last;
    });
    const columns = present.map((e) => jacobianOf(echoes[e], free, start, end));
    const { R } = new Householder(hcat(...columns, Matrix.column(residual.subarray(start, end))));
    const rows = Matrix.zeros(R.rows, width * echoes.length + 1);
    for (const [i, e] of present.entries()) rows.setBlock(0, e * width, R.sliceCols(i * width, (i + 1) * width));
    return rows.setBlock(0, rows.cols - 1, R.sliceCols(R.cols - 1));
  });
  return vcat(...parts);
}

/** An echo may grow this far beyond the record's peak; past it the fit is running away. */
const LARGEST_AMPLITUDE = 1e8;

const isAllowed = ({ bandwidth, amplitude }: Echo) => bandwidth > 0 && Math.abs(amplitude) < LARGEST_AMPLITUDE;

/** `rough` stops within a tenth of a standard error, which is enough to compare fits; `full` at rounding. */
export function refine(
  samples: Float64Array,
  start: readonly Echo[],
  accuracy: "rough" | "full",
  free: readonly Parameter[] = PARAMETERS,
): Fit {
  const echoesAt = (x: number[]): Echo[] =>
    start.map((echo, e) => ({ ...echo, ...Object.fromEntries(free.map((name, j) => [name, x[e * free.length + j]])) }));
  // The point that is linearized is the one whose cost was asked for last.
  let last: { x: number[]; residual: Float64Array } | undefined;
  const residualAt = (x: number[]) => {
    if (last?.x !== x) last = { x, residual: residualOf(samples, echoesAt(x)) };
    return last.residual;
  };
  const problem = {
    cost: (x: number[]) => (echoesAt(x).every(isAllowed) ? energy(residualAt(x)) : Infinity),
    linearize: (x: number[]) => reducedJacobian(residualAt(x), echoesAt(x), free),
  };
  const stop =
    accuracy === "rough"
      ? { tolerance: 0.1 / Math.sqrt(samples.length), maxIterations: 40 }
      : { tolerance: 1e-8, maxIterations: 400 };
  const first = start.flatMap((echo) => free.map((name) => echo[name]));
  const { x, cost } = levenbergMarquardt(problem, first, { ...stop, floor: 100 * EPS * norm(samples) });
  return { echoes: byArrival(echoesAt(x).map(canonical)), rss: cost };
}
