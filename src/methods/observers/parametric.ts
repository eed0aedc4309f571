import { z } from "zod";
import { describeObserver, observerChecks, observerResult } from "../../contract/compensator/observer.ts";
import { observerVectorFields } from "../../contract/compensator/parametric.ts";
import { observerSpec, readObserverSpec, requireOneOf } from "../../contract/compensator/specs.ts";
import { defineMethod, field, readPlant } from "../../contract/index.ts";
import { designObserver } from "../../control/compensator/observer.ts";

export const parametricObserver = defineMethod({
  route: "observers/parametric",
  summary: "Place an observer's poles and choose their left eigenvectors",
  description:
    "An observer of order n − κ, fixed by one p-vector for each pole, in the plant's order of outputs: `parameterVectors` p̄ᵢ, for the left eigenvector p̄ᵢᵀC(A − sᵢI)⁻¹, or `poleDirections` q̄ᵢ with q̄ᵢᵀD̃(sᵢ) = 0. Conjugate poles take conjugate vectors, and a pole may repeat with independent ones.",
  request: z.strictObject({
    plant: field.plant("The plant: strictly proper and observable."),
    dt: field.samplePeriod,
    direct: observerSpec.shape.direct,
    poles: field.spectrum("The n − κ poles of the observer."),
    ...observerVectorFields,
    D: observerSpec.shape.D,
  }),
  result: observerResult,
  examples: [
    {
      name: "The speeds of two coupled masses from their positions",
      request: {
        plant: {
          A: [
            [0, 1, 0, 0],
            [-3, -0.2, 2, 0],
            [0, 0, 0, 1],
            [2, 0, -2, -0.2],
          ],
          B: [[0], [1], [0], [0]],
          C: [
            [1, 0, 0, 0],
            [0, 0, 1, 0],
          ],
        },
        direct: [0, 1],
        poles: [-8, -8],
        poleDirections: [
          [1, 0],
          [0, 1],
        ],
      },
    },
  ],
  limits: { states: 200 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { strictlyProper: true, dt: fields.dt });
    requireOneOf("", { parameterVectors: fields.parameterVectors, poleDirections: fields.poleDirections });
    return { plant, observer: readObserverSpec(fields, plant, "") };
  },
  design: (request, { warn }) => describeObserver(request, designObserver(request.plant, request.observer), warn),
  verify: observerChecks,
});
