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

/** The place, from 1, of the first of n pivots that is zero; or 0. */
function firstZeroPivot(n: i32, a: i32, across: i32): i32 {
  for (let j = 0; j < n; j++) if (get(a + j * (8 + across)) === 0) return j + 1;
  return 0;
}

/** PA = LU for an n × n matrix without gaps. False if it is singular. */
export function factorSquare(n: i32, a: i32, pivots: i32): bool {
  factor(n, 0, n, a, 8 * n, pivots);
  return firstZeroPivot(n, a, 8 * n) === 0;
}

/** X ← A⁻¹B for an n × n matrix B, from what `factorSquare` left. */
export function solveFactored(n: i32, a: i32, pivots: i32, b: i32, x: i32): void {
  const across = 8 * n;
  memory.copy(x, b, n * across);
  interchange(n, x, across, pivots, 0, n);
  solveTriangular(false, true, n, n, a, 8, across, x, 8, across);
  solveTriangular(true, false, n, n, a, 8, across, x, 8, across);
}

/** PA = LU. INFO is the place of the first pivot that is zero, if there is one. */
export function dgetrf(pM: i32, pN: i32, a: i32, pLda: i32, pivots: i32, pInfo: i32): i32 {
  const m = integer(pM);
  const n = integer(pN);
  const across = stepOf(pLda);
  factor(m, 0, min(m, n), a, across, pivots);
  if (n > m) eliminate(m, 0, m, n, a, across, pivots);
  store<i32>(pInfo, firstZeroPivot(min(m, n), a, across));
  return 0;
}
