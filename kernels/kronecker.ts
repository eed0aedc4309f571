// Columns of a sum of Kronecker products, on matrices with a structure. The exports take their numbers by value.
import { multiply } from "./gemm";
import { get, integer, put } from "./memory";
import { weigh } from "./vector";

/** Sets `depth` columns of `target`, `lead` entries apart, to α times a column of each matrix of a stack. */
// biome-ignore format: a matrix and its sizes stay together
export function gatherColumns(
  stack: i32, rows: i32, cols: i32, depth: i32, column: i32, alpha: f64, target: i32, lead: i32,
): void {
  for (let source = stack + 8 * rows * column; depth > 0; depth--, source += 8 * rows * cols, target += 8 * lead) {
    let i = 0;
    for (; i + 8 < 8 * rows; i += 16) v128.store(target + i, f64x2.mul(f64x2.splat(alpha), v128.load(source + i)));
    if (i < 8 * rows) put(target + i, alpha * get(source + i));
  }
}

/**
 * With M = PQᵀ in its first m rows and n columns, yₖ = M(rowₖ, colₖ) + mirrorₖ·M(colₖ, rowₖ) for k < count.
 * `room` takes M, whose columns are as far apart as those of P.
 */
// biome-ignore format: a matrix and its sizes stay together
export function foldProduct(
  m: i32, n: i32, depth: i32, p: i32, leadP: i32, q: i32, leadQ: i32, room: i32,
  count: i32, row: i32, col: i32, mirror: i32, y: i32,
): void {
  const across = 8 * leadP;
  weigh(leadP * n, 0, room, 8);
  multiply(m, n, depth, 1, p, 8, across, q, 8 * leadQ, 8, room, 8, across);
  for (let k = 0; k < count; k++) {
    const i = integer(row + 4 * k);
    const j = integer(col + 4 * k);
    const sign = integer(mirror + 4 * k);
    const entry = get(room + 8 * i + j * across);
    put(y + 8 * k, sign === 0 ? entry : entry + <f64>sign * get(room + 8 * j + i * across));
  }
}
