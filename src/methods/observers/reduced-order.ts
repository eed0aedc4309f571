import { z } from "zod";
import { describeObserver, observerChecks, observerResult } from "../../contract/compensator/observer.ts";
import { directField, observerSpec, readObserverSpec } from "../../contract/compensator/specs.ts";
import { defineMethod, field, readPlant } from "../../contract/index.ts";
import { designObserver } from "../../control/compensator/observer.ts";

const MOTOR = {
  A: [
    [0, 1, 0],
    [0, -10, 1],
    [0, -0.02, -2],
  ],
  B: [[0], [0], [2]],
  C: [
    [1, 0, 0],
    [0, 0, 1],
  ],
};

export const reducedOrderObserver = defineMethod({
  route: "observers/reduced-order",
  summary: "An observer that takes some outputs unfiltered",
  description:
    "An observer of order n − κ, whose estimate x̂ = Θζ + Ψ₂y₂ takes the κ `direct` outputs as they are. Specify it by exactly one of: `poles`, alone or with vectors; `L` and `directGain`; `closedLoopDenominator`; `noise`, for the Kalman filter with noise-free direct outputs. Polynomials too ill-conditioned to verify are left out, with the warning `polynomials-omitted`.",
  request: z.strictObject({
    plant: field.plant("The plant: strictly proper and observable."),
    dt: field.samplePeriod,
    ...observerSpec.shape,
    direct: directField,
  }),
  result: observerResult,
  examples: [
    { name: "A motor's speed from its angle and current", request: { plant: MOTOR, direct: [0, 1], poles: [-30] } },
    {
      name: "A sampled motor with an exact encoder and a noisy current",
      request: { plant: MOTOR, dt: 0.02, direct: [0], noise: { Q: 1e-4, R: 0.01 }, estimate: "current" },
    },
  ],
  limits: { states: 200 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { strictlyProper: true, dt: fields.dt });
    return { plant, observer: readObserverSpec(fields, plant, "") };
  },
  design: (request, { warn }) => describeObserver(request, designObserver(request.plant, request.observer), warn),
  verify: observerChecks,
});
