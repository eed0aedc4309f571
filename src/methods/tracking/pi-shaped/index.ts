import { defineMethod } from "../../../contract/index.ts";
import { runLimits } from "../../../contract/tracker/request.ts";
import { design } from "./design.ts";
import { prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const piShaped = defineMethod({
  route: "tracking/pi-shaped",
  summary: "Design a digital LQ tracker with integral action",
  description:
    "Weighs the error ξ(y − r) through PID filters with zeros of your choice (Ebrahimzadeh et al.), for a plant of any shape with D = 0. The law u = −K[x; v] + F₀r(k) + F₁r(k + 1), with v⁺ = v + dt·ξ(y − r), is stable and leaves no steady error under constant references and unknown constant disturbances.",
  request,
  result,
  examples: [
    {
      name: "Two tanks with an unknown leak",
      request: {
        plant: {
          A: [
            [-0.5, 0.2],
            [0.2, -0.3],
          ],
          B: [[1], [0]],
          C: [[0, 1]],
        },
        dt: 0.5,
        Q: 100,
        targetZeros: [[0.6, 0.7]],
        reference: ["1"],
        stateDisturbance: ["0", "-0.05"],
        steps: 60,
      },
    },
  ],
  limits: runLimits,
  prepare,
  design,
  verify,
});
