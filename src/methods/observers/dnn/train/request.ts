import { shaped, sized, withinLimit } from "../../../../contract/index.ts";
import { readModel } from "../../../../contract/model.ts";
import {
  type ObserverLimits,
  readConstraint,
  readSamples,
  requireRange,
} from "../../../../contract/neural-observer/read.ts";
import type { Constraint } from "../../../../control/neural-observer/constraint.ts";
import { type NonlinearModel, SIMULATION_BUDGET, stepOperations } from "../../../../control/nonlinear-model.ts";
import { type Matrix, smallest, sum } from "../../../../linalg/index.ts";
import { badField, Refusal } from "../../../../numerics/refusal.ts";
import type { TrainingFields } from "./schema.ts";

/** A run whose outputs may still have to be made. */
export interface Recording {
  readonly times: number[];
  readonly inputs: Matrix;
  readonly states: Matrix;
  readonly outputs?: Matrix;
}

export interface Experiment {
  readonly model: NonlinearModel;
  readonly runs: number;
  readonly samples: number;
  readonly dt: number;
  readonly holdSamples: number;
  readonly initial: { readonly min: number[]; readonly max: number[] };
  readonly input: { readonly min: number[]; readonly max: number[] };
  /** What each start must add up to, under a simplex. */
  readonly total?: number;
}

export interface Validation extends Recording {
  readonly initialEstimate?: number[];
  readonly skipSamples?: number;
}

export interface TrainingRequest {
  readonly C: Matrix;
  readonly source: { readonly recordings: Recording[] } | { readonly experiment: Experiment };
  readonly outputNoise?: number[];
  readonly constraint?: Constraint;
  readonly gain: TrainingFields["gain"];
  readonly neurons: number;
  readonly seed: number;
  readonly validation?: Validation;
  /** The most prediction steps on the validation run. */
  readonly stepLimit: number;
}

type GivenRun = NonNullable<TrainingFields["trajectories"]>[number];
type Sizes = { readonly n: number; readonly m: number; readonly p: number };

const FEWEST = { samples: 50, perRun: 10 };

function requireEnough(samples: number, shortestRun: number): void {
  if (samples >= FEWEST.samples && shortestRun >= FEWEST.perRun) return;
  const message = `Training needs at least ${FEWEST.samples} samples, and ${FEWEST.perRun} in each run, but has ${samples}, with ${shortestRun} in the shortest run. Record more, or sample faster.`;
  throw new Refusal("insufficient-data", message, { evidence: { samples, shortestRun } });
}

/** n and m, from the model or the first run. */
function plantSizes({ model, trajectories }: TrainingFields, limits: ObserverLimits) {
  if (model) return { n: model.states.length, m: model.inputs?.length ?? 0 };
  if (!trajectories?.length) requireEnough(0, 0);
  const [{ times, states, inputs }] = trajectories ?? [];
  const rows = times.length;
  const n = shaped(states, "/trajectories/0/states", { rows }).cols;
  const m = inputs && !inputs.entries.isEmpty ? shaped(inputs, "/trajectories/0/inputs", { rows }).cols : 0;
  withinLimit(n, limits.states, "/trajectories/0/states", "states");
  withinLimit(m, limits.inputs, "/trajectories/0/inputs", "inputs");
  return { n, m };
}

function readRun({ times, inputs, outputs, states }: GivenRun, pointer: string, { n, m, p }: Sizes): Recording {
  return {
    times,
    states: readSamples(states, `${pointer}/states`, times.length, n),
    inputs: readSamples(inputs, `${pointer}/inputs`, times.length, m),
    outputs: outputs && readSamples(outputs, `${pointer}/outputs`, times.length, p),
  };
}

function readRecordings(runs: GivenRun[], sizes: Sizes, limits: ObserverLimits): Recording[] {
  const lengths = runs.map(({ times }) => times.length);
  withinLimit(sum(lengths), limits.samples, "/trajectories", "samples");
  const recordings = runs.map((run, i) => readRun(run, `/trajectories/${i}`, sizes));
  requireEnough(sum(lengths), smallest(lengths));
  return recordings;
}

function readExperiment(fields: TrainingFields, model: NonlinearModel, limits: ObserverLimits): Experiment {
  const { experiment, constraint } = fields;
  if (!experiment) throw badField("/experiment", "is required with a model");
  const { duration, dt, runs, initialMin, initialMax, inputMin = [], inputMax = [] } = experiment;
  requireRange(initialMin, initialMax, ["/experiment/initialMin", "/experiment/initialMax"], model.states.length);
  requireRange(inputMin, inputMax, ["/experiment/inputMin", "/experiment/inputMax"], model.inputs.length);
  const total = constraint?.type === "simplex" ? constraint.total : undefined;
  if (total && (smallest(initialMin) < 0 || sum(initialMax) === 0)) {
    throw badField("/experiment/initialMin", "must not be negative under a simplex, and initialMax not all zero");
  }
  const samples = Math.floor(duration / dt + 1e-9) + 1;
  withinLimit(runs * samples, limits.samples, "/experiment", "samples");
  const operations = runs * samples * stepOperations(model);
  withinLimit(operations, SIMULATION_BUDGET.operations, "/experiment", "operations for this model");
  requireEnough(runs * samples, samples);
  const holdSamples = Math.max(1, Math.round((experiment.holdTime ?? duration / 10) / dt));
  const ranges = { initial: { min: initialMin, max: initialMax }, input: { min: inputMin, max: inputMax } };
  return { model, runs, samples, dt, holdSamples, total, ...ranges };
}

function readValidation(given: NonNullable<TrainingFields["validation"]>, sizes: Sizes, limit: number): Validation {
  const { times, initialEstimate, skipSamples } = given;
  withinLimit(times.length, limit, "/validation/times", "samples");
  if (skipSamples !== undefined && skipSamples >= times.length) {
    throw badField("/validation/skipSamples", `must be below the number of samples, ${times.length}`);
  }
  return {
    ...readRun(given, "/validation", sizes),
    initialEstimate: initialEstimate && sized(initialEstimate, "/validation/initialEstimate", sizes.n),
    skipSamples,
  };
}

export function readTraining(fields: TrainingFields, limits: ObserverLimits): TrainingRequest {
  const { trajectories, outputNoise, constraint, validation, gain, seed } = fields;
  if (!trajectories === !fields.model) {
    throw badField("/trajectories", "or else model with experiment must be sent: one source of data, not both");
  }
  if (trajectories && fields.experiment) throw badField("/experiment", "goes with a model, not with trajectories");
  const model = fields.model && readModel(fields.model, limits);
  const { n, m } = plantSizes(fields, limits);
  const C = shaped(fields.C, "/C", { cols: n });
  withinLimit(C.rows, limits.states, "/C", "outputs");
  const sizes = { n, m, p: C.rows };
  const neurons = fields.neurons ?? Math.min(40 + 20 * n, limits.neurons);
  withinLimit(neurons, limits.neurons, "/neurons", "neurons");
  if (outputNoise && smallest(sized(outputNoise, "/outputNoise", C.rows)) < 0) {
    throw badField("/outputNoise", "must not be negative");
  }
  return {
    ...{ C, outputNoise, gain, neurons, seed, stepLimit: limits.steps },
    constraint: constraint && readConstraint(constraint, "/constraint", n),
    validation: validation && readValidation(validation, sizes, limits.samples),
    source: model
      ? { experiment: readExperiment(fields, model, limits) }
      : { recordings: readRecordings(trajectories ?? [], sizes, limits) },
  };
}
