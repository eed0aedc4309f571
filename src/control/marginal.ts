// What rounding can do at the edge: a matrix that may be singular, and a pole that may be on the stability boundary.
import { attempt, type Complex, cDistance, complex, EPS, eigenvalues, inverse, type Matrix } from "../linalg/index.ts";
import { roundingSlack, spectralRadius, unstableValues } from "./stability.ts";

/**
 * Can rounding errors in proportion to `sizes`, entry by entry, make M singular? The least such error is about
 * 1/ρ(|M⁻¹|·sizes) (Rump, 1999), which no scaling of rows or columns changes.
 */
export function isSingularToRounding(M: Matrix, sizes: Matrix): boolean {
  const X = attempt(() => inverse(M));
  // Elimination also errs where M has zeros, and so may invert a singular M. That shows in XM − I.
  const doubt = X?.abs()
    .mul(sizes)
    .scale(16 * EPS)
    .add(X.mul(M).shift(-1).abs());
  if (!doubt?.isFinite()) return true;
  return doubt.norm1() >= 1 && spectralRadius(eigenvalues(doubt)) >= 1;
}

/** Rounding may move an ill-conditioned pole by this many times the slack of a well-conditioned one. */
export const ILL_CONDITIONED = 1e4;

/**
 * The poles of A that are not known to be stable. Among them is an integrator that is so ill-conditioned that it is
 * computed as stable by more than the slack.
 */
export function unstableModes(A: Matrix, dt: number, poles = eigenvalues(A), slack = roundingSlack(A)): Complex[] {
  const modes = unstableValues(poles, dt, slack);
  if (modes.length > 0) return modes;
  const steady = dt > 0 ? 1 : 0;
  const near = poles.filter((pole) => cDistance(pole, complex(steady)) <= ILL_CONDITIONED * slack);
  return near.length > 0 && isSingularToRounding(A.shift(-steady), A.abs()) ? near : [];
}
