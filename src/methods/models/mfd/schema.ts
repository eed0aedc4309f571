import { z } from "zod";
import { field, out, readPlant, withinLimit } from "../../../contract/index.ts";
import { readPolynomials } from "../../../contract/polynomial-matrix.ts";
import type { Plant } from "../../../control/plant.ts";
import { sum } from "../../../linalg/index.ts";
import type { PolynomialMatrix } from "../../../numerics/polynomial-matrix.ts";
import { badField } from "../../../numerics/refusal.ts";

const givenFraction = z.strictObject({
  side: z.enum(["right", "left"]).describe("`right` is N·D⁻¹, and `left` is D⁻¹·N."),
  N: field.polynomials("The numerator, p × m."),
  D: field.polynomials("The denominator: m × m on the right, p × p on the left."),
  dt: z.number().min(0).default(0).describe("The sample period of a fraction in z. 0: a fraction in s."),
});

export const request = z.strictObject({
  plant: field.plant("The plant, unless it is sent as `fraction`.").optional(),
  fraction: givenFraction.describe("The plant as a matrix fraction, which need not be reduced or coprime.").optional(),
});

const popovForm = (line: "column" | "row") =>
  z.strictObject({
    N: out.polynomialMatrix("The numerator, p × m, padded like `D`."),
    D: out.polynomialMatrix(
      `The denominator in Popov form. Each entry of a ${line} of degree δ has δ + 1 coefficients.`,
    ),
    degrees: out.indices(
      `The degrees of its ${line}s: the ${line === "column" ? "controllability" : "observability"} indices.`,
    ),
  });

export const result = z.strictObject({
  right: popovForm("column").describe("The coprime fraction N·D⁻¹."),
  left: popovForm("row").describe("The coprime fraction D⁻¹·N."),
  order: z.int().describe("The McMillan degree."),
  poles: out.spectrum("The roots of either denominator's determinant."),
  plant: out.plant("A minimal realization."),
  given: z
    .strictObject({
      degrees: out.indices("The degrees of the denominator's columns (left: rows)."),
      reduced: z.boolean().describe("Whether the coefficients of those powers form a regular matrix."),
      coprime: z.boolean().describe("Whether N and D have no common factor with a root."),
    })
    .describe("About `fraction`, as it was sent.")
    .optional(),
});

export type Result = z.output<typeof result>;

/** A left fraction is held transposed, as the right one of the dual plant. */
export interface GivenFraction {
  readonly isLeft: boolean;
  readonly N: PolynomialMatrix;
  readonly D: PolynomialMatrix;
  readonly dt: number;
}

export type Request = { readonly plant: Plant } | { readonly fraction: GivenFraction };

export const limits = { states: 200, channels: 200 };

function readFraction(given: z.output<typeof givenFraction>, { states, channels }: typeof limits): GivenFraction {
  const [p, m, isLeft] = [given.N.length, given.N[0].length, given.side === "left"];
  withinLimit(Math.max(p, m), channels, "/fraction/N", "rows or columns");
  const size = isLeft ? p : m;
  const sent = [
    readPolynomials(given.N, "/fraction/N", {}, states),
    readPolynomials(given.D, "/fraction/D", { rows: size, cols: size }, states),
  ];
  const [N, D] = sent.map((P) => (isLeft ? P.t() : P));
  withinLimit(
    sum(D.columnDegrees().filter((degree) => degree > 0)),
    states,
    "/fraction/D",
    "as the sum of its degrees",
  );
  return { isLeft, N, D, dt: given.dt };
}

export function prepare({ plant, fraction }: z.output<typeof request>, sizes: typeof limits): Request {
  if (plant && fraction) throw badField("/fraction", "cannot stand beside plant: send one of them");
  if (fraction) return { fraction: readFraction(fraction, sizes) };
  if (plant) return { plant: readPlant(plant, sizes, { staticAllowed: true }) };
  throw badField("/plant", "is required, or else fraction");
}
