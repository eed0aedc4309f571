import { Matrix } from "../../linalg/index.ts";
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

/** Groups entries by their unknown, and adds up those in one place. */
export function compress(entries: readonly Entry[], rows: number): Sparse {
  const byUnknown = new Map<number, Map<number, number>>();
  for (const { unknown, row, col, value } of entries) {
    const places = byUnknown.get(unknown) ?? new Map<number, number>();
    byUnknown.set(unknown, places.set(row + col * rows, (places.get(row + col * rows) ?? 0) + value));
  }
  const groups = [...byUnknown].sort(([i, a], [j, b]) => b.size - a.size || i - j);
  const [unknown, start, row, col, value]: number[][] = [[], [0], [], [], []];
  for (const [index, places] of groups) {
    places.forEach((entry, place) => {
      if (entry === 0) return;
      row.push(place % rows);
      col.push(Math.floor(place / rows));
      value.push(entry);
    });
    if (value.length === start[unknown.length]) continue;
    unknown.push(index);
    start.push(value.length);
  }
  const integers = (list: number[]) => new Int32Array(list);
  return {
    unknown: integers(unknown),
    start: integers(start),
    row: integers(row),
    col: integers(col),
    value: new Float64Array(value),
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
    let F = this.constant.scale(tau);
    const { data, rows } = F;
    for (let k = 0; k < unknown.length; k++) {
      const factor = x[unknown[k]];
      if (factor === 0) continue;
      for (let e = start[k], end = start[k + 1]; e < end; e++) data[row[e] + col[e] * rows] += factor * value[e];
    }
    for (const { layout, offset, U, V } of this.products) {
      F = F.add(U.mul(layout.unpack(x, offset, this.unsigned)).mulT(V));
    }
    return this.kind === "semidefinite" ? F.symmetricPart() : F;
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
    const measure = (M: Matrix) => new Matrix(M.rows, M.cols, M.data.map(size));
    const products = this.products.map((product) => ({ ...product, U: measure(product.U), V: measure(product.V) }));
    const sparse = { ...this.sparse, value: this.sparse.value.map(size) };
    return new Block(this.kind, measure(this.constant), products, sparse, true);
  }
}

/** F*(Z): each Σ⟨Fᵢ, Z⟩ over the blocks. */
export function adjointOf(blocks: readonly Block[], Z: readonly Matrix[], count: number): Float64Array {
  const gradient = new Float64Array(count);
  for (const [k, block] of blocks.entries()) block.addAdjoint(Z[k], gradient);
  return gradient;
}
