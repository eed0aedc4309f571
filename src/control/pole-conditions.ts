// Where the poles of a matrix are, as far as rounding lets one tell. A k-fold pole scatters, but its mean stays.
import {
  balance,
  type Complex,
  cArg,
  cDistance,
  complex,
  cPolar,
  defaultTolerance,
  eigenvalues,
  type Matrix,
  range,
} from "../linalg/index.ts";
import { meanValue } from "./spectrum.ts";
import { stabilityMargin } from "./stability.ts";
import { hasZeroAt, MOST_REPEATS } from "./zero-conditions.ts";

const slackOf = (A: Matrix) => defaultTolerance(A.rows) * balance(A).balanced.norm1();

/** Tells whether a point is an eigenvalue of A. */
export function poleTest(A: Matrix, poles = eigenvalues(A)): (point: Complex) => boolean {
  const roots = { zeros: poles, slack: slackOf(A) };
  return (point) => hasZeroAt(roots, point);
}

/** The eigenvalues of A that are strictly beyond the stability boundary, and no scattered part of one that is on it. */
export function growingPoles(A: Matrix, dt: number, poles = eigenvalues(A)): Complex[] {
  const slack = slackOf(A);
  const ontoBoundary = (value: Complex) => (dt > 0 ? cPolar(1, cArg(value)) : complex(0, value.im));
  const isOnBoundary = (pole: Complex) => {
    const nearest = [...poles].sort((a, b) => cDistance(a, pole) - cDistance(b, pole));
    return range(1, MOST_REPEATS + 1).some((k) => {
      const zeros = nearest.slice(0, k);
      const centre = ontoBoundary(meanValue(zeros));
      const isWhole = cDistance(meanValue(zeros), centre) <= 10 * slack;
      return isWhole && hasZeroAt({ zeros, slack }, centre);
    });
  };
  return poles.filter((pole) => stabilityMargin(pole, dt) < 0 && !isOnBoundary(pole));
}
