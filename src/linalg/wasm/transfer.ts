import { Matrix } from "../matrix.ts";
import type { Pointer, Workspace } from "./workspace.ts";

/** Copies a column-major matrix out of WASM memory. */
export function readMatrix(space: Workspace, pointer: Pointer, rows: number, cols: number): Matrix {
  return Matrix.fromColumnMajor(rows, cols, space.view(pointer, rows * cols));
}

/** The order of a matrix that must be square: LAPACK would read past the end of another. */
export function orderOf(M: { rows: number; cols: number }): number {
  if (M.rows !== M.cols) throw new RangeError(`a ${M.rows}×${M.cols} matrix is not square`);
  return M.rows;
}

export function expectRows(M: { rows: number }, rows: number): void {
  if (M.rows !== rows) throw new RangeError(`expected ${rows} rows, found ${M.rows}`);
}
