// The Schur complement Hᵢⱼ = Σ⟨Fᵢ, W·Fⱼ·W⟩ over the blocks, with W = GGᵀ. Only its upper triangle is kept.
import { Matrix, symmetrize } from "../../linalg/index.ts";
import type { Block, Sparse } from "./block.ts";
import type { Cone } from "./cone.ts";
import { addProductPairs, type Pair } from "./schur-products.ts";

/** In multiplications of a plain loop: the speed-up of a matrix product, and the fixed cost of one. */
const [PRODUCT_SPEED, PRODUCT_OVERHEAD] = [8, 800];

function addEntry({ rows, data }: Matrix, i: number, j: number, value: number): void {
  data[i < j ? i + j * rows : j + i * rows] += value;
}

/** Short matrices with W·Fₖ·W = sym(leftᵀ·right): a row of W and of Fₖ·W for each row of Fₖ that is not zero. */
function factorsOf({ start, row, col, value }: Sparse, k: number, W: Matrix, slots: Int32Array): [Matrix, Matrix] {
  const { rows: n, data: w } = W;
  const used: number[] = [];
  for (let e = start[k]; e < start[k + 1]; e++) {
    if (used[slots[row[e]]] !== row[e]) slots[row[e]] = used.push(row[e]) - 1;
  }
  const depth = used.length;
  const [left, right] = [Matrix.zeros(depth, n), Matrix.zeros(depth, n)];
  const [{ data: l }, { data: r }] = [left, right];
  for (let slot = 0; slot < depth; slot++) {
    for (let to = slot, from = used[slot] * n; to < l.length; to += depth) l[to] = w[from++];
  }
  for (let e = start[k]; e < start[k + 1]; e++) {
    const factor = value[e];
    for (let to = slots[row[e]], from = col[e] * n; to < r.length; to += depth) r[to] += factor * w[from++];
  }
  return [left, right];
}

/** The entries of H between the k-th sparse unknown and the later ones, given B = W·Fₖ·W. */
function addAgainstDense(H: Matrix, { unknown, start, row, col, value }: Sparse, k: number, B: Matrix): void {
  const { rows: n, data } = B;
  for (let l = k; l < unknown.length; l++) {
    let total = 0;
    for (let e = start[l], end = start[l + 1]; e < end; e++) total += value[e] * data[row[e] + col[e] * n];
    addEntry(H, unknown[k], unknown[l], total);
  }
}

/** The same entries, from only those entries of B that the later unknowns meet. */
function addAgainstFactors(H: Matrix, sparse: Sparse, k: number, left: Matrix, right: Matrix): void {
  const { unknown, start, row, col, value } = sparse;
  const { rows: depth, data: p } = left;
  const { data: q } = right;
  for (let l = k; l < unknown.length; l++) {
    let total = 0;
    for (let e = start[l], end = start[l + 1]; e < end; e++) {
      let inner = 0;
      for (let a = row[e] * depth, b = col[e] * depth, last = a + depth; a < last; a++, b++)
        inner += p[a] * q[b] + p[b] * q[a];
      total += value[e] * inner;
    }
    addEntry(H, unknown[k], unknown[l], total / 2);
  }
}

/** The entries between the sparse unknown j and the block's matrix variables, given B = W·Fⱼ·W. */
function addAgainstProducts(H: Matrix, { products }: Block, j: number, B: Matrix): void {
  for (const { layout, offset, U, V } of products) {
    const column = new Float64Array(layout.count);
    layout.fold(U.tMul(B).mul(V), column, 0);
    for (let i = 0; i < layout.count; i++) addEntry(H, offset + i, j, offset + i === j ? 2 * column[i] : column[i]);
  }
}

/** Each sparse Fⱼ takes the cheaper of two formulas (Fujisawa, Kojima and Nakata, 1997). */
function addSparse(H: Matrix, { block, G }: Cone): void {
  const { sparse, order: n } = block;
  const { unknown, start } = sparse;
  if (unknown.length === 0) return;
  const W = G.mulT(G);
  const slots = new Int32Array(n);
  for (let k = 0; k < unknown.length; k++) {
    const [left, right] = factorsOf(sparse, k, W, slots);
    const remaining = start[unknown.length] - start[k];
    const denseCost = PRODUCT_OVERHEAD + n * n * (2 + left.rows / PRODUCT_SPEED) + remaining;
    if (block.products.length === 0 && 2 * left.rows * remaining < denseCost) {
      addAgainstFactors(H, sparse, k, left, right);
      continue;
    }
    const B = symmetrize(left.tMul(right));
    addAgainstDense(H, sparse, k, B);
    addAgainstProducts(H, block, unknown[k], B);
  }
}

function addLinear(H: Matrix, { block, G }: Cone): void {
  const { unknown, start, row, value } = block.sparse;
  const column = Matrix.zeros(block.order, 1);
  for (let k = 0; k < unknown.length; k++) {
    for (let e = start[k]; e < start[k + 1]; e++) column.data[row[e]] = value[e] * G.data[row[e]] * G.data[row[e]];
    addAgainstDense(H, block.sparse, k, column);
    for (let e = start[k]; e < start[k + 1]; e++) column.data[row[e]] = 0;
  }
}

/** Overwrites H. */
export function assembleSchur(H: Matrix, cones: readonly Cone[]): void {
  H.data.fill(0);
  const pairsByVariables = new Map<number, Pair[]>();
  for (const cone of cones) {
    if (cone.block.kind === "linear") addLinear(H, cone);
    else addSparse(H, cone);
    const scaled = cone.block.products.map((term) => ({ ...term, U: cone.G.tMul(term.U), V: cone.G.tMul(term.V) }));
    for (const s of scaled) {
      for (const t of scaled.filter(({ offset }) => offset >= s.offset)) {
        const pairs = pairsByVariables.get(s.offset + t.offset * H.rows) ?? [];
        pairs.push([s, t]);
        pairsByVariables.set(s.offset + t.offset * H.rows, pairs);
      }
    }
  }
  for (const pairs of pairsByVariables.values()) addProductPairs(H, pairs);
}
