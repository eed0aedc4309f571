import type { Matrix } from "./matrix.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { expectConverged, withWorkspace } from "./wasm/workspace.ts";

function decompose(A: Matrix, withVectors: boolean): { values: number[]; vectors: Matrix } {
  const n = orderOf(A);
  if (n === 0) return { values: [], vectors: A };
  return withWorkspace((space) => {
    const [a, w] = [space.finite(A.data), space.reals(n)];
    const [reals, integers] = withVectors ? [1 + 70 * n + 2 * n * n, 3 + 5 * n] : [1 + 70 * n, 1];
    const work = [space.reals(reals), reals, space.integers(integers), integers];
    expectConverged(
      space.lapack("dsyevd", withVectors ? "V" : "N", "L", n, a, n, w, ...work),
      "an eigenvalue iteration",
    );
    return { values: space.readReals(w, n), vectors: readMatrix(space, a, n, withVectors ? n : 0) };
  });
}

/** A = vectors·diag(values)·vectorsᵀ, with the values rising. Only the lower triangle is read. */
export function symmetricEigen(A: Matrix): { values: number[]; vectors: Matrix } {
  return decompose(A, true);
}

/** Rising. Only the lower triangle is read. */
export function symmetricEigenvalues(A: Matrix): number[] {
  return decompose(A, false).values;
}
