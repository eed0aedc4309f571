import type { Matrix } from "./matrix.ts";

/**
 * Turns Y = X⁻¹, in place, into the inverse of X with `x` for its column k (Sherman and Morrison). Gives the factor by
 * which the determinant of X has changed.
 */
export function exchangeColumn(Y: Matrix, k: number, x: Matrix): number {
  const { rows: n, data } = Y;
  const image = Y.mul(x).data;
  const pivot = image[k];
  for (let start = 0; start < data.length; start += n) {
    const factor = data[start + k] / pivot;
    for (let i = 0; i < n; i++) data[start + i] -= image[i] * factor;
    data[start + k] = factor;
  }
  return pivot;
}
