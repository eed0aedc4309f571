// On small problems the checks take their spectra from other code than LAPACK, so that a fault there cannot certify
// itself. That code is ml-matrix, except for unsymmetric eigenvalues: its QR iteration has no cap, and cycles for
// ever on some small integer matrices. Where neither applies, LAPACK answers.
import { EigenvalueDecomposition, SingularValueDecomposition } from "ml-matrix";
import {
  type Complex,
  complex,
  cScale,
  eigenvalues,
  isolateEigenvalues,
  type Matrix,
  powerOfTwo,
  singularValues,
  symmetricEigenvalues,
} from "../linalg/index.ts";
import { francisEigenvalues } from "../numerics/francis.ts";

/** The largest order that gets a second opinion. */
const SMALL = 12;

/** Is A small and finite, with no entries so far below the largest that their products would underflow? */
function isSuitable(A: Matrix): boolean {
  const floor = 1e-30 * A.maxAbs();
  return Math.max(A.rows, A.cols) <= SMALL && floor > 0 && A.data.every((x) => x === 0 || Math.abs(x) > floor);
}

/** Computes values that grow in proportion to A from a copy with entries of size 1. */
function atUnitSize<T>(
  A: Matrix,
  compute: (unit: Matrix) => T[] | undefined,
  scale: (value: T, size: number) => T,
): T[] | undefined {
  if (!isSuitable(A)) return undefined;
  const size = powerOfTwo(A.maxAbs());
  return compute(A.scale(1 / size))?.map((value) => scale(value, size));
}

const times = (value: number, size: number) => value * size;

export function independentEigenvalues(A: Matrix): Complex[] {
  if (A.rows > SMALL) return eigenvalues(A);
  const { isolated, rest } = isolateEigenvalues(A);
  return atUnitSize(rest, francisEigenvalues, cScale)?.concat(isolated.map((x) => complex(x))) ?? eigenvalues(A);
}

/** Rising. */
export function independentSymmetricEigenvalues(A: Matrix): number[] {
  const compute = (unit: Matrix) =>
    new EigenvalueDecomposition(unit.symmetricPart().toRows(), { assumeSymmetric: true }).realEigenvalues;
  return atUnitSize(A, compute, times) ?? symmetricEigenvalues(A);
}

/** Falling. */
export function independentSingularValues(A: Matrix): number[] {
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false };
  const compute = (unit: Matrix) => new SingularValueDecomposition(unit.toRows(), options).diagonal;
  return atUnitSize(A.rows >= A.cols ? A : A.t(), compute, times) ?? singularValues(A);
}
