import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const nonOvershooting = defineMethod({
  route: "tracking/non-overshooting",
  summary: "Track a step with neither overshoot nor undershoot, from any initial state",
  description:
    "A law u = −Kx + Nr under which each error y − r is a single exponential of a chosen rate (Schmid and Ntogramatzidis, 2009). All other modes are hidden from the outputs, which takes a relative degree of at most one and enough stable zeros or spare inputs.",
  request,
  result,
  examples: [
    {
      name: "A second input gets past two unstable zeros",
      request: {
        plant: {
          A: [
            [-3, -1.5, -0.5],
            [2, 0, 0],
            [0, 1, 0],
          ],
          B: [
            [2, 0],
            [0, 0],
            [0, 1],
          ],
          C: [[0.5, -0.75, 0.5]],
        },
        outputPoles: -5,
        hiddenPoles: [-2, -3],
        times: [0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
