import { z } from "zod";
import { field, out, withinLimit } from "../../../contract/index.ts";
import { periodField, periodicSystem, readTickedPlant } from "../../../contract/periodic/pattern.ts";
import {
  answerSizes,
  readTracker,
  type TrackerRequest,
  trackerFields,
  type trackerLimits,
  trackerResponse,
} from "../../../contract/periodic/tracker.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";

export const request = z.strictObject({
  plant: field.plant("Continuous or discrete, with D = 0 and at least as many outputs as inputs."),
  ...trackerFields,
});

export interface Request extends TrackerRequest {
  /** As it was sent: a continuous one is not yet sampled. */
  readonly plant: Plant;
}

export function prepare(fields: z.output<typeof request>, limits: typeof trackerLimits): Request {
  const { plant, dt } = readTickedPlant(fields.plant, fields.dt, limits);
  const sizes = { ...sizesOf(plant), dt };
  const tracker = readTracker(fields, sizes, limits);
  const { order, core, response } = answerSizes(tracker, sizes);
  const channels = order - sizes.n;
  const controller = tracker.wiring.gates.length * (order + channels + sizes.m) * (order + 2 * channels);
  withinLimit(core + controller + response, limits.numbers, "", "numbers in its answer");
  return { ...tracker, plant };
}

export const result = z.strictObject({
  period: periodField,
  periodicCore: periodicSystem(
    "The h steps of the core, from the differences of the measured outputs and the errors to the increments of u.",
  ),
  periodicController: periodicSystem(
    "The h steps of the whole controller, from the measured outputs and the errors y − r to u. Its state is the last u, the last sample of each measured output, and the core's state. `models/lift` takes it.",
  ),
  h2Norm: z.number().describe("The root of the mean of xᵀQx + ΔuᵀRΔu under the noise."),
  multipliers: out.spectrum("The eigenvalues of the loop over one period."),
  spectralRadius: z.number().describe("Their largest modulus."),
  response: trackerResponse,
});

export type Result = z.output<typeof result>;
