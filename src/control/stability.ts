import { type Complex, cAbs, EPS, isolateEigenvalues, largest, type Matrix, maxAbs } from "../linalg/index.ts";

/** The largest real part; −∞ of none. */
export function abscissa(values: readonly Complex[]): number {
  return largest(values.map(({ re }) => re));
}

/** The largest modulus; 0 of none. */
export function spectralRadius(values: readonly Complex[]): number {
  return maxAbs(values.map(cAbs));
}

/** How far a value lies inside the stable region: −Re s, or 1 − |z| if dt > 0. */
export function stabilityMargin(value: Complex, dt: number): number {
  return dt > 0 ? 1 - cAbs(value) : -value.re;
}

/** The values that are not more than `slack` inside the stable region. */
export function unstableValues(values: readonly Complex[], dt: number, slack = 0): Complex[] {
  return values.filter((value) => !(stabilityMargin(value, dt) > slack));
}

/** How far rounding moves a well-conditioned eigenvalue of A. One nearer to the boundary is not known to be stable. */
export function roundingSlack(A: Matrix): number {
  const { isolated, rest } = isolateEigenvalues(A);
  return 4 * EPS * Math.max(rest.norm(), maxAbs(isolated));
}
