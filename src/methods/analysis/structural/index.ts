import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare, request } from "./request.ts";
import { result } from "./schema.ts";
import { verify } from "./verify.ts";

export const structural = defineMethod({
  route: "analysis/structural",
  summary: "Tell from the wiring alone that a plant must be non-minimum phase or unstable",
  description:
    "Each term of det(sI − A), or of a minor of [sI − A, −B; C, D], is a family of disjoint cycles and paths in the plant's graph (Daasch, 2019). A factor that lacks a power of s, or has two of opposite signs, has a root with Re s ≥ 0 whatever the parameters are. Continuous time.",
  request,
  result,
  examples: [
    {
      name: "An inverted pendulum whose cart is measured",
      request: {
        pattern: {
          A: [
            [0, 1, 0, 0],
            [0, -1, -1, 0],
            [0, 0, 0, 1],
            [0, 1, 1, 0],
          ],
          B: [[0], [1], [0], [-1]],
          C: [[1, 0, 0, 0]],
        },
        signed: true,
      },
    },
    {
      name: "A levitated ball, from its formulas",
      request: {
        model: {
          states: ["gap", "speed", "current"],
          inputs: ["voltage"],
          derivatives: ["speed", "9.81 - 9.81e-4*(current/gap)^2", "100*(voltage - 2*current)"],
          outputs: ["gap"],
        },
        state: [0.01, 0, 1],
        input: [2],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
