import { mulAdd } from "./memory";

/** The bits of a node's index. Those of a NaN may point past the table, but its tanh is NaN whatever is read. */
const INDEX_BITS = 4095;

/**
 * Replaces the pairs of entries from `start` to `end` by their tanh, exact to rounding:
 * tanh(a + d) = (tanh a + tanh d)/(1 + tanh a·tanh d), with a from the table and a series in d.
 * src/linalg/wasm/tanh-table.ts makes the table. The constants come from its head, since V8 would build literal vectors
 * anew in every round of the loop.
 */
export function tanhInPlace(start: i32, end: i32, table: i32): void {
  const highest = v128.load64_splat(table);
  const lowest = f64x2.neg(highest);
  const rounder = v128.load64_splat(table, 8);
  const one = v128.load64_splat(table, 16);
  const third = v128.load64_splat(table, 24);
  const fifth = v128.load64_splat(table, 32);
  const nodes = table + 40;
  for (let at = start; at < end; at += 16) {
    const x = f64x2.pmax(f64x2.pmin(v128.load(at), highest), lowest);
    const rounded = f64x2.add(x, rounder);
    const d = f64x2.sub(x, f64x2.sub(rounded, rounder));
    const first = v128.load64_zero(nodes + 8 * (i32x4.extract_lane(rounded, 0) & INDEX_BITS));
    const node = v128.load64_lane(nodes + 8 * (i32x4.extract_lane(rounded, 2) & INDEX_BITS), first, 1);
    const square = f64x2.mul(d, d);
    const small = f64x2.mul(d, mulAdd(one, square, mulAdd(third, square, fifth)));
    v128.store(at, f64x2.div(f64x2.add(node, small), mulAdd(one, node, small)));
  }
}
