// Checks that a returned run is one of the plant under the law: each equation at all samples at once.
import type { Plant } from "../../control/plant.ts";
import type { Run } from "../../control/simulate.ts";
import type { Surroundings } from "../../control/tracker/run.ts";
import { hcat, largest, Matrix } from "../../linalg/index.ts";
import { atMost, type Check } from "../checks.ts";

/** Each equation is one sum of at most some 500 products, which rounds to 500ε of their magnitudes. */
export const SUM_ROUNDING = 1e-12;
/** Below this, products lose digits to underflow. */
const UNDERFLOW = 1e-280;

/** A signal, or a signal times the transpose of a gain. */
export type Term = readonly [signal: Matrix, gain?: Matrix];

/** Σ|signal|·|gain|ᵀ, to which the rounding of the terms' sum is proportional. */
export function magnitudeOf(terms: readonly Term[]): Matrix {
  return terms
    .map(([signal, gain]) => (gain ? signal.abs().mulT(gain.abs()) : signal.abs()))
    .reduce((a, b) => a.add(b));
}

/** The largest gap between an entry of `total` and that of the terms' sum, relative to its `magnitude`. */
export function sumGap(total: Matrix, terms: readonly Term[], magnitude = magnitudeOf(terms)): number {
  const gaps = terms.reduce((rest, [signal, gain]) => rest.sub(gain ? signal.mulT(gain) : signal), total);
  return gaps.map((gap, k, j) => gap / (magnitude.get(k, j) + UNDERFLOW)).maxAbs();
}

/** The terms of y = Cx + Du + s. */
export function outputTerms({ C, D }: Plant, { outputDisturbance }: Surroundings, { states, inputs }: Run): Term[] {
  return [[states, C], [inputs, D], [outputDisturbance]];
}

/** The run starts at the initial state, and obeys x⁺ = Ax + Bu + d and y = Cx + Du + s. */
export function followsPlantCheck(plant: Plant, surroundings: Surroundings, run: Run): Check {
  const earlier = (signal: Matrix) => signal.sliceRows(0, signal.rows - 1);
  const gaps = [
    sumGap(run.states.sliceRows(0, 1), [[Matrix.row(surroundings.initialState)]]),
    sumGap(run.states.sliceRows(1), [
      [earlier(hcat(run.states, run.inputs)), hcat(plant.A, plant.B)],
      [earlier(surroundings.stateDisturbance)],
    ]),
    sumGap(run.outputs, outputTerms(plant, surroundings, run)),
  ];
  return atMost("response-follows-plant", largest(gaps), SUM_ROUNDING);
}

/** The inputs are the sum of the law's terms. */
export function followsLawCheck(inputs: Matrix, terms: readonly Term[], magnitude?: Matrix): Check {
  return atMost("response-follows-law", sumGap(inputs, terms, magnitude), SUM_ROUNDING);
}

/** The figures that sum up a run are those of its samples, which are sums of up to a million squares. */
export function figuresCheck(pairs: readonly (readonly [reported: number, found: number])[]): Check {
  const gaps = pairs.map(([reported, found]) => Math.abs(reported - found) / (Math.abs(found) + UNDERFLOW));
  return atMost("response-figures", largest(gaps), 1e-9);
}
