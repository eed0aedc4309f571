import type { Complex } from "./complex.ts";
import { ComplexMatrix } from "./complex-matrix.ts";
import { NumericalError } from "./errors.ts";
import type { Matrix } from "./matrix.ts";
import { expectRows, orderOf, readComplex, writeComplex } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/**
 * X with (sI − H)X = B for an upper Hessenberg H, in O(n²) for each column of B (Henry, 1994). Throws a NumericalError
 * if the matrix is exactly singular.
 */
export function solveShiftedHessenberg(H: Matrix, s: Complex, B: Matrix): ComplexMatrix {
  const n = orderOf(H);
  expectRows(B, n);
  if (B.isEmpty) return new ComplexMatrix(B);
  return withWorkspace((space) => {
    const [h, shift, x] = [space.copy(H.data), space.copy([s.re, s.im]), writeComplex(space, new ComplexMatrix(B))];
    if (!space.blas("shiftedHessenberg", n, B.cols, h, shift, x, space.reals(7 * n))) {
      throw new NumericalError("a complex linear system is singular");
    }
    return readComplex(space, x, n, B.cols);
  });
}
