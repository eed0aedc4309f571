import { z } from "zod";
import { describeFeedback, feedbackChecks, feedbackResult } from "../../contract/compensator/feedback.ts";
import { feedbackVectorFields } from "../../contract/compensator/parametric.ts";
import {
  controlledField,
  feedbackSpec,
  readControlled,
  readFeedbackSpec,
  requireOneOf,
} from "../../contract/compensator/specs.ts";
import { defineMethod, field, readPlant } from "../../contract/index.ts";
import { feedbackGain } from "../../control/compensator/feedback.ts";

export const parametricFeedback = defineMethod({
  route: "feedback/parametric",
  summary: "Place the poles and choose their eigenvectors",
  description:
    "With several inputs the poles leave K free. One m-vector for each pole fixes it: `parameterVectors` pᵢ = Kvᵢ, the input that goes with the eigenvector vᵢ, or `poleDirections` qᵢ with D̃(sᵢ)qᵢ = 0. Conjugate poles take conjugate vectors, and a pole may repeat up to m times with independent ones.",
  request: z.strictObject({
    plant: field.plant("The plant: strictly proper and controllable."),
    dt: field.samplePeriod,
    poles: field.spectrum("The n poles of A − BK."),
    ...feedbackVectorFields,
    D: feedbackSpec.shape.D,
    controlled: controlledField,
  }),
  result: feedbackResult,
  examples: [
    {
      name: "Two coupled masses, each pair of modes driven by one force alone",
      request: {
        plant: {
          A: [
            [0, 1, 0, 0],
            [-2, -0.1, 1, 0],
            [0, 0, 0, 1],
            [1, 0, -1, -0.1],
          ],
          B: [
            [0, 0],
            [1, 0],
            [0, 0],
            [0, 1],
          ],
          C: [
            [1, 0, 0, 0],
            [0, 0, 1, 0],
          ],
        },
        poles: [{ re: -2, im: 1 }, { re: -2, im: -1 }, -1, -3],
        parameterVectors: [
          [1, 0],
          [1, 0],
          [0, 1],
          [0, 1],
        ],
      },
    },
  ],
  limits: { states: 200 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { strictlyProper: true, outputsOptional: true, dt: fields.dt });
    requireOneOf("", { parameterVectors: fields.parameterVectors, poleDirections: fields.poleDirections });
    const controlled = readControlled(fields.controlled, plant);
    return { plant, controlled, feedback: readFeedbackSpec(fields, plant, "") };
  },
  design: (request, { warn }) => describeFeedback(request, feedbackGain(request.plant, request.feedback), warn),
  verify: feedbackChecks,
});
