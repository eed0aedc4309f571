import type { Matrix } from "./matrix.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/** A = RᵀR, with R left in WASM memory. */
export interface ResidentCholesky {
  /** The diagonal of R. */
  readonly pivots: readonly number[];
  /** A⁻¹B */
  solve(B: Matrix): Matrix;
}

/**
 * Factors A + regularisation·diag(A) from A's upper triangle, and lends the factor to `use`: a large one is then never
 * copied. A zero on the diagonal counts as 1 if there is regularisation. `undefined` if that is not positive definite.
 */
export function withCholesky<T>(
  A: Matrix,
  regularisation: number,
  use: (factor: ResidentCholesky) => T,
): T | undefined {
  const n = orderOf(A);
  if (n === 0) return use({ pivots: [], solve: (B) => B });
  return withWorkspace((space) => {
    const a = space.copy(A.data);
    const entries = space.view(a, n * n);
    for (let k = 0; regularisation > 0 && k < n * n; k += n + 1) entries[k] = entries[k] * (1 + regularisation) || 1;
    if (space.lapack("dpotrf", "U", n, a, n) !== 0) return undefined;
    const R = space.view(a, n * n);
    const pivots = Array.from({ length: n }, (_, k) => R[k * (n + 1)]);
    if (!pivots.every(Number.isFinite)) return undefined;
    const solve = (B: Matrix) =>
      withWorkspace((inner) => {
        const [b, one] = [inner.copy(B.data), inner.copy([1])];
        for (const operation of ["T", "N"]) inner.blas("dtrsm", "L", "U", operation, "N", n, B.cols, one, a, n, b, n);
        return readMatrix(inner, b, n, B.cols);
      });
    return use({ pivots, solve });
  });
}
