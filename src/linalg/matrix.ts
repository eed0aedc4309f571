import { multiplyInto } from "./product.ts";
import { allocate, copyColumns } from "./storage.ts";
import { dot, maxAbs, norm, sum, type Vector } from "./vector.ts";

/**
 * A dense real matrix, stored by columns. Either size may be zero. Operations return a new matrix; only `set` and
 * `setBlock` change one, and are for the code that made it. Sizes that do not fit are a bug, and throw a RangeError.
 */
export class Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;

  constructor(rows: number, cols: number, data: Float64Array = allocate(rows * cols)) {
    this.rows = rows;
    this.cols = cols;
    this.data = data;
  }

  static zeros(rows: number, cols = rows): Matrix {
    return new Matrix(rows, cols);
  }

  /** `scale` times the identity. */
  static identity(n: number, scale = 1): Matrix {
    const result = new Matrix(n, n);
    for (let i = 0; i < n; i++) result.data[i * (n + 1)] = scale;
    return result;
  }

  static build(rows: number, cols: number, entry: (i: number, j: number) => number): Matrix {
    const result = new Matrix(rows, cols);
    for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) result.data[i + j * rows] = entry(i, j);
    return result;
  }

  /** `cols` is needed only where there may be no rows. */
  static fromRows(rows: readonly Vector[], cols = rows[0]?.length ?? 0): Matrix {
    const result = new Matrix(rows.length, cols);
    for (let i = 0; i < rows.length; i++) for (let j = 0; j < cols; j++) result.data[i + j * rows.length] = rows[i][j];
    return result;
  }

  /** `rows` is needed only where there may be no columns. */
  static fromColumns(columns: readonly Vector[], rows = columns[0]?.length ?? 0): Matrix {
    const result = new Matrix(rows, columns.length);
    for (let j = 0; j < columns.length; j++) result.data.set(columns[j], j * rows);
    return result;
  }

  /** A copy of entries that are listed column by column. */
  static fromColumnMajor(rows: number, cols: number, entries: Vector): Matrix {
    const result = new Matrix(rows, cols);
    result.data.set(entries);
    return result;
  }

  static column(x: Vector): Matrix {
    return Matrix.fromColumnMajor(x.length, 1, x);
  }

  static row(x: Vector): Matrix {
    return Matrix.fromColumnMajor(1, x.length, x);
  }

  static diagonal(d: Vector): Matrix {
    const result = new Matrix(d.length, d.length);
    for (let i = 0; i < d.length; i++) result.data[i * (d.length + 1)] = d[i];
    return result;
  }

  get isEmpty(): boolean {
    return this.data.length === 0;
  }

  get(i: number, j: number): number {
    return this.data[i + j * this.rows];
  }

  set(i: number, j: number, value: number): void {
    this.data[i + j * this.rows] = value;
  }

  /** Overwrites the block whose first entry is (top, left). */
  setBlock(top: number, left: number, block: Matrix): this {
    const { rows, cols, data } = block;
    if (top + rows > this.rows || left + cols > this.cols) throw new RangeError("the block does not fit");
    copyColumns(rows, cols, data, 0, rows, this.data, top + left * this.rows, this.rows);
    return this;
  }

  clone(): Matrix {
    return Matrix.fromColumnMajor(this.rows, this.cols, this.data);
  }

  /** Rows `top` to `bottom` and columns `left` to `right`, the ends left out. */
  slice(top: number, bottom: number, left: number, right: number): Matrix {
    if (top < 0 || left < 0 || bottom < top || right < left || bottom > this.rows || right > this.cols) {
      throw new RangeError(`no block [${top}:${bottom}, ${left}:${right}] in ${this.rows}×${this.cols}`);
    }
    const rows = bottom - top;
    const result = new Matrix(rows, right - left);
    copyColumns(rows, right - left, this.data, top + left * this.rows, this.rows, result.data, 0, rows);
    return result;
  }

  sliceRows(top: number, bottom = this.rows): Matrix {
    return this.slice(top, bottom, 0, this.cols);
  }

  sliceCols(left: number, right = this.cols): Matrix {
    return this.slice(0, this.rows, left, right);
  }

  pickRows(indices: Vector): Matrix {
    const { rows, cols, data } = this;
    const result = new Matrix(indices.length, cols);
    for (let j = 0, k = 0; j < cols; j++) {
      for (let i = 0; i < indices.length; i++) result.data[k++] = data[indices[i] + j * rows];
    }
    return result;
  }

  pickCols(indices: Vector): Matrix {
    const { rows, data } = this;
    const result = new Matrix(rows, indices.length);
    for (let j = 0, k = 0; j < indices.length; j++) {
      for (let i = 0, start = indices[j] * rows; i < rows; i++) result.data[k++] = data[start + i];
    }
    return result;
  }

  getRow(i: number): number[] {
    return this.strided(i, this.rows, this.cols);
  }

  getCol(j: number): number[] {
    return this.strided(j * this.rows, 1, this.rows);
  }

  getDiagonal(): number[] {
    return this.strided(0, this.rows + 1, Math.min(this.rows, this.cols));
  }

  toRows(): number[][] {
    const rows: number[][] = [];
    for (let i = 0; i < this.rows; i++) rows.push(this.getRow(i));
    return rows;
  }

  /** The transpose. */
  t(): Matrix {
    const { rows, cols, data } = this;
    const result = new Matrix(cols, rows);
    for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) result.data[j + i * cols] = data[i + j * rows];
    return result;
  }

  /** (M + Mᵀ)/2 */
  symmetricPart(): Matrix {
    const { rows: n, data } = this;
    const result = new Matrix(n, n);
    for (let j = 0; j < n; j++) {
      for (let i = 0; i <= j; i++) {
        const mean = data[i + j * n] * 0.5 + data[j + i * n] * 0.5;
        result.data[i + j * n] = mean;
        result.data[j + i * n] = mean;
      }
    }
    return result;
  }

  map(transform: (value: number, i: number, j: number) => number): Matrix {
    return Matrix.build(this.rows, this.cols, (i, j) => transform(this.get(i, j), i, j));
  }

  abs(): Matrix {
    const result = new Matrix(this.rows, this.cols);
    for (let k = 0; k < this.data.length; k++) result.data[k] = Math.abs(this.data[k]);
    return result;
  }

  /** M + factor·other */
  add(other: Matrix, factor = 1): Matrix {
    const { rows, cols, data } = this;
    if (other.rows !== rows || other.cols !== cols) {
      throw new RangeError(`cannot add ${other.rows}×${other.cols} to ${rows}×${cols}`);
    }
    const result = new Matrix(rows, cols);
    const [added, target] = [other.data, result.data];
    for (let k = 0; k < data.length; k++) target[k] = data[k] + factor * added[k];
    return result;
  }

  sub(other: Matrix): Matrix {
    return this.add(other, -1);
  }

  scale(factor: number): Matrix {
    const result = new Matrix(this.rows, this.cols);
    for (let k = 0; k < this.data.length; k++) result.data[k] = factor * this.data[k];
    return result;
  }

  neg(): Matrix {
    return this.scale(-1);
  }

  /** M + σI */
  shift(sigma: number): Matrix {
    const result = this.clone();
    for (let i = 0; i < Math.min(this.rows, this.cols); i++) result.data[i * (this.rows + 1)] += sigma;
    return result;
  }

  /** diag(d)·M */
  scaleRows(d: Vector): Matrix {
    const { rows, cols, data } = this;
    const result = new Matrix(rows, cols);
    // The inner loop reads a typed array fastest.
    const factors = Matrix.column(d).data;
    for (let j = 0, k = 0; j < cols; j++) for (let i = 0; i < rows; i++, k++) result.data[k] = factors[i] * data[k];
    return result;
  }

  /** M·diag(d) */
  scaleCols(d: Vector): Matrix {
    const { rows, cols, data } = this;
    const result = new Matrix(rows, cols);
    for (let j = 0, k = 0; j < cols; j++) {
      const factor = d[j];
      for (let i = 0; i < rows; i++, k++) result.data[k] = data[k] * factor;
    }
    return result;
  }

  /** diag(left)·M·diag(right) */
  scaleSides(left: Vector, right: Vector): Matrix {
    const { rows, cols, data } = this;
    const result = new Matrix(rows, cols);
    const factors = Matrix.column(left).data;
    for (let j = 0, k = 0; j < cols; j++) {
      const factor = right[j];
      for (let i = 0; i < rows; i++, k++) result.data[k] = factors[i] * data[k] * factor;
    }
    return result;
  }

  /** M·other */
  mul(other: Matrix): Matrix {
    const result = new Matrix(this.rows, other.cols);
    multiplyInto(result, this, false, other, false);
    return result;
  }

  /** Mᵀ·other */
  tMul(other: Matrix): Matrix {
    const result = new Matrix(this.cols, other.cols);
    multiplyInto(result, this, true, other, false);
    return result;
  }

  /** M·otherᵀ */
  mulT(other: Matrix): Matrix {
    const result = new Matrix(this.rows, other.rows);
    multiplyInto(result, this, false, other, true);
    return result;
  }

  /** M·x */
  apply(x: Vector): number[] {
    return this.mul(Matrix.column(x)).getCol(0);
  }

  /** trace(Mᵀ·other) */
  dot(other: Matrix): number {
    return dot(this.data, other.data);
  }

  trace(): number {
    return sum(this.getDiagonal());
  }

  /** The Frobenius norm. */
  norm(): number {
    return norm(this.data);
  }

  /** The largest sum of magnitudes in a column. */
  norm1(): number {
    let most = 0;
    for (let j = 0, k = 0; j < this.cols; j++) {
      let total = 0;
      for (let i = 0; i < this.rows; i++) total += Math.abs(this.data[k++]);
      most = Math.max(most, total);
    }
    return most;
  }

  maxAbs(): number {
    return maxAbs(this.data);
  }

  isFinite(): boolean {
    return Number.isFinite(this.maxAbs());
  }

  private strided(start: number, step: number, count: number): number[] {
    const values: number[] = [];
    for (let k = 0; k < count; k++) values.push(this.data[start + k * step]);
    return values;
  }
}
