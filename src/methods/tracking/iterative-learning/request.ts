import { sized, withinLimit } from "../../../contract/index.ts";
import { limitSweep, readTask, readTrackedPlant, readWeights, sweepLimits } from "../../../contract/tracker/request.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import type { Task, TrackingProblem } from "../../../control/tracker/cost.ts";
import type { Matrix } from "../../../linalg/index.ts";
import type { Box } from "../../../numerics/bounded-least-squares.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Fields } from "./schema.ts";

export const limits = { ...sweepLimits, trials: 200, learningWork: 1e11 };
type Limits = typeof limits;

export interface Request extends TrackingProblem, Pick<Fields, "trials" | "law" | "tolerance"> {
  readonly actual: Plant;
  readonly task: Task & { readonly compensation: Matrix };
  readonly inputLimits?: Box;
}

function readActual({ actual, dt }: Fields, model: Plant, most: Limits): Plant {
  if (!actual) return model;
  const pointer = "/actual/plant";
  const plant = readTrackedPlant({ plant: actual.plant, dt: actual.plant.dt ? undefined : dt }, most, { pointer });
  const [wanted, found] = [model, plant].map(sizesOf).map(({ n, m, p }) => `n = ${n}, m = ${m}, p = ${p}`);
  if (found !== wanted) throw badField(pointer, `must have the model's sizes, ${wanted}, but has ${found}`);
  if (plant.dt !== model.dt) throw badField(`${pointer}/dt`, `must be the model's period, ${model.dt}`);
  return plant;
}

function readLimits(box: Box, m: number): Box {
  const [min, max] = [sized(box.min, "/inputLimits/min", m), sized(box.max, "/inputLimits/max", m)];
  const crossed = min.findIndex((least, i) => least >= max[i]);
  if (crossed >= 0) throw badField(`/inputLimits/min/${crossed}`, `must be below the upper limit, ${max[crossed]}`);
  return box;
}

/** What one small factorization costs, counted in operations, whatever its size. */
const CALL_WORK = 2e4;

/** The operations at one sample of one trial: the plant's step, a stage of the sweep, and the projection. */
function sampleWork({ law, inputLimits }: Fields, plant: Plant): number {
  const { n, m, p } = sizesOf(plant);
  const stage = law === "norm-optimal" ? CALL_WORK + (n + m + p) * (n + m) ** 2 : 0;
  return (n + m) ** 2 + stage + (inputLimits ? m * (CALL_WORK + m ** 3) : 0);
}

export function prepare(fields: Fields, most: Limits): Request {
  const { trials, law, tolerance, inputLimits } = fields;
  const plant = readTrackedPlant(fields, most);
  const task = readTask(fields, plant, most);
  const steps = task.reference.rows;
  withinLimit(trials, most.trials, "/trials", "trials");
  if (law === "norm-optimal") limitSweep(plant, steps, most);
  withinLimit(trials * steps * sampleWork(fields, plant), most.learningWork, "/trials", "operations over all trials");
  return {
    plant,
    ...readWeights(fields, sizesOf(plant), 1e4, "semidefinite"),
    actual: readActual(fields, plant, most),
    inputLimits: inputLimits && readLimits(inputLimits, plant.B.cols),
    task,
    trials,
    law,
    tolerance,
  };
}
