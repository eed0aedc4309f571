import { NumericalError } from "./errors.ts";
import type { Matrix } from "./matrix.ts";
import { norm } from "./vector.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { type Pointer, withWorkspace } from "./wasm/workspace.ts";

/** Step k covers a horizon of 2ᵏ samples, so this reaches poles as near to the unit circle as rounding allows. */
const MAXIMUM_STEPS = 50;
/** What is left of X after a step is at most ‖E‖² of it. */
const VANISHED = 1e-8;

function symmetrize(M: Float64Array, n: number): void {
  for (let j = 1; j < n; j++) {
    for (let i = 0; i < j; i++) M[i + j * n] = M[j + i * n] = (M[i + j * n] + M[j + i * n]) / 2;
  }
}

/**
 * X = H + EᵀX(I + GX)⁻¹E for symmetric G and H, by structure-preserving doubling (Chu, Fan, Lin and Wang, 2004): with
 * W = I + GH, repeat H ← H + EᵀHW⁻¹E, G ← G + EW⁻¹GEᵀ and E ← EW⁻¹E until E vanishes. The matrices stay in WASM
 * memory throughout, as copying them would cost more than the arithmetic.
 */
export function solveByDoublingSteps(E: Matrix, G: Matrix, H: Matrix): Matrix {
  const n = orderOf(E);
  const size = n * n;
  return withWorkspace((space) => {
    const [e, g, h] = [space.finite(E.data), space.finite(G.data), space.finite(H.data)];
    const [w, solvedE, pivots] = [space.reals(size), space.reals(2 * size), space.integers(n)];
    const solvedG = { address: solvedE.address + 8 * size };
    const [zero, one] = [space.scalar(0), space.scalar(1)];
    const entries = (M: Pointer) => space.view(M, size);
    /** C ← op(A)·op(B) + keep·C */
    const multiply = (C: Pointer, A: Pointer, B: Pointer, keep = zero, opA = "N", opB = "N") =>
      space.blas("dgemm", opA, opB, n, n, n, one, A, n, B, n, keep, C, n);

    for (let step = 0; step < MAXIMUM_STEPS; step++) {
      multiply(w, g, h);
      for (let i = 0, W = entries(w); i < size; i += n + 1) W[i] += 1;
      entries(solvedE).set(entries(e));
      entries(solvedG).set(entries(g));
      if (space.lapack("dgesv", n, 2 * n, w, n, pivots, solvedE, n) !== 0) break;
      multiply(w, h, solvedE);
      multiply(h, e, w, one, "T");
      symmetrize(entries(h), n);
      multiply(w, e, solvedE);
      const left = norm(entries(w));
      if (left <= VANISHED) return readMatrix(space, h, n, n);
      if (!Number.isFinite(left)) break;
      multiply(solvedE, e, solvedG);
      multiply(g, solvedE, e, one, "N", "T");
      symmetrize(entries(g), n);
      entries(e).set(entries(w));
    }
    throw new NumericalError("the doubling iteration did not converge");
  });
}
