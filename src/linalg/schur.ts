import type { Complex } from "./complex.ts";
import { readSpectrum } from "./eigen.ts";
import { NumericalError } from "./errors.ts";
import type { Matrix } from "./matrix.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { expectConverged, withWorkspace } from "./wasm/workspace.ts";

/** A = UTUᵀ with U orthogonal and T quasi-triangular; `values` follow T's diagonal. */
export interface Schur {
  readonly T: Matrix;
  readonly U: Matrix;
  readonly values: Complex[];
}

/** The real Schur form. It does not balance. */
export function schur(A: Matrix): Schur {
  const n = orderOf(A);
  if (n === 0) return { T: A, U: A, values: [] };
  return withWorkspace((space) => {
    const [a, u, re, im] = [space.finite(A.data), space.reals(n * n), space.reals(n), space.reals(n)];
    const [unused, size] = [space.integers(n), 128 * n];
    const info = space.lapack(
      "dgees",
      "V",
      "N",
      unused,
      n,
      a,
      n,
      unused,
      re,
      im,
      u,
      n,
      space.reals(size),
      size,
      unused,
    );
    expectConverged(info, "a Schur decomposition");
    return { T: readMatrix(space, a, n, n), U: readMatrix(space, u, n, n), values: readSpectrum(space, re, im, n) };
  });
}

/**
 * Moves the selected eigenvalues to the top, so that the first `count` columns of U span their invariant subspace.
 * Selecting one of a conjugate pair selects both.
 */
export function orderSchur(form: Schur, select: (value: Complex, index: number) => boolean): Schur & { count: number } {
  const n = form.T.rows;
  if (n === 0) return { ...form, count: 0 };
  const selected = form.values.map((value, i) => Number(select(value, i)));
  return withWorkspace((space) => {
    const [t, u, re, im] = [space.finite(form.T.data), space.copy(form.U.data), space.reals(n), space.reals(n)];
    const [flags, count, unused] = [space.copyIntegers(selected), space.integers(1), space.reals(1)];
    const work = [space.reals(n), n, space.integers(1), 1];
    if (space.lapack("dtrsen", "N", "V", flags, n, t, n, u, n, re, im, count, unused, unused, ...work) !== 0) {
      throw new NumericalError("eigenvalues are too close to be separated");
    }
    const [T, U] = [readMatrix(space, t, n, n), readMatrix(space, u, n, n)];
    return { T, U, values: readSpectrum(space, re, im, n), count: space.readIntegers(count, 1)[0] };
  });
}
