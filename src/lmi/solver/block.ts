import { Matrix, symmetrize } from "../../linalg/index.ts";
import type { Layout } from "../layout.ts";
import type { Entry } from "../sparse-affine.ts";

/** The symmetric part of U·X·Vᵀ, for the matrix variable X whose unknowns start at `offset`. */
export interface Product {
  readonly layout: Layout;
  readonly offset: number;
  readonly U: Matrix;
  readonly V: Matrix;
}

/** Sparse matrices Fᵢ: that of `unknown[k]` has the entries `start[k]` to `start[k + 1]`. The fullest come first. */
export interface Sparse {
  readonly unknown: Int32Array;
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly col: Int32Array;
  readonly value: Float64Array;
}

/** Groups entries by their unknown, and adds up those in one place of a matrix of this shape. */
export function compress(entries: readonly Entry[], { rows, cols }: Matrix): Sparse {
  const byUnknown = new Map<number, Entry[]>();
  for (const entry of entries) {
    const group = byUnknown.get(entry.unknown);
    if (group) group.push(entry);
    else byUnknown.set(entry.unknown, [entry]);
  }
  const { data: totals } = Matrix.zeros(rows, cols);
  const [unknown, start] = [new Int32Array(byUnknown.size), new Int32Array(byUnknown.size + 1)];
  const [row, col] = [new Int32Array(entries.length), new Int32Array(entries.length)];
  const value = new Float64Array(entries.length);
  let [k, e] = [0, 0];
  for (const group of [...byUnknown.values()].sort((a, b) => b.length - a.length)) {
    for (const entry of group) totals[entry.row + entry.col * rows] += entry.value;
    for (const entry of group) {
      const place = entry.row + entry.col * rows;
      if (totals[place] === 0) continue;
      row[e] = entry.row;
      col[e] = entry.col;
      value[e++] = totals[place];
      totals[place] = 0;
    }
    if (e === start[k]) continue;
    unknown[k] = group[0].unknown;
    start[++k] = e;
  }
  return {
    unknown: unknown.slice(0, k),
    start: start.slice(0, k + 1),
    row: row.slice(0, e),
    col: col.slice(0, e),
    value: value.slice(0, e),
  };
}

/**
 * A constraint as the solver holds it: F₀ + F(x). A `semidefinite` block is the symmetric part of its products and
 * its sparse entries, which lie in the upper triangle. A `linear` or `equality` block is a column of sparse entries.
 */
export class Block {
  readonly kind: "semidefinite" | "linear" | "equality";
  readonly constant: Matrix;
  readonly products: readonly Product[];
  readonly sparse: Sparse;
  private readonly unsigned: boolean;

  constructor(kind: Block["kind"], constant: Matrix, products: readonly Product[], sparse: Sparse, unsigned = false) {
    this.kind = kind;
    this.constant = constant;
    this.products = products;
    this.sparse = sparse;
    this.unsigned = unsigned;
  }

  get order(): number {
    return this.constant.rows;
  }

  /** τF₀ + F(x) */
  apply(x: Float64Array, tau = 0): Matrix {
    const { unknown, start, row, col, value } = this.sparse;
    const F = this.constant.scale(tau);
    const { data, rows } = F;
    for (let k = 0; k < unknown.length; k++) {
      const factor = x[unknown[k]];
      if (factor === 0) continue;
      for (let e = start[k], end = start[k + 1]; e < end; e++) data[row[e] + col[e] * rows] += factor * value[e];
    }
    for (const { layout, offset, U, V } of this.products) {
      const { data: term } = U.mul(layout.unpack(x, offset, this.unsigned)).mulT(V);
      for (let e = 0; e < data.length; e++) data[e] += term[e];
    }
    return this.kind === "semidefinite" ? symmetrize(F) : F;
  }

  /** Adds each ⟨Fᵢ, Z⟩ to `target`, for a symmetric Z. */
  addAdjoint(Z: Matrix, target: Float64Array): void {
    const { unknown, start, row, col, value } = this.sparse;
    const { data, rows } = Z;
    for (let k = 0; k < unknown.length; k++) {
      let total = 0;
      for (let e = start[k], end = start[k + 1]; e < end; e++) total += value[e] * data[row[e] + col[e] * rows];
      target[unknown[k]] += total;
    }
    for (const { layout, offset, U, V } of this.products) layout.fold(U.tMul(Z).mul(V), target, offset, this.unsigned);
  }

  /** The block with a measure of size, such as the magnitude, in place of each coefficient. */
  measured(size: (coefficient: number) => number): Block {
    const measure = (M: Matrix) => M.map(size);
    const products = this.products.map((product) => ({ ...product, U: measure(product.U), V: measure(product.V) }));
    const sparse = { ...this.sparse, value: measure(Matrix.column(this.sparse.value)).data };
    return new Block(this.kind, measure(this.constant), products, sparse, true);
  }
}

/** F*(Z): each Σ⟨Fᵢ, Z⟩ over the blocks. */
export function adjointOf(blocks: readonly Block[], Z: readonly Matrix[], count: number): Float64Array {
  const gradient = new Float64Array(count);
  for (const [k, block] of blocks.entries()) block.addAdjoint(Z[k], gradient);
  return gradient;
}
