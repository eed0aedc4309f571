import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import { zeroPlacementFields } from "../../../contract/squaring.ts";
import type { Plant } from "../../../control/plant.ts";
import type { SquaringOptions } from "../../../control/squaring/index.ts";

export const request = z.strictObject({
  plant: field.plant("Fat, tall or square. A square one comes back as it is, judged the same way."),
  ...zeroPlacementFields,
  weights: z
    .strictObject({
      Q: z
        .number()
        .positive()
        .default(1)
        .describe("The weight on the motion with zero output. More makes the zeros faster."),
      R: z.number().positive().default(1).describe("The weight on what drives that motion."),
    })
    .optional()
    .describe("The weights of the LQR that places the zeros, as multiples of I on the balanced plant."),
  allowFeedthrough: z
    .boolean()
    .default(false)
    .describe("May the added channels have feedthrough? It gives |m − p| more zeros to place."),
  allowUnstableZeros: z
    .boolean()
    .default(false)
    .describe("Go on although a zero is on or beyond the stability boundary."),
});

export interface Request extends SquaringOptions {
  readonly plant: Plant;
}

export const result = z.strictObject({
  plant: out.plant("The square plant. The given rows and columns come first, bit for bit."),
  added: z
    .enum(["outputs", "inputs", "none"])
    .describe("What was added: outputs to a fat plant, inputs to a tall one."),
  addedC: out.matrix("The added rows of C, for a fat plant.").optional(),
  addedB: out.matrix("The added columns of B, for a tall plant.").optional(),
  addedD: out.matrix("The added rows or columns of D: zero without `allowFeedthrough`.").optional(),
  zeros: out.spectrum("All invariant zeros, recomputed from the returned plant."),
  fixedZeros: out.spectrum("The zeros of the given plant, which no added channel moves."),
  placedZeros: out.spectrum("The zeros that the added channels bring."),
  minimumPhase: z.boolean().describe("Every zero is inside the stable region."),
});

export type Result = z.output<typeof result>;
