import { ComplexMatrix } from "../complex-matrix.ts";
import { Matrix } from "../matrix.ts";
import type { Pointer, Workspace } from "./workspace.ts";

/** Copies a column-major matrix out of WASM memory. */
export function readMatrix(space: Workspace, pointer: Pointer, rows: number, cols: number): Matrix {
  return Matrix.fromColumnMajor(rows, cols, space.view(pointer, rows * cols));
}

/** Copies a finite complex matrix in, with the two parts of each entry side by side. */
export function writeComplex(space: Workspace, { re: { data: re }, im: { data: im } }: ComplexMatrix): Pointer {
  const pointer = space.reals(2 * re.length);
  const pairs = space.view(pointer, 2 * re.length);
  for (let k = 0; k < re.length; k++) {
    pairs[2 * k] = re[k];
    pairs[2 * k + 1] = im[k];
  }
  space.expectFinite(pointer, pairs.length);
  return pointer;
}

export function readComplex(space: Workspace, pointer: Pointer, rows: number, cols: number): ComplexMatrix {
  const pairs = space.view(pointer, 2 * rows * cols);
  const result = new ComplexMatrix(Matrix.zeros(rows, cols));
  const [re, im] = [result.re.data, result.im.data];
  for (let k = 0; k < re.length; k++) {
    re[k] = pairs[2 * k];
    im[k] = pairs[2 * k + 1];
  }
  return result;
}

/** The order of a matrix that must be square: LAPACK would read past the end of another. */
export function orderOf(M: { rows: number; cols: number }): number {
  if (M.rows !== M.cols) throw new RangeError(`a ${M.rows}×${M.cols} matrix is not square`);
  return M.rows;
}

export function expectRows(M: { rows: number }, rows: number): void {
  if (M.rows !== rows) throw new RangeError(`expected ${rows} rows, found ${M.rows}`);
}
