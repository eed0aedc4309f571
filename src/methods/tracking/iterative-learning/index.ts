import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare } from "./request.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const iterativeLearning = defineMethod({
  route: "tracking/iterative-learning",
  summary: "Learn to follow a reference over repeated runs, within input limits",
  description:
    "Repeats a run of the digital LQ tracker against the same unknown disturbances, and corrects each trial by the error of the one before (Ebrahimzadeh et al.). Inputs that would pass their limits hand their effort to the others. The verdict is about these trials: one that does not improve is an answer too.",
  request,
  result,
  examples: [
    {
      name: "Two limited actuators learn away a ripple",
      request: {
        plant: {
          A: [
            [0.9, 0.1],
            [0, 0.7],
          ],
          B: [
            [0.5, 0.2],
            [0, 1],
          ],
          C: [[1, 0]],
          dt: 0.1,
        },
        reference: ["sin(t)"],
        outputDisturbance: ["0.05*sin(4*t)"],
        inputLimits: { min: [-0.1, -1], max: [0.1, 1] },
        steps: 100,
        trials: 5,
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
