// Linear simulation, and the figures that sum up a run. A signal is a Matrix with one row for each sample.
import { attempt, EPS, hcat, Matrix, maxAbs, norm, range, type Vector } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import { holdTransition } from "./discretize.ts";
import { Flow } from "./flow.ts";
import type { Plant } from "./plant.ts";

export interface Run {
  readonly times: number[];
  readonly states: Matrix;
  readonly inputs: Matrix;
  readonly outputs: Matrix;
}

/** From the column [x; u] at sample k to a column that begins with x at sample k + 1. */
type Stepper = (held: Matrix, k: number) => Matrix;

/** `count` instants from 0, `step` apart. */
export function sampleTimes(count: number, step: number): number[] {
  return range(count).map((k) => k * step);
}

/** `count` instants from 0 to `duration`, both included. */
export function evenTimes(duration: number, count: number): number[] {
  return range(count).map((k) => (k === 0 ? 0 : duration * (k / (count - 1))));
}

/** The same values at each of `count` samples. */
export function constantSignal(values: Vector, count: number): Matrix {
  return Matrix.build(count, values.length, (_, j) => values[j]);
}

/** The step of a grid that is even up to the rounding of its instants. */
function evenStep(times: readonly number[]): number | undefined {
  const [first, last] = [times[0], times[times.length - 1]];
  const step = (last - first) / (times.length - 1);
  const slack = Math.min(4 * EPS * maxAbs([first, last]), 1e-9 * step);
  return times.every((time, k) => Math.abs(first + k * step - time) <= slack) ? step : undefined;
}

function discreteStepper({ A, B, dt }: Plant, times: readonly number[]): Stepper {
  const transition = hcat(A, B);
  // Powers of A would be faster over a gap, but they lose the digits of a plant that is far from normal.
  return (held, k) => {
    for (let periods = Math.round((times[k + 1] - times[k]) / dt); periods > 1; periods--) {
      held.setBlock(0, 0, transition.mul(held));
    }
    return transition.mul(held);
  };
}

function continuousStepper({ A, B }: Plant, times: readonly number[]): Stepper {
  const step = evenStep(times);
  const sampled = step === undefined ? undefined : attempt(() => holdTransition(A, B, step));
  if (sampled) {
    const transition = hcat(sampled.Phi, sampled.Gamma);
    return (held) => transition.mul(held);
  }
  const flow = Flow.held(A, B);
  return (held, k) => flow.advance(held, [times[k + 1] - times[k]]);
}

/** The refusal of a run that overflows at this time. */
export function diverged(time: number): Refusal {
  const detail = `The simulation leaves the range of floating point at t = ${time}. Simulate a shorter time, or stabilize the system.`;
  return new Refusal("simulation-diverged", detail, { evidence: { time } });
}

/**
 * The exact run of a plant from `initialState` (by default 0) at the first instant. Row k of `inputs` is held from
 * `times[k]` to the next instant. A continuous plant takes any increasing `times`; those of a discrete one are whole
 * periods apart, and by default 0, dt, 2·dt, … Refuses a run that overflows with `simulation-diverged`.
 */
export function simulate(
  plant: Plant,
  inputs: Matrix,
  options: { readonly times?: readonly number[]; readonly initialState?: Vector } = {},
): Run {
  const n = plant.A.rows;
  if (plant.dt === 0 && !options.times) throw new RangeError("a continuous simulation needs its times");
  const times = options.times ? [...options.times] : sampleTimes(inputs.rows, plant.dt);
  if (times.length !== inputs.rows) throw new RangeError("the input needs one row for each instant");

  const step = plant.dt > 0 ? discreteStepper(plant, times) : continuousStepper(plant, times);
  const states = Matrix.zeros(times.length, n);
  const held = Matrix.zeros(n + inputs.cols, 1);
  let state: Vector = options.initialState ?? new Float64Array(n);
  for (let k = 0; k < times.length; k++) {
    if (k > 0) state = step(held, k - 1).data;
    if (!Number.isFinite(maxAbs(state))) throw diverged(times[k]);
    for (let i = 0; i < n; i++) {
      held.data[i] = state[i];
      states.set(k, i, state[i]);
    }
    for (let j = 0; j < inputs.cols; j++) held.data[n + j] = inputs.get(k, j);
  }
  const outputs = states.mulT(plant.C).add(inputs.mulT(plant.D));
  if (!outputs.isFinite()) throw diverged(times[times.length - 1]);
  return { times, states, inputs, outputs };
}

/** The last sample. */
export function finalOf(signal: Matrix): number[] {
  return signal.getRow(signal.rows - 1);
}

/** The largest magnitude of each channel. That of all channels is `signal.maxAbs()`. */
export function peaksOf(signal: Matrix): number[] {
  return range(signal.cols).map((j) => maxAbs(signal.getCol(j)));
}

/** √(mean ‖row‖²) */
export function rmsOf(signal: Matrix): number {
  return signal.rows === 0 ? 0 : norm(signal.data) / Math.sqrt(signal.rows);
}

/** The last ⌈fraction·rows⌉ samples. */
export function lastPart(signal: Matrix, fraction: number): Matrix {
  return signal.sliceRows(signal.rows - Math.ceil(fraction * signal.rows * (1 - 4 * EPS)));
}

/** The largest magnitude over the last part. */
export function tailOf(signal: Matrix, fraction: number): number {
  return lastPart(signal, fraction).maxAbs();
}

/** The root mean square over the last part. */
export function tailRmsOf(signal: Matrix, fraction: number): number {
  return rmsOf(lastPart(signal, fraction));
}
