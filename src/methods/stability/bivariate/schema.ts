import { z } from "zod";
import { field, out, shaped, withinLimit } from "../../../contract/index.ts";
import type { Matrix } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";

export const request = z.strictObject({
  discrete: z.boolean().describe("True for a polynomial in z₁ and z₂, false for one in s₁ and s₂."),
  coefficients: field.matrix(
    "Entry [i][j] multiplies x₁^(n₁−i) x₂^(n₂−j). A filter's denominator Σ aᵢⱼ z₁⁻ⁱ z₂⁻ʲ is posted as it stands.",
  ),
});

const coordinate = z.union([out.complex("A finite coordinate."), z.literal("Infinity")]);

export const result = z.strictObject({
  verdict: z
    .enum(["stable", "marginal", "unstable"])
    .describe("`marginal`: zeros reach the boundary of the forbidden region, and go no further."),
  degrees: z.array(z.int()).describe("[n₁, n₂], once leading rows and columns of zeros are dropped."),
  witness: z.array(coordinate).optional().describe("Unless stable: a zero [x₁, x₂] in the closed forbidden region."),
  spectralRadii: z
    .array(out.extended("A radius."))
    .optional()
    .describe("Discrete: the largest |z₁| of a zero with |z₂| = 1, and the converse. Above 1e6 it is infinite."),
  peakAngles: out.vector("Discrete: the angle of z₂ at which r₁ is reached, and that of z₁ for r₂.").optional(),
  reflectionPeaks: z
    .array(out.extended("A peak."))
    .optional()
    .describe(
      "Discrete: the sampled peak of |k| at each stage of the recursion in z₁, up to the first that reaches 1.",
    ),
  failedStage: z.int().optional().describe("Discrete: the index of the stage whose peak reaches 1, if one does."),
  discreteCoefficients: out
    .matrix("Continuous: (z₁ − 1)^n₁ (z₂ − 1)^n₂ p((z₁ + 1)/(z₁ − 1), (z₂ + 1)/(z₂ − 1)), in the same layout.")
    .optional(),
});

export type Result = z.output<typeof result>;

export interface Request {
  readonly discrete: boolean;
  /** Neither its first row nor its first column is zero. */
  readonly coefficients: Matrix;
}

export const limits = { degree: 20 };

export function prepare(fields: z.output<typeof request>, { degree }: typeof limits): Request {
  const given = shaped(fields.coefficients, "/coefficients");
  if (given.maxAbs() === 0) throw badField("/coefficients", "must have an entry that is not 0", "zero-polynomial");
  const firstColumn = (M: Matrix) => Math.floor(M.data.findIndex((value) => value !== 0) / M.rows);
  const coefficients = given.slice(firstColumn(given.t()), given.rows, firstColumn(given), given.cols);
  withinLimit(coefficients.rows - 1, degree, "/coefficients", "as its degree in the first variable");
  withinLimit(coefficients.cols - 1, degree, "/coefficients", "as its degree in the second variable");
  return { discrete: fields.discrete, coefficients };
}
