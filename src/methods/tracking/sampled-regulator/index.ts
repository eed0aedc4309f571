import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { prepare } from "./request.ts";
import { limits, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const sampledRegulator = defineMethod({
  route: "tracking/sampled-regulator",
  summary: "Follow steps, ramps and sinusoids from samples of the error, without ripple between them",
  description:
    "For ẋ = Ax + Bu + Pw, ẇ = Sw and e = Cx − Rw, a controller that reads e alone and brings it to zero (Castillo-Toledo, Di Gennaro and Loukianov, 2008). In the ripple-free form its hold continues the generator's signals, so the error vanishes between the samples too, on every plant that the controller stabilizes.",
  request,
  result,
  examples: [
    {
      name: "A motor follows a sinusoid against a constant load",
      request: {
        plant: {
          A: [
            [0, 8],
            [-1, -5],
          ],
          B: [[0], [10]],
          C: [[1, 0]],
        },
        S: [
          [0, 0, 0],
          [0, 0, 5],
          [0, -5, 0],
        ],
        P: [
          [-10, 0, 0],
          [0, 0, 0],
        ],
        R: [[0, 1, 0]],
        dt: 0.2,
        decayRate: 1,
        duration: 8,
        initialGeneratorState: [0.1, 0, 1],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
