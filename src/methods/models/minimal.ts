import { z } from "zod";
import { atMost, defineMethod, field, out, readPlant, relativeGap } from "../../contract/index.ts";
import { minimalRealization } from "../../control/minimal.ts";
import { responseAt } from "../../control/plant.ts";
import { complex } from "../../linalg/index.ts";

export const minimal = defineMethod({
  route: "models/minimal",
  summary: "Remove the states that no input moves or no output sees",
  description: "A realization of least order with the same transfer matrix. A minimal plant comes back as it is.",
  request: z.strictObject({
    plant: field.plant(),
    tolerance: z.number().positive().max(0.1).optional().describe("The relative size below which a coupling is zero."),
  }),
  result: z.strictObject({
    plant: out.plant("The minimal realization."),
    order: z.int().describe("Its number of states."),
    uncontrollable: out.spectrum("The modes that no input moves."),
    unobservable: out.spectrum("The modes that no output sees."),
  }),
  examples: [
    {
      name: "A hidden mode",
      request: {
        plant: {
          A: [
            [-1, 0],
            [0, -2],
          ],
          B: [[1], [0]],
          C: [[1, 1]],
        },
      },
    },
  ],
  limits: { states: 1000 },
  prepare: ({ plant, tolerance }, limits) => ({ plant: readPlant(plant, limits, { staticAllowed: true }), tolerance }),
  design: ({ plant, tolerance }) => {
    const reduced = minimalRealization(plant, tolerance);
    return { ...reduced, order: reduced.plant.A.rows };
  },
  verify: (request, { plant }) => [
    atMost(
      "same-response",
      relativeGap(responseAt(request.plant, complex(0.3, 1)), responseAt(plant, complex(0.3, 1))),
      1e-8,
    ),
  ],
});
