// Where the poles of a matrix are, as far as rounding lets one tell. A k-fold pole scatters, but its mean stays.
import {
  balance,
  type Complex,
  cArg,
  cDistance,
  complex,
  cPolar,
  defaultTolerance,
  EPS,
  eigenvalues,
  type Matrix,
  range,
} from "../linalg/index.ts";
import { gatherRepeated, meanValue } from "./spectrum.ts";
import { roundingSlack, stabilityMargin } from "./stability.ts";
import { hasZeroAt, MOST_REPEATS, steadyPoint } from "./zero-conditions.ts";

const slackOf = (A: Matrix) => defaultTolerance(A.rows) * balance(A).balanced.norm1();

/** Tells whether a point is an eigenvalue of A. */
export function poleTest(A: Matrix, poles = eigenvalues(A)): (point: Complex) => boolean {
  const roots = { zeros: poles, slack: slackOf(A) };
  return (point) => hasZeroAt(roots, point);
}

/** These roots, with those at `point` put back there, which rounding errors of size `slack` have moved or scattered. */
export function restoredAt(point: Complex, roots: readonly Complex[], slack: number): Complex[] {
  const size = slack / (4 * EPS);
  const isNear = (root: Complex) => cDistance(root, point) < 0.02 * size;
  const near = roots.filter(isNear).sort((a, b) => cDistance(a, point) - cDistance(b, point));
  const count = gatherRepeated(near, size, 2 * EPS).filter((root) => cDistance(root, point) <= slack).length;
  const moved = new Set(near.slice(0, count));
  return roots.map((root) => (moved.has(root) ? point : root));
}

/** The eigenvalues of A for choosing a plot's range, in which a scattered integrator must not pass for a slow mode. */
export function plottedPoles(A: Matrix, dt: number): Complex[] {
  return restoredAt(steadyPoint(dt), eigenvalues(A), 4 * roundingSlack(A));
}

/** Tells whether one of these poles is on the stability boundary, or a scattered part of one that is. */
export function boundaryTest(poles: readonly Complex[], dt: number, slack: number): (pole: Complex) => boolean {
  const ontoBoundary = (value: Complex) => (dt > 0 ? cPolar(1, cArg(value)) : complex(0, value.im));
  return (pole) => {
    const nearest = [...poles].sort((a, b) => cDistance(a, pole) - cDistance(b, pole));
    return range(1, MOST_REPEATS + 1).some((k) => {
      const zeros = nearest.slice(0, k);
      const centre = ontoBoundary(meanValue(zeros));
      const isWhole = cDistance(meanValue(zeros), centre) <= 10 * slack;
      return isWhole && hasZeroAt({ zeros, slack }, centre);
    });
  };
}

/** The eigenvalues of A that are strictly beyond the stability boundary, and no scattered part of one that is on it. */
export function growingPoles(A: Matrix, dt: number, poles = eigenvalues(A)): Complex[] {
  const isOnBoundary = boundaryTest(poles, dt, slackOf(A));
  return poles.filter((pole) => stabilityMargin(pole, dt) < 0 && !isOnBoundary(pole));
}
