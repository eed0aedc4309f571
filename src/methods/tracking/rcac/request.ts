import { readPlant, shaped, sized, withinLimit } from "../../../contract/index.ts";
import { readSignal, type Signal } from "../../../contract/signal.ts";
import { staticGain } from "../../../control/connect.ts";
import { sampleWithHold } from "../../../control/discretize.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { sampleTimes, simulate } from "../../../control/simulate.ts";
import { hcat, Matrix, range } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Fields } from "./schema.ts";

export const limits = { states: 200, coefficients: 400, steps: 100_000, signalEntries: 2_000_000, cumulativeWork: 5e9 };
type Limits = typeof limits;

type Tuning = Pick<
  Fields,
  "update" | "initialCovariance" | "changePenalty" | "inputPenalty" | "inputPenaltySlope" | "divergenceLimit"
>;

/** The loop is x⁺ = Ax + Bu + stateDrive and z = Cx + errorDrive. Signals have a row for each step. */
export interface Request extends Tuning {
  readonly plant: Plant;
  readonly lagCount: number;
  readonly markovParameter?: Matrix;
  readonly initialState: number[];
  readonly stateDrive: Matrix;
  readonly errorDrive: Matrix;
  /** The controller reads y = [z; 0] + inputOffset. */
  readonly inputOffset: Matrix;
}

function disturbanceGains(fields: Fields, plant: Plant, most: Limits): { D1: Matrix; D2: Matrix } {
  const { n, p } = sizesOf(plant);
  const { disturbanceToState: toState, disturbanceToOutput: toOutput } = fields;
  if (!toState) {
    const D2 = toOutput ? shaped(toOutput, "/disturbanceToOutput", { rows: p }) : plant.D;
    return { D1: toOutput ? Matrix.zeros(n, D2.cols) : plant.B, D2 };
  }
  const { cols } = shaped(toState, "/disturbanceToState", { rows: n });
  // D₁ goes through E and the hold exactly as B does.
  const { B: D1, D } = readPlant({ ...fields.plant, B: toState, D: undefined }, most, { dt: fields.dt });
  return { D1, D2: toOutput ? shaped(toOutput, "/disturbanceToOutput", { rows: p, cols }) : D };
}

function readReferenceModel({ referenceModel }: Fields, plant: Plant, most: Limits): Plant {
  const pointer = "/referenceModel";
  if (!referenceModel) return staticGain(Matrix.identity(plant.C.rows), plant.dt);
  const model = readPlant(referenceModel, most, { pointer, staticAllowed: true });
  if (model.C.rows !== plant.C.rows)
    throw badField(pointer, `must have ${plant.C.rows} outputs like the plant, but has ${model.C.rows}`);
  if (model.dt === 0) return sampleWithHold(model, plant.dt);
  if (model.dt !== plant.dt) throw badField(`${pointer}/dt`, `must be the period of the loop, ${plant.dt}`);
  return model;
}

/** A single row is a constant, and sets no length. */
function stepCount(given: number | undefined, disturbance: Signal, reference: Signal): number {
  const [first, second] = [disturbance.length, reference.length].filter((rows) => rows !== undefined && rows > 1);
  if (second !== undefined && second !== first)
    throw badField("/reference", `has ${second} rows, but the disturbance has ${first}`);
  if (given && first && given > first) throw badField("/steps", `is more than the ${first} rows of the signals`);
  return given ?? first ?? 1000;
}

export function prepare(fields: Fields, most: Limits): Request {
  const plant = readPlant(fields.plant, most, { time: "discrete", dt: fields.dt, strictlyProper: true });
  const { n, m, p } = sizesOf(plant);
  const inStates = (["disturbanceToState", "initialState"] as const).find((name) => fields[name]);
  if (inStates && fields.plant.num)
    throw badField(`/${inStates}`, "refers to states, so the plant must be in state space");
  const { D1, D2 } = disturbanceGains(fields, plant, most);
  const model = readReferenceModel(fields, plant, most);
  const disturbance = readSignal(fields.disturbance, "/disturbance", D1.cols, "discrete");
  const reference = readSignal(fields.reference, "/reference", model.B.cols, "discrete");
  const steps = stepCount(fields.steps, disturbance, reference);
  const { lagCount = n + 4 } = fields;
  const readsError = fields.controllerInput === "error";
  const coefficients = lagCount * (m + p + (readsError ? 0 : model.B.cols));
  const widest = Math.max(n, m, p, D1.cols, model.A.rows, model.B.cols);
  withinLimit(coefficients, most.coefficients, "/lagCount", "coefficients for each input");
  withinLimit(steps, most.steps, "/steps", "steps");
  withinLimit(steps * widest, most.signalEntries, "/steps", "numbers in a signal");
  if (fields.update === "cumulative") {
    withinLimit(
      steps * Math.min(m, p) * coefficients ** 2,
      most.cumulativeWork,
      "/steps",
      "operations in the cumulative update",
    );
  }
  const times = sampleTimes(steps, plant.dt);
  const [w, r] = [disturbance.sample(times), reference.sample(times)];
  const followed = simulate(model, r).outputs;
  return {
    ...fields,
    plant,
    lagCount,
    markovParameter: fields.markovParameter && shaped(fields.markovParameter, "/markovParameter", { rows: p, cols: m }),
    initialState: sized(fields.initialState ?? range(n).map(() => 0), "/initialState", n),
    stateDrive: w.mulT(D1),
    errorDrive: w.mulT(D2).sub(followed),
    inputOffset: readsError ? Matrix.zeros(steps, p) : hcat(followed, r),
  };
}
