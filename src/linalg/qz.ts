import { type Complex, complex, cScale } from "./complex.ts";
import type { ComplexMatrix } from "./complex-matrix.ts";
import { readSpectrum, unpackVectors } from "./eigen.ts";
import { NumericalError } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import { powerOfTwo } from "./vector.ts";
import { expectRows, orderOf, readMatrix } from "./wasm/transfer.ts";
import { expectConverged, type Pointer, WORK, type Workspace, withWorkspace } from "./wasm/workspace.ts";

/** The eigenvalue alpha/beta of a pencil A − λE. It is infinite where beta is 0, to be judged against ‖E‖. */
export interface PencilValue {
  readonly alpha: Complex;
  readonly beta: number;
}

export function quotient({ alpha, beta }: PencilValue): Complex {
  return beta === 0 ? complex(Infinity) : complex(alpha.re / beta, alpha.im / beta);
}

/** A = QSZᵀ and E = QTZᵀ, with S quasi-triangular and T triangular; `values` follow their diagonals. */
export interface Qz {
  readonly S: Matrix;
  readonly T: Matrix;
  readonly Q: Matrix;
  readonly Z: Matrix;
  readonly values: PencilValue[];
}

/**
 * The conjugate pair of the 2 × 2 blocks at i. This LAPACK can scale such a pair's alpha and beta down together, to
 * 0/0 at worst, which reads as a singular pencil.
 */
function blockPair(S: Matrix, T: Matrix, i: number): PencilValue[] | undefined {
  const [t11, t12, t22] = [T.get(i, i), T.get(i, i + 1), T.get(i + 1, i + 1)];
  const beta = Math.sqrt(Math.abs(t11)) * Math.sqrt(Math.abs(t22));
  // [a b; c d] = beta·T⁻¹S
  const [c, d] = [i, i + 1].map((j) => S.get(i + 1, j) * (beta / t22));
  const [a, b] = [c, d].map((below, k) => (beta * S.get(i, i + k) - t12 * below) / t11);
  const discriminant = ((a - d) / 2) ** 2 + b * c;
  if (!(discriminant < 0)) return undefined;
  return [1, -1].map((sign) => ({ alpha: complex((a + d) / 2, sign * Math.sqrt(-discriminant)), beta }));
}

/** A pencil in WASM memory with both matrices at unit norm: reordering goes silently wrong when they are far apart. */
function writePencil(space: Workspace, A: Matrix, E: Matrix) {
  const n = orderOf(A);
  expectRows(A, orderOf(E));
  const [sizeA, sizeE] = [powerOfTwo(A.maxAbs()), powerOfTwo(E.maxAbs())];
  const [a, e] = [space.finite(A.scale(1 / sizeA).data), space.finite(E.scale(1 / sizeE).data)];
  const [re, im, beta] = [space.reals(n), space.reals(n), space.reals(n)];
  const values = (): PencilValue[] => {
    const betas = space.readReals(beta, n);
    const found = readSpectrum(space, re, im, n).map((alpha, i) => ({ alpha, beta: betas[i] }));
    const [S, T] = [a, e].map((pointer) => new Matrix(n, n, space.view(pointer, n * n)));
    for (let i = 0; i + 1 < n; i++) {
      const pair = S.get(i + 1, i) !== 0 && blockPair(S, T, i);
      if (pair) found.splice(i++, 2, ...pair);
    }
    return found.map(({ alpha, beta }) => ({ alpha: cScale(alpha, sizeA), beta: beta * sizeE }));
  };
  const form = (q: Pointer, z: Pointer): Qz => {
    const [S, T, Q, Z] = [a, e, q, z].map((pointer) => readMatrix(space, pointer, n, n));
    return { S: S.scale(sizeA), T: T.scale(sizeE), Q, Z, values: values() };
  };
  return { matrices: [n, a, n, e, n], spectrum: [re, im, beta], values, form };
}

/** The real generalized Schur form of A − λE. It does not balance. */
export function qz(A: Matrix, E: Matrix): Qz {
  const n = A.rows;
  if (n === 0) return { S: A, T: A, Q: A, Z: A, values: [] };
  return withWorkspace((space) => {
    const { matrices, spectrum, form } = writePencil(space, A, E);
    const [q, z, unused] = [space.reals(n * n), space.reals(n * n), space.integers(n)];
    const info = space.lapack(
      "dgges",
      "V",
      "V",
      "N",
      unused,
      ...matrices,
      unused,
      ...spectrum,
      q,
      n,
      z,
      n,
      WORK,
      unused,
    );
    expectConverged(info, "a QZ iteration");
    return form(q, z);
  });
}

/** Moves the selected eigenvalues to the top, so that the first `count` columns of Z span their deflating subspace. */
export function orderQz(given: Qz, select: (value: PencilValue, index: number) => boolean): Qz & { count: number } {
  const n = given.S.rows;
  if (n === 0) return { ...given, count: 0 };
  const selected = given.values.map((value, i) => Number(select(value, i)));
  return withWorkspace((space) => {
    const { matrices, spectrum, form } = writePencil(space, given.S, given.T);
    const [q, z, flags] = [space.copy(given.Q.data), space.copy(given.Z.data), space.copyIntegers(selected)];
    const [count, unused] = [space.integers(1), space.reals(2)];
    const rest = [count, unused, unused, unused, space.reals(4 * n + 16), 4 * n + 16, space.integers(1), 1];
    if (space.lapack("dtgsen", 0, 1, 1, flags, ...matrices, ...spectrum, q, n, z, n, ...rest) !== 0) {
      throw new NumericalError("eigenvalues are too close to be separated");
    }
    return { ...form(q, z), count: space.readIntegers(count, 1)[0] };
  });
}

function decompose(A: Matrix, E: Matrix, withVectors: boolean): { values: PencilValue[]; packed: Matrix } {
  const n = A.rows;
  if (n === 0) return { values: [], packed: A };
  return withWorkspace((space) => {
    const { matrices, spectrum, values } = writePencil(space, A, E);
    const cols = withVectors ? n : 0;
    const v = space.reals(n * cols);
    const info = space.lapack("dggev", "N", withVectors ? "V" : "N", ...matrices, ...spectrum, v, 1, v, n, WORK);
    expectConverged(info, "a QZ iteration");
    return { values: values(), packed: readMatrix(space, v, n, cols) };
  });
}

export function pencilEigenvalues(A: Matrix, E: Matrix): PencilValue[] {
  return decompose(A, E, false).values;
}

/** Eigenvalues with right eigenvectors as columns: beta·A·x = alpha·E·x. */
export function pencilEigen(A: Matrix, E: Matrix): { values: PencilValue[]; right: ComplexMatrix } {
  const { values, packed } = decompose(A, E, true);
  const alphas = values.map(({ alpha }) => alpha);
  return { values, right: unpackVectors(packed, alphas) };
}
