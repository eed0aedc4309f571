import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import { gainsResult } from "../../../contract/tracker/gains.ts";
import {
  type plantLimits,
  problemFields,
  readOutputMixer,
  readTrackedPlant,
  readWeights,
} from "../../../contract/tracker/request.ts";
import { sizesOf } from "../../../control/plant.ts";
import type { TrackingProblem } from "../../../control/tracker/cost.ts";
import type { Matrix } from "../../../linalg/index.ts";

export const request = z.strictObject({
  ...problemFields("The tracker's weight of y − r, p × p and positive definite. 1e8 by default."),
  outputMixer: field
    .matrix("ξ. Fat: p × p, making the weight ξᵀQξ; I by default. Tall: m × p, the outputs ξy; by default E.")
    .optional(),
});

export const result = z.strictObject({
  controlZeros: out.spectrum("The invariant zeros of `squared`."),
  controlMinimumPhase: z.boolean().describe("Whether they all lie inside the unit circle."),
  squared: out.plant("Fat: (A − BK, BE, C − DK, DE). Tall: (A, B, ξC, ξD). Square: the plant."),
  outputMixer: out.matrix("ξ, as it was used."),
  transmissionZeros: out.spectrum("The zeros of the plant itself, which no weight moves."),
  highGainPoles: out.spectrum("The limits of the tracker's poles as Q is scaled up, one for each state."),
  realization: out.plant("The minimal realization (A, B, C, D) that all of this refers to."),
  tracker: gainsResult.optional().describe("The tracker's gains, where the squaring uses them."),
});

export type Result = z.output<typeof result>;

export interface Request extends TrackingProblem {
  readonly outputMixer?: Matrix;
}

export function prepare(fields: z.output<typeof request>, most: typeof plantLimits): Request {
  const plant = readTrackedPlant(fields, most);
  const outputMixer = fields.outputMixer && readOutputMixer(fields.outputMixer, plant);
  return { plant, ...readWeights(fields, sizesOf(plant), 1e8, "definite"), outputMixer };
}
