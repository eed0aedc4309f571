import { z } from "zod";
import { atLeast, defineMethod, equals, field, out, readPlant } from "../../contract/index.ts";
import { sameResponseCheck } from "../../contract/same-response.ts";
import { uncontrollableCheck } from "../../contract/zero-checks.ts";
import { balancePlant } from "../../control/balance.ts";
import { splitControllable } from "../../control/controllability.ts";
import { minimalRealization } from "../../control/minimal.ts";
import { dual, type Plant } from "../../control/plant.ts";
import type { Complex } from "../../linalg/index.ts";

export const minimal = defineMethod({
  route: "models/minimal",
  summary: "Remove the states that no input moves or no output sees",
  description:
    "A realization of least order with the same transfer matrix, by an orthogonal staircase after balancing, cross-checked by eigenvectors. A minimal plant comes back as it is.",
  request: z.strictObject({ plant: field.plant(), tolerance: field.rankTolerance }),
  result: z.strictObject({
    plant: out.plant("The minimal realization."),
    order: z.int().describe("Its number of states."),
    uncontrollable: out.spectrum("The modes that no input moves."),
    unobservable: out.spectrum("The modes that no output sees. A mode can be in both lists."),
  }),
  examples: [
    {
      name: "A mode that is not driven and one that is not measured",
      request: {
        plant: {
          A: [
            [-1, 0, 0, 0],
            [0, -2, 0, 0],
            [0, 0, -5, 0],
            [0, 0, 0, -7],
          ],
          B: [[1], [1], [0], [1]],
          C: [[-2, 3, 1, 0]],
        },
      },
    },
  ],
  limits: { states: 1000 },
  prepare: ({ plant, tolerance }, limits) => ({ plant: readPlant(plant, limits, { staticAllowed: true }), tolerance }),
  design: ({ plant, tolerance }) => {
    const reduced = minimalRealization(plant, tolerance);
    const order = reduced.plant.A.rows;
    if (order === plant.A.rows) return { ...reduced, order };
    // Each side is split on the whole plant too, which finds the modes that were removed from the other side.
    const balanced = balancePlant(plant).plant;
    const allModes = (removed: Complex[], { A, B }: Plant) => {
      const { modes } = splitControllable(A, B, tolerance);
      return modes.length > removed.length ? modes : removed;
    };
    return {
      plant: reduced.plant,
      order,
      uncontrollable: allModes(reduced.uncontrollable, balanced),
      unobservable: allModes(reduced.unobservable, dual(balanced)),
    };
  },
  verify: ({ plant: given, tolerance = 0 }, { plant, order, uncontrollable, unobservable }) => {
    // Dropping couplings of relative size t is a change of up to n·t, which the slow modes can magnify.
    const limit = Math.max(1e-8, given.A.rows * tolerance);
    return [
      equals("order", plant.A.rows, order),
      atLeast("modes-accounted-for", order + uncontrollable.length + unobservable.length, given.A.rows),
      sameResponseCheck("same-response", given, plant, Math.max(1e-8, Math.min(0.1, 100 * given.A.rows * tolerance))),
      uncontrollableCheck("uncontrollable-rank-drop", given, uncontrollable, limit),
      uncontrollableCheck("unobservable-rank-drop", dual(given), unobservable, limit),
    ];
  },
});
