import { THREE_TANKS } from "../../../contract/compensator/examples.ts";
import { signalLimits } from "../../../contract/compensator/signal-model.ts";
import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const modelMatching = defineMethod({
  route: "compensators/model-matching",
  summary: "Design tracking and regulation apart",
  description:
    "A model of the plant under its own law makes the feedforward u_d and the expected output y_d, and an observer-based compensator acts on y − y_d alone. So `modelFeedback` sets the response to r, and the other fields the response to disturbances and model errors. With `signalPoles` or `signalDenominator` the feedback part holds a model of the disturbances.",
  request,
  result,
  examples: [
    {
      name: "Two levels that follow quickly and apart, under a gentle regulator with integral action",
      request: {
        plant: THREE_TANKS,
        modelFeedback: { rowPoles: [[-3], [-4]] },
        feedback: { Q: 1, R: 1 },
        observer: { noise: { Q: 1, R: 0.1 } },
        signalPoles: [[-0.5], [-0.5]],
      },
    },
    {
      name: "A position that follows a planned acceleration exactly",
      request: {
        plant: {
          A: [
            [0, 1],
            [0, -2],
          ],
          B: [[0], [5]],
          C: [[1, 0]],
        },
        modelFeedback: { rowPoles: [[0, 0]], scaling: "monic" },
        feedback: { poles: [-6, -7] },
        observer: { direct: [0], poles: [-20] },
      },
    },
  ],
  limits: signalLimits,
  prepare,
  design,
  verify,
});
