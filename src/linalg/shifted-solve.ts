import { type Complex, cDiv, complex } from "./complex.ts";
import { ComplexMatrix } from "./complex-matrix.ts";
import { NumericalError } from "./errors.ts";
import type { Matrix } from "./matrix.ts";
import { allocate } from "./storage.ts";

interface Column {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

const entryOf = ({ re, im }: Column, i: number) => complex(re[i], im[i]);

/** y[start : start + length] −= factor·x[0 : length] */
function subtractMultiple(y: Column, start: number, factor: Complex, x: Column, length: number): void {
  const { re: a, im: b } = factor;
  const { re: xRe, im: xIm } = x;
  const { re: yRe, im: yIm } = y;
  for (let i = 0; i < length; i++) {
    const re = xRe[i];
    const im = xIm[i];
    yRe[start + i] -= a * re - b * im;
    yIm[start + i] -= a * im + b * re;
  }
}

/**
 * X with (sI − H)X = B for an upper Hessenberg H, in O(n²) for each column of B. Column operations with pivoting make
 * the matrix triangular from its last column on, and each finished column is used at once, so no factor is stored
 * (Henry, 1994). Throws a NumericalError if the matrix is exactly singular.
 */
export function solveShiftedHessenberg(H: Matrix, s: Complex, B: Matrix): ComplexMatrix {
  const n = H.rows;
  const X = new ComplexMatrix(B.clone());
  if (B.isEmpty) return X;
  const x = { re: X.re.data, im: X.im.data };
  const load = (column: Column, j: number) => {
    const { data } = H;
    const { re, im } = column;
    for (let i = 0, end = Math.min(n, j + 2); i < end; i++) {
      re[i] = -data[i + j * n];
      im[i] = 0;
    }
    re[j] += s.re;
    im[j] = s.im;
  };
  const substitute = (pivot: Column, k: number) => {
    if (pivot.re[k] === 0 && pivot.im[k] === 0) throw new NumericalError("a complex linear system is singular");
    for (let start = 0; start < x.re.length; start += n) {
      const value = cDiv(entryOf(x, start + k), entryOf(pivot, k));
      x.re[start + k] = value.re;
      x.im[start + k] = value.im;
      subtractMultiple(x, start, value, pivot, k);
    }
  };

  const steps: { swapped: boolean; factor: Complex }[] = [];
  let pivot: Column = { re: allocate(n), im: allocate(n) };
  let next: Column = { re: allocate(n), im: allocate(n) };
  load(pivot, n - 1);
  for (let k = n - 1; k > 0; k--) {
    load(next, k - 1);
    const swapped = Math.abs(next.re[k]) > Math.abs(pivot.re[k]) + Math.abs(pivot.im[k]);
    if (swapped) [pivot, next] = [next, pivot];
    substitute(pivot, k);
    const factor = cDiv(entryOf(next, k), entryOf(pivot, k));
    if (factor.re !== 0 || factor.im !== 0) subtractMultiple(next, 0, factor, pivot, k);
    steps.push({ swapped, factor });
    [pivot, next] = [next, pivot];
  }
  substitute(pivot, 0);

  // The column operations, undone on the solution.
  for (let k = 1; k < n; k++) {
    const { swapped, factor } = steps[n - 1 - k];
    for (let at = k; at < x.re.length; at += n) {
      const re = x.re[at - 1];
      const im = x.im[at - 1];
      x.re[at] -= factor.re * re - factor.im * im;
      x.im[at] -= factor.re * im + factor.im * re;
      if (!swapped) continue;
      x.re[at - 1] = x.re[at];
      x.im[at - 1] = x.im[at];
      x.re[at] = re;
      x.im[at] = im;
    }
  }
  return X;
}
