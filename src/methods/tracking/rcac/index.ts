import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare } from "./request.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const rcac = defineMethod({
  route: "tracking/rcac",
  summary: "Run retrospective cost adaptive control on a plant",
  description:
    "Learns an output-feedback controller on line, to follow commands and reject disturbances of unknown spectrum, from the first Markov parameter alone (Sumer and Bernstein, 2014). The verdict is about this run: a diverged one is an answer too, and nothing here proves stability.",
  request,
  result,
  examples: [
    {
      name: "Two inputs learn to cancel a tone",
      request: {
        plant: {
          A: [
            [0.6, 0.3],
            [-0.3, 0.6],
          ],
          B: [
            [1, 0.5],
            [0, 1],
          ],
          C: [[1, 0]],
          dt: 1,
        },
        disturbanceToState: [[0], [1]],
        disturbance: ["sin(0.5*k)"],
        initialCovariance: 10,
        steps: 300,
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
