import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import type { Plant } from "../../../control/plant.ts";

export const request = z.strictObject({ plant: field.plant(), tolerance: field.rankTolerance });

export interface Request {
  readonly plant: Plant;
  readonly tolerance?: number;
}

const direction = z.strictObject({
  state: out.complexVector("x, of length n."),
  input: out
    .complexVector(
      "u with (A − zI)x + Bu = 0 and Cx + Du = 0: from x, the input u·e^(zt) gives no output. Absent for a fat plant.",
    )
    .optional(),
  output: out
    .complexVector(
      "For a fat plant, y with xᵀ(A − zI) + yᵀC = 0 and xᵀB + yᵀD = 0: the mix of outputs that no input reaches at z.",
    )
    .optional(),
});

export const result = z.strictObject({
  poles: out.spectrum("The eigenvalues of A."),
  zeros: out.spectrum("The invariant zeros: where [A − sI, B; C, D] falls below its normal rank."),
  zeroDirections: z.array(direction).describe("For each zero z, in the same order, a null vector of unit length."),
  transmissionZeros: out.spectrum("The zeros of the minimal part, and so of the transfer matrix."),
  inputDecouplingZeros: out.spectrum("The modes that no input moves."),
  outputDecouplingZeros: out.spectrum("The modes that no output sees."),
  infiniteZeroOrders: z
    .array(z.int())
    .describe("The orders of the zeros at infinity, rising: for one input and output, the relative degree."),
  normalRank: z.int().describe("The rank of the transfer matrix at almost every point."),
  stable: z.boolean().describe("Every pole is inside the stable region, by more than rounding."),
  minimumPhase: z.boolean().describe("Every transmission zero is inside the stable region, by more than rounding."),
  controllable: z.boolean().describe("The inputs move every mode."),
  observable: z.boolean().describe("The outputs see every mode."),
  stabilizable: z.boolean().describe("The inputs move every mode that is not stable."),
  detectable: z.boolean().describe("The outputs see every mode that is not stable."),
});

export type Result = z.output<typeof result>;
