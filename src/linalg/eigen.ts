import { upperPart } from "./blocks.ts";
import { type Complex, complex } from "./complex.ts";
import { ComplexMatrix } from "./complex-matrix.ts";
import { Matrix } from "./matrix.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { expectConverged, type Pointer, WORK, type Workspace, withWorkspace } from "./wasm/workspace.ts";

export function readSpectrum(space: Workspace, real: Pointer, imaginary: Pointer, n: number): Complex[] {
  const im = space.readReals(imaginary, n);
  return space.readReals(real, n).map((re, i) => complex(re, im[i]));
}

/** LAPACK keeps a conjugate pair of vectors as a real and an imaginary column. */
export function unpackVectors(packed: Matrix, values: readonly Complex[]): ComplexMatrix {
  const { rows, data } = packed;
  const result = new ComplexMatrix(packed.clone());
  const [re, im] = [result.re.data, result.im.data];
  for (let j = 0; j < values.length; j++) {
    if (!(values[j].im > 0)) continue;
    for (let k = j * rows, end = k + rows; k < end; k++) {
      re[k + rows] = data[k];
      im[k] = data[k + rows];
      im[k + rows] = -data[k + rows];
    }
  }
  return result;
}

/** The eigenvalues, after balancing. A conjugate pair is adjacent, the upper one first. */
export function eigenvalues(A: Matrix): Complex[] {
  const n = orderOf(A);
  if (n === 0) return [];
  return withWorkspace((space) => {
    const [a, re, im, size] = [space.finite(A.data), space.reals(n), space.reals(n), 128 * n];
    const info = space.lapack("dgeev", "N", "N", n, a, n, re, im, a, 1, a, 1, space.reals(size), size);
    expectConverged(info, "an eigenvalue iteration");
    return readSpectrum(space, re, im, n);
  });
}

function decompose(A: Matrix, withLeft: boolean): { values: Complex[]; right: ComplexMatrix; left: ComplexMatrix } {
  const n = orderOf(A);
  const none = new ComplexMatrix(Matrix.zeros(0));
  if (n === 0) return { values: [], right: none, left: none };
  return withWorkspace((space) => {
    const [re, im, left, right] = [space.reals(n), space.reals(n), space.reals(n * n), space.reals(n * n)];
    const info = space.lapack(
      "dgeev",
      withLeft ? "V" : "N",
      "V",
      n,
      space.finite(A.data),
      n,
      re,
      im,
      left,
      n,
      right,
      n,
      WORK,
    );
    expectConverged(info, "an eigenvalue iteration");
    const values = readSpectrum(space, re, im, n);
    const vectors = (pointer: Pointer) => unpackVectors(readMatrix(space, pointer, n, n), values);
    return { values, right: vectors(right), left: withLeft ? vectors(left) : none };
  });
}

/** Eigenvalues with unit eigenvectors as columns: A·right = right·Λ. */
export function eigen(A: Matrix): { values: Complex[]; right: ComplexMatrix } {
  return decompose(A, false);
}

/** `eigen`, and unit left eigenvectors too: leftᴴ·A = Λ·leftᴴ. */
export function twoSidedEigen(A: Matrix): { values: Complex[]; right: ComplexMatrix; left: ComplexMatrix } {
  return decompose(A, true);
}

/** balanced = diag(scales)⁻¹·A·diag(scales), with rows and columns of like norm. The scales are powers of two. */
export function balance(A: Matrix): { balanced: Matrix; scales: number[] } {
  const n = orderOf(A);
  return withWorkspace((space) => {
    const [a, scales] = [space.finite(A.data), space.reals(n)];
    space.lapack("dgebal", "S", n, a, Math.max(1, n), space.integers(1), space.integers(1), scales);
    return { balanced: readMatrix(space, a, n, n), scales: space.readReals(scales, n) };
  });
}

/** A = QHQᵀ with H upper Hessenberg. The first column of Q is e₁. */
export function hessenberg(A: Matrix): { H: Matrix; Q: Matrix } {
  const n = orderOf(A);
  if (n === 0) return { H: A, Q: Matrix.identity(n) };
  return withWorkspace((space) => {
    const [a, tau] = [space.finite(A.data), space.reals(n)];
    space.lapack("dgehrd", n, 1, n, a, n, tau, WORK);
    const H = upperPart(readMatrix(space, a, n, n), -1);
    space.lapack("dorghr", n, 1, n, a, n, tau, WORK);
    return { H, Q: readMatrix(space, a, n, n) };
  });
}

/** Balances with permutations too, which split off the eigenvalues that stand alone on the diagonal. */
export function isolateEigenvalues(A: Matrix): { isolated: number[]; rest: Matrix } {
  const n = orderOf(A);
  if (n === 0) return { isolated: [], rest: A };
  return withWorkspace((space) => {
    const [a, first, last] = [space.finite(A.data), space.integers(1), space.integers(1)];
    space.lapack("dgebal", "B", n, a, n, first, last, space.reals(n));
    const [start, end] = [space.readIntegers(first, 1)[0] - 1, space.readIntegers(last, 1)[0]];
    const balanced = readMatrix(space, a, n, n);
    const isolated = balanced.getDiagonal().filter((_, i) => i < start || i >= end);
    return { isolated, rest: balanced.slice(start, end, start, end) };
  });
}
