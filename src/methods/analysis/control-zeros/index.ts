import { defineMethod } from "../../../contract/index.ts";
import { plantLimits } from "../../../contract/tracker/request.ts";
import { design } from "./design.ts";
import { prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const controlZeros = defineMethod({
  route: "analysis/control-zeros",
  summary: "Find the zeros that a digital LQ tracker gives a non-square plant",
  description:
    "A non-square plant seldom has zeros, but the square system that a tracker makes of it does (Ebrahimzadeh et al.). They depend on the weights, and one outside the unit circle limits tracking and learning as a plant's own would. Also gives the transmission zeros, and the poles that the tracker tends to as Q grows.",
  request,
  result,
  examples: [
    {
      name: "Two inputs, each with an unstable zero of its own",
      request: {
        plant: {
          num: [
            [
              [1, -2],
              [1, 1.5],
            ],
          ],
          den: [1, -0.9, 0.2],
          dt: 1,
        },
      },
    },
  ],
  limits: plantLimits,
  prepare,
  design,
  verify,
});
