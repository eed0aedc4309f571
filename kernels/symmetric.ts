// Updates of one triangle of a symmetric matrix, and the Cholesky factorization that is made of them.
import { acrossOf, downOf, halve, multiply } from "./gemm";
import { get, increase, integer, Letter, letter, put, SPARE_BLOCK, stepOf } from "./memory";
import { solveTriangular } from "./triangular";
import { dot, weigh } from "./vector";

/** The order below which splitting no longer pays. */
const SMALL = 12;

/** C ← C + αABᵀ on and below the diagonal, for n × k matrices A and B. */
// biome-ignore format: a matrix and its steps stay together
function addToLower(
  n: i32, k: i32, alpha: f64,
  a: i32, downA: i32, acrossA: i32,
  b: i32, downB: i32, acrossB: i32,
  c: i32, down: i32, across: i32,
): void {
  if (n <= SMALL) {
    weigh(n * n, 0, SPARE_BLOCK, 8);
    multiply(n, n, k, alpha, a, downA, acrossA, b, acrossB, downB, SPARE_BLOCK, 8, 8 * n);
    for (let j = 0; j < n; j++) {
      for (let i = j; i < n; i++) increase(c + i * down + j * across, get(SPARE_BLOCK + 8 * (i + j * n)));
    }
    return;
  }
  const h = halve(n);
  const lowerA = a + h * downA;
  addToLower(h, k, alpha, a, downA, acrossA, b, downB, acrossB, c, down, across);
  multiply(n - h, h, k, alpha, lowerA, downA, acrossA, b, acrossB, downB, c + h * down, down, across);
  addToLower(n - h, k, alpha, lowerA, downA, acrossA, b + h * downB, downB, acrossB, c + h * (down + across), down, across);
}

/** C ← α·op(A)op(B)ᵀ + βC in the triangle that `uplo` names, or its transpose: the callers' sums are symmetric. */
// biome-ignore format: a Fortran argument list
function update(
  uplo: i32, trans: i32, n: i32, k: i32, alpha: f64,
  a: i32, pLda: i32, b: i32, pLdb: i32, beta: f64, c: i32, pLdc: i32,
): void {
  const down = letter(uplo) === Letter.L ? 8 : stepOf(pLdc);
  const across = letter(uplo) === Letter.L ? stepOf(pLdc) : 8;
  for (let j = 0; j < n; j++) weigh(n - j, beta, c + j * (down + across), down);
  if (alpha === 0) return;
  addToLower(
    n, k, alpha,
    a, downOf(trans, pLda), acrossOf(trans, pLda),
    b, downOf(trans, pLdb), acrossOf(trans, pLdb),
    c, down, across,
  );
}

/** C ← α·op(A)op(A)ᵀ + βC */
// biome-ignore format: a Fortran argument list
export function dsyrk(
  uplo: i32, trans: i32, pN: i32, pK: i32, pAlpha: i32, a: i32, pLda: i32, pBeta: i32, c: i32, pLdc: i32,
): i32 {
  update(uplo, trans, integer(pN), integer(pK), get(pAlpha), a, pLda, a, pLda, get(pBeta), c, pLdc);
  return 0;
}

/** C ← α·op(A)op(B)ᵀ + α·op(B)op(A)ᵀ + βC */
// biome-ignore format: a Fortran argument list
export function dsyr2k(
  uplo: i32, trans: i32, pN: i32, pK: i32, pAlpha: i32,
  a: i32, pLda: i32, b: i32, pLdb: i32, pBeta: i32, c: i32, pLdc: i32,
): i32 {
  update(uplo, trans, integer(pN), integer(pK), get(pAlpha), a, pLda, b, pLdb, get(pBeta), c, pLdc);
  update(uplo, trans, integer(pN), integer(pK), get(pAlpha), b, pLdb, a, pLda, 1, c, pLdc);
  return 0;
}

/** A = RᵀR in the upper triangle (Gustavson, 1997). Gives 0, or the order of the first minor that is not positive. */
function cholesky(n: i32, a: i32, down: i32, across: i32): i32 {
  if (n <= SMALL) {
    for (let i = 0; i < n; i++) {
      const column = a + i * across;
      const square = get(column + i * down) - dot(i, column, down, column, down);
      if (!(square > 0)) return i + 1;
      const pivot = sqrt(square);
      put(column + i * down, pivot);
      for (let j = i + 1, other = column + across; j < n; j++, other += across) {
        put(other + i * down, (get(other + i * down) - dot(i, column, down, other, down)) / pivot);
      }
    }
    return 0;
  }
  const h = halve(n);
  const right = a + h * across;
  const corner = right + h * down;
  const leading = cholesky(h, a, down, across);
  if (leading !== 0) return leading;
  solveTriangular(false, false, h, n - h, a, across, down, right, down, across);
  addToLower(n - h, h, -1, right, across, down, right, across, down, corner, across, down);
  const trailing = cholesky(n - h, corner, down, across);
  return trailing === 0 ? 0 : h + trailing;
}

export function dpotrf(uplo: i32, pN: i32, a: i32, pLda: i32, pInfo: i32): i32 {
  const upper = letter(uplo) === Letter.U;
  store<i32>(pInfo, cholesky(integer(pN), a, upper ? 8 : stepOf(pLda), upper ? stepOf(pLda) : 8));
  return 0;
}
