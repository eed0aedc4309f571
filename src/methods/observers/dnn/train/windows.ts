// Data are never differentiated. Over a window of w steps, Δz/Δt is exactly the mean of F, and so linear in the
// weights with the window's mean of ψ as its regressor.
import { type Activations, featureCounts, Matrix, range, smallest, withNetwork } from "../../../../linalg/index.ts";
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

/** The features whose means are wanted, and the weights of an earlier fit with them, if there is one. */
export interface Basis {
  readonly activations: Activations;
  readonly weights?: Matrix;
}

/**
 * Column k is ∫ψ dt from sample `first + k` to the next, under the held input. Without weights it is a trapezoid. With
 * them, F at both ends gives the midpoint of the cubic through the two samples, and Simpson's rule gains two orders.
 */
function stepIntegrals(
  { Z, V, times }: TrainingData,
  { activations, weights }: Basis,
  first: number,
  last: number,
): Matrix {
  const integrals = Matrix.zeros(featureCounts(activations, V.cols).psi, last - first);
  const [z, startRate, endRate] = range(3).map(() => new Float64Array(Z.cols));
  withNetwork(activations, V.cols, (network) => {
    if (weights) network.load(Matrix.zeros(Z.cols), weights);
    for (let k = first; k < last; k++) {
      const h = times[k + 1] - times[k];
      const addNode = (share: number, entry: (i: number) => number, rate?: Float64Array) => {
        for (let i = 0; i < z.length; i++) z[i] = entry(i);
        if (rate && weights) network.rate(z, rate);
        else network.activate(z);
        network.addFeatures(share * h, integrals, k - first);
      };
      network.hold(V.getRow(k));
      addNode(weights ? 1 / 6 : 1 / 2, (i) => Z.get(k, i), startRate);
      addNode(weights ? 1 / 6 : 1 / 2, (i) => Z.get(k + 1, i), endRate);
      if (weights) addNode(2 / 3, (i) => (Z.get(k, i) + Z.get(k + 1, i)) / 2 + (h * (startRate[i] - endRate[i])) / 8);
    }
  });
  return integrals;
}

/** The mean of ψ over each of these windows, as columns. */
export function meanFeatures(data: TrainingData, basis: Basis, starts: number[], steps: number): Matrix {
  const integrals = stepIntegrals(data, basis, starts[0], starts[starts.length - 1] + steps);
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
