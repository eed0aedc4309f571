// Checks of a list of poles that do not compare them one by one, for a k-fold pole scatters by ε^(1/k).
import { probePoints } from "../../control/frequency.ts";
import { ILL_CONDITIONED } from "../../control/marginal.ts";
import { gatherRepeated } from "../../control/spectrum.ts";
import { roundingSlack, unstableValues } from "../../control/stability.ts";
import {
  attempt,
  balance,
  type Complex,
  cDistance,
  complex,
  largest,
  lu,
  type Matrix,
  powerOfTwo,
  smallest,
  sum,
} from "../../linalg/index.ts";
import type { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { atMost, type Check, holds, stableCheck } from "../checks.ts";
import { independentEigenvalues } from "../second-opinion.ts";

/** Rounding a large gain can move a loop by any amount, so this is a promise: a loop is this near, or no answer. */
export const LOOP_TOLERANCE = 1e-5;

/** The rounding that scatters a chain of integrators. Its copies are no slow poles, and no probe may lie among them. */
const SCATTERING = 1e-14;

/** Real points beyond the steady state that span the poles and keep clear of them. */
function realProbes(poles: readonly Complex[], dt: number, scale?: number): number[] {
  const rest = dt > 0 ? 1 : 0;
  const clearance = (s: number) => smallest(poles.map((pole) => cDistance(pole, complex(s)))) / (s - rest);
  return probePoints(poles, dt, 4, scale).map((point) => {
    const choices = [1, 1.3, 0.7, 1.9].map((factor) => rest + factor * cDistance(point, complex(rest)));
    return choices.reduce((a, b) => (clearance(a) < 0.3 && clearance(b) > clearance(a) ? b : a));
  });
}

/**
 * A determinant, given by its logarithm, is a constant times Π(s − root), from the slowest root to far beyond the
 * fastest. `scale` is the size of the state matrix, if the roots are its computed poles.
 */
function productCheck(
  name: string,
  logDeterminantAt: (s: number) => number,
  roots: readonly Complex[],
  dt: number,
  scale?: number,
): Check {
  const points = realProbes(scale ? gatherRepeated(roots, scale, SCATTERING) : roots, dt, scale);
  const logRatio = (s: number) => logDeterminantAt(s) - sum(roots.map((root) => Math.log(cDistance(root, complex(s)))));
  const ratios = attempt(() => [...points, 4 * largest(points)].map(logRatio)) ?? [];
  return atMost(name, Math.abs(largest(ratios) - smallest(ratios)), LOOP_TOLERANCE);
}

/** How far A moves the state: the scatter of a chain of integrators goes with this. */
function motionScale(A: Matrix, dt: number): number {
  const { balanced } = balance(A);
  return dt > 0 ? Math.max(balanced.shift(-1).norm1(), 1e-3) : balanced.norm1();
}

/** The determinant of D has these roots, which may be those of a state matrix `A`, scattered by its rounding. */
export function determinantCheck(
  name: string,
  D: PolynomialMatrix,
  roots: readonly Complex[],
  dt: number,
  A?: Matrix,
): Check {
  const degrees = D.columnDegrees();
  const logDeterminantAt = (s: number) => {
    const stretch = Math.max(1, powerOfTwo(s));
    const value = D.stretched(stretch, degrees).at(complex(s / stretch)).re;
    return lu(value).logDeterminant() + sum(degrees) * Math.log(stretch);
  };
  return productCheck(name, logDeterminantAt, roots, dt, A && motionScale(A, dt));
}

/** The characteristic polynomial of F has these roots. */
export function characteristicCheck(name: string, F: Matrix, poles: readonly Complex[], dt: number): Check {
  if (poles.length !== F.rows) return holds(name, false);
  const { balanced } = balance(F);
  return productCheck(name, (s) => lu(balanced.shift(-s)).logDeterminant(), poles, dt);
}

/** F is stable if that is claimed, and else has a pole that is not clearly so. */
export function stabilityClaimCheck(F: Matrix, dt: number, stable: boolean): Check {
  if (stable) return stableCheck("stable", F, dt);
  return holds(
    "not-stable",
    unstableValues(independentEigenvalues(F), dt, ILL_CONDITIONED * roundingSlack(F)).length > 0,
  );
}
