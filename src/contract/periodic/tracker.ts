// The fields that the multi-rate tracker and its gain-scheduled form share.
import { z } from "zod";
import type { TrackerWeights, Wiring } from "../../control/periodic/tracker-model.ts";
import { finalOf, sampleTimes } from "../../control/simulate.ts";
import { Matrix, range } from "../../linalg/index.ts";
import { badField, Refusal } from "../../numerics/refusal.ts";
import * as field from "../field.ts";
import { responseSchema } from "../response.ts";
import { indicesOf, sized, weightOf, withinLimit } from "../shape.ts";
import { readSetpointChanges, type SetpointChange, setpointChangesField } from "../signal.ts";
import { patternFields, readPattern } from "./pattern.ts";

export const trackerFields = {
  ...patternFields,
  controlled: field.indices("The m outputs that follow the references. All outputs by default.").optional(),
  measured: field
    .indices("The d outputs that are fed back as differences; they may be controlled too. The others by default.")
    .optional(),
  Q: field.weight("The weight on the state, n × n. CᵀC by default.").optional(),
  R: field.weight("The weight on the increments of the input, m × m. I by default.").optional(),
  stateNoiseCovariance: field
    .weight("The covariance of the state noise of one tick, n × n. By default bbᵀ, for the sampled input matrix b.")
    .optional(),
  inputDriftCovariance: field
    .weight("The covariance of the inputs' drift in one tick, m × m. I by default.")
    .optional(),
  referenceCovariance: field
    .weight("The covariance of the references' change in one tick, m × m. I by default; raise it to cut overshoot.")
    .optional(),
  sensorVariances: field.vector("The variance of the noise on each of the p outputs. Ones by default.").optional(),
  duration: z.number().positive().optional().describe("Simulate the loop for this long, from rest."),
  setpointChanges: setpointChangesField(
    "The references of that run. Before the first change they keep their starting values.",
  ).optional(),
  inputDisturbance: field.vector("A constant that is added to u throughout that run.").optional(),
};

type Fields = z.output<z.ZodObject<typeof trackerFields>>;

/** `states` counts those of the core, n + m + d; `numbers`, those in an answer. */
export const trackerLimits = { states: 80, period: 500, steps: 200_000, numbers: 2_000_000 };

export interface TrackerRun {
  readonly rows: number;
  readonly changes: SetpointChange[];
  readonly disturbance: number[];
}

export interface TrackerRequest {
  readonly wiring: Wiring;
  readonly weights: TrackerWeights;
  readonly run?: TrackerRun;
}

interface Sizes {
  readonly n: number;
  readonly m: number;
  readonly p: number;
  readonly dt: number;
}

function readWeights(fields: Fields, { n, m, p }: Sizes): TrackerWeights {
  const read = (name: "Q" | "R" | `${"stateNoise" | "inputDrift" | "reference"}Covariance`, order: number) =>
    fields[name] && weightOf(fields[name], `/${name}`, order, name === "R" ? "definite" : "semidefinite");
  const sensorVariances = sized(fields.sensorVariances ?? range(p).map(() => 1), "/sensorVariances", p);
  const exact = sensorVariances.findIndex((variance) => variance <= 0);
  if (exact >= 0) throw badField(`/sensorVariances/${exact}`, "must be positive");
  return {
    Q: read("Q", n),
    R: read("R", m) ?? Matrix.identity(m),
    stateNoise: read("stateNoiseCovariance", n),
    inputDrift: read("inputDriftCovariance", m) ?? Matrix.identity(m),
    referenceNoise: read("referenceCovariance", m) ?? Matrix.identity(m),
    sensorVariances,
  };
}

function readRun(fields: Fields, { m, dt }: Sizes, limit: number): TrackerRun | undefined {
  const { duration, setpointChanges = [], inputDisturbance = range(m).map(() => 0) } = fields;
  if (duration === undefined) {
    if (!fields.setpointChanges && !fields.inputDisturbance) return undefined;
    throw badField("/duration", "is required for a simulated run");
  }
  const steps = Math.round(duration / dt);
  withinLimit(steps, limit, "/duration", "ticks");
  return {
    rows: steps + 1,
    changes: readSetpointChanges(setpointChanges, "/setpointChanges", m),
    disturbance: sized(inputDisturbance, "/inputDisturbance", m),
  };
}

export function readTracker(fields: Fields, sizes: Sizes, limits: typeof trackerLimits): TrackerRequest {
  const { n, m, p } = sizes;
  const pattern = readPattern(fields, sizes, limits);
  const controlled = indicesOf(fields.controlled ?? range(p), "/controlled", p);
  const measured = indicesOf(fields.measured ?? range(p).filter((i) => !controlled.includes(i)), "/measured", p);
  const weights = readWeights(fields, sizes);
  if (controlled.length !== m) {
    const mend = p < m ? "leave inputs out, or add outputs with squaring/up" : `choose ${m} of the ${p} outputs`;
    const detail = `must name as many outputs as there are inputs, ${m}, but names ${controlled.length}: ${mend}`;
    throw badField("/controlled", detail, "not-square", { inputs: m, controlled: controlled.length });
  }
  withinLimit(n + m + measured.length, limits.states, "", "states, inputs and measured outputs together");
  return { wiring: { ...pattern, controlled, measured }, weights, run: readRun(fields, sizes, limits.steps) };
}

/** How many numbers one copy of the periodic core holds, and how many the response. */
export function answerSizes({ wiring, run }: TrackerRequest, { n, m, p }: Omit<Sizes, "dt">) {
  const d = wiring.measured.length;
  const order = n + m + d;
  return { order, core: wiring.gates.length * (order + m) * (order + d + m), response: (run?.rows ?? 0) * (1 + m + p) };
}

export const trackerResponse = responseSchema(["outputs", "inputs", "finalOutput", "finalInput"], {})
  .optional()
  .describe("With `duration`: the run, with a row for each tick. The inputs are without `inputDisturbance`.");

export function describeRun({ outputs, inputs }: { outputs: Matrix; inputs: Matrix }, dt: number) {
  if (!outputs.isFinite() || !inputs.isFinite()) {
    throw new Refusal("simulation-diverged", "The simulated run has no finite values. Ask for smaller changes.");
  }
  const times = sampleTimes(outputs.rows, dt);
  return { times, outputs, inputs, finalOutput: finalOf(outputs), finalInput: finalOf(inputs) };
}
