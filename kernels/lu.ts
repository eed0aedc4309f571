import { halve, multiply } from "./gemm";
import { addOuter } from "./level2";
import { get, integer, stepOf } from "./memory";
import { solveTriangular } from "./triangular";
import { divide, indexOfLargest, swap } from "./vector";

/** A panel this narrow is eliminated column by column. */
const NARROW = 12;

/** Makes the interchanges `first` to `end` in n columns, a few at a time so that they stay in the cache. */
function interchange(n: i32, a: i32, across: i32, pivots: i32, first: i32, end: i32): void {
  for (; n > 0; n -= 16, a += 16 * across) {
    for (let i = first; i < end; i++)
      swap(min(n, 16), a + 8 * i, across, a + 8 * (integer(pivots + 4 * i) - 1), across);
  }
}

/** Factors the columns `first` to `end` of an A with m rows, from the diagonal down, by halves (Toledo, 1997). */
function factor(m: i32, first: i32, end: i32, a: i32, across: i32, pivots: i32): void {
  if (end - first <= NARROW) {
    const panel = a + first * across;
    for (let j = first; j < end; j++) {
      const pivot = a + j * (8 + across);
      const row = j + indexOfLargest(m - j, pivot, 8);
      store<i32>(pivots + 4 * j, row + 1);
      swap(end - first, panel + 8 * j, across, panel + 8 * row, across);
      if (get(pivot) === 0) continue;
      divide(m - j - 1, get(pivot), pivot + 8, 8);
      addOuter(m - j - 1, end - j - 1, -1, pivot + 8, 8, pivot + across, across, pivot + 8 + across, across);
    }
    return;
  }
  const middle = first + halve(end - first);
  factor(m, first, middle, a, across, pivots);
  eliminate(m, first, middle, end, a, across, pivots);
  factor(m, middle, end, a, across, pivots);
  interchange(middle - first, a + first * across, across, pivots, middle, end);
}

/** Applies the factored columns `first` to `middle` to the columns from there to `end`. */
function eliminate(m: i32, first: i32, middle: i32, end: i32, a: i32, across: i32, pivots: i32): void {
  const h = middle - first;
  const left = a + first * (8 + across);
  const right = left + h * across;
  interchange(end - middle, a + middle * across, across, pivots, first, middle);
  solveTriangular(false, true, h, end - middle, left, 8, across, right, 8, across);
  multiply(m - middle, end - middle, h, -1, left + 8 * h, 8, across, right, 8, across, right + 8 * h, 8, across);
}

/** PA = LU. INFO is the place of the first pivot that is zero, if there is one. */
export function dgetrf(pM: i32, pN: i32, a: i32, pLda: i32, pivots: i32, pInfo: i32): i32 {
  const m = integer(pM);
  const n = integer(pN);
  const across = stepOf(pLda);
  factor(m, 0, min(m, n), a, across, pivots);
  if (n > m) eliminate(m, 0, m, n, a, across, pivots);
  store<i32>(pInfo, 0);
  for (let j = min(m, n) - 1; j >= 0; j--) if (get(a + j * (8 + across)) === 0) store<i32>(pInfo, j + 1);
  return 0;
}
