import { axpy, dot, firstOf, isFlag, LETTER_N, scale } from "./vector";

/** y ← α·op(A)x + βy */
export function dgemv(
  trans: usize,
  pM: usize,
  pN: usize,
  pAlpha: usize,
  a: usize,
  pLda: usize,
  x: usize,
  pIncX: usize,
  pBeta: usize,
  y: usize,
  pIncY: usize,
): i32 {
  const m = load<i32>(pM);
  const n = load<i32>(pN);
  if (m === 0 || n === 0) return 0;
  const alpha = load<f64>(pAlpha);
  const column = <usize>load<i32>(pLda) * 8;
  const incX = load<i32>(pIncX);
  const incY = load<i32>(pIncY);
  const plain = isFlag(trans, LETTER_N);
  x = firstOf(x, plain ? n : m, incX);
  y = firstOf(y, plain ? m : n, incY);
  scale(plain ? m : n, load<f64>(pBeta), y, incY);
  if (alpha === 0) return 0;
  for (let j = 0; j < n; j++, a += column) {
    if (plain) {
      axpy(m, alpha * load<f64>(x + <usize>(j * incX * 8)), a, 1, y, incY);
    } else {
      const target = y + <usize>(j * incY * 8);
      store<f64>(target, load<f64>(target) + alpha * dot(m, a, 1, x, incX));
    }
  }
  return 0;
}

/** A ← A + αxyᵀ */
export function dger(
  pM: usize,
  pN: usize,
  pAlpha: usize,
  x: usize,
  pIncX: usize,
  y: usize,
  pIncY: usize,
  a: usize,
  pLda: usize,
): i32 {
  const m = load<i32>(pM);
  const n = load<i32>(pN);
  const alpha = load<f64>(pAlpha);
  const incX = load<i32>(pIncX);
  const incY = load<i32>(pIncY);
  const column = <usize>load<i32>(pLda) * 8;
  x = firstOf(x, m, incX);
  y = firstOf(y, n, incY);
  for (let j = 0; j < n; j++, a += column, y += <usize>(incY * 8)) {
    const factor = alpha * load<f64>(y);
    if (factor !== 0) axpy(m, factor, x, incX, a, 1);
  }
  return 0;
}
