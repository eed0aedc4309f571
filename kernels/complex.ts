// A complex number is one vector: its real part, then its imaginary part, as LAPACK stores it.
import { get, integer, Letter, letter, mulAdd, stepOf } from "./memory";

export function realPart(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

export function imaginaryPart(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

export function isZero(z: v128): bool {
  return realPart(z) === 0 && imaginaryPart(z) === 0;
}

export function conjugate(z: v128): v128 {
  return f64x2.mul(z, f64x2(1, -1));
}

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

export function scaled(z: v128, factor: f64): v128 {
  return f64x2.mul(z, f64x2.splat(factor));
}

export function times(a: v128, b: v128): v128 {
  return mulAdd(scaled(b, realPart(a)), f64x2(-imaginaryPart(a), imaginaryPart(a)), swapped(b));
}

/** a/b by Smith's rule, which forms no square that could overflow. */
export function over(a: v128, b: v128): v128 {
  const re = realPart(b);
  const im = imaginaryPart(b);
  const isWide = abs(re) >= abs(im);
  const ratio = isWide ? im / re : re / im;
  const turned = times(isWide ? f64x2(1, -ratio) : f64x2(ratio, -1), a);
  return f64x2.div(turned, f64x2.splat(isWide ? re + im * ratio : re * ratio + im));
}

/** y ← y + αx, for a contiguous y. */
export function complexAxpy(n: i32, alpha: v128, x: i32, stepX: i32, y: i32): void {
  const re = f64x2.splat(realPart(alpha));
  const im = f64x2(-imaginaryPart(alpha), imaginaryPart(alpha));
  for (const end = y + 16 * n; y < end; x += stepX, y += 16) {
    const entry = v128.load(x);
    v128.store(y, f64x2.add(v128.load(y), mulAdd(f64x2.mul(re, entry), im, swapped(entry))));
  }
}

/** xᴴy, for contiguous vectors. */
export function complexDot(n: i32, x: i32, y: i32): v128 {
  let straight = f64x2.splat(0);
  let crossed = straight;
  for (const end = x + 16 * n; x < end; x += 16, y += 16) {
    straight = mulAdd(straight, v128.load(x), v128.load(y));
    crossed = mulAdd(crossed, v128.load(x), swapped(v128.load(y)));
  }
  return f64x2(realPart(straight) + imaginaryPart(straight), realPart(crossed) - imaginaryPart(crossed));
}

/** Entry (i, j) of op(A). */
function entryOf(trans: i32, a: i32, across: i32, i: i32, j: i32): v128 {
  if (trans === Letter.N) return v128.load(a + 16 * i + j * across);
  const entry = v128.load(a + 16 * j + i * across);
  return trans === Letter.T ? entry : conjugate(entry);
}

function conjugateAll(n: i32, x: i32): void {
  for (; n > 0; n--, x += 16) v128.store(x, conjugate(v128.load(x)));
}

/** C ← α·op(A)op(B) + βC. With op(A) = Aᴴ it is the conjugate of each column that gains multiples of rows of A. */
// biome-ignore format: a Fortran argument list
export function zgemm(
  transA: i32, transB: i32, pM: i32, pN: i32, pK: i32, pAlpha: i32,
  a: i32, pLda: i32, b: i32, pLdb: i32, pBeta: i32, c: i32, pLdc: i32,
): i32 {
  const m = integer(pM);
  const beta = v128.load(pBeta);
  const plain = letter(transA) === Letter.N;
  const adjoint = !plain && letter(transA) !== Letter.T;
  const down = plain ? 16 : 2 * stepOf(pLda);
  const across = plain ? 2 * stepOf(pLda) : 16;
  for (let j = 0; j < integer(pN); j++, c += 2 * stepOf(pLdc)) {
    if (get(pBeta) !== 1 || get(pBeta + 8) !== 0) {
      for (let at = c; at < c + 16 * m; at += 16) v128.store(at, isZero(beta) ? beta : times(beta, v128.load(at)));
    }
    if (adjoint) conjugateAll(m, c);
    for (let l = 0; l < integer(pK); l++) {
      const factor = times(v128.load(pAlpha), entryOf(letter(transB), b, 2 * stepOf(pLdb), l, j));
      if (!isZero(factor)) complexAxpy(m, adjoint ? conjugate(factor) : factor, a + l * across, down, c);
    }
    if (adjoint) conjugateAll(m, c);
  }
  return 0;
}

/** A ← A + αxyᵀ. LAPACK passes no negative increment here. */
export function zgeru(pM: i32, pN: i32, pAlpha: i32, x: i32, pIncX: i32, y: i32, pIncY: i32, a: i32, pLda: i32): i32 {
  for (let j = 0; j < integer(pN); j++, y += 2 * stepOf(pIncY), a += 2 * stepOf(pLda)) {
    const factor = times(v128.load(pAlpha), v128.load(y));
    if (!isZero(factor)) complexAxpy(integer(pM), factor, x, 2 * stepOf(pIncX), a);
  }
  return 0;
}
