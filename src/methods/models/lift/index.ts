import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const lift = defineMethod({
  route: "models/lift",
  summary: "Turn a periodic or multi-rate system into a time-invariant one",
  description:
    "Stacks the inputs and the outputs of one period, which gives a discrete plant that every other route takes. It also tells whether the system is stable, stabilizable and detectable at these rates, and gives its H2 norm.",
  request,
  result,
  examples: [
    {
      name: "A cart whose position is read every fourth tick",
      request: {
        plant: {
          A: [
            [0, 1],
            [0, -0.5],
          ],
          B: [[0], [1]],
          C: [
            [1, 0],
            [0, 1],
          ],
        },
        dt: 0.1,
        outputEvery: [4, 2],
        inputEvery: [[0, 1]],
      },
    },
    {
      name: "Two steps, of which one is unstable",
      request: {
        periodicPlant: [
          { A: [[2]], B: [[1]], C: [[1]] },
          { A: [[0.25]], B: [[3]], C: [[4]] },
        ],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
