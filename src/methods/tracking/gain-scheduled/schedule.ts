// A periodic core whose entries are polynomials in the scheduling variables α.
import type { Step } from "../../../control/periodic/system.ts";
import { largest, Matrix, pseudoInverse, range, rank, smallest } from "../../../linalg/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import type { Result } from "./schema.ts";

/** The monomials of (α − center)/halfWidth. */
type Basis = Pick<Result, "center" | "halfWidth" | "powers">;

export type Schedule = Basis & Pick<Result, "coefficients">;

/** How many monomials in `count` variables have at most this total degree. */
export function termCount(count: number, degree: number): number {
  return range(1, count + 1).reduce((terms, i) => (terms * (degree + i)) / i, 1);
}

/** The exponents of the monomials of exactly this total degree. */
function exponents(count: number, degree: number): number[][] {
  if (count === 1) return [[degree]];
  return range(degree + 1).flatMap((rest) => exponents(count - 1, rest).map((tail) => [degree - rest, ...tail]));
}

function monomials({ center, halfWidth, powers }: Basis, at: readonly number[]): number[] {
  const scaled = at.map((value, i) => (value - center[i]) / (halfWidth[i] || 1));
  return powers.map((exponent) => scaled.reduce((product, value, i) => product * value ** exponent[i], 1));
}

/** A fit that would amplify the rounding of the designs by more than the reciprocal of this is not determined. */
const RANK_TOLERANCE = 1e-10;

/** The basis for these points, and the least-squares `shares`: entry (t, i) is the weight of point i in term t. */
export function planFit(grid: number[][], degree: number): Basis & { shares: Matrix } {
  const count = grid[0].length;
  const terms = termCount(count, degree);
  const refuse = (evidence: object) =>
    new Refusal(
      "insufficient-data",
      `These ${grid.length} points do not determine the ${terms} terms of a polynomial of degree ${degree}. Lower degree, or add points, with at least ${degree + 1} values of each scheduling variable.`,
      { evidence: { points: grid.length, terms, ...evidence } },
    );
  if (terms > grid.length) throw refuse({});
  const axes = Matrix.fromRows(grid).t().toRows();
  const basis = {
    center: axes.map((values) => largest(values) / 2 + smallest(values) / 2),
    halfWidth: axes.map((values) => largest(values) / 2 - smallest(values) / 2),
    powers: range(degree + 1).flatMap((total) => exponents(count, total)),
  };
  const vandermonde = Matrix.fromRows(grid.map((at) => monomials(basis, at)));
  const found = rank(vandermonde, { tolerance: RANK_TOLERANCE });
  if (found < terms) throw refuse({ rank: found });
  return { ...basis, shares: pseudoInverse(vandermonde) };
}

/** The coefficients so far, with one more point's core added in its shares. So only one core is kept at a time. */
export function withCore(sums: Schedule["coefficients"], core: Step[], shares: number[]): Schedule["coefficients"] {
  return core.map((step, k) => {
    const added = (name: keyof Step) =>
      shares.map((share, t) => sums[k]?.[name][t].add(step[name], share) ?? step[name].scale(share));
    return { A: added("A"), B: added("B"), C: added("C"), D: added("D") };
  });
}

/** Step k of the core at α. */
export function coreStepAt(schedule: Schedule, k: number, at: readonly number[]): Step {
  const values = monomials(schedule, at);
  // The first monomial is 1.
  const evaluate = (terms: Matrix[]) => terms.reduce((total, term, t) => total.add(term, values[t]));
  const { A, B, C, D } = schedule.coefficients[k];
  return { A: evaluate(A), B: evaluate(B), C: evaluate(C), D: evaluate(D) };
}

export function coreAt(schedule: Schedule, at: readonly number[]): Step[] {
  return schedule.coefficients.map((_, k) => coreStepAt(schedule, k, at));
}

/** The nearest α in the points' bounding box. */
export function clipped({ center, halfWidth }: Basis, at: readonly number[]): number[] {
  return at.map((value, i) => Math.min(center[i] + halfWidth[i], Math.max(center[i] - halfWidth[i], value)));
}
