import { spectrumMismatch } from "../control/spectrum.ts";
import { abscissa, roundingSlack, spectralRadius } from "../control/stability.ts";
import { type Complex, type ComplexMatrix, EPS, type Matrix, smallest, sum } from "../linalg/index.ts";
import { independentEigenvalues, independentSymmetricEigenvalues } from "./second-opinion.ts";

/** One line of a certificate. A limit comes from an error analysis, never from the value that was seen. */
export interface Check {
  readonly name: string;
  readonly passed: boolean;
  readonly value: number;
  readonly limit: number;
}

// Each comparison is false for NaN, so a value that could not be computed fails.
export const atMost = (name: string, value: number, limit: number): Check => ({
  name,
  passed: value <= limit,
  value,
  limit,
});
export const below = (name: string, value: number, limit: number): Check => ({
  name,
  passed: value < limit,
  value,
  limit,
});
export const atLeast = (name: string, value: number, limit: number): Check => ({
  name,
  passed: value >= limit,
  value,
  limit,
});
export const above = (name: string, value: number, limit: number): Check => ({
  name,
  passed: value > limit,
  value,
  limit,
});
export const equals = (name: string, value: number, limit: number): Check => ({
  name,
  passed: value === limit,
  value,
  limit,
});

/** A condition without a measure: its value is 1 if it holds. */
export const holds = (name: string, condition: boolean): Check => equals(name, Number(condition), 1);

/** ‖Σ terms‖ / Σ‖term‖, for an equation whose terms add up to zero. */
export function relativeResidual(...terms: Matrix[]): number {
  const size = sum(terms.map((term) => term.norm()));
  return size === 0 ? 0 : terms.reduce((total, term) => total.add(term)).norm() / size;
}

/** ‖a − b‖ over the larger of their norms and `floor`. */
export function relativeGap<M extends Matrix | ComplexMatrix>(a: M & { sub(other: M): M }, b: M, floor = 0): number {
  const size = Math.max(a.norm(), b.norm(), floor);
  return size === 0 ? 0 : a.sub(b).norm() / size;
}

/**
 * The eigenvalues of A lie inside the stable region by more than rounding. The value is their abscissa, or if dt > 0
 * their spectral radius. Pass `poles` where `independentEigenvalues(A)` is at hand.
 */
export function stableCheck(name: string, A: Matrix, dt: number, poles = independentEigenvalues(A)): Check {
  const slack = roundingSlack(A);
  return dt > 0 ? below(name, spectralRadius(poles), 1 - slack) : below(name, abscissa(poles), -slack);
}

/** Two spectra agree to a relative `limit`, with room for the scatter of repeated values: see `spectrumMismatch`. */
export function spectrumCheck(
  name: string,
  wanted: readonly Complex[],
  found: readonly Complex[],
  floor: number,
  limit = 1e-6,
): Check {
  return atMost(name, spectrumMismatch(wanted, found, floor), limit);
}

/** The least eigenvalue of a symmetric matrix after scaling it to a unit diagonal, which keeps its inertia. */
export function scaledLeastEigenvalue(P: Matrix): number {
  const scales = P.getDiagonal().map((entry) => 1 / Math.sqrt(Math.abs(entry) || P.maxAbs() || 1));
  return smallest(independentSymmetricEigenvalues(P.symmetricPart().scaleRows(scales).scaleCols(scales)));
}

/** P ≻ 0 by more than the rounding of its entries, in whatever units its rows are. */
export function positiveDefiniteCheck(name: string, P: Matrix): Check {
  return above(name, scaledLeastEigenvalue(P), 4 * P.rows * EPS);
}
