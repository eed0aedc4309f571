import { defineMethod } from "../../../contract/index.ts";
import { sweepLimits } from "../../../contract/tracker/request.ts";
import { design } from "./design.ts";
import { prepare, request, result } from "./schema.ts";
import { verify } from "./verify.ts";

const motor = { num: [10], den: [1, 2, 0] };

export const lqDigital = defineMethod({
  route: "tracking/lq-digital",
  summary: "Make a sampled plant follow a reference at least quadratic cost",
  description:
    "For x⁺ = Ax + Bu + d and y = Cx + Du + s of any shape, with all signals known, weighs J = ½Σ(‖y − r‖²_Q + ‖u − u*‖²_R) (Ebrahimzadeh et al.). An infinite horizon gives the stable law u(k) = −Kx + E·(r − s)(k + a) + F_d·d(k) + F_u·u*(k), which is optimal for constant signals; a finite one gives the minimizer of J for any signals.",
  request,
  result,
  examples: [
    {
      name: "A motor follows a sine",
      request: { plant: motor, dt: 0.05, Q: 1e5, reference: ["sin(2*t)"], steps: 100 },
    },
    {
      name: "The cheapest move in two seconds",
      request: {
        plant: motor,
        dt: 0.05,
        Q: 0,
        horizon: "finite",
        reference: ["1"],
        terminal: { S: 1e6, target: [1] },
        steps: 40,
      },
    },
  ],
  limits: sweepLimits,
  prepare,
  design,
  verify,
});
