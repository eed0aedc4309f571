// The fields that the digital LQ trackers share, and their readers.
import { z } from "zod";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { sampleTimes } from "../../control/simulate.ts";
import { type Task, type TrackingProblem, weightRoot } from "../../control/tracker/cost.ts";
import { Matrix, norm, powerOfTwo, range, rank } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import * as field from "../field.ts";
import { type PlantNeeds, readPlant } from "../plant.ts";
import { shaped, sized, weightOf, withinLimit } from "../shape.ts";
import { type GivenSignal, readSignal } from "../signal.ts";

export const plantLimits = { states: 200, channels: 30 };
/** `signalEntries` bounds the N·(n + m + p) numbers of a run. */
export const runLimits = { ...plantLimits, steps: 20_000, signalEntries: 3e6 };
/** `sweepWork` bounds N·(n + m)³, and `scheduleEntries` the N·m·(n + m) numbers that a sweep keeps. */
export const sweepLimits = { ...runLimits, sweepWork: 1e10, scheduleEntries: 5e6 };

const DEFAULT_STEPS = 200;

export const problemFields = (weightDescription: string) => ({
  plant: field.plant("Discrete, or continuous with `dt` beside it."),
  dt: field.samplePeriod,
  Q: field.weight(weightDescription).optional(),
  R: field.weight("The weight of the inputs, m × m and positive definite. 1 by default.").optional(),
});

export const runFields = {
  initialState: field.vector("Zero by default.").optional(),
  steps: z.int().min(1).optional().describe("The number of samples N: by default the signals' rows, or 200."),
};

type ProblemFields = z.output<z.ZodObject<ReturnType<typeof problemFields>>>;

export function readTrackedPlant(
  { plant: given, dt }: Pick<ProblemFields, "plant" | "dt">,
  most: typeof plantLimits,
  needs: PlantNeeds = {},
): Plant {
  const plant = readPlant(given, most, { time: "discrete", dt, ...needs });
  withinLimit(plant.B.cols, most.channels, needs.pointer ?? "/plant", "inputs");
  withinLimit(plant.C.rows, most.channels, needs.pointer ?? "/plant", "outputs");
  return plant;
}

/** The weights' roots, for this many weighted outputs. */
export function readWeights(
  { Q, R }: ProblemFields,
  { m, p }: { m: number; p: number },
  defaultQ: number,
  kind: "definite" | "semidefinite",
): Omit<TrackingProblem, "plant"> {
  return {
    rootQ: weightRoot(Q ? weightOf(Q, "/Q", p, kind) : Matrix.identity(p, defaultQ)),
    rootR: weightRoot(R ? weightOf(R, "/R", m, "definite") : Matrix.identity(m)),
  };
}

/** ξ with min(m, p) independent rows, judged with its rows and columns at one size. */
export function readOutputMixer(given: field.GivenMatrix, plant: Plant): Matrix {
  const { m, p } = sizesOf(plant);
  const mixer = shaped(given, "/outputMixer", { rows: Math.min(m, p), cols: p });
  const withUnitRows = (M: Matrix) => M.scaleRows(M.toRows().map((row) => 1 / powerOfTwo(norm(row))));
  const found = rank(withUnitRows(withUnitRows(mixer).t()));
  if (found === mixer.rows) return mixer;
  const detail = `must have ${mixer.rows} independent rows, but its rank is ${found}`;
  throw badField("/outputMixer", detail, "rank-deficient", { rank: found });
}

type SignalName = "reference" | "inputReference" | "stateDisturbance" | "outputDisturbance" | "compensation";

type TaskFields = { readonly [name in SignalName]?: GivenSignal } & {
  readonly plant: field.GivenPlant;
  readonly initialState?: number[];
  readonly steps?: number;
};

/** The rows that the signals have in common. A single row is a constant, and sets no length. */
function commonLength(signals: { name: string; length?: number }[]): number | undefined {
  const [first, ...others] = signals.filter(({ length = 1 }) => length > 1);
  const odd = others.find(({ length }) => length !== first.length);
  if (odd) throw badField(`/${odd.name}`, `has ${odd.length} rows, but ${first.name} has ${first.length}`);
  return first?.length;
}

/** Does the request hold anything that only a simulated run would use? */
export function asksForRun(fields: TaskFields): boolean {
  const { reference, inputReference, stateDisturbance, outputDisturbance, initialState } = fields;
  return [reference, inputReference, stateDisturbance, outputDisturbance, initialState].some(Boolean);
}

/** All signals at the N samples; those that are left out are zero. */
export function readTask(fields: TaskFields, plant: Plant, most: typeof runLimits): Task & { compensation: Matrix } {
  const { n, m, p } = sizesOf(plant);
  const inStates = (["stateDisturbance", "initialState"] as const).find((name) => fields[name]);
  if (inStates && fields.plant.num)
    throw badField(`/${inStates}`, "refers to states, so the plant must be in state space");
  const read = (name: SignalName, channels: number) => ({
    name,
    ...readSignal(fields[name], `/${name}`, channels, "discrete"),
  });
  const signals = [
    read("reference", p),
    read("inputReference", m),
    read("stateDisturbance", n),
    read("outputDisturbance", p),
    read("compensation", p),
  ];
  const rows = commonLength(signals);
  const steps = fields.steps ?? rows ?? DEFAULT_STEPS;
  withinLimit(steps, most.steps, "/steps", "samples");
  withinLimit(steps * (n + m + p), most.signalEntries, "/steps", "numbers in a run, N·(n + m + p)");
  const times = sampleTimes(steps, plant.dt);
  const [reference, inputReference, stateDisturbance, outputDisturbance, compensation] = signals.map((signal) =>
    signal.sample(times),
  );
  const initialState = sized(fields.initialState ?? range(n).map(() => 0), "/initialState", n);
  return { reference, inputReference, stateDisturbance, outputDisturbance, compensation, initialState };
}

export function limitSweep(plant: Plant, steps: number, most: typeof sweepLimits): void {
  const { n, m } = sizesOf(plant);
  withinLimit(steps * (n + m) ** 3, most.sweepWork, "/steps", "operations in a finite-horizon sweep, N·(n + m)³");
  withinLimit(steps * m * (n + m), most.scheduleEntries, "/steps", "numbers in a schedule of gains, N·m·(n + m)");
}
