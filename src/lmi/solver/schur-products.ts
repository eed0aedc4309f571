// The Schur complement between matrix variables. With W = GGᵀ and the columns u, v of two products,
//   ⟨sym(uₐv_bᵀ), W·sym(u'_c v'_dᵀ)·W⟩ = ½(uₐᵀWu'_c)(v_bᵀWv'_d) + ½(uₐᵀWv'_d)(v_bᵀWu'_c),
// so each entry takes a few multiplications of entries of UᵀWU', UᵀWV', VᵀWU' and VᵀWV', and no Fᵢ is formed.
import { Matrix } from "../../linalg/index.ts";
import type { Product } from "./block.ts";

/** Up to this many pairs of products, plain loops over one triangle beat a matrix product for each column. */
const FEW_PAIRS = 3;

/** Pairs are added in batches of this many, which bounds the memory. */
const BATCH = 64;

/** Two products of one block, with their factors already multiplied by Gᵀ. */
export type Pair = readonly [Product, Product];

/** The entries (a, c) of several matrices, stored with the matrix as the fastest index. */
function interleave(matrices: readonly Matrix[]): Float64Array {
  const depth = matrices.length;
  const stack = new Float64Array(depth * matrices[0].data.length);
  matrices.forEach(({ data }, k) => {
    for (let e = 0; e < data.length; e++) stack[k + e * depth] = data[e];
  });
  return stack;
}

/** Copies the column `column` of each matrix of a stack into the rows of `target` from `first` on. */
function gather(stack: Float64Array, depth: number, column: number, factor: number, target: Matrix, first: number) {
  const { rows, cols, data } = target;
  for (let a = 0, from = column * cols * depth; a < cols; a++) {
    for (let k = 0, to = first + a * rows; k < depth; k++) data[to++] = factor * stack[from++];
  }
}

/** Adds the first `count` derivatives of ⟨PᵀQ, X⟩ to H from `at` on. The columns of P and Q come in fours. */
function foldInnerProducts({ layout }: Product, P: Matrix, Q: Matrix, count: number, H: Float64Array, at: number) {
  const { row, col, mirror } = layout;
  const { rows: depth, data: p } = P;
  const { data: q } = Q;
  for (let i = 0; i < count; i++) {
    const a = row[i] * depth;
    const b = col[i] * depth;
    let total = 0;
    for (let s = a, t = b, end = a + depth; s < end; s += 4, t += 4) {
      total += p[s] * q[t] + p[s + 1] * q[t + 1] + (p[s + 2] * q[t + 2] + p[s + 3] * q[t + 3]);
    }
    if (mirror[i] !== 0) {
      let across = 0;
      for (let s = b, t = a, end = b + depth; s < end; s += 4, t += 4) {
        across += p[s] * q[t] + p[s + 1] * q[t + 1] + (p[s + 2] * q[t + 2] + p[s + 3] * q[t + 3]);
      }
      total += mirror[i] * across;
    }
    H[at + i] += total;
  }
}

function addBatch(H: Matrix, pairs: readonly Pair[]): void {
  const [X, Y] = pairs[0];
  const depth = pairs.length;
  const stackOf = (left: "U" | "V", right: "U" | "V") => interleave(pairs.map(([s, t]) => s[left].tMul(t[right])));
  const [UU, UV, VU, VV] = [stackOf("U", "U"), stackOf("U", "V"), stackOf("V", "U"), stackOf("V", "V")];
  const isMirrored = Y.layout.structure === "symmetric" || Y.layout.structure === "skew";
  const height = isMirrored ? 4 * depth : 4 * Math.ceil(depth / 2);
  const [P, Q] = [Matrix.zeros(height, X.layout.rows), Matrix.zeros(height, X.layout.cols)];
  const gatherEntry = (c: number, d: number, weight: number, first: number) => {
    gather(UU, depth, c, weight, P, first);
    gather(VV, depth, d, 1, Q, first);
    gather(UV, depth, d, weight, P, first + depth);
    gather(VU, depth, c, 1, Q, first + depth);
  };
  const { row, col, mirror, count } = Y.layout;
  for (let j = 0; j < count; j++) {
    gatherEntry(row[j], col[j], 0.5, 0);
    if (isMirrored) gatherEntry(col[j], row[j], 0.5 * mirror[j], 2 * depth);
    const at = X.offset + (Y.offset + j) * H.rows;
    if (depth > FEW_PAIRS) X.layout.fold(P.tMul(Q), H.data, at);
    else foldInnerProducts(X, P, Q, X.offset === Y.offset ? j + 1 : X.layout.count, H.data, at);
  }
}

/** Adds to the upper triangle of H the share of pairs of products, all in the same two variables. */
export function addProductPairs(H: Matrix, pairs: readonly Pair[]): void {
  for (let first = 0; first < pairs.length; first += BATCH) addBatch(H, pairs.slice(first, first + BATCH));
}
