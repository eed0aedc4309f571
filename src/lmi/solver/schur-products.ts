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

/** Adds the first `count` derivatives of ⟨PᵀQ, X⟩ to H from `at` on, from four rows of P and Q at a time. */
function foldInnerProducts({ layout }: Product, P: Matrix, Q: Matrix, count: number, H: Float64Array, at: number) {
  const { row, col, mirror } = layout;
  const { rows: depth, data: p } = P;
  const { data: q } = Q;
  const isMirrored = layout.isMirrored;
  for (let first = 0; first < depth; first += 4) {
    for (let i = 0; i < count; ) {
      const column = col[i];
      const b = column * depth + first;
      const q0 = q[b];
      const q1 = q[b + 1];
      const q2 = q[b + 2];
      const q3 = q[b + 3];
      const p0 = isMirrored ? p[b] : 0;
      const p1 = isMirrored ? p[b + 1] : 0;
      const p2 = isMirrored ? p[b + 2] : 0;
      const p3 = isMirrored ? p[b + 3] : 0;
      for (let a = row[i] * depth + first; i < count && col[i] === column; i++, a += depth) {
        const direct = p[a] * q0 + p[a + 1] * q1 + (p[a + 2] * q2 + p[a + 3] * q3);
        H[at + i] += isMirrored
          ? direct + mirror[i] * (q[a] * p0 + q[a + 1] * p1 + (q[a + 2] * p2 + q[a + 3] * p3))
          : direct;
      }
    }
  }
}

function addBatch(H: Matrix, pairs: readonly Pair[]): void {
  const [X, Y] = pairs[0];
  const depth = pairs.length;
  const stackOf = (left: "U" | "V", right: "U" | "V") => interleave(pairs.map(([s, t]) => s[left].tMul(t[right])));
  const [UU, UV, VU, VV] = [stackOf("U", "U"), stackOf("U", "V"), stackOf("V", "U"), stackOf("V", "V")];
  const { isMirrored } = Y.layout;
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
