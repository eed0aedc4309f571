// Balancing (Parlett and Reinsch, 1969) with the rules of LAPACK 3.2. Indices are from 0, and `high` is included.
import { get, integer, Letter, letter, put, stepOf } from "./memory";
import { largestMagnitude, scale, sumOfMagnitudes, swap } from "./vector";

/** The scales stay between this and its reciprocal. */
const SMALLEST = f64.MIN_NORMAL_VALUE / f64.EPSILON;

let matrix = 0;
let across = 0;
let order = 0;
let low = 0;
let high = 0;

function at(i: i32, j: i32): i32 {
  return matrix + 8 * i + j * across;
}

/** Is entry k the only one from `low` to `high` that is not zero, in the row or the column that starts at x? */
function standsAlone(x: i32, step: i32, k: i32): bool {
  for (let i = low; i <= high; i++) if (i !== k && get(x + i * step) !== 0) return false;
  return true;
}

/** Moves row and column k to `place`, where `scales` records where they came from. */
function exchange(k: i32, place: i32, scales: i32): void {
  put(scales + 8 * place, k + 1);
  swap(high + 1, at(0, k), 8, at(0, place), 8);
  swap(order - low, at(k, low), across, at(place, low), across);
}

/** Moves the rows that isolate an eigenvalue to the end, then such columns to the start. */
function permute(scales: i32): void {
  for (let k = high; k >= 0 && high > 0; k--) {
    if (!standsAlone(at(k, 0), across, k)) continue;
    exchange(k, high, scales);
    k = high--;
  }
  for (let k = low; k <= high && low < high; k++) {
    if (!standsAlone(at(0, k), 8, k)) continue;
    exchange(k, low, scales);
    k = low++;
  }
}

function offDiagonalSum(x: i32, step: i32, k: i32): f64 {
  return sumOfMagnitudes(k - low, x + low * step, step) + sumOfMagnitudes(high - k, x + (k + 1) * step, step);
}

/** The power of two that evens out column k and row k; 1 if that gains little, and never so far as to overflow. */
function eveningFactor(k: i32): f64 {
  const col = offDiagonalSum(at(0, k), 8, k);
  const row = offDiagonalSum(at(k, 0), across, k);
  if (col === 0 || row === 0 || (col >= row / 2 && col / 2 < row)) return 1;
  const mostInCol = largestMagnitude(high + 1, at(0, k), 8);
  const mostInRow = largestMagnitude(order - low, at(k, low), across);
  const floor = 2 * SMALLEST;
  let f = 1.0;
  while (col * f < row / f / 2 && f * max(1, max(col, mostInCol)) < 1 / floor && min(row / 2, mostInRow) / f > floor) {
    f *= 2;
  }
  while (
    (col * f) / 2 >= row / f &&
    max(row, mostInRow) / f < 1 / floor &&
    f * min(1, min(col / 2, mostInCol)) > floor
  ) {
    f /= 2;
  }
  return col * f + row / f < 0.95 * (col + row) ? f : 1;
}

/** One pass over the rows and columns. Tells whether it changed any. */
function evenOut(scales: i32): bool {
  let changed = false;
  for (let k = low; k <= high; k++) {
    const factor = eveningFactor(k);
    const total = factor * get(scales + 8 * k);
    if (factor === 1 || (factor < 1 ? total <= SMALLEST : total >= 1 / SMALLEST)) continue;
    put(scales + 8 * k, total);
    scale(order - low, 1 / factor, at(k, low), across);
    scale(high + 1, factor, at(0, k), 8);
    changed = true;
  }
  return changed;
}

export function dgebal(job: i32, pN: i32, a: i32, pLda: i32, pLow: i32, pHigh: i32, scales: i32, pInfo: i32): i32 {
  matrix = a;
  across = stepOf(pLda);
  order = integer(pN);
  low = 0;
  high = order - 1;
  if (letter(job) === Letter.P || letter(job) === Letter.B) permute(scales);
  for (let k = low; k <= high; k++) put(scales + 8 * k, 1);
  if (letter(job) === Letter.S || letter(job) === Letter.B) while (evenOut(scales));
  store<i32>(pLow, low + 1);
  store<i32>(pHigh, high + 1);
  store<i32>(pInfo, 0);
  return 0;
}
