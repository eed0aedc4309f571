// What the routes that solve a matrix equation share.
import { type Matrix, sum } from "../linalg/index.ts";
import { atMost, type Check } from "./checks.ts";
import type { Context } from "./method.ts";

const RESIDUAL_LIMIT = 1e-8;
/** What rounding a solution and multiplying it out leaves, relative to the product of the factors' norms: some 50ε. */
const PRODUCT_ROUNDING = 1e-14;

/**
 * The terms add up to zero, to 1e-8 of their norms. A term that is small because its factors cancel is known only to
 * the rounding of those: `factors` is the largest product of their norms.
 */
export function residualCheck(name: string, terms: Matrix[], factors: number): Check {
  const size = sum(terms.map((term) => term.norm())) + (PRODUCT_ROUNDING / RESIDUAL_LIMIT) * factors;
  const residual = terms.reduce((total, term) => total.add(term)).norm();
  return atMost(name, residual === 0 ? 0 : residual / (Number.isFinite(size) ? size : Number.NaN), RESIDUAL_LIMIT);
}

/** A small residual does not make an ill-conditioned solution right, so its estimated `error` is told if it is large. */
export function warnIfInaccurate(warn: Context["warn"], error: number): void {
  if (error <= 1e-8) return;
  warn(
    "ill-conditioned",
    `The equation is ill-conditioned: although its residual is small, the solution has an estimated relative error of ${error.toExponential(0)}, counting what the rounding of the data does to it.`,
  );
}
