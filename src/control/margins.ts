// Where a loop's response L crosses the unit circle and the negative real axis, under negative feedback.

import { attempt, type Complex, cAbs, cArg, complex, cScale, Matrix, range } from "../linalg/index.ts";
import { findSignChange } from "../numerics/brent.ts";
import { balanceStates } from "./balance-states.ts";
import { feedback, gainAtRealPoint, staticGain } from "./connect.ts";
import { levelCandidates, realResponseCandidates } from "./crossings.ts";
import { denseEvaluator, type Evaluation, frequencyPoint, highestFrequency, preciseEvaluator } from "./frequency.ts";
import { isSingularToRounding } from "./marginal.ts";
import { withMidpoints } from "./peak-gain.ts";
import { type Plant, pickInputs, pickOutputs } from "./plant.ts";

/** L at a frequency, with the error of that value. */
export interface LoopPoint {
  readonly frequency: number;
  readonly value: Complex;
  readonly error: number;
}

/** Each vanishes at its kind of crossing, and lies between −1 and 1. */
export const magnitudeExcess = (L: Complex): number => 1 - 2 / (cAbs(L) + 1);
export const phaseSine = (L: Complex): number => L.im / (cAbs(L) || 1);

/** A point is on a crossing if it misses it by no more than this, beside its rounding. */
const ON_CROSSING = 1e-9;

/** A value whose relative error is above this is on a pole or zero, or is lost in rounding. */
const UNRESOLVED = 1e-3;

/** The error of a gain that is taken from the minimal part of a loop, whose natural size is 1. */
const HIDDEN_POLE_ERROR = 1e-12;

const doubtOf = ({ value, error }: LoopPoint) => error / cAbs(value);

/** The loop that is seen at one input while all the other loops are closed. */
export function brokenLoop(plant: Plant, index: number): Plant {
  if (plant.B.cols === 1) return plant;
  const others = Matrix.diagonal(range(plant.B.cols).map((j) => Number(j !== index)));
  return pickOutputs(pickInputs(feedback(plant, staticGain(others, plant.dt)), [index]), [index]);
}

/** ω ↦ L there, by this evaluator. On a pole the error is infinite. */
export function loopPoints(evaluate: (s: Complex) => Evaluation, dt: number): (frequency: number) => LoopPoint {
  return (frequency) => {
    const found = attempt(() => evaluate(frequencyPoint(frequency, dt)));
    if (!found || !Number.isFinite(found.value.norm())) return { frequency, value: complex(1e300), error: Infinity };
    return { frequency, value: found.value.get(0, 0), error: found.error.get(0, 0) };
  };
}

/** L at zero frequency and at the highest, where it is real; an end at which it has a pole is left out. */
export function loopEnds(loop: Plant): LoopPoint[] {
  const at = (frequency: number, s: number): LoopPoint[] => {
    const gain = gainAtRealPoint(loop, s)?.get(0, 0);
    if (gain === undefined) return [];
    const error = attempt(() => denseEvaluator(loop)(complex(s)).error.get(0, 0)) ?? Infinity;
    // Beside a hidden pole the estimate says nothing, and the gain is that of the minimal part.
    const isHidden = isSingularToRounding(loop.A.shift(-s), loop.A.abs());
    return [{ frequency, value: complex(gain), error: isHidden ? HIDDEN_POLE_ERROR : error }];
  };
  const nyquist = highestFrequency(loop.dt);
  if (loop.dt > 0) return [...at(0, 1), ...at(nyquist, -1)];
  return [...at(0, 0), { frequency: nyquist, value: complex(loop.D.get(0, 0)), error: 0 }];
}

/** Is the sign of `measure` at this point more than rounding? */
export function hasSign(point: LoopPoint, measure: (L: Complex) => number): boolean {
  return Math.abs(measure(point.value)) > 4 * doubtOf(point) + 1e-15;
}

/**
 * The points at which `measure` changes its sign or touches zero. The candidates and the midpoints between them
 * separate these points from each other, and each change of sign is then narrowed to the last digits.
 */
function zerosOf(measure: (L: Complex) => number, probes: LoopPoint[], at: (w: number) => LoopPoint): LoopPoint[] {
  const sample = ({ frequency, value }: LoopPoint) => ({ x: frequency, value: measure(value) });
  const signed = range(probes.length).filter((k) => hasSign(probes[k], measure));
  return signed.slice(1).flatMap((k, i) => {
    const [left, right] = [sample(probes[signed[i]]), sample(probes[k])];
    if (left.value > 0 !== right.value > 0) return [at(findSignChange((w) => measure(at(w).value), left, right))];
    const touching = probes.slice(signed[i] + 1, k).filter((point) => doubtOf(point) < ON_CROSSING);
    return touching.length === 0 ? [] : [touching[Math.floor(touching.length / 2)]];
  });
}

/**
 * The candidates with points between them. Across a wide gap each gets a near neighbour too: midway to a candidate that
 * is a scattered integrator, the response is lost in rounding.
 */
function probesAround(candidates: number[], nyquist: number): number[] {
  const spaced = withMidpoints(candidates, nyquist);
  return spaced.flatMap((w, k) => (k > 0 && w > 10 * spaced[k - 1] ? [2 * spaced[k - 1], w / 2, w] : [w]));
}

/** The points, by rising frequency, with |L| = 1 (`gain`) and with L real and negative (`phase`). */
export function loopCrossings(given: Plant): { gain: LoopPoint[]; phase: LoopPoint[] } {
  const loop = balanceStates(given);
  const at = loopPoints(preciseEvaluator(loop), loop.dt);
  const search = (measure: (L: Complex) => number, candidates: number[]) =>
    zerosOf(measure, probesAround(candidates, highestFrequency(loop.dt)).map(at), at);
  const points = [
    ...loopEnds(loop),
    ...search(magnitudeExcess, levelCandidates(loop, 1)),
    ...search(phaseSine, realResponseCandidates(loop)),
  ].sort((a, b) => a.frequency - b.frequency);
  // Each point is tried for both kinds: an all-pass loop, or one that is real all along, shows no change of sign.
  const on = (measure: (L: Complex) => number) =>
    points
      .filter(
        (point) => doubtOf(point) < UNRESOLVED && Math.abs(measure(point.value)) <= ON_CROSSING + 4 * doubtOf(point),
      )
      .filter((point, k, all) => k === 0 || point.frequency > all[k - 1].frequency * (1 + ON_CROSSING));
  return {
    gain: on(magnitudeExcess).filter(({ frequency }) => frequency < Infinity),
    phase: on(phaseSine).filter(({ value }) => value.re < 0),
  };
}

/** The phase lag, in radians from −π (left out) to π, that turns L to the negative real axis. */
export function phaseMarginOf(L: Complex): number {
  return L.im === 0 ? (L.re < 0 ? 0 : Math.PI) : cArg(cScale(L, -1));
}

/** The least delay that turns L at this gain crossing to −1. */
export function delayMarginOf({ frequency, value }: LoopPoint): number {
  const margin = phaseMarginOf(value);
  if (Math.abs(margin) <= ON_CROSSING) return 0;
  return (margin < 0 ? margin + 2 * Math.PI : margin) / frequency;
}
