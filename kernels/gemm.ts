import { addColumns, addDots } from "./level2";
import {
  gather,
  get,
  increase,
  integer,
  Letter,
  letter,
  mulAdd,
  PACKED_A,
  PACKED_B,
  SPARE_TILE,
  stepOf,
} from "./memory";
import { weigh } from "./vector";

/** A packed block of A of this size stays in the second-level cache. */
const BLOCK_M = 128;
const BLOCK_K = 256;

/** Copies up to four rows of `depth` entries into a contiguous panel four rows high, padded with zeros. */
function pack(rows: i32, depth: i32, source: i32, down: i32, across: i32, target: i32): void {
  for (const end = target + 32 * depth; target < end; source += across, target += 32) {
    if (rows >= 4) {
      v128.store(target, down === 8 ? v128.load(source) : gather(source, down));
      v128.store(target, down === 8 ? v128.load(source, 16) : gather(source + 2 * down, down), 16);
    } else {
      v128.store(target, rows > 1 ? gather(source, down) : v128.load64_zero(source));
      v128.store(target, rows > 2 ? v128.load64_zero(source + 2 * down) : f64x2.splat(0), 16);
    }
  }
}

function addColumn(c: i32, alpha: v128, top: v128, bottom: v128): void {
  v128.store(c, mulAdd(v128.load(c), alpha, top));
  v128.store(c, mulAdd(v128.load(c, 16), alpha, bottom), 16);
}

/** Adds α times the product of a packed panel and four columns of B to a 4 × 4 tile of C. */
function tile(depth: i32, alpha: f64, a: i32, b: i32, downB: i32, acrossB: i32, c: i32, acrossC: i32): void {
  let top0 = f64x2.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let bottom0 = top0;
  let bottom1 = top0;
  let bottom2 = top0;
  let bottom3 = top0;
  const end = a + 32 * depth;
  do {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = mulAdd(top0, top, factor);
    bottom0 = mulAdd(bottom0, bottom, factor);
    factor = v128.load64_splat(b + acrossB);
    top1 = mulAdd(top1, top, factor);
    bottom1 = mulAdd(bottom1, bottom, factor);
    factor = v128.load64_splat(b + 2 * acrossB);
    top2 = mulAdd(top2, top, factor);
    bottom2 = mulAdd(bottom2, bottom, factor);
    factor = v128.load64_splat(b + 3 * acrossB);
    top3 = mulAdd(top3, top, factor);
    bottom3 = mulAdd(bottom3, bottom, factor);
    a += 32;
    b += downB;
  } while (a < end);
  const scalar = f64x2.splat(alpha);
  addColumn(c, scalar, top0, bottom0);
  addColumn(c + acrossC, scalar, top1, bottom1);
  addColumn(c + 2 * acrossC, scalar, top2, bottom2);
  addColumn(c + 3 * acrossC, scalar, top3, bottom3);
}

/** y ← y + x for m entries, four at most. */
function addShortColumn(m: i32, x: i32, y: i32): void {
  if (m >= 2) v128.store(y, f64x2.add(v128.load(y), v128.load(x)));
  if (m >= 4) v128.store(y, f64x2.add(v128.load(y, 16), v128.load(x, 16)), 16);
  else if (m & 1) increase(y + 8 * (m - 1), get(x + 8 * (m - 1)));
}

/** C ← C + α·(packed A)·B for up to four columns. A tile that overhangs C goes through scratch memory. */
// biome-ignore format: a matrix and its steps stay together
function multiplyPanel(
  m: i32, n: i32, depth: i32, alpha: f64,
  b: i32, downB: i32, acrossB: i32,
  c: i32, acrossC: i32,
): void {
  for (let a = PACKED_A; m > 0; m -= 4, a += 32 * depth, c += 32) {
    if (m >= 4 && n >= 4) {
      tile(depth, alpha, a, b, downB, acrossB, c, acrossC);
      continue;
    }
    for (let k = 0; k < 128; k += 16) v128.store(SPARE_TILE + k, f64x2.splat(0));
    tile(depth, alpha, a, b, downB, acrossB, SPARE_TILE, 32);
    for (let j = 0; j < min(4, n); j++) addShortColumn(m, SPARE_TILE + 32 * j, c + j * acrossC);
  }
}

/** C ← C + αAB, for an m × k A and a k × n B. Either the columns or the rows of C are contiguous. */
// biome-ignore format: a matrix and its steps stay together
export function multiply(
  m: i32, n: i32, k: i32, alpha: f64,
  a: i32, downA: i32, acrossA: i32,
  b: i32, downB: i32, acrossB: i32,
  c: i32, downC: i32, acrossC: i32,
): void {
  // For one column, packing A would cost more than the product.
  if (n === 1 && (downA === 8 || acrossA === 8)) {
    if (downA === 8) addColumns(m, k, alpha, a, acrossA, b, downB, c, downC);
    else addDots(k, m, alpha, a, downA, b, downB, c, downC);
    return;
  }
  if (downC !== 8) {
    multiply(n, m, k, alpha, b, acrossB, downB, a, acrossA, downA, c, 8, downC);
    return;
  }
  for (let l = 0; l < k; l += BLOCK_K) {
    const depth = min(BLOCK_K, k - l);
    for (let top = 0; top < m; top += BLOCK_M) {
      const height = min(BLOCK_M, m - top);
      for (let i = 0; i < height; i += 4) {
        pack(height - i, depth, a + (top + i) * downA + l * acrossA, downA, acrossA, PACKED_A + 8 * i * depth);
      }
      for (let j = 0; j < n; j += 4) {
        const panel = b + l * downB + j * acrossB;
        const target = c + 8 * top + j * acrossC;
        // B is read in place, unless its last columns are missing, or they are scattered and will be read often.
        if (n - j < 4 || (downB !== 8 && height > 16)) {
          pack(n - j, depth, panel, acrossB, downB, PACKED_B);
          multiplyPanel(height, n - j, depth, alpha, PACKED_B, 32, 8, target, acrossC);
        } else {
          multiplyPanel(height, 4, depth, alpha, panel, downB, acrossB, target, acrossC);
        }
      }
    }
  }
}

/** C ← op(A)·op(B) for matrices without gaps between their columns. It takes its numbers by value. */
// biome-ignore format: a matrix and its flag stay together
export function denseProduct(
  m: i32, n: i32, k: i32, a: i32, transposeA: bool, b: i32, transposeB: bool, c: i32,
): void {
  weigh(m * n, 0, c, 8);
  multiply(
    m, n, k, 1,
    a, transposeA ? 8 * k : 8, transposeA ? 8 : 8 * m,
    b, transposeB ? 8 * n : 8, transposeB ? 8 : 8 * k,
    c, 8, 8 * m,
  );
}

/** The step down a column of op(A), from the flag that says whether op transposes. */
export function downOf(trans: i32, pLda: i32): i32 {
  return letter(trans) === Letter.N ? 8 : stepOf(pLda);
}

/** The step along a row of op(A). */
export function acrossOf(trans: i32, pLda: i32): i32 {
  return letter(trans) === Letter.N ? stepOf(pLda) : 8;
}

/** Where a recursive algorithm splits n > 4 rows: near the middle, after whole tiles. */
export function halve(n: i32): i32 {
  return ((n + 4) >> 3) << 2;
}

/** C ← α·op(A)op(B) + βC */
// biome-ignore format: a Fortran argument list
export function dgemm(
  transA: i32, transB: i32, pM: i32, pN: i32, pK: i32, pAlpha: i32,
  a: i32, pLda: i32, b: i32, pLdb: i32, pBeta: i32, c: i32, pLdc: i32,
): i32 {
  for (let j = 0; j < integer(pN); j++) weigh(integer(pM), get(pBeta), c + j * stepOf(pLdc), 8);
  if (get(pAlpha) === 0) return 0;
  multiply(
    integer(pM), integer(pN), integer(pK), get(pAlpha),
    a, downOf(transA, pLda), acrossOf(transA, pLda),
    b, downOf(transB, pLdb), acrossOf(transB, pLdb),
    c, 8, stepOf(pLdc),
  );
  return 0;
}
