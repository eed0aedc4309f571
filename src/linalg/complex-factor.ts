import { type Complex, cMul, complex, cScale } from "./complex.ts";
import { ComplexMatrix } from "./complex-matrix.ts";
import { NumericalError } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import { expectRows, orderOf, readComplex, writeComplex } from "./wasm/transfer.ts";
import { expectConverged, WORK, withWorkspace } from "./wasm/workspace.ts";

/** X with AX = B. Throws a NumericalError if A is exactly singular. */
export function complexSolve(A: ComplexMatrix, right: ComplexMatrix | Matrix): ComplexMatrix {
  const n = orderOf(A);
  const B = right instanceof Matrix ? new ComplexMatrix(right) : right;
  expectRows(B, n);
  if (B.re.isEmpty) return B;
  return withWorkspace((space) => {
    const b = writeComplex(space, B);
    const info = space.lapack("zgesv", n, B.cols, writeComplex(space, A), n, space.integers(n), b, n);
    if (info !== 0) throw new NumericalError("a complex linear system is singular");
    return readComplex(space, b, n, B.cols);
  });
}

/** For a matrix function at a point: the phase of det A, and (log det A)′ = tr(A⁻¹·slope). `undefined` if A is singular. */
export function logDeterminantSlope(
  A: ComplexMatrix,
  slope: ComplexMatrix,
): { phase: number; slope: Complex } | undefined {
  const n = orderOf(A);
  return withWorkspace((space) => {
    const [a, b, pivots] = [writeComplex(space, A), writeComplex(space, slope), space.integers(n)];
    if (space.lapack("zgesv", n, n, a, n, pivots, b, n) !== 0) return undefined;
    const [U, X] = [space.view(a, 2 * n * n), space.view(b, 2 * n * n)];
    let [phase, re, im] = [0, 0, 0];
    for (const [i, pivot] of space.readIntegers(pivots, n).entries()) {
      const k = 2 * i * (n + 1);
      phase += Math.atan2(U[k + 1], U[k]) + (pivot === i + 1 ? 0 : Math.PI);
      re += X[k];
      im += X[k + 1];
    }
    return { phase, slope: complex(re, im) };
  });
}

export function complexDeterminant(A: ComplexMatrix): Complex {
  const n = orderOf(A);
  if (n === 0) return complex(1);
  return withWorkspace((space) => {
    const [a, pivots] = [writeComplex(space, A), space.integers(n)];
    space.lapack("zgetrf", n, n, a, n, pivots);
    const U = readComplex(space, a, n, n);
    return space
      .readIntegers(pivots, n)
      .reduce((product, pivot, i) => cScale(cMul(product, U.get(i, i)), pivot === i + 1 ? 1 : -1), complex(1));
  });
}

/** A = U·diag(values)·Vᴴ with square U and V, and the values falling. */
export function complexSvd(A: ComplexMatrix): { U: ComplexMatrix; values: number[]; V: ComplexMatrix } {
  const { rows: m, cols: n } = A;
  const k = Math.min(m, n);
  if (k === 0)
    return { U: new ComplexMatrix(Matrix.identity(m)), values: [], V: new ComplexMatrix(Matrix.identity(n)) };
  return withWorkspace((space) => {
    const [s, u, vh] = [space.reals(k), space.reals(2 * m * m), space.reals(2 * n * n)];
    const info = space.lapack(
      "zgesvd",
      "A",
      "A",
      m,
      n,
      writeComplex(space, A),
      m,
      s,
      u,
      m,
      vh,
      n,
      WORK,
      space.reals(5 * k),
    );
    expectConverged(info, "a singular value decomposition");
    return { U: readComplex(space, u, m, m), values: space.readReals(s, k), V: readComplex(space, vh, n, n).h() };
  });
}

/** Falling. */
export function complexSingularValues(A: ComplexMatrix): number[] {
  const { rows: m, cols: n } = A;
  const k = Math.min(m, n);
  if (k <= 1) return k === 0 ? [] : [A.norm()];
  return withWorkspace((space) => {
    const s = space.reals(k);
    const info = space.lapack(
      "zgesvd",
      "N",
      "N",
      m,
      n,
      writeComplex(space, A),
      m,
      s,
      s,
      1,
      s,
      1,
      WORK,
      space.reals(5 * k),
    );
    expectConverged(info, "a singular value decomposition");
    return space.readReals(s, k);
  });
}

export function complexEigenvalues(A: ComplexMatrix): Complex[] {
  const n = orderOf(A);
  if (n === 0) return [];
  return withWorkspace((space) => {
    const w = space.reals(2 * n);
    const info = space.lapack("zgeev", "N", "N", n, writeComplex(space, A), n, w, w, 1, w, 1, WORK, space.reals(2 * n));
    expectConverged(info, "an eigenvalue iteration");
    return readComplex(space, w, n, 1).getCol(0);
  });
}
