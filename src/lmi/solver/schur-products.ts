// The Schur complement between matrix variables. With W = GGᵀ and the columns u, v of two products,
//   ⟨sym(uₐv_bᵀ), W·sym(u'_c v'_dᵀ)·W⟩ = ½(uₐᵀWu'_c)(v_bᵀWv'_d) + ½(uₐᵀWv'_d)(v_bᵀWu'_c),
// so each entry takes a few multiplications of entries of UᵀWU', UᵀWV', VᵀWU' and VᵀWV', and no Fᵢ is formed.
import { addKroneckerSum, type Matrix } from "../../linalg/index.ts";
import type { Product } from "./block.ts";

/** Pairs are added in batches of this many, which bounds the memory. */
const BATCH = 64;

/** Two products of one block, with their factors already multiplied by Gᵀ. */
export type Pair = readonly [Product, Product];

function addBatch(H: Matrix, pairs: readonly Pair[]): void {
  const [X, Y] = pairs[0];
  const inner = (left: "U" | "V", right: "U" | "V") => pairs.map(([s, t]) => s[left].tMul(t[right]));
  const map = { weight: 0.5, A: inner("U", "U"), B: inner("V", "V"), C: inner("U", "V"), D: inner("V", "U") };
  addKroneckerSum(H, X.offset, Y.offset, map, X.layout, Y.layout);
}

/** Adds to the upper triangle of H the share of pairs of products, all in the same two variables. */
export function addProductPairs(H: Matrix, pairs: readonly Pair[]): void {
  for (let first = 0; first < pairs.length; first += BATCH) addBatch(H, pairs.slice(first, first + BATCH));
}
