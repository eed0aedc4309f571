// On small problems the checks take their spectra from ml-matrix, so that a fault in LAPACK cannot certify itself.
import { EigenvalueDecomposition, SingularValueDecomposition } from "ml-matrix";
import {
  type Complex,
  complex,
  eigenvalues,
  isolateEigenvalues,
  type Matrix,
  NumericalError,
  powerOfTwo,
  singularValues,
  symmetricEigenvalues,
} from "../linalg/index.ts";

/** The largest order that goes to ml-matrix. */
const SMALL = 12;

/** ml-matrix has no guard against overflow and never returns from a NaN, so it gets finite entries of size 1. */
function atUnitSize(A: Matrix): { rows: number[][]; size: number } {
  if (!A.isFinite()) throw new NumericalError("a value overflowed the range of floating point");
  const size = powerOfTwo(A.maxAbs());
  return { rows: A.scale(1 / size).toRows(), size };
}

/** ml-matrix's iterations have no cap, and stall on entries whose squares underflow. */
function suitsMlMatrix(A: Matrix): boolean {
  const floor = 1e-60 * A.maxAbs();
  return Math.max(A.rows, A.cols) <= SMALL && floor > 0 && A.data.every((x) => x === 0 || Math.abs(x) > floor);
}

export function independentEigenvalues(A: Matrix): Complex[] {
  if (A.rows > SMALL) return eigenvalues(A);
  const { isolated, rest } = isolateEigenvalues(A);
  if (!suitsMlMatrix(rest)) return eigenvalues(A);
  const { rows, size } = atUnitSize(rest);
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(rows);
  const values = realEigenvalues.map((re, i) => complex(size * re, size * imaginaryEigenvalues[i]));
  return [...values, ...isolated.map((value) => complex(value))];
}

/** Rising. */
export function independentSymmetricEigenvalues(A: Matrix): number[] {
  if (!suitsMlMatrix(A)) return symmetricEigenvalues(A);
  const { rows, size } = atUnitSize(A.symmetricPart());
  return new EigenvalueDecomposition(rows, { assumeSymmetric: true }).realEigenvalues.map((value) => size * value);
}

/** Falling. */
export function independentSingularValues(A: Matrix): number[] {
  if (!suitsMlMatrix(A)) return singularValues(A);
  const { rows, size } = atUnitSize(A.rows >= A.cols ? A : A.t());
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false };
  return new SingularValueDecomposition(rows, options).diagonal.map((value) => size * value);
}
