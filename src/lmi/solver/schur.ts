// The Schur complement Hᵢⱼ = Σ⟨Fᵢ, W·Fⱼ·W⟩ over the blocks, with W = GGᵀ. Only its upper triangle is kept.
import { Matrix } from "../../linalg/index.ts";
import type { Block, Sparse } from "./block.ts";
import type { Cone } from "./cone.ts";
import { addProductPairs, type Pair } from "./schur-products.ts";

/** How many multiplications of a matrix product take the time of one pair of sparse entries. */
const PRODUCT_SPEED = 10;

/** The fixed cost of forming W·Fⱼ·W, in pairs of sparse entries. */
const PRODUCT_OVERHEAD = 300;

function addEntry({ rows, data }: Matrix, i: number, j: number, value: number): void {
  data[i < j ? i + j * rows : j + i * rows] += value;
}

/** W·Fₖ·W, from the rows of Fₖ that are not zero. */
function congruenceOf({ start, row, col, value }: Sparse, k: number, W: Matrix): Matrix {
  const { rows: n, data: w } = W;
  const slots = new Map<number, number>();
  for (let e = start[k]; e < start[k + 1]; e++) if (!slots.has(row[e])) slots.set(row[e], slots.size);
  const [left, right] = [Matrix.zeros(n, slots.size), Matrix.zeros(n, slots.size)];
  for (const [i, slot] of slots) for (let a = 0; a < n; a++) left.data[a + slot * n] = w[a + i * n];
  for (let e = start[k]; e < start[k + 1]; e++) {
    const [to, from] = [(slots.get(row[e]) ?? 0) * n, col[e] * n];
    for (let a = 0; a < n; a++) right.data[to + a] += value[e] * w[from + a];
  }
  return left.mulT(right).symmetricPart();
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

/** The same entries, from each pair of sparse entries. */
function addEntryByEntry(H: Matrix, { unknown, start, row, col, value }: Sparse, k: number, W: Matrix): void {
  const { rows: n, data: w } = W;
  for (let l = k; l < unknown.length; l++) {
    let total = 0;
    for (let e = start[k]; e < start[k + 1]; e++) {
      const a = row[e] * n;
      const b = col[e] * n;
      let inner = 0;
      for (let f = start[l], end = start[l + 1]; f < end; f++) {
        inner += value[f] * (w[a + row[f]] * w[b + col[f]] + w[a + col[f]] * w[b + row[f]]);
      }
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
  for (let k = 0; k < unknown.length; k++) {
    const [own, remaining] = [start[k + 1] - start[k], start[unknown.length] - start[k]];
    const denseCost = PRODUCT_OVERHEAD + n * n * (1 + Math.min(own, n) / PRODUCT_SPEED) + (own * n + remaining) / 2;
    if (block.products.length === 0 && own * remaining < denseCost) {
      addEntryByEntry(H, sparse, k, W);
      continue;
    }
    const B = congruenceOf(sparse, k, W);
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
