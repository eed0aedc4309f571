import { z } from "zod";
import { field, sized, withinLimit } from "../../../contract/index.ts";
import { readPolynomials } from "../../../contract/polynomial-matrix.ts";
import { largest, Matrix, range, sum } from "../../../linalg/index.ts";
import { polyDegree } from "../../../numerics/polynomial.ts";
import { PolynomialMatrix, type PolynomialRows } from "../../../numerics/polynomial-matrix.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Spectrum } from "./spectrum.ts";

export const request = z.strictObject({
  spectrum: field.polynomials(
    "H, square, with H(−s)ᵀ = H(s) or H(1/z)ᵀ = H(z). A discrete entry has an odd number of coefficients, centred on z⁰: `[a, b, c]` is az + b + c/z.",
  ),
  dt: z.number().min(0).default(0).describe("Any positive sample period makes H a function of z. 0: a function of s."),
  side: z
    .enum(["right", "left"])
    .default("right")
    .describe("`right` is H = F(−s)ᵀF(s) or F(1/z)ᵀF(z); `left` is F(s)F(−s)ᵀ or F(z)F(1/z)ᵀ."),
  degrees: field
    .indices(
      "In discrete time: the degrees δ of F's columns (left: rows). By default all are the highest power of z in H.",
    )
    .optional(),
});

export const limits = { totalDegree: 100, channels: 100 };

/** A left problem is held transposed, as a right one. */
export type Request = Spectrum & { readonly isLeft: boolean };

type Laurent = Pick<Spectrum, "P" | "centre">;

/** How far from its middle a centred list has a coefficient that is not zero. */
const reachOf = (entry: readonly number[]) =>
  largest([0, ...entry.map((value, k) => (value ? Math.abs(k - (entry.length - 1) / 2) : 0))]);

function readCentred(given: PolynomialRows, highestPower: number): { rows: PolynomialRows; centre: number } {
  for (const [i, row] of given.entries()) {
    const j = row.findIndex((entry) => entry.length % 2 === 0);
    if (j >= 0) throw badField(`/spectrum/${i}/${j}`, "must have an odd number of coefficients, centred on z⁰");
  }
  const centre = largest(given.flat().map(reachOf));
  withinLimit(centre, highestPower, "/spectrum", "as its highest power");
  const aligned = (entry: readonly number[]) =>
    range(-centre, centre + 1).map((k) => entry[(entry.length - 1) / 2 + k] ?? 0);
  return { rows: given.map((row) => row.map(aligned)), centre };
}

/** Coefficients that mirror each other may differ by this, relative to their own size or to those of the diagonal. */
const SYMMETRY_TOLERANCE = 1e-8;

/** For each power, the size that a coefficient of entry (i, j) has by those of the diagonal entries i and j. */
function naturalSize({ P, centre }: Laurent, discrete: boolean, i: number, j: number, power: number): number {
  const root = (l: number, k: number) => Math.sqrt(Math.abs(P.get(l, l, k)));
  return discrete
    ? root(i, centre) * root(j, centre)
    : largest(range(power + 1).map((a) => root(i, 2 * a) * root(j, 2 * (power - a))));
}

/** H with what rounding has left of its asymmetry removed. Refuses with `not-para-hermitian` if there is more. */
function paraHermitianPart(H: Laurent, discrete: boolean): PolynomialMatrix {
  const { P, centre } = H;
  const mirrored = (i: number, j: number, k: number) =>
    discrete ? P.get(j, i, 2 * centre - k) : (-1) ** k * P.get(j, i, k);
  const mean = (i: number, j: number, k: number) => {
    const [own, other] = [P.get(i, j, k), mirrored(i, j, k)];
    if (own === other) return own;
    if (Math.abs(own - other) <= SYMMETRY_TOLERANCE * Math.max(Math.abs(own), naturalSize(H, discrete, i, j, k)))
      return own / 2 + other / 2;
    const detail = `must equal its transpose at ${discrete ? "1/z" : "−s"}, but the entries (${i}, ${j}) and (${j}, ${i}) do not match in the power ${k - centre}`;
    throw badField("/spectrum", detail, "not-para-hermitian", { entry: [i, j], power: k - centre });
  };
  const powers = range(discrete ? 2 * centre + 1 : P.coefficients.length);
  return new PolynomialMatrix(powers.map((k) => Matrix.build(P.rows, P.cols, (i, j) => mean(i, j, k))));
}

/** The powers of Hᵢⱼ lie within −δᵢ … δⱼ, which by symmetry is to say that those of column j end at δⱼ. */
function discreteDegrees({ P, centre }: Laurent, given?: number[]): number[] {
  const least = P.columnDegrees().map((degree) => Math.max(0, degree - centre));
  const degrees = given ? sized(given, "/degrees", P.cols) : least.map(() => centre);
  const j = degrees.findIndex((degree, at) => degree < least[at]);
  if (j >= 0)
    throw badField(`/degrees/${j}`, `must be at least ${least[j]}, for the powers of z that the spectrum has`);
  return degrees;
}

export function prepare(fields: z.output<typeof request>, { totalDegree, channels }: typeof limits): Request {
  const [size, discrete, isLeft] = [fields.spectrum.length, fields.dt > 0, fields.side === "left"];
  withinLimit(Math.max(size, fields.spectrum[0].length), channels, "/spectrum", "rows or columns");
  if (fields.degrees && !discrete)
    throw badField("/degrees", "is for discrete time: continuous degrees are half those of the diagonal");
  const { rows, centre } = discrete ? readCentred(fields.spectrum, totalDegree) : { rows: fields.spectrum, centre: 0 };
  const sent = readPolynomials(rows, "/spectrum", { rows: size, cols: size }, 2 * totalDegree);
  const symmetric = paraHermitianPart({ P: sent, centre }, discrete);
  const P = isLeft ? symmetric.t() : symmetric;
  const halfDegree = (j: number) => Math.max(0, polyDegree(P.column(j).getRow(j).reverse()) / 2);
  const degrees = discrete ? discreteDegrees({ P, centre }, fields.degrees) : range(size).map(halfDegree);
  withinLimit(
    sum(degrees),
    totalDegree,
    fields.degrees ? "/degrees" : "/spectrum",
    "as the sum of the factor's degrees",
  );
  return { P, centre, degrees, dt: Number(discrete), isLeft };
}
