import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare } from "./request.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const fixedStructure = defineMethod({
  route: "compensators/fixed-structure",
  summary: "Tune a PI, a PID or another fixed structure so that the loop behaves like a reference loop",
  description:
    "Gains for u = K(s)(r − y) that bring Φ = (I + PK)⁻¹PK nearest to a reference Φm: the loop as it was before the plant drifted, or a wanted response (Yadykin and Tchaikovsky, 2008). The loop is stable and holds `decayRate` and `maxHinfNorm`. The `h2` optimum is local.",
  request,
  result,
  examples: [
    {
      name: "Retune a PI after the plant has drifted",
      request: {
        plant: { num: [1.5], den: [1.96, 1.4, 1] },
        structure: { type: "pi" },
        referenceLoop: { plant: { num: [1], den: [1, 1.4, 1] }, gains: { kp: [[0.8]], ki: [[0.5]] } },
      },
    },
    {
      name: "A PID for a wanted response, with a bound on the peak",
      request: {
        plant: { num: [1], den: [1, 3, 3, 1] },
        structure: { type: "pid", filterTime: 0.1 },
        referenceLoop: { closedLoop: { num: [1], den: [1, 1.2, 1] } },
        maxHinfNorm: 1.02,
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
