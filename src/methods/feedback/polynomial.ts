import { z } from "zod";
import { THREE_TANKS } from "../../contract/compensator/examples.ts";
import { describeFeedback, feedbackChecks, feedbackResult } from "../../contract/compensator/feedback.ts";
import { controlledField, feedbackSpec, readControlled, readFeedbackSpec } from "../../contract/compensator/specs.ts";
import { defineMethod, field, readPlant } from "../../contract/index.ts";
import { feedbackGain } from "../../control/compensator/feedback.ts";

export const polynomialFeedback = defineMethod({
  route: "feedback/polynomial",
  summary: "State feedback as a gain and as a polynomial matrix",
  description:
    "The law u = −Kx + Mr from exactly one of: `poles`, alone or with vectors; `rowPoles`; `K`; `closedLoopDenominator`; `Q` and `R`. The answer has both the gain and the polynomial matrix D̃ that turns the plant N·D⁻¹ into the closed loop N·D̃⁻¹·M. Polynomials too ill-conditioned to verify are left out, with the warning `polynomials-omitted`.",
  request: z.strictObject({
    plant: field.plant("The plant: strictly proper and controllable."),
    dt: field.samplePeriod,
    ...feedbackSpec.shape,
    controlled: controlledField,
  }),
  result: feedbackResult,
  examples: [
    {
      name: "Three tanks, by their closed-loop denominator",
      request: {
        plant: THREE_TANKS,
        closedLoopDenominator: [
          [
            [1, 4, 4],
            [-1, -3],
          ],
          [[0], [1, 3]],
        ],
      },
    },
    { name: "Three tanks, by weights", request: { plant: THREE_TANKS, Q: 10, R: 1 } },
  ],
  limits: { states: 200 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { strictlyProper: true, outputsOptional: true, dt: fields.dt });
    return {
      plant,
      feedback: readFeedbackSpec(fields, plant, ""),
      controlled: readControlled(fields.controlled, plant),
    };
  },
  design: (request, { warn }) => describeFeedback(request, feedbackGain(request.plant, request.feedback), warn),
  verify: feedbackChecks,
});
