import { defineMethod, readPlant } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const zeros = defineMethod({
  route: "analysis/zeros",
  summary: "Poles, zeros of every kind, and what the inputs and outputs reach",
  description:
    "The zeros come from the staircase of Emami-Naeini and Van Dooren (1982) on the balanced plant. Those of a non-square plant, which one wrong rank decision can hide, are cross-checked by squaring the plant down.",
  request,
  result,
  examples: [
    {
      name: "A right-half-plane zero that no entry of the transfer matrix has",
      request: {
        plant: {
          num: [
            [[1], [2]],
            [[1], [1]],
          ],
          den: [
            [
              [1, 1],
              [1, 3],
            ],
            [
              [1, 1],
              [1, 1],
            ],
          ],
        },
      },
    },
  ],
  limits: { states: 1000 },
  prepare: ({ plant, tolerance }, limits) => ({ plant: readPlant(plant, limits, { staticAllowed: true }), tolerance }),
  design,
  verify,
});
