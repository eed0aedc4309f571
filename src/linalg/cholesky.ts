import type { Matrix } from "./matrix.ts";
import { expectRows, orderOf, readMatrix } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/** The upper triangular R with A = RᵀR, from A's upper triangle; `undefined` if A is not positive definite. */
export function cholesky(A: Matrix): Matrix | undefined {
  const n = orderOf(A);
  return withWorkspace((space) => {
    const a = space.finite(A.data);
    if (space.lapack("dpotrf", "U", n, a, Math.max(1, n)) !== 0) return undefined;
    const R = readMatrix(space, a, n, n);
    for (let j = 0; j < n; j++) for (let i = j + 1; i < n; i++) R.data[i + j * n] = 0;
    return R;
  });
}

function substitute(R: Matrix, B: Matrix, operations: string[]): Matrix {
  const n = orderOf(R);
  expectRows(B, n);
  if (B.isEmpty) return B;
  return withWorkspace((space) => {
    const [r, b, one] = [space.copy(R.data), space.copy(B.data), space.scalar(1)];
    for (const operation of operations) space.blas("dtrsm", "L", "U", operation, "N", n, B.cols, one, r, n, b, n);
    return readMatrix(space, b, n, B.cols);
  });
}

/** R⁻¹B for an upper triangular R. */
export const solveUpper = (R: Matrix, B: Matrix): Matrix => substitute(R, B, ["N"]);

/** R⁻ᵀB for an upper triangular R. */
export const solveUpperTransposed = (R: Matrix, B: Matrix): Matrix => substitute(R, B, ["T"]);

/** (RᵀR)⁻¹B for a Cholesky factor R. */
export const solveCholesky = (R: Matrix, B: Matrix): Matrix => substitute(R, B, ["T", "N"]);
