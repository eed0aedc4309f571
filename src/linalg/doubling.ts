import { symmetrize } from "./congruence.ts";
import { NumericalError } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { type Pointer, withWorkspace } from "./wasm/workspace.ts";

/** Step k covers a horizon of 2ᵏ samples, so this reaches poles as near to the unit circle as rounding allows. */
const MAXIMUM_STEPS = 50;
/** What is left of X after a step is at most ‖E‖² of it. */
const VANISHED = 1e-8;

/**
 * X = H + EᵀX(I + GX)⁻¹E for symmetric G and H, by structure-preserving doubling (Chu, Fan, Lin and Wang, 2004): with
 * W = I + GH, repeat H ← H + EᵀHW⁻¹E, G ← G + EW⁻¹GEᵀ and E ← EW⁻¹E until E vanishes. The matrices stay in WASM
 * memory throughout, as copying them would cost more than the arithmetic.
 */
export function solveByDoublingSteps(E: Matrix, G: Matrix, H: Matrix): Matrix {
  const n = orderOf(E);
  const size = n * n;
  return withWorkspace((space) => {
    const [g, h] = [space.finite(G.data), space.finite(H.data)];
    let [e, next] = [space.finite(E.data), space.reals(size)];
    const [w, solved, product, pivots] = [space.reals(size), space.reals(size), space.reals(size), space.integers(n)];
    const [zero, one] = [space.scalar(0), space.scalar(1)];
    const sizeOf = (M: Pointer) => space.blas("dnrm2", size, M, 1);
    const multiply = (C: Pointer, A: Pointer, B: Pointer) =>
      space.blas("dgemm", "N", "N", n, n, n, one, A, n, B, n, zero, C, n);
    // Computing one triangle would be faster, but without the mean of both, ill-conditioned equations fail far more often.
    const addSymmetric = (C: Pointer, opA: string, A: Pointer, opB: string, B: Pointer) => {
      space.blas("dgemm", opA, opB, n, n, n, one, A, n, B, n, one, C, n);
      symmetrize(new Matrix(n, n, space.view(C, size)));
    };
    const solveFor = (M: Pointer) => {
      space.view(solved, size).set(space.view(M, size));
      space.lapack("dgetrs", "N", n, n, w, n, pivots, solved, n);
    };

    for (let step = 0, left = sizeOf(e); step < MAXIMUM_STEPS && Number.isFinite(left); step++) {
      multiply(w, g, h);
      space.blas("daxpy", n, one, one, 0, w, n + 1);
      if (space.lapack("dgetrf", n, n, w, n, pivots) !== 0) break;
      solveFor(e);
      multiply(product, h, solved);
      addSymmetric(h, "T", e, "N", product);
      if (left * sizeOf(solved) <= VANISHED) return readMatrix(space, h, n, n);
      multiply(next, e, solved);
      left = sizeOf(next);
      if (left <= VANISHED) return readMatrix(space, h, n, n);
      solveFor(g);
      multiply(product, e, solved);
      addSymmetric(g, "N", product, "T", e);
      [e, next] = [next, e];
    }
    throw new NumericalError("the doubling iteration did not converge");
  });
}
