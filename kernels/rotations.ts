import { get, integer, Letter, letter, put, stepOf } from "./memory";
import { isSafeSquare, rescuingFactor, rotate } from "./vector";

/** The rotation with cf + sg = r and cg − sf = 0. Where |f| > |g|, c is positive. */
export function dlartg(pF: i32, pG: i32, pC: i32, pS: i32, pR: i32): i32 {
  let f = get(pF);
  let g = get(pG);
  if (f === 0 || g === 0) {
    put(pC, g === 0 ? 1 : 0);
    put(pS, g === 0 ? 0 : 1);
    put(pR, g === 0 ? f : g);
    return 0;
  }
  const factor = isSafeSquare(f * f + g * g) ? 1.0 : rescuingFactor(f * f + g * g);
  f *= factor;
  g *= factor;
  const r = copysign(sqrt(f * f + g * g), abs(f) > abs(g) ? f : 1);
  put(pC, f / r);
  put(pS, g / r);
  put(pR, r / factor);
  return 0;
}

/** Applies a sequence of rotations to the rows (side L) or the columns of A: each with the next, the top or the bottom. */
export function dlasr(side: i32, pivot: i32, direction: i32, pM: i32, pN: i32, c: i32, s: i32, a: i32, pLda: i32): i32 {
  const rows = letter(side) === Letter.L;
  const count = integer(rows ? pM : pN) - 1;
  const length = integer(rows ? pN : pM);
  const between = rows ? 8 : stepOf(pLda);
  const along = rows ? stepOf(pLda) : 8;
  for (let k = 0; k < count; k++) {
    const j = letter(direction) === Letter.F ? k : count - 1 - k;
    const x = a + (letter(pivot) === Letter.T ? 0 : j) * between;
    const y = a + (letter(pivot) === Letter.B ? count : j + 1) * between;
    rotate(length, get(c + 8 * j), get(s + 8 * j), x, along, y, along);
  }
  return 0;
}
