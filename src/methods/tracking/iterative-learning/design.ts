import type { Context } from "../../../contract/index.ts";
import { designTrackerAndWarn } from "../../../contract/tracker/gains.ts";
import { unstableModes } from "../../../control/marginal.ts";
import type { Plant } from "../../../control/plant.ts";
import { rmsOf } from "../../../control/simulate.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { advanceOf, trackingLoop } from "../../../control/tracker/gains.ts";
import { largest, smallest } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import { learningRates } from "./rates.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { compensatedTrial, type Learner, normOptimalTrial, type Trial } from "./trials.ts";

/** The trials end once an error is this many times the first one, and the reference. */
const RUNAWAY = 1e6;
/** An error that a trial leaves above this part of the one before has stalled. */
const STALLED = 0.5;

function commonAdvance({ plant, actual, task }: Request): number {
  const advance = advanceOf(plant);
  const delay = actual === plant ? advance : advanceOf(actual);
  if (delay !== advance)
    throw badField("/actual/plant", `must have the model's delay of ${advance} samples, but has ${delay}`);
  if (task.reference.rows <= advance)
    throw badField("/steps", `must be more than ${advance}, the samples that an input takes to reach the output`);
  return advance;
}

function learn(learner: Learner, { progress }: Context): { last: Trial; trialErrors: number[] } {
  const { trials, law, advance, task } = learner;
  const sizeOf = ({ error }: Trial) => rmsOf(error.sliceRows(advance));
  let last = compensatedTrial(learner);
  const trialErrors = [sizeOf(last)];
  const ceiling = RUNAWAY * Math.max(trialErrors[0], rmsOf(task.reference));
  for (let done = 1; done < trials && trialErrors[done - 1] <= ceiling; done++) {
    const report = (fraction: number) => progress((done + fraction) / trials, `trial ${done + 1}`);
    report(0);
    last =
      law === "norm-optimal" ? normOptimalTrial(learner, last, report) : compensatedTrial(learner, last.compensation);
    trialErrors.push(sizeOf(last));
  }
  return { last, trialErrors };
}

function verdictOf({ tolerance, task }: Request, errors: number[]): Result["verdict"] {
  const last = errors[errors.length - 1];
  if (last <= tolerance * rmsOf(task.reference)) return "converged";
  return last < errors[0] ? "improved" : "not-improved";
}

function warnOfSaturation(
  { inputLimits }: Request,
  { verdict, trialErrors, response }: Result,
  { warn }: Context,
): void {
  const [last, before = 0] = [...trialErrors].reverse();
  if (!inputLimits || verdict === "converged" || last <= STALLED * before) return;
  const { min, max } = response.inputRange;
  const held = [...min.keys()].filter((j) => min[j] === inputLimits.min[j] || max[j] === inputLimits.max[j]);
  if (held.length === 0) return;
  warn(
    "saturated",
    `The error has stalled with these inputs at their limits: ${held.join(", ")}. If the limits rule the reference out, more trials only wind the learning up: widen them, or ask for less.`,
  );
}

function warnOfActualLoop(loop: Plant, { warn }: Context): void {
  const modes = unstableModes(loop.A, loop.dt);
  if (modes.length === 0) return;
  warn(
    "actual-loop-unstable",
    `The model's gain leaves the actual plant with unstable poles at ${describeValues(modes)}. Lower Q, or improve the model.`,
  );
}

export function design(request: Request, context: Context): Result {
  const tracker = designTrackerAndWarn(request, context);
  const { gains } = tracker;
  const advance = commonAdvance(request);
  const loop = trackingLoop(request.actual, gains.K, gains.E);
  const { last, trialErrors } = learn({ ...request, tracker, advance }, context);
  const channels = last.run.inputs.t().toRows();
  const result = {
    verdict: verdictOf(request, trialErrors),
    ...gains,
    advance,
    trialErrors,
    ...(request.law === "error-compensation" && {
      compensation: last.compensation,
      ...learningRates(loop, advance, request.task.reference.rows),
    }),
    response: { ...last.run, inputRange: { min: channels.map(smallest), max: channels.map(largest) } },
  };
  warnOfSaturation(request, result, context);
  if (request.actual !== request.plant) warnOfActualLoop(loop, context);
  return result;
}
