import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { prepare } from "./request.ts";
import { limits, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const gainScheduled = defineMethod({
  route: "tracking/gain-scheduled",
  summary: "Schedule a multi-rate tracker over operating points, without hidden coupling",
  description:
    "Designs the core of `tracking/multi-rate` at each operating point α, and fits its entries by polynomials in α. The core's state and input vanish at every equilibrium, so α drops out of the linearized loop and the controller needs no table of trims (Antunes, Silvestre and Cunha). Stability is shown for frozen α only.",
  request,
  result,
  examples: [
    {
      name: "Two tanks, with the lower level read every fourth tick",
      request: {
        model: {
          states: ["h1", "h2"],
          inputs: ["q"],
          derivatives: ["q - 0.5*sqrt(h1)", "0.5*sqrt(h1) - 0.4*sqrt(h2)"],
          schedulingVariables: ["level"],
          trimState: ["0.64*level", "level"],
          trimInput: ["0.4*sqrt(level)"],
          schedule: ["y1"],
        },
        grid: [0.5, 1, 2, 3, 4],
        dt: 0.5,
        controlled: [1],
        outputEvery: [1, 4],
        R: 10,
        duration: 60,
        startAt: 1,
        setpointChanges: [{ time: 5, value: [3] }],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
