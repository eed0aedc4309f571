// Data are never differentiated. Over a window of w steps, Δz/Δt is exactly the mean of F, and so linear in the
// weights with the window's mean of ψ as its regressor.
import { Network } from "../../../../control/neural-observer/network.ts";
import { type Activations, featureCounts } from "../../../../control/neural-observer/observer.ts";
import { Matrix, range, smallest } from "../../../../linalg/index.ts";
import { rms } from "../../../../numerics/statistics.ts";
import type { TrainingData } from "./data.ts";

export interface Windows {
  /** w */
  readonly steps: number;
  /** The sample at which each window begins. */
  readonly starts: number[];
  /** D = Δz/Δt, a row for each window. */
  readonly D: Matrix;
}

/** A window is long enough once z moves this far in it, in standard deviations: noise in z then matters little. */
const ENOUGH_MOTION = 0.3;
const MOST_STEPS = 20;

function startsOf({ runs }: TrainingData, steps: number): number[] {
  let end = 0;
  return runs.flatMap(({ times }) => {
    end += times.length;
    return range(end - times.length, end - steps);
  });
}

export function chooseWindows(data: TrainingData): Windows {
  const { Z, times, runs } = data;
  const most = Math.min(MOST_STEPS, Math.floor(smallest(runs.map((run) => run.times.length)) / 4));
  for (let steps = 1; ; steps++) {
    const starts = startsOf(data, steps);
    const motion = Z.pickRows(starts.map((k) => k + steps)).sub(Z.pickRows(starts));
    if (steps < most && rms(motion.data) < ENOUGH_MOTION) continue;
    return { steps, starts, D: motion.scaleRows(starts.map((k) => 1 / (times[k + steps] - times[k]))) };
  }
}

/** Column k is ∫ψ dt from sample `first + k` to the next, by a trapezoid with the held input at both ends. */
function stepIntegrals({ Z, V, times }: TrainingData, activations: Activations, first: number, last: number): Matrix {
  const network = new Network(activations);
  const { psi: size } = featureCounts(activations, V.cols);
  const integrals = Matrix.zeros(size, last - first);
  const [before, after] = [new Float64Array(size), new Float64Array(size)];
  network.activate(Float64Array.from(Z.getRow(first)));
  for (let k = first; k < last; k++) {
    const v = V.getRow(k);
    const half = (times[k + 1] - times[k]) / 2;
    network.features(v, before);
    network.activate(Float64Array.from(Z.getRow(k + 1)));
    network.features(v, after);
    for (let j = 0; j < size; j++) integrals.set(j, k - first, half * (before[j] + after[j]));
  }
  return integrals;
}

/** The mean of ψ over each of these windows, as columns. */
export function meanFeatures(data: TrainingData, activations: Activations, starts: number[], steps: number): Matrix {
  const integrals = stepIntegrals(data, activations, starts[0], starts[starts.length - 1] + steps);
  const size = integrals.rows;
  const means = Matrix.zeros(size, starts.length);
  for (const [window, start] of starts.entries()) {
    const weight = 1 / (data.times[start + steps] - data.times[start]);
    for (let step = start - starts[0], end = step + steps; step < end; step++) {
      for (let j = 0; j < size; j++) means.data[j + window * size] += weight * integrals.data[j + step * size];
    }
  }
  return means;
}
