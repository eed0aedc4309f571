import { z } from "zod";
import { field, out, sized } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";
import { signalField } from "../../../contract/signal.ts";
import { gainsResult } from "../../../contract/tracker/gains.ts";
import {
  asksForRun,
  problemFields,
  readOutputMixer,
  readTask,
  readTrackedPlant,
  readWeights,
  runFields,
  type runLimits,
} from "../../../contract/tracker/request.ts";
import { sizesOf } from "../../../control/plant.ts";
import type { Task, TrackingProblem } from "../../../control/tracker/cost.ts";
import { notInside } from "../../../control/tracker/gains.ts";
import { type Complex, complex, type Matrix, range } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";

export const request = z.strictObject({
  ...problemFields("The weight of the filtered errors, q × q with q = min(m, p), positive definite. 1e6 by default."),
  targetZeros: z
    .array(field.spectrum("Two real numbers or a conjugate pair, inside the unit circle."))
    .optional()
    .describe("The zeros of each of the q filters, which become poles at a high Q. [0.3, 0.5] each by default."),
  outputMixer: field
    .matrix("ξ, q × p: the loop makes ξy follow ξr. By default I, or for a tall plant the best of a random search.")
    .optional(),
  seed: field.seed,
  filterTarget: z
    .enum(["zero", "reference"])
    .default("zero")
    .describe("Where the filtered error is driven. `reference` is the law as printed, which lags a moving reference."),
  reference: signalField("r, one channel for each output.").optional(),
  stateDisturbance: signalField("d in x⁺ = Ax + Bu + d, which the controller does not know.").optional(),
  ...runFields,
});

export const result = z.strictObject({
  outputMixer: out.matrix("ξ, as it was used."),
  kp: out.vector("The proportional gain of each filter."),
  ki: out.vector("The integral gain of each filter."),
  kd: out.vector("The derivative gain of each filter."),
  ...gainsResult.shape,
  K: out.matrix("The feedback in u = −K[x; v] + F₀r(k) + F₁r(k + 1), where v⁺ = v + dt·ξ(y − r)."),
  E: out.matrix("The gain of the filtered error's target."),
  disturbanceGain: out.matrix("The gain that a known disturbance of [x; v] would get."),
  referenceGain: out.matrix("F₀."),
  previewGain: out.matrix("F₁."),
  controller: out.plant("The law, with the state v, the input [x; r(k); r(k + 1)] and the output u."),
  transmissionZeros: out.spectrum("The transmission zeros of (A, B, ξC)."),
  minimumPhase: z.boolean().describe("Whether they all lie inside the unit circle."),
  crossover: z
    .strictObject({
      control: out.vector("At each input."),
      reference: out.vector("At each integrator."),
    })
    .describe("The highest frequency, in rad/s, at which a loop has a gain of 1 or more with the others closed; or 0."),
  response: responseSchema(["states", "inputs", "outputs"], {
    integrators: out.signal("v at each instant."),
    rmsError: z.number().describe("The root mean square of ‖ξ(y − r)‖."),
    tailRmsError: z.number().describe("The same over the last tenth of the samples."),
  })
    .optional()
    .describe("The run, if the request has a signal or an initial state."),
});

export type Result = z.output<typeof result>;

export interface Request extends TrackingProblem {
  readonly targetZeros: readonly (readonly Complex[])[];
  readonly outputMixer?: Matrix;
  readonly seed: number;
  readonly filterTarget: "zero" | "reference";
  readonly task?: Task;
}

function readTargetZeros(given: Complex[][] | undefined, q: number): Complex[][] {
  const pairs = sized(given ?? range(q).map(() => [complex(0.3), complex(0.5)]), "/targetZeros", q);
  for (const [i, pair] of pairs.entries()) {
    if (notInside(sized(pair, `/targetZeros/${i}`, 2)).length > 0)
      throw badField(`/targetZeros/${i}`, "must lie inside the unit circle");
  }
  return pairs;
}

export function prepare(fields: z.output<typeof request>, most: typeof runLimits): Request {
  const plant = readTrackedPlant(fields, most, { strictlyProper: true });
  const { m, p } = sizesOf(plant);
  const q = Math.min(m, p);
  return {
    plant,
    ...readWeights(fields, { m, p: q }, 1e6, "definite"),
    targetZeros: readTargetZeros(fields.targetZeros, q),
    outputMixer: fields.outputMixer && readOutputMixer(fields.outputMixer, plant),
    seed: fields.seed,
    filterTarget: fields.filterTarget,
    task: asksForRun(fields) ? readTask(fields, plant, most) : undefined,
  };
}
