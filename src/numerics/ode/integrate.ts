import { EPS, Matrix, maxAbs, smallest, type Vector } from "../../linalg/index.ts";
import { Refusal } from "../refusal.ts";
import { DormandPrince } from "./dormand-prince.ts";
import { Rosenbrock } from "./rosenbrock.ts";
import type { RosenbrockPair } from "./rosenbrock-pairs.ts";
import type { OdeSystem, Stepper } from "./system.ts";

export interface OdeOptions {
  /** The relative error allowed in a step; 1e-8 by default. */
  readonly tolerance?: number;
  /** The size of each state, if it is known. Below a millionth of it, or of its peak so far, errors count as absolute. */
  readonly scales?: Vector;
  /** The peaks of an earlier run. They only lower the scales: a run that grows must be accurate while it is small. */
  readonly peaks?: Vector;
  /** By default the explicit method runs, and the stiff one takes over while stability and not accuracy limits it. */
  readonly method?: "auto" | "explicit" | "stiff";
  /** The coefficients of the stiff method. */
  readonly stiffPair?: RosenbrockPair;
  /** The most steps, rejected ones too, besides one for each instant that is asked for; a million by default. */
  readonly maxSteps?: number;
  /** How many of those a stiff step counts for; 1 by default. */
  readonly stiffStepCost?: number;
  /** A sentence on what else may help, for the refusal when the steps run out. */
  readonly advice?: string;
  /** The longest step. */
  readonly maxStep?: number;
  /** Sees every accepted step. It must not keep or change `x`. */
  readonly onStep?: (t: number, x: Float64Array) => void;
}

/** The explicit method is stable up to h·rate = 3.3; from about half of that on, stability is what holds its step. */
const STIFF_STEP = 1.5;

/** The other method takes over when the steps that speak for it lead by this many. */
const VOTES_TO_SWITCH = 20;

/** A jump in f is crossed by a few steps of the least length that time can resolve. More mean a singularity. */
const MOST_FORCED_STEPS = 100;

/** The most that the step onto an instant may cost without counting. */
const MOST_FREE_STEPS = 20;

/** A state that starts at zero is taken to be no larger than the least of the others, nor than 1. */
function startingScales(x: Float64Array): Float64Array {
  const least = Math.min(1, smallest(x.map((value) => Math.abs(value) || 1)));
  return x.map((value) => Math.max(Math.abs(value) || least, 1e-9 * Math.min(1, maxAbs(x) || 1), 1e-100));
}

/** Follows ẋ = f(t, x) with error control. Between calls of `advanceTo`, f may jump, as it does under a held input. */
export class Integrator {
  time: number;
  readonly state: Float64Array;
  /** The accepted steps of each method. */
  readonly steps = { explicit: 0, stiff: 0 };
  private readonly system: OdeSystem;
  private readonly options: OdeOptions;
  private readonly scales: Float64Array;
  private readonly peaks: Float64Array;
  private readonly slope: Float64Array;
  private readonly steppers: { explicit: Stepper; stiff: Stepper };
  private method: "explicit" | "stiff";
  private stepsLeft: number;
  private h = 0;
  private votes = 0;
  private forced = 0;

  constructor(system: OdeSystem, time: number, state: Vector, options: OdeOptions = {}) {
    this.system = system;
    this.options = options;
    this.time = time;
    this.state = Float64Array.from(state);
    this.scales = startingScales(this.state).map((scale, i) =>
      Math.min(options.scales?.[i] || scale, options.peaks?.[i] || Infinity),
    );
    this.peaks = this.state.map(Math.abs);
    this.slope = new Float64Array(state.length);
    this.steppers = {
      explicit: new DormandPrince(system, state.length),
      stiff: new Rosenbrock(system, this.scales, options.stiffPair),
    };
    this.method = options.method === "stiff" ? "stiff" : "explicit";
    this.stepsLeft = options.maxSteps ?? 1e6;
  }

  /** Steps to exactly this time and gives the state there, which the next call overwrites. */
  advanceTo(end: number): Float64Array {
    this.system.derivative(this.time, this.state, this.slope);
    this.h ||= 1e-4 * (end - this.time);
    this.stepsLeft += Math.min(this.stepCost, MOST_FREE_STEPS);
    while (this.time < end) {
      if (!Number.isFinite(maxAbs(this.slope))) throw this.diverged("the derivatives have no finite value");
      if (this.stepsLeft <= 0) throw this.exhausted();
      this.stepsLeft -= this.stepCost;
      this.tryStep(end);
    }
    return this.state;
  }

  /** The peak of each state so far, or for one that has hardly moved, the size below which it is taken for noise. */
  get sizes(): number[] {
    return Array.from(this.peaks, (peak, i) => Math.max(peak, 1e-6 * this.scales[i]));
  }

  private get stepCost(): number {
    return this.method === "stiff" ? (this.options.stiffStepCost ?? 1) : 1;
  }

  private tryStep(end: number): void {
    const shortest = Math.max(4 * EPS * Math.abs(this.time), 1e-200);
    const isForced = this.h <= shortest;
    const wanted = Math.max(Math.min(this.h, this.options.maxStep ?? Infinity), shortest);
    const isLast = 1.01 * wanted >= end - this.time;
    const arrival = isLast ? end : this.time + wanted;
    const h = arrival - this.time;
    const method = isForced ? "explicit" : this.method;
    const stepper = this.steppers[method];
    stepper.attempt(this.time, this.state, this.slope, h);
    const error = this.errorRatio(stepper);
    const proposed = h * Math.min(5, Math.max(0.2, 0.9 * error ** (-1 / stepper.errorOrder)));
    this.h = isLast && error <= 1 ? Math.max(proposed, wanted) : proposed;
    if (error > 1 && !isForced) return;
    this.forced = error > 1 ? this.forced + 1 : Math.max(0, this.forced - 0.1);
    if (error === Infinity || this.forced > MOST_FORCED_STEPS) {
      throw this.diverged("the state blows up, or leaves the domain of the model");
    }
    this.accept(stepper, arrival);
    this.steps[method]++;
    if ((this.options.method ?? "auto") === "auto") this.vote(stepper, h);
  }

  /** The largest local error over its allowance; ∞ for a step that failed. */
  private errorRatio({ next, error }: Stepper): number {
    const { tolerance = 1e-8 } = this.options;
    const floor = Math.max(1e-6 * tolerance, 50 * EPS);
    let worst = 0;
    for (let i = 0; i < next.length; i++) {
      const size = Math.max(Math.abs(this.state[i]), Math.abs(next[i]));
      if (!(size < Infinity)) return Infinity;
      worst = Math.max(worst, Math.abs(error[i]) / (tolerance * size + floor * this.scales[i]));
    }
    return Number.isNaN(worst) ? Infinity : worst;
  }

  private accept(stepper: Stepper, arrival: number): void {
    const { state, scales, peaks } = this;
    this.time = arrival;
    state.set(stepper.next);
    stepper.finalSlope(arrival, this.slope);
    for (let i = 0; i < state.length; i++) {
      peaks[i] = Math.max(peaks[i], Math.abs(state[i]));
      scales[i] = Math.max(scales[i], peaks[i]);
    }
    this.options.onStep?.(arrival, state);
  }

  private vote(stepper: Stepper, h: number): void {
    const isStiff = h * stepper.fastestRate() > STIFF_STEP;
    this.votes = isStiff === (this.method === "stiff") ? Math.max(0, this.votes - 1) : this.votes + 1;
    if (this.votes < VOTES_TO_SWITCH) return;
    this.method = isStiff ? "stiff" : "explicit";
    this.votes = 0;
  }

  private diverged(cause: string): Refusal {
    const message = `The simulation cannot pass t = ${Number(this.time.toPrecision(6))}: ${cause}. Check the model and the starting state, or end the run earlier.`;
    return new Refusal("simulation-diverged", message, { evidence: { time: this.time, state: [...this.state] } });
  }

  private exhausted(): Refusal {
    const message = `The simulation ran out of steps at t = ${Number(this.time.toPrecision(6))}. Shorten the run; if the model chatters on a switch such as sign(x), smooth it, as in tanh(x/0.001).`;
    const advised = this.options.advice ? `${message} ${this.options.advice}.` : message;
    return new Refusal("not-converged", advised, { evidence: { time: this.time, state: [...this.state] } });
  }
}

export interface Trajectory {
  /** A row for each instant. */
  readonly states: Matrix;
  /** What errors are to be measured against: the peak of each state over all steps, kept above rounding noise. */
  readonly sizes: number[];
  readonly steps: { readonly explicit: number; readonly stiff: number };
}

/**
 * The states at increasing `times`, from `initialState` at the first. `beforeInterval(k)` runs before the way from
 * instant k to the next: the place to set a held input. Refuses with `simulation-diverged` or `not-converged`.
 */
export function integrate(
  system: OdeSystem,
  initialState: Vector,
  times: Vector,
  options: OdeOptions & { readonly beforeInterval?: (k: number, x: Float64Array) => void } = {},
): Trajectory {
  const integrator = new Integrator(system, times[0], initialState, options);
  const { state, steps } = integrator;
  const states = Matrix.zeros(times.length, state.length);
  for (let k = 0; k < times.length; k++) {
    if (k > 0) {
      options.beforeInterval?.(k - 1, state);
      integrator.advanceTo(times[k]);
    }
    for (let i = 0; i < state.length; i++) states.set(k, i, state[i]);
  }
  return { states, steps, sizes: integrator.sizes };
}
