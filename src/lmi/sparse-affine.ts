import { Matrix } from "../linalg/index.ts";
import type { Variable } from "./affine.ts";
import type { Values } from "./problem.ts";

/** The entry (row, col) of the matrix that an unknown multiplies. Entries in one place add up. */
export interface Entry {
  readonly unknown: number;
  readonly row: number;
  readonly col: number;
  readonly value: number;
}

/** F₀ + Σ xᵢFᵢ for a vector x and sparse Fᵢ. It is evaluated as an `Affine` is, but takes no part in algebra. */
export class SparseAffine {
  readonly constant: Matrix;
  readonly x: Variable;
  readonly entries: readonly Entry[];
  private magnitude?: SparseAffine;

  constructor(constant: Matrix, x: Variable, entries: readonly Entry[]) {
    this.constant = constant;
    this.x = x;
    this.entries = entries;
  }

  get variables(): Variable[] {
    return [this.x];
  }

  at(values: Values): Matrix {
    return this.constant.add(this.linearAt(values));
  }

  linearAt(values: Values): Matrix {
    const F = Matrix.zeros(this.constant.rows, this.constant.cols);
    const x = values.get(this.x)?.data;
    if (x) for (const { unknown, row, col, value } of this.entries) F.data[row + col * F.rows] += value * x[unknown];
    return F;
  }

  adjoint(Z: Matrix): [Variable, Matrix][] {
    const G = Matrix.zeros(this.x.rows, 1);
    for (const { unknown, row, col, value } of this.entries) G.data[unknown] += value * Z.get(row, col);
    return [[this.x, G]];
  }

  abs(): SparseAffine {
    if (this.magnitude) return this.magnitude;
    const entries = this.entries.map(({ unknown, row, col, value }) => ({ unknown, row, col, value: Math.abs(value) }));
    this.magnitude = new SparseAffine(this.constant.abs(), this.x, entries);
    return this.magnitude;
  }
}
