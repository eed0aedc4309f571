import { defineMethod } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { limits, prepare } from "./request.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const integralSliding = defineMethod({
  route: "feedback/integral-sliding",
  summary: "Track a reference despite perturbations in every block of a nonlinear plant",
  description:
    "Block control with an integral sliding mode in each block (Huerta, Loukianov and Cañedo, 2008), for ẋᵢ = fᵢ + Bᵢxᵢ₊₁ + gᵢ or a controllable linear plant. The law comes back as formulas. Unperturbed, its errors obey żᵢ = −kᵢzᵢ + Eᵢzᵢ₊₁ exactly; a simulated run shows whether the sliding gains hold your perturbation, and bounds what it does to the output.",
  request,
  result,
  examples: [
    {
      name: "A pendulum follows a sine against a drift and a load",
      request: {
        blockForm: [
          { states: ["angle"], drift: ["0"], B: [["1"]] },
          { states: ["speed"], drift: ["-9.81*sin(angle) - 0.2*speed"], B: [["2"]] },
        ],
        decayRate: [2, 5],
        slidingGain: [1, 20],
        boundaryLayer: [0.05, 0.2],
        initialState: [1, 0],
        reference: ["0.5*sin(t)"],
        stateDisturbance: ["0.3*cos(2*t)", "3"],
      },
    },
    {
      name: "An unstable linear plant with a disturbance that the input does not reach",
      request: {
        plant: {
          A: [
            [1, 2, 0],
            [0, -1, 1],
            [1, 0, 0.5],
          ],
          B: [
            [0, 0],
            [1, 0],
            [0, 1],
          ],
        },
        decayRate: [2, 3],
        slidingGain: [1, 10],
        boundaryLayer: 0.1,
        initialState: [1, 0, -1],
        stateDisturbance: ["0.5*sin(t)", "0", "1"],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
