// A chain of reflectors of order 3, each one place on from the last, applied in one pass. Two of the three entries stay
// in registers from one reflector to the next, and eight lines go at once, which hides the wait for them.
import { gather, mulAdd, put, SPARE_BLOCK, scatter } from "./memory";

/** Chains apply to a multiple of this many lines. */
export const LINES = 8;

/** Makes I − τvvᵀ, with v = (1, v₁, v₂), link k of the chain. */
export function setLink(k: i32, tau: f64, v1: f64, v2: f64): void {
  const link = SPARE_BLOCK + 24 * k;
  put(link, -tau);
  put(link + 8, v1);
  put(link + 16, v2);
}

function read(adjacent: bool, a: i32, pair: i32, between: i32): v128 {
  return adjacent ? v128.load(a + 16 * pair) : gather(a + 2 * pair * between, between);
}

function write(adjacent: bool, a: i32, pair: i32, between: i32, value: v128): void {
  if (adjacent) v128.store(a + 16 * pair, value);
  else scatter(a + 2 * pair * between, between, value);
}

function applyToEight(adjacent: bool, links: i32, a: i32, along: i32, between: i32): void {
  let x0 = read(adjacent, a, 0, between);
  let x1 = read(adjacent, a, 1, between);
  let x2 = read(adjacent, a, 2, between);
  let x3 = read(adjacent, a, 3, between);
  a += along;
  let y0 = read(adjacent, a, 0, between);
  let y1 = read(adjacent, a, 1, between);
  let y2 = read(adjacent, a, 2, between);
  let y3 = read(adjacent, a, 3, between);
  a -= along;
  for (let link = SPARE_BLOCK, end = link + 24 * links; link < end; link += 24, a += along) {
    const minusTau = v128.load64_splat(link);
    const v1 = v128.load64_splat(link + 8);
    const v2 = v128.load64_splat(link + 16);
    const ahead = a + 2 * along;
    let z: v128;
    let sum: v128;
    z = read(adjacent, ahead, 0, between);
    sum = f64x2.mul(minusTau, mulAdd(mulAdd(x0, v2, z), v1, y0));
    write(adjacent, a, 0, between, f64x2.add(x0, sum));
    x0 = mulAdd(y0, sum, v1);
    y0 = mulAdd(z, sum, v2);
    z = read(adjacent, ahead, 1, between);
    sum = f64x2.mul(minusTau, mulAdd(mulAdd(x1, v2, z), v1, y1));
    write(adjacent, a, 1, between, f64x2.add(x1, sum));
    x1 = mulAdd(y1, sum, v1);
    y1 = mulAdd(z, sum, v2);
    z = read(adjacent, ahead, 2, between);
    sum = f64x2.mul(minusTau, mulAdd(mulAdd(x2, v2, z), v1, y2));
    write(adjacent, a, 2, between, f64x2.add(x2, sum));
    x2 = mulAdd(y2, sum, v1);
    y2 = mulAdd(z, sum, v2);
    z = read(adjacent, ahead, 3, between);
    sum = f64x2.mul(minusTau, mulAdd(mulAdd(x3, v2, z), v1, y3));
    write(adjacent, a, 3, between, f64x2.add(x3, sum));
    x3 = mulAdd(y3, sum, v1);
    y3 = mulAdd(z, sum, v2);
  }
  write(adjacent, a, 0, between, x0);
  write(adjacent, a, 1, between, x1);
  write(adjacent, a, 2, between, x2);
  write(adjacent, a, 3, between, x3);
  a += along;
  write(adjacent, a, 0, between, y0);
  write(adjacent, a, 1, between, y1);
  write(adjacent, a, 2, between, y2);
  write(adjacent, a, 3, between, y3);
}

/** Applies the chain to `links` + 2 adjacent columns of `count` entries. */
export function chainColumns(links: i32, count: i32, a: i32, across: i32): void {
  for (; count > 0; count -= LINES, a += 8 * LINES) inline.always(applyToEight(true, links, a, across, 8));
}

/** The same for rows. */
export function chainRows(links: i32, count: i32, a: i32, across: i32): void {
  for (; count > 0; count -= LINES, a += across * LINES) inline.always(applyToEight(false, links, a, 8, across));
}
