// The controller Hessenberg form of a pair (A, B), in which each shift of A costs n²m and not n³ (Miminis and Paige, 1982).
import { hcat, upperPart } from "./blocks.ts";
import type { Complex } from "./complex.ts";
import type { ComplexMatrix } from "./complex-matrix.ts";
import { Matrix } from "./matrix.ts";
import { orderOf, readComplex, readMatrix } from "./wasm/transfer.ts";
import { type Pointer, withWorkspace } from "./wasm/workspace.ts";

/** An orthogonal Q with QᵀB = [R; 0] and H = QᵀAQ zero below its m-th subdiagonal, for m ≤ n. No rank is decided. */
export function controllerForm(A: Matrix, B: Matrix): { Q: Matrix; H: Matrix; R: Matrix } {
  const [n, m] = [orderOf(A), B.cols];
  return withWorkspace((space) => {
    const [pair, q] = [space.finite(hcat(B, A).data), space.copy(Matrix.identity(n).data)];
    const at = (base: Pointer, i: number, j: number) => ({ address: base.address + 8 * (i + j * n) });
    const [tau, work] = [space.reals(m), [space.reals(64 * n), 64 * n]];
    for (let top = 0; top < n - 1; top += m) {
      const [panel, height] = [at(pair, top, top), n - top];
      const count = Math.min(m, height);
      space.lapack("dgeqrf", height, m, panel, n, tau, ...work);
      space.lapack("dormqr", "L", "T", height, height, count, panel, n, tau, at(pair, top, top + m), n, ...work);
      space.lapack("dormqr", "R", "N", n, height, count, panel, n, tau, at(pair, 0, top + m), n, ...work);
      space.lapack("dormqr", "R", "N", n, height, count, panel, n, tau, at(q, 0, top), n, ...work);
    }
    const reduced = upperPart(readMatrix(space, pair, n, m + n));
    return { Q: readMatrix(space, q, n, n), H: reduced.sliceCols(m), R: reduced.slice(0, m, 0, m) };
  });
}

/** For each shift s in turn, m orthonormal columns x, real if s is, for which (H − sI)x ends after m entries. */
export function shiftedNullSpaces(H: Matrix, m: number, shifts: readonly Complex[]): ComplexMatrix {
  const n = orderOf(H);
  const { data: rows } = H.sliceRows(m).t();
  return withWorkspace((space) => {
    const [adjoint, bases] = [space.reals(2 * rows.length), space.reals(2 * n * m * shifts.length)];
    for (const [j, { re, im }] of shifts.entries()) {
      const pairs = space.view(adjoint, 2 * rows.length).fill(0);
      for (let k = 0; k < rows.length; k++) pairs[2 * k] = rows[k];
      for (let k = m; k < rows.length; k += n + 1) {
        pairs[2 * k] -= re;
        pairs[2 * k + 1] = im;
      }
      space.blas("trapezoidComplement", n, m, adjoint, { address: bases.address + 16 * n * m * j });
    }
    return readComplex(space, bases, n, m * shifts.length);
  });
}
