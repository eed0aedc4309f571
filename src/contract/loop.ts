// Checks of a loop's poles, and of the observer that carries a gain.
import type { Plant } from "../control/plant.ts";
import { spectrumMismatch } from "../control/spectrum.ts";
import {
  balance,
  type Complex,
  ComplexMatrix,
  complexSingularValues,
  defaultTolerance,
  EPS,
  largest,
  Matrix,
  sum,
} from "../linalg/index.ts";
import { atMost, type Check, relativeGap, relativeResidual } from "./checks.ts";
import { independentEigenvalues } from "./second-opinion.ts";

const AGREEMENT = 1e-6;
/** The largest order at which one singular value decomposition for each pole is affordable. */
const LARGEST_BACKWARD = 60;

/** The least relative change of F that has each pole for an eigenvalue, or that makes their sum its trace. */
function backwardError(F: Matrix, poles: readonly Complex[], termSize: number): number {
  const distances = poles.map((pole) => complexSingularValues(ComplexMatrix.pencil(pole, F))[F.rows - 1]);
  const traceError = Math.abs(F.trace() - sum(poles.map(({ re }) => re)));
  return Math.max(largest(distances), traceError) / Math.max(F.norm(), termSize);
}

/**
 * The poles in a result are the eigenvalues of the loop F. Two sound algorithms disagree on eigenvalues that are
 * ill-conditioned; the poles must then be exact for a matrix within rounding of F. Where F is what is left of
 * a difference, as a deadbeat A − BK is, that rounding goes with the `termSize` of the balanced A. The loop of a
 * balanced plant `isBalanced` already: balancing it again would make couplings of that rounding.
 */
export function reportedPolesCheck(
  name: string,
  F: Matrix,
  poles: readonly Complex[],
  found = independentEigenvalues(F),
  termSize = 0,
  isBalanced = false,
): Check {
  const mismatch = spectrumMismatch(found, poles, 0);
  if (mismatch <= AGREEMENT || poles.length !== F.rows || F.rows > LARGEST_BACKWARD)
    return atMost(name, mismatch, AGREEMENT);
  return atMost(
    name,
    backwardError(isBalanced ? F : balance(F).balanced, poles, termSize),
    100 * defaultTolerance(F.rows),
  );
}

/** The observer, with the input [u; y], puts out its state, which follows the plant's with the error dynamics A − LC. */
export function observerCheck({ A, B, C, D, dt }: Plant, L: Matrix, observer: Plant): Check {
  const [fromInput, fromOutput] = [observer.B.sliceCols(0, B.cols), observer.B.sliceCols(B.cols)];
  const errors = [
    relativeGap(fromOutput, L),
    relativeResidual(observer.A, fromOutput.mul(C), A.neg()),
    relativeResidual(fromInput, fromOutput.mul(D), B.neg()),
    relativeGap(observer.C, Matrix.identity(A.rows)),
    observer.D.maxAbs(),
    Number(observer.dt !== dt),
  ];
  return atMost("observer-follows-state", largest(errors), 100 * (A.rows + C.rows) * EPS);
}
