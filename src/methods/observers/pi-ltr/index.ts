import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const piLtr = defineMethod({
  route: "observers/pi-ltr",
  summary: "A discrete PI observer that recovers a state feedback loop at low frequency",
  description:
    "With an unstable zero or a delay, no plain discrete observer wins back the loop of u = −Kx. An integral term recovers it exactly in the steady state, with moderate gains (Shafai, Beale, Niemann and Stoustrup). The plain observer comes back beside it, for comparison.",
  request,
  result,
  examples: [
    {
      name: "A sampled third-order lag, whose sampling zero is unstable",
      request: {
        plant: {
          A: [
            [1.1036, 1, 0],
            [-0.406, 0, 1],
            [0.0498, 0, 0],
          ],
          B: [[0.0803], [0.1544], [0.0179]],
          C: [[1, 0, 0]],
          dt: 1,
        },
        K: [[7.1222, 7.5293, 2.7373]],
        integralGain: 0.3,
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
