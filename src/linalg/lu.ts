import { NumericalError } from "./errors.ts";
import { Matrix } from "./matrix.ts";
import { expectRows, orderOf, readMatrix } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/** PA = LU, by partial pivoting. */
export interface Lu {
  /** Is a pivot exactly zero? Then `solve` throws a NumericalError. */
  readonly singular: boolean;
  /** X with AX = B. */
  solve(B: Matrix): Matrix;
  /** X with AᵀX = B. */
  solveTransposed(B: Matrix): Matrix;
  determinant(): number;
  /** log |det A|, which does not overflow. */
  logDeterminant(): number;
  /** An estimate of 1/(‖A‖₁‖A⁻¹‖₁): 0 for a singular matrix, at most 1. */
  reciprocalCondition(): number;
}

const singularSystem = () => new NumericalError("a linear system is singular");

export function lu(A: Matrix): Lu {
  const n = orderOf(A);
  const lead = Math.max(1, n);
  const { factors, pivots, singular } = withWorkspace((space) => {
    const [a, order] = [space.finite(A.data), space.integers(n)];
    const info = space.lapack("dgetrf", n, n, a, lead, order);
    return { factors: readMatrix(space, a, n, n), pivots: space.readIntegers(order, n), singular: info !== 0 };
  });
  const solver = (operation: string) => (B: Matrix) => {
    expectRows(B, n);
    if (singular) throw singularSystem();
    return withWorkspace((space) => {
      const b = space.finite(B.data);
      space.lapack("dgetrs", operation, n, B.cols, space.copy(factors.data), lead, space.copyIntegers(pivots), b, lead);
      return readMatrix(space, b, n, B.cols);
    });
  };
  return {
    singular,
    solve: solver("N"),
    solveTransposed: solver("T"),
    determinant: () =>
      pivots.reduce((product, pivot, i) => product * factors.get(i, i) * (pivot === i + 1 ? 1 : -1), 1),
    logDeterminant: () => factors.getDiagonal().reduce((total, pivot) => total + Math.log(Math.abs(pivot)), 0),
    reciprocalCondition: () => {
      if (singular) return 0;
      return withWorkspace((space) => {
        const [a, size, result] = [space.finite(factors.data), space.copy([A.norm1()]), space.reals(1)];
        space.lapack("dgecon", "1", n, a, lead, size, result, space.reals(4 * n), space.integers(n));
        return space.readReals(result, 1)[0];
      });
    },
  };
}

/** A⁻¹B. Throws a NumericalError if A is exactly singular. */
export function solve(A: Matrix, B: Matrix): Matrix {
  const n = orderOf(A);
  expectRows(B, n);
  if (B.isEmpty) return B;
  return withWorkspace((space) => {
    const b = space.finite(B.data);
    if (space.lapack("dgesv", n, B.cols, space.finite(A.data), n, space.integers(n), b, n) !== 0)
      throw singularSystem();
    return readMatrix(space, b, n, B.cols);
  });
}

/** BA⁻¹ */
export function solveRight(B: Matrix, A: Matrix): Matrix {
  return solve(A.t(), B.t()).t();
}

/** For where the inverse itself is wanted; a product with it is a `solve`. */
export function inverse(A: Matrix): Matrix {
  return solve(A, Matrix.identity(A.rows));
}
