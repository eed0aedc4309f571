// Holds a request's fields against the sizes that its other fields set. Each refusal names the field.
import { EPS, Matrix, smallest, symmetricEigenvalues } from "../linalg/index.ts";
import { badField } from "../numerics/refusal.ts";
import type { GivenMatrix } from "./field.ts";

/** The sizes that are known. Only a size given as 0 admits an empty matrix. */
export interface Shape {
  readonly rows?: number;
  readonly cols?: number;
}

function orient({ entries, form }: GivenMatrix, pointer: string, { rows, cols }: Shape): Matrix {
  if (entries.isEmpty && (rows === 0 || cols === 0)) return Matrix.zeros(rows ?? entries.rows, cols ?? 0);
  if (form !== "list" || entries.rows === 1) return entries;
  if (rows === undefined && cols === undefined) {
    throw badField(pointer, "is a flat list, which could be a row or a column; send it as a list of rows");
  }
  const isColumn = rows === undefined ? cols === 1 : rows !== 1;
  return isColumn ? entries : entries.t();
}

function describeShape({ rows, cols }: Shape): string {
  if (rows === undefined) return `have ${cols} column${cols === 1 ? "" : "s"}`;
  return cols === undefined ? `have ${rows} row${rows === 1 ? "" : "s"}` : `be ${rows} × ${cols}`;
}

/** The matrix, if it has these sizes. They also decide whether a flat list is a row or a column. */
export function shaped(given: GivenMatrix, pointer: string, shape: Shape = {}): Matrix {
  const M = orient(given, pointer, shape);
  if (M.isEmpty && shape.rows !== 0 && shape.cols !== 0) throw badField(pointer, "must not be empty");
  if ((shape.rows ?? M.rows) !== M.rows || (shape.cols ?? M.cols) !== M.cols) {
    const found = given.form === "list" ? `a list of ${M.data.length}` : `${M.rows} × ${M.cols}`;
    throw badField(pointer, `must ${describeShape(shape)}, but is ${found}`);
  }
  return M;
}

/** A square matrix of any order up to `limit`. */
export function square(given: GivenMatrix, pointer: string, limit: number): Matrix {
  const n = Math.max(1, given.entries.rows);
  const M = shaped(given, pointer, { rows: n, cols: n });
  withinLimit(n, limit, pointer, "rows");
  return M;
}

/** Asymmetry up to this, relative to the diagonal entries of its row and column, is taken for rounding. */
const SYMMETRY_TOLERANCE = 1e-8;

/** A symmetric matrix of this order, where a number stands for its multiple of I. */
export function weightOf(
  given: GivenMatrix,
  pointer: string,
  order: number,
  kind: "definite" | "semidefinite" | "symmetric",
): Matrix {
  const isNumber = given.form === "number";
  const W = isNumber
    ? Matrix.identity(order, given.entries.get(0, 0))
    : shaped(given, pointer, { rows: order, cols: order });
  const noise = 10 * order * EPS * W.maxAbs();
  const roots = W.getDiagonal().map((entry) => Math.sqrt(Math.abs(entry)));
  const excess = W.map((value, i, j) => {
    const allowed = noise + SYMMETRY_TOLERANCE * Math.max(roots[i] * roots[j], Math.abs(value));
    return Number(Math.abs(value - W.get(j, i)) > allowed);
  });
  const at = excess.data.indexOf(1);
  if (at >= 0) {
    const [i, j] = [Math.floor(at / order), at % order];
    throw badField(pointer, `must be symmetric, but its entries (${i}, ${j}) and (${j}, ${i}) differ`);
  }
  const symmetric = W.symmetricPart();
  if (kind !== "symmetric" && !isDefinite(symmetric, kind)) throw badField(pointer, `must be positive ${kind}`);
  return symmetric;
}

/** Judged at a unit diagonal, so that the units of the rows do not matter. */
export function isDefinite(W: Matrix, kind: "definite" | "semidefinite"): boolean {
  const diagonal = W.getDiagonal();
  if (kind === "definite" && diagonal.some((entry) => entry <= 0)) return false;
  if (W.data.every((value, k) => (k % (W.rows + 1) === 0 ? value >= 0 : value === 0))) return true;
  const scales = diagonal.map((entry) => 1 / Math.sqrt(Math.abs(entry) || W.maxAbs()));
  const scaled = W.scaleRows(scales).scaleCols(scales);
  if (!scaled.isFinite()) return false;
  const least = smallest(symmetricEigenvalues(scaled));
  if (kind === "definite") return least > W.rows * EPS;
  return least >= -SYMMETRY_TOLERANCE || smallest(symmetricEigenvalues(W)) >= -10 * W.rows * EPS * W.maxAbs();
}

/** The list, if it has this length. */
export function sized<T extends { readonly length: number }>(list: T, pointer: string, length: number): T {
  if (list.length === length) return list;
  throw badField(pointer, `must have ${length} ${length === 1 ? "entry" : "entries"}, but has ${list.length}`);
}

/** Poles or zeros, if there are as many as can be placed. */
export function counted<T>(values: readonly T[], pointer: string, placeable: number): readonly T[] {
  if (values.length === placeable) return values;
  throw badField(pointer, `has ${values.length} values, but ${placeable} must be placed`, "wrong-count", { placeable });
}

/** Distinct indices below `count`. */
export function indicesOf(indices: number[], pointer: string, count: number): number[] {
  const seen = new Set<number>();
  for (const [k, index] of indices.entries()) {
    if (index >= count) throw badField(`${pointer}/${k}`, `must be below ${count}: indices are counted from 0`);
    if (seen.has(index)) throw badField(`${pointer}/${k}`, `repeats the index ${index}`);
    seen.add(index);
  }
  return indices;
}

export function withinLimit(size: number, limit: number, pointer: string, what: string): void {
  if (size <= limit) return;
  throw badField(pointer, `has ${size} ${what}, and the limit is ${limit}`, "limit-exceeded", { size, limit });
}
