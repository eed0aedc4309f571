import { defineMethod, readPlant, withinLimit } from "../../../contract/index.ts";
import { design } from "./design.ts";
import { request, result } from "./schema.ts";
import { verify } from "./verify.ts";

export const zeroDynamics = defineMethod({
  route: "analysis/zero-dynamics",
  summary: "Split off the motion that is left while the outputs are held at zero",
  description:
    "For a strictly proper plant of any shape and rank (Daasch, 2019): its relative degrees and zeros, the integrators that give it a relative degree if it has none, and the normal form in which r chains of integrators stand apart from the zero dynamics. Their eigenvalues hold every system zero, and no others if m = p = r.",
  request,
  result,
  examples: [
    {
      name: "Two outputs that first feel the same input",
      request: {
        plant: {
          A: [
            [0, 1, 0, 0],
            [-2, -3, 0, 0],
            [0, 0, 0, 1],
            [0, 0, -2, -3],
          ],
          B: [
            [0, 0],
            [1, 0],
            [0, 0],
            [0, 1],
          ],
          C: [
            [1, 3, 1, 0],
            [1, 3, 2, 0],
          ],
        },
      },
    },
    { name: "An inverse response", request: { plant: { num: [-1, 2], den: [1, 6, 11, 6] } } },
  ],
  limits: { states: 200, inputs: 30, outputs: 30, extendedStates: 600 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits, { strictlyProper: true });
    withinLimit(plant.B.cols, limits.inputs, "/plant", "inputs");
    withinLimit(plant.C.rows, limits.outputs, "/plant", "outputs");
    return { plant, extendedStates: limits.extendedStates };
  },
  design,
  verify,
});
