// Triangular solves and products, split in halves until nearly all the work is matrix multiplication.
import { acrossOf, downOf, halve, multiply } from "./gemm";
import { gather, get, integer, Letter, letter, mulAdd, scatter, stepOf } from "./memory";
import { axpy, divide, scale, weigh } from "./vector";

/** Forward substitution with a lower triangular T of order 4, on two columns of B at a time. */
function substituteFour(unit: bool, n: i32, t: i32, downT: i32, acrossT: i32, b: i32, down: i32, across: i32): void {
  const diagonal = downT + acrossT;
  for (; n > 0; n -= 2, b += 2 * across) {
    const lane = n > 1 ? across : 0;
    let x0 = gather(b, lane);
    if (!unit) x0 = f64x2.div(x0, v128.load64_splat(t));
    let x1 = f64x2.sub(gather(b + down, lane), f64x2.mul(x0, v128.load64_splat(t + downT)));
    if (!unit) x1 = f64x2.div(x1, v128.load64_splat(t + diagonal));
    let row = t + 2 * downT;
    let known = mulAdd(f64x2.mul(x0, v128.load64_splat(row)), x1, v128.load64_splat(row + acrossT));
    let x2 = f64x2.sub(gather(b + 2 * down, lane), known);
    if (!unit) x2 = f64x2.div(x2, v128.load64_splat(t + 2 * diagonal));
    row += downT;
    known = mulAdd(f64x2.mul(x0, v128.load64_splat(row)), x1, v128.load64_splat(row + acrossT));
    let x3 = f64x2.sub(gather(b + 3 * down, lane), mulAdd(known, x2, v128.load64_splat(row + 2 * acrossT)));
    if (!unit) x3 = f64x2.div(x3, v128.load64_splat(t + 3 * diagonal));
    scatter(b, lane, x0);
    scatter(b + down, lane, x1);
    scatter(b + 2 * down, lane, x2);
    scatter(b + 3 * down, lane, x3);
  }
}

/** B ← T⁻¹B for a triangular T of order m and n columns. A `unit` diagonal is not read. */
// biome-ignore format: a matrix and its steps stay together
export function solveTriangular(
  upper: bool, unit: bool, m: i32, n: i32,
  t: i32, downT: i32, acrossT: i32,
  b: i32, down: i32, across: i32,
): void {
  const diagonal = downT + acrossT;
  if (m > 4) {
    const h = halve(m);
    if (upper) {
      solveTriangular(upper, unit, m - h, n, t + h * diagonal, downT, acrossT, b + h * down, down, across);
      multiply(h, n, m - h, -1, t + h * acrossT, downT, acrossT, b + h * down, down, across, b, down, across);
      solveTriangular(upper, unit, h, n, t, downT, acrossT, b, down, across);
    } else {
      solveTriangular(upper, unit, h, n, t, downT, acrossT, b, down, across);
      multiply(m - h, n, h, -1, t + h * downT, downT, acrossT, b, down, across, b + h * down, down, across);
      solveTriangular(upper, unit, m - h, n, t + h * diagonal, downT, acrossT, b + h * down, down, across);
    }
  } else if (upper) {
    // Read backwards, an upper triangle is a lower one.
    solveTriangular(false, unit, m, n, t + (m - 1) * diagonal, -downT, -acrossT, b + (m - 1) * down, -down, across);
  } else if (m === 4) {
    substituteFour(unit, n, t, downT, acrossT, b, down, across);
  } else {
    for (let i = 0; i < m; i++) {
      for (let k = 0; k < i; k++) axpy(n, -get(t + i * downT + k * acrossT), b + k * down, across, b + i * down, across);
      if (!unit) divide(n, get(t + i * diagonal), b + i * down, across);
    }
  }
}

/** B ← TB, with the arguments of `solveTriangular`. */
// biome-ignore format: a matrix and its steps stay together
function multiplyTriangular(
  upper: bool, unit: bool, m: i32, n: i32,
  t: i32, downT: i32, acrossT: i32,
  b: i32, down: i32, across: i32,
): void {
  const diagonal = downT + acrossT;
  if (m > 4) {
    const h = halve(m);
    if (upper) {
      multiplyTriangular(upper, unit, h, n, t, downT, acrossT, b, down, across);
      multiply(h, n, m - h, 1, t + h * acrossT, downT, acrossT, b + h * down, down, across, b, down, across);
      multiplyTriangular(upper, unit, m - h, n, t + h * diagonal, downT, acrossT, b + h * down, down, across);
    } else {
      multiplyTriangular(upper, unit, m - h, n, t + h * diagonal, downT, acrossT, b + h * down, down, across);
      multiply(m - h, n, h, 1, t + h * downT, downT, acrossT, b, down, across, b + h * down, down, across);
      multiplyTriangular(upper, unit, h, n, t, downT, acrossT, b, down, across);
    }
  } else if (upper) {
    multiplyTriangular(false, unit, m, n, t + (m - 1) * diagonal, -downT, -acrossT, b + (m - 1) * down, -down, across);
  } else {
    for (let i = m - 1; i >= 0; i--) {
      if (!unit) scale(n, get(t + i * diagonal), b + i * down, across);
      for (let k = 0; k < i; k++) axpy(n, get(t + i * downT + k * acrossT), b + k * down, across, b + i * down, across);
    }
  }
}

/** What dtrsm and dtrmm share. A triangle on the right acts on Bᵀ from the left, transposed. */
// biome-ignore format: a Fortran argument list
function applyTriangular(
  inverse: bool, side: i32, uplo: i32, trans: i32, diag: i32, m: i32, n: i32, alpha: f64,
  a: i32, pLda: i32, b: i32, across: i32,
): void {
  for (let j = 0; j < n; j++) weigh(m, alpha, b + j * across, 8);
  if (alpha === 0 || m === 0 || n === 0) return;
  const upper = (letter(uplo) === Letter.U) === (letter(trans) === Letter.N);
  const unit = letter(diag) === Letter.U;
  const downT = downOf(trans, pLda);
  const acrossT = acrossOf(trans, pLda);
  if (letter(side) === Letter.L) {
    if (inverse) solveTriangular(upper, unit, m, n, a, downT, acrossT, b, 8, across);
    else multiplyTriangular(upper, unit, m, n, a, downT, acrossT, b, 8, across);
  } else if (inverse) solveTriangular(!upper, unit, n, m, a, acrossT, downT, b, across, 8);
  else multiplyTriangular(!upper, unit, n, m, a, acrossT, downT, b, across, 8);
}

/** B ← α·op(A)⁻¹B or αB·op(A)⁻¹ */
// biome-ignore format: a Fortran argument list
export function dtrsm(
  side: i32, uplo: i32, trans: i32, diag: i32, pM: i32, pN: i32, pAlpha: i32, a: i32, pLda: i32, b: i32, pLdb: i32,
): i32 {
  applyTriangular(true, side, uplo, trans, diag, integer(pM), integer(pN), get(pAlpha), a, pLda, b, stepOf(pLdb));
  return 0;
}

/** B ← α·op(A)B or αB·op(A) */
// biome-ignore format: a Fortran argument list
export function dtrmm(
  side: i32, uplo: i32, trans: i32, diag: i32, pM: i32, pN: i32, pAlpha: i32, a: i32, pLda: i32, b: i32, pLdb: i32,
): i32 {
  applyTriangular(false, side, uplo, trans, diag, integer(pM), integer(pN), get(pAlpha), a, pLda, b, stepOf(pLdb));
  return 0;
}
