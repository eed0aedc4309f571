import { firstOf, gather, get, increase, integer, Letter, letter, mulAdd, stepOf, sumOfLanes } from "./memory";
import { axpy, dot, weigh } from "./vector";

/** y ← y + αAx for four columns of A and a contiguous y, of even length m. */
function addFourColumns(m: i32, alpha: f64, a: i32, across: i32, x: i32, stepX: i32, y: i32): void {
  const x0 = f64x2.splat(alpha * get(x));
  const x1 = f64x2.splat(alpha * get(x + stepX));
  const x2 = f64x2.splat(alpha * get(x + 2 * stepX));
  const x3 = f64x2.splat(alpha * get(x + 3 * stepX));
  for (const end = y + 8 * m; y < end; y += 16, a += 16) {
    const left = mulAdd(mulAdd(v128.load(y), x0, v128.load(a)), x1, v128.load(a + across));
    v128.store(y, mulAdd(mulAdd(left, x2, v128.load(a + 2 * across)), x3, v128.load(a + 3 * across)));
  }
}

/** y ← y + αAᵀx for four columns of A, of even length m. */
function addFourDots(m: i32, alpha: f64, a: i32, across: i32, x: i32, stepX: i32, y: i32, stepY: i32): void {
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (const end = a + 8 * m; a < end; a += 16, x += 2 * stepX) {
    const pair = stepX === 8 ? v128.load(x) : gather(x, stepX);
    sum0 = mulAdd(sum0, pair, v128.load(a));
    sum1 = mulAdd(sum1, pair, v128.load(a + across));
    sum2 = mulAdd(sum2, pair, v128.load(a + 2 * across));
    sum3 = mulAdd(sum3, pair, v128.load(a + 3 * across));
  }
  increase(y, alpha * sumOfLanes(sum0));
  increase(y + stepY, alpha * sumOfLanes(sum1));
  increase(y + 2 * stepY, alpha * sumOfLanes(sum2));
  increase(y + 3 * stepY, alpha * sumOfLanes(sum3));
}

/** y ← y + αAx */
// biome-ignore format: a matrix and its steps stay together
export function addColumns(m: i32, n: i32, alpha: f64, a: i32, across: i32, x: i32, stepX: i32, y: i32, stepY: i32): void {
  const even = m & ~1;
  for (; n >= 4 && stepY === 8; n -= 4, a += 4 * across, x += 4 * stepX) {
    addFourColumns(even, alpha, a, across, x, stepX, y);
    if (even < m) increase(y + 8 * even, alpha * dot(4, a + 8 * even, across, x, stepX));
  }
  for (; n > 0; n--, a += across, x += stepX) axpy(m, alpha * get(x), a, 8, y, stepY);
}

/** y ← y + αAᵀx */
// biome-ignore format: a matrix and its steps stay together
export function addDots(m: i32, n: i32, alpha: f64, a: i32, across: i32, x: i32, stepX: i32, y: i32, stepY: i32): void {
  const even = m & ~1;
  for (; n >= 4; n -= 4, a += 4 * across, y += 4 * stepY) {
    addFourDots(even, alpha, a, across, x, stepX, y, stepY);
    if (even < m) axpy(4, alpha * get(x + even * stepX), a + 8 * even, across, y, stepY);
  }
  for (; n > 0; n--, a += across, y += stepY) increase(y, alpha * dot(m, a, 8, x, stepX));
}

/** y ← α·op(A)x + βy */
// biome-ignore format: a Fortran argument list
export function dgemv(
  trans: i32, pM: i32, pN: i32, pAlpha: i32, a: i32, pLda: i32, x: i32, pIncX: i32, pBeta: i32, y: i32, pIncY: i32,
): i32 {
  const m = integer(pM);
  const n = integer(pN);
  if (m === 0 || n === 0) return 0;
  const alpha = get(pAlpha);
  const stepX = stepOf(pIncX);
  const stepY = stepOf(pIncY);
  const plain = letter(trans) === Letter.N;
  x = firstOf(x, plain ? n : m, stepX);
  y = firstOf(y, plain ? m : n, stepY);
  weigh(plain ? m : n, get(pBeta), y, stepY);
  if (alpha === 0) return 0;
  if (plain) addColumns(m, n, alpha, a, stepOf(pLda), x, stepX, y, stepY);
  else addDots(m, n, alpha, a, stepOf(pLda), x, stepX, y, stepY);
  return 0;
}

/** A ← A + αxyᵀ for four columns of A, of even length m. */
function updateFourColumns(m: i32, alpha: f64, x: i32, stepX: i32, y: i32, stepY: i32, a: i32, across: i32): void {
  const y0 = f64x2.splat(alpha * get(y));
  const y1 = f64x2.splat(alpha * get(y + stepY));
  const y2 = f64x2.splat(alpha * get(y + 2 * stepY));
  const y3 = f64x2.splat(alpha * get(y + 3 * stepY));
  for (const end = a + 8 * m; a < end; a += 16, x += 2 * stepX) {
    const pair = stepX === 8 ? v128.load(x) : gather(x, stepX);
    v128.store(a, mulAdd(v128.load(a), pair, y0));
    v128.store(a + across, mulAdd(v128.load(a + across), pair, y1));
    v128.store(a + 2 * across, mulAdd(v128.load(a + 2 * across), pair, y2));
    v128.store(a + 3 * across, mulAdd(v128.load(a + 3 * across), pair, y3));
  }
}

/** A ← A + αxyᵀ */
export function addOuter(
  m: i32,
  n: i32,
  alpha: f64,
  x: i32,
  stepX: i32,
  y: i32,
  stepY: i32,
  a: i32,
  across: i32,
): void {
  const even = m & ~1;
  for (; n >= 4; n -= 4, a += 4 * across, y += 4 * stepY) {
    updateFourColumns(even, alpha, x, stepX, y, stepY, a, across);
    if (even === m) continue;
    for (let j = 0; j < 4; j++) increase(a + 8 * even + j * across, alpha * get(y + j * stepY) * get(x + even * stepX));
  }
  for (; n > 0; n--, a += across, y += stepY) axpy(m, alpha * get(y), x, stepX, a, 8);
}

export function dger(pM: i32, pN: i32, pAlpha: i32, x: i32, pIncX: i32, y: i32, pIncY: i32, a: i32, pLda: i32): i32 {
  const m = integer(pM);
  const n = integer(pN);
  const stepX = stepOf(pIncX);
  const stepY = stepOf(pIncY);
  addOuter(m, n, get(pAlpha), firstOf(x, m, stepX), stepX, firstOf(y, n, stepY), stepY, a, stepOf(pLda));
  return 0;
}

/** y ← αAx + βy, from one triangle of a symmetric A, four columns at a time. */
// biome-ignore format: a Fortran argument list
export function dsymv(
  uplo: i32, pN: i32, pAlpha: i32, a: i32, pLda: i32, x: i32, pIncX: i32, pBeta: i32, y: i32, pIncY: i32,
): i32 {
  const n = integer(pN);
  const alpha = get(pAlpha);
  const across = stepOf(pLda);
  const stepX = stepOf(pIncX);
  const stepY = stepOf(pIncY);
  const upper = letter(uplo) === Letter.U;
  x = firstOf(x, n, stepX);
  y = firstOf(y, n, stepY);
  weigh(n, get(pBeta), y, stepY);
  for (let left = 0; left < n; left += 4) {
    const right = min(left + 4, n);
    for (let i = left; i < right; i++) {
      let sum: f64 = 0;
      for (let j = left; j < right; j++) {
        sum += get(a + (upper === i < j ? 8 * i + j * across : 8 * j + i * across)) * get(x + j * stepX);
      }
      increase(y + i * stepY, alpha * sum);
    }
    const top = upper ? 0 : right;
    const height = upper ? left : n - right;
    const panel = a + 8 * top + left * across;
    addColumns(height, right - left, alpha, panel, across, x + left * stepX, stepX, y + top * stepY, stepY);
    addDots(height, right - left, alpha, panel, across, x + top * stepX, stepX, y + left * stepY, stepY);
  }
  return 0;
}

/** A ← A + αxyᵀ + αyxᵀ, in one triangle. */
export function dsyr2(uplo: i32, pN: i32, pAlpha: i32, x: i32, pIncX: i32, y: i32, pIncY: i32, a: i32, pLda: i32): i32 {
  const n = integer(pN);
  const stepX = stepOf(pIncX);
  const stepY = stepOf(pIncY);
  const upper = letter(uplo) === Letter.U;
  x = firstOf(x, n, stepX);
  y = firstOf(y, n, stepY);
  for (let j = 0; j < n; j++, a += stepOf(pLda)) {
    const top = upper ? 0 : j;
    const height = upper ? j + 1 : n - j;
    axpy(height, get(pAlpha) * get(y + j * stepY), x + top * stepX, stepX, a + 8 * top, 8);
    axpy(height, get(pAlpha) * get(x + j * stepX), y + top * stepY, stepY, a + 8 * top, 8);
  }
  return 0;
}
