// Systems in sI − H for a Hessenberg H and a complex s.
import { complexAxpy, imaginaryPart, isZero, over, realPart, times } from "./complex";
import { get, integer } from "./memory";

/** Writes the entries of column j of sI − H down to its subdiagonal. */
function loadColumn(n: i32, h: i32, s: v128, j: i32, column: i32): void {
  for (let i = 0, end = min(n, j + 2), from = h + 8 * j * n; i < end; i++) {
    v128.store(column + 16 * i, f64x2.neg(v128.load64_zero(from + 8 * i)));
  }
  v128.store(column + 16 * j, f64x2.add(v128.load(column + 16 * j), s));
}

/** Finds unknown k of each column of X from the finished column `pivot`, and takes it out of the rows above. */
function substitute(n: i32, m: i32, k: i32, pivot: i32, x: i32): void {
  for (; m > 0; m--, x += 16 * n) {
    const value = over(v128.load(x + 16 * k), v128.load(pivot + 16 * k));
    v128.store(x + 16 * k, value);
    complexAxpy(k, f64x2.neg(value), pivot, 16, x);
  }
}

/** Undoes the column operations on one column of the solution. */
function undo(n: i32, factors: i32, swaps: i32, x: i32): void {
  for (let k = 1; k < n; k++, x += 16) {
    const upper = v128.load(x);
    const lower = f64x2.sub(v128.load(x + 16), times(v128.load(factors + 16 * k), upper));
    const swapped = integer(swaps + 4 * k) !== 0;
    v128.store(x, swapped ? lower : upper);
    v128.store(x + 16, swapped ? upper : lower);
  }
}

/**
 * X ← (sI − H)⁻¹X for m complex columns; false if the matrix is exactly singular. Column operations with pivoting make
 * it triangular from its last column on, and each finished column is used at once, so no factor is stored (Henry,
 * 1994). `work` holds 7n reals.
 */
export function shiftedHessenberg(pN: i32, pM: i32, h: i32, pS: i32, x: i32, work: i32): bool {
  const n = integer(pN);
  const factors = work + 32 * n;
  const swaps = work + 48 * n;
  let pivot = work;
  let next = work + 16 * n;
  loadColumn(n, h, v128.load(pS), n - 1, pivot);
  for (let k = n - 1; k > 0; k--) {
    loadColumn(n, h, v128.load(pS), k - 1, next);
    const corner = v128.load(pivot + 16 * k);
    const swapped = abs(get(next + 16 * k)) > abs(realPart(corner)) + abs(imaginaryPart(corner));
    const finished = swapped ? next : pivot;
    pivot = swapped ? pivot : next;
    next = finished;
    if (isZero(v128.load(finished + 16 * k))) return false;
    substitute(n, integer(pM), k, finished, x);
    const factor = over(v128.load(pivot + 16 * k), v128.load(finished + 16 * k));
    if (!isZero(factor)) complexAxpy(k, f64x2.neg(factor), finished, 16, pivot);
    v128.store(factors + 16 * k, factor);
    store<i32>(swaps + 4 * k, swapped ? 1 : 0);
  }
  if (isZero(v128.load(pivot))) return false;
  substitute(n, integer(pM), 0, pivot, x);
  for (let j = 0; j < integer(pM); j++) undo(n, factors, swaps, x + 16 * j * n);
  return true;
}
