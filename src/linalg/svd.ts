import { Matrix } from "./matrix.ts";
import { readMatrix } from "./wasm/transfer.ts";
import { expectConverged, WORK, withWorkspace } from "./wasm/workspace.ts";

/** A = U·diag(values)·Vᵀ, with the values falling. */
export interface Svd {
  readonly U: Matrix;
  readonly values: number[];
  readonly V: Matrix;
}

/** `thin` gives min(rows, cols) columns of U and V; `full` makes both square. */
export function svd(A: Matrix, shape: "thin" | "full" = "thin"): Svd {
  const { rows: m, cols: n } = A;
  const k = Math.min(m, n);
  const [left, right, job] = shape === "full" ? [m, n, "A"] : [k, k, "S"];
  if (k === 0)
    return { U: Matrix.identity(m).sliceCols(0, left), values: [], V: Matrix.identity(n).sliceCols(0, right) };
  return withWorkspace((space) => {
    const [s, u, vt] = [space.reals(k), space.reals(m * left), space.reals(right * n)];
    // Divide and conquer is the faster, but fails on rare matrices that the QR iteration gets through.
    const info =
      space.lapack("dgesdd", job, m, n, space.finite(A.data), m, s, u, m, vt, right, WORK, space.integers(8 * k)) &&
      space.lapack("dgesvd", job, job, m, n, space.copy(A.data), m, s, u, m, vt, right, WORK);
    expectConverged(info, "a singular value decomposition");
    return { U: readMatrix(space, u, m, left), values: space.readReals(s, k), V: readMatrix(space, vt, right, n).t() };
  });
}

/** Falling. */
export function singularValues(A: Matrix): number[] {
  const { rows: m, cols: n } = A;
  const k = Math.min(m, n);
  if (k === 0) return [];
  return withWorkspace((space) => {
    const s = space.reals(k);
    const info = space.lapack("dgesvd", "N", "N", m, n, space.finite(A.data), m, s, s, 1, s, 1, WORK);
    expectConverged(info, "a singular value decomposition");
    return space.readReals(s, k);
  });
}

/** The spectral norm. */
export function norm2(A: Matrix): number {
  return singularValues(A)[0] ?? 0;
}

/** The largest singular value over the smallest: 1 for an empty matrix, ∞ for one without full rank. */
export function conditionNumber(A: Matrix): number {
  const values = singularValues(A);
  if (values.length === 0) return 1;
  return values[0] === 0 ? Infinity : values[0] / values[values.length - 1];
}
