import { defineMethod, readPlant } from "../../../contract/index.ts";
import { requireStableWish } from "../../../contract/squaring.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { matchValues } from "../../../control/spectrum.ts";
import { squareUp } from "../../../control/squaring/index.ts";
import { invariantZeros, unstableZeros } from "../../../control/zeros.ts";
import { type Result, request, result } from "./schema.ts";
import { verify, ZERO_ACCURACY, zeroFloor, zeroMismatch } from "./verify.ts";

function addedChannels(given: Plant, { B, C, D }: Plant): Pick<Result, "added" | "addedB" | "addedC" | "addedD"> {
  const { m, p } = sizesOf(given);
  if (m > p) return { added: "outputs", addedC: C.sliceRows(p), addedD: D.sliceRows(p) };
  return m < p ? { added: "inputs", addedB: B.sliceCols(m), addedD: D.sliceCols(m) } : { added: "none" };
}

export const squaringUp = defineMethod({
  route: "squaring/up",
  summary: "Make a non-square plant square and minimum phase",
  description:
    "Adds pseudo-outputs to a fat plant, or pseudo-inputs to a tall one, so that the square plant's new zeros lie where you want them. The plant's own zeros stay. Any relative degree, feedthrough and time base is taken.",
  request,
  result,
  examples: [
    {
      name: "Three masses pushed at both ends and measured in the middle",
      request: {
        plant: {
          A: [
            [0, 0, 0, 1, 0, 0],
            [0, 0, 0, 0, 1, 0],
            [0, 0, 0, 0, 0, 1],
            [-2, 1, 0, -0.1, 0, 0],
            [1, -2, 1, 0, -0.1, 0],
            [0, 1, -1, 0, 0, -0.1],
          ],
          B: [
            [0, 0],
            [0, 0],
            [0, 0],
            [1, 0],
            [0, 0],
            [0, 1],
          ],
          C: [[0, 1, 0, 0, 0, 0]],
        },
        decayRate: 0.5,
      },
    },
    {
      name: "Boeing 747, lateral motion (Qu and others, 2013)",
      request: {
        plant: {
          A: [
            [-0.0605, -0.0015, 0.0011, 0],
            [0, -0.4603, -0.0208, -1],
            [-871, 0.28, -0.141, 0],
            [-32.3, 0, 0, 0],
          ],
          B: [
            [0, 0, 0],
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
          ],
          C: [
            [0, -0.186, 0.0061, 0],
            [4.038, 0.1, -0.4419, 0],
          ],
        },
      },
    },
    {
      name: "Three zeros assigned (Misra, 1992)",
      request: {
        plant: {
          A: [
            [1, 3, 2, 3, 2],
            [1, 1, 4, 3, 5],
            [4, 3, 1, 4, 5],
            [1, 4, 1, 3, 2],
            [1, 2, 3, 2, 2],
          ],
          B: [
            [3, 3],
            [5, 4],
            [0, 0],
            [4, 4],
            [2, 5],
          ],
          C: [[3, 3, 4, 0, 3]],
        },
        zeros: [-1, -2, -3],
      },
    },
  ],
  limits: { states: 1000 },
  prepare: (fields, limits) => {
    const plant = readPlant(fields.plant, limits);
    if (fields.zeros && !fields.allowUnstableZeros) requireStableWish(fields.zeros, fields.decayRate, plant.dt);
    return { ...fields, plant };
  },
  design: (request, { warn }) => {
    const squared = squareUp(request.plant, request);
    const structure = invariantZeros(squared.plant);
    const { zeros } = structure;
    const fixed = new Set(matchValues(squared.fixedZeros, zeros));
    const result = {
      ...squared,
      ...addedChannels(request.plant, squared.plant),
      zeros,
      placedZeros: request.zeros ?? zeros.filter((_, i) => !fixed.has(i)),
      minimumPhase: unstableZeros(structure, request.plant.dt).length === 0,
    };
    const designed = [...squared.fixedZeros, ...squared.placedZeros];
    if (zeroMismatch(designed, zeros, zeroFloor(result, structure.slack)) > ZERO_ACCURACY) {
      warn(
        "sensitive-zeros",
        "Rounding alone moves the zeros of the square plant in their fourth digit, so errors in the model will move them far more. Keep every digit of the added channels; more added channels or fewer states would help.",
      );
    }
    return result;
  },
  verify,
});
