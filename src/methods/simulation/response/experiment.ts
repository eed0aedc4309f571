// What is simulated: the request read against its plant, and the instants and input samples that it stands for.
import { readPlant, sized, withinLimit } from "../../../contract/index.ts";
import { readSignal, spanning } from "../../../contract/signal.ts";
import { continuousPoles } from "../../../control/frequency.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { plottedPoles } from "../../../control/pole-conditions.ts";
import { evenTimes, sampleTimes } from "../../../control/simulate.ts";
import { roundingSlack } from "../../../control/stability.ts";
import { cAbs, EPS, largest, Matrix, range, smallest } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Fields } from "./schema.ts";

export const LIMITS = { states: 1000, signalNumbers: 2_000_000, steppingWork: 4e9, stepInfoWork: 1e10 };

export interface Experiment {
  readonly plant: Plant;
  /** A signal has a row for each of the times. */
  readonly input: "step" | "impulse" | Matrix;
  readonly channel: number;
  readonly times?: number[];
  readonly initialState: number[];
  /** The most samples that may be returned, and the most periods of a discrete plant that may be stepped through. */
  readonly mostSamples: number;
  readonly mostPeriods: number;
}

function requireWholePeriods(times: readonly number[], dt: number): void {
  const periods = times.map((time) => Math.round(time / dt));
  const k = times.findIndex((time, i) => !(Math.abs(time / dt - periods[i]) <= 1e-6) || periods[i] === periods[i - 1]);
  if (k >= 0) throw badField(`/times/${k}`, `must be a further multiple of the sample period, ${dt}`);
}

export function readExperiment(fields: Fields, limits: typeof LIMITS): Experiment {
  const plant = readPlant(fields.plant, limits, { staticAllowed: true });
  const [{ n, m, p }, { dt }, { input, channel }] = [sizesOf(plant), plant, fields];
  if (channel >= m) throw badField("/channel", `must be below ${m}: inputs are counted from 0`);
  const initialState = sized(fields.initialState ?? range(n).map(() => 0), "/initialState", n);
  const mostSamples = Math.floor(limits.signalNumbers / Math.max(n, m, p));
  const mostPeriods = Math.floor(Math.min(limits.signalNumbers, limits.steppingWork / (n * (n + m))));
  const common = { plant, channel, initialState, mostSamples, mostPeriods };
  const admit = (times: number[], start: number, pointer: string) => {
    withinLimit(times.length, mostSamples, pointer, "samples of a plant of this size");
    if (dt === 0) return;
    withinLimit(Math.round((times[times.length - 1] - start) / dt), mostPeriods, pointer, "periods to step through");
    requireWholePeriods(times, dt);
  };

  if (typeof input === "string") {
    if (input === "step") withinLimit(p * n ** 3, limits.stepInfoWork, "/plant", "as its outputs × states³");
    if (fields.times && fields.times[0] < 0)
      throw badField("/times/0", `must not be negative: the ${input} is at t = 0`);
    if (fields.times) admit(fields.times, 0, "/times");
    return { ...common, input, times: fields.times };
  }
  const signal = readSignal(input, "/input", m, dt > 0 ? "discrete" : "continuous");
  const times = fields.times ?? (dt > 0 && signal.length ? sampleTimes(signal.length, dt) : undefined);
  if (!times)
    throw badField("/times", 'is required unless the input is "step", "impulse" or the samples of a discrete plant');
  admit(times, times[0], fields.times ? "/times" : "/input");
  return { ...common, input: spanning(signal, "/input", times.length).sample(times), times };
}

/** The least of 1, 2 and 5 times a power of ten that is not below x. */
function roundUp(x: number): number {
  const decade = 10 ** Math.floor(Math.log10(x));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= x) ?? 10);
}

const [FEWEST_SAMPLES, MOST_SAMPLES, FEWEST_PERIODS] = [201, 2001, 20];

/** Instants that show the response settle or take off, with twenty to a period of its fastest oscillation. */
export function defaultTimes({ plant, mostSamples, mostPeriods }: Experiment, settlingTime = 0): number[] {
  const { A, dt } = plant;
  const noise = Math.sqrt(EPS) * (dt > 0 ? 1 / dt : roundingSlack(A) / EPS);
  const modes = continuousPoles(plottedPoles(A, dt), dt).filter((mode) => cAbs(mode) > noise);
  const takeOff = smallest(modes.filter(({ re }) => re > noise).map(({ re }) => 5 / re));
  const decay = largest(modes.map((mode) => Math.min(7 / Math.abs(mode.re), 200 / cAbs(mode))));
  const isKnown = settlingTime > 0 && settlingTime < Infinity;
  const duration = roundUp(Math.min(takeOff, isKnown ? 1.3 * settlingTime : decay > 0 ? decay : 10 * (dt || 1)));
  const most = Math.max(2, Math.min(MOST_SAMPLES, mostSamples));
  if (dt > 0) {
    const periods = Math.min(mostPeriods, Math.max(FEWEST_PERIODS, A.rows + 1, Math.round(duration / dt)));
    const stride = Math.ceil(periods / (most - 1));
    return range(Math.floor(periods / stride) + 1).map((k) => k * stride * dt);
  }
  const cycles = (duration * Math.max(0, largest(modes.map(({ im }) => im)))) / (2 * Math.PI);
  return evenTimes(duration, Math.min(most, Math.max(FEWEST_SAMPLES, 100 * Math.ceil(cycles / 5) + 1)));
}

/** A run of held inputs; `shown` lists the rows that are at the times asked for. */
export interface HeldRun {
  readonly times: number[];
  readonly inputs: Matrix;
  readonly initialState: number[];
  readonly shown: number[];
}

/**
 * A step or an impulse starts at t = 0 whatever the times are. A continuous impulse is a jump of the state by a column
 * of B, and a discrete one is a pulse of height 1/dt for one period.
 */
export function heldRun({ plant, input, channel, initialState }: Experiment, asked: number[]): HeldRun {
  if (typeof input !== "string") return { times: asked, inputs: input, initialState, shown: range(asked.length) };
  const { B, dt } = plant;
  const wanted = new Set(dt > 0 ? asked.map((time) => Math.round(time / dt) * dt) : asked);
  const times = [...new Set([0, input === "impulse" ? dt : 0, ...wanted])].sort((a, b) => a - b);
  const height = (k: number) => (input === "step" ? 1 : k === 0 && dt > 0 ? 1 / dt : 0);
  const jumps = input === "impulse" && dt === 0;
  return {
    times,
    inputs: Matrix.build(times.length, B.cols, (k, j) => (j === channel ? height(k) : 0)),
    initialState: initialState.map((x, i) => (jumps ? x + B.get(i, channel) : x)),
    shown: range(times.length).filter((k) => wanted.has(times[k])),
  };
}
