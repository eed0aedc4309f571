// The training runs in scaled variables, and what can be read off them without a model.
import type { Constraint } from "../../../../control/neural-observer/constraint.ts";
import {
  type Measurements,
  type Scaling,
  scaledOutputMatrix,
  standardized,
} from "../../../../control/neural-observer/observer.ts";
import { largest, Matrix, maxAbs, NumericalError, norm, range, rank, smallest, sum } from "../../../../linalg/index.ts";
import type { Random } from "../../../../numerics/random.ts";
import { badField, Refusal } from "../../../../numerics/refusal.ts";
import { mean, median, rms, standardDeviation } from "../../../../numerics/statistics.ts";
import type { Recording } from "./request.ts";

export interface Run extends Measurements {
  readonly states: Matrix;
}

export interface TrainingData {
  readonly runs: readonly Run[];
  readonly scaling: Scaling;
  /** All samples of all runs, one run after another: their instants, and a row of z and of v for each. */
  readonly times: number[];
  readonly Z: Matrix;
  readonly V: Matrix;
  /** The median time between samples. */
  readonly dt: number;
}

/** No sensor is trusted beyond this share of its signal, which also covers the network's own error. */
const LEAST_NOISE = 0.003;

const columnsOf = (M: Matrix) => range(M.cols).map((j) => M.data.subarray(j * M.rows, (j + 1) * M.rows));

/** The signals one below the other. */
function stacked(signals: readonly Matrix[]): Matrix {
  const all = Matrix.zeros(sum(signals.map(({ rows }) => rows)), signals[0].cols);
  let top = 0;
  for (const signal of signals) {
    all.setBlock(top, 0, signal);
    top += signal.rows;
  }
  return all;
}

/** The standard deviation of each column; 0 for one that moves by no more than the rounding of its mean. */
export function spreadsOf(signal: Matrix): number[] {
  return columnsOf(signal).map((column) => {
    const spread = standardDeviation(column);
    if (!Number.isFinite(spread)) throw new NumericalError("the data overflow the range of floating point");
    return largest(column) - smallest(column) > 1e-13 * maxAbs(column) ? spread : 0;
  });
}

/** Offsets and scales are the means and standard deviations. Refuses constant states and dependent outputs. */
export function scalingOf(recordings: readonly Recording[], C: Matrix): Scaling {
  const X = stacked(recordings.map(({ states }) => states));
  const U = stacked(recordings.map(({ inputs }) => inputs));
  const stateScale = spreadsOf(X);
  const constant = range(X.cols).filter((i) => stateScale[i] === 0);
  if (constant.length > 0) {
    const message = `State ${constant[0]} has one value in all the data, so nothing can be learnt of it. Leave it out, or record runs in which it moves.`;
    throw new Refusal("insufficient-excitation", message, { evidence: { states: constant } });
  }
  const reach = C.scaleCols(stateScale).toRows().map(norm);
  const found = rank(C.scaleCols(stateScale).scaleRows(reach.map((size) => 1 / (size || 1))));
  if (found < C.rows) {
    throw badField(
      "/C",
      `has ${C.rows} rows but rank ${found}: drop the outputs that repeat others`,
      "rank-deficient",
      {
        rank: found,
      },
    );
  }
  return {
    stateOffset: columnsOf(X).map(mean),
    stateScale,
    inputOffset: columnsOf(U).map(mean),
    inputScale: spreadsOf(U).map((spread) => spread || 1),
    // An output that reads a conserved total has no spread of its own.
    outputScale: spreadsOf(X.mulT(C)).map((spread, i) => (spread > 1e-6 * reach[i] ? spread : reach[i])),
  };
}

/** The run with its own outputs, or else with Cx plus Gaussian noise of these standard deviations. */
export function measured(recording: Recording, C: Matrix, noise: readonly number[], random: Random): Run {
  const { states, outputs } = recording;
  return { ...recording, outputs: outputs ?? states.mulT(C).add(random.matrix(states.rows, C.rows).scaleCols(noise)) };
}

export function trainingData(runs: readonly Run[], scaling: Scaling): TrainingData {
  return {
    runs,
    scaling,
    times: runs.flatMap(({ times }) => times),
    Z: standardized(stacked(runs.map(({ states }) => states)), scaling.stateOffset, scaling.stateScale),
    V: standardized(stacked(runs.map(({ inputs }) => inputs)), scaling.inputOffset, scaling.inputScale),
    dt: median(runs.flatMap(({ times }) => times.slice(1).map((time, k) => time - times[k]))),
  };
}

/** R: the variance of ỹ − C̃z. */
export function noiseVariances({ runs, scaling, Z }: TrainingData, C: Matrix): number[] {
  const Y = standardized(
    stacked(runs.map(({ outputs }) => outputs)),
    C.apply(scaling.stateOffset),
    scaling.outputScale,
  );
  const noise = Y.sub(Z.mulT(scaledOutputMatrix({ C, scaling })));
  return columnsOf(noise).map((column) => Math.max(rms(column), LEAST_NOISE) ** 2);
}

/** S₀: the whole covariance of z, so that a conserved total is known from the start. */
export const initialCovarianceOf = ({ Z }: TrainingData): Matrix =>
  Z.tMul(Z)
    .scale(1 / Z.rows)
    .symmetricPart()
    .shift(1e-6);

/** The mean first state, or with too few runs for that, the mean of all states. */
export function initialEstimateOf({ runs, scaling }: TrainingData): number[] {
  if (runs.length < 3) return scaling.stateOffset;
  return scaling.stateOffset.map((_, i) => mean(runs.map(({ states }) => states.get(0, i))));
}

/** The range of the data, a quarter wider on each side. */
export function enclosingBox({ runs }: TrainingData): Constraint {
  const columns = columnsOf(stacked(runs.map(({ states }) => states)));
  const [low, high] = [columns.map(smallest), columns.map(largest)];
  const margins = low.map((min, i) => (high[i] - min) / 4);
  return { type: "box", min: low.map((min, i) => min - margins[i]), max: high.map((max, i) => max + margins[i]) };
}
