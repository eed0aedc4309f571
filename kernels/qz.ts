// Double-shift QZ sweeps (Moler and Stewart, 1973) that bring a Hessenberg-triangular pencil H − λT to blocks of order
// two at most. LAPACK's dhgeqz then standardizes those, and finishes any block that has an infinite eigenvalue or is
// slow to converge. Indices are from 0.
import { get, integer, Letter, letter, put, stepOf } from "./memory";
import { reflectColumns, reflectRows } from "./reflectors";
import { hypot, norm, rotate } from "./vector";

const MOST_SWEEPS = 30;

// The pencil and its vectors, whose address is 0 where they are not wanted. All have the same step across.
let h = 0;
let t = 0;
let q = 0;
let z = 0;
let across = 0;
let order = 0;
/** The rows and columns that are kept up: all for the Schur form, the active block for eigenvalues alone. */
let first = 0;
let last = 0;

function at(matrix: i32, i: i32, j: i32): i32 {
  return matrix + 8 * i + j * across;
}

function H(i: i32, j: i32): f64 {
  return get(at(h, i, j));
}

function T(i: i32, j: i32): f64 {
  return get(at(t, i, j));
}

/** The length of (x₀, x₁, x₂) with the sign of x₀; 0 if it is too small for its direction to be known. */
function signedLength(x0: f64, x1: f64, x2: f64): f64 {
  const length = hypot(x0, hypot(x1, x2));
  return length > 1e-290 ? copysign(length, x0) : 0;
}

/** Reflects rows k to k + 2, from column `left` of H on, so that x becomes a multiple of e₁. */
function reflectLeft(k: i32, left: i32, x0: f64, x1: f64, x2: f64): void {
  const length = signedLength(x0, x1, x2);
  if (length === 0) return;
  const head = x0 + length;
  reflectRows(last + 1 - left, at(h, k, left), across, head / length, x1 / head, x2 / head);
  reflectRows(last + 1 - k, at(t, k, k), across, head / length, x1 / head, x2 / head);
  if (q) reflectColumns(order, at(q, 0, k), across, head / length, x1 / head, x2 / head);
}

/** Reflects columns k to k + 2 so that the first becomes their combination by x. */
function reflectRight(k: i32, bottom: i32, x0: f64, x1: f64, x2: f64): void {
  const length = signedLength(x0, x1, x2);
  if (length === 0) return;
  const head = x0 + length;
  reflectColumns(min(k + 3, bottom) + 1 - first, at(h, first, k), across, head / length, x1 / head, x2 / head);
  reflectColumns(k + 3 - first, at(t, first, k), across, head / length, x1 / head, x2 / head);
  if (z) reflectColumns(order, at(z, 0, k), across, head / length, x1 / head, x2 / head);
}

/** Clears column k of T below its diagonal, by a vector orthogonal to the two rows there, found by elimination. */
function clearColumn(k: i32, bottom: i32): void {
  const pivot = abs(T(k + 1, k)) >= abs(T(k + 2, k)) ? k + 1 : k + 2;
  const other = 2 * k + 3 - pivot;
  if (T(pivot, k) === 0) return;
  const factor = T(other, k) / T(pivot, k);
  const w1 = T(other, k + 1) - factor * T(pivot, k + 1);
  const w2 = T(other, k + 2) - factor * T(pivot, k + 2);
  const size = max(abs(w1), abs(w2));
  const p1 = size === 0 ? 1 : w2 / size;
  const p2 = size === 0 ? 0 : -w1 / size;
  reflectRight(k, bottom, -(T(pivot, k + 1) * p1 + T(pivot, k + 2) * p2), T(pivot, k) * p1, T(pivot, k) * p2);
  put(at(t, k + 1, k), 0);
  put(at(t, k + 2, k), 0);
}

/** Pushes the bulge out of the last two rows, k and k + 1, by a rotation on each side. */
function expel(k: i32): void {
  let length = signedLength(H(k, k - 1), H(k + 1, k - 1), 0);
  if (length !== 0) {
    const c = H(k, k - 1) / length;
    const s = H(k + 1, k - 1) / length;
    rotate(last + 2 - k, c, s, at(h, k, k - 1), across, at(h, k + 1, k - 1), across);
    rotate(last + 1 - k, c, s, at(t, k, k), across, at(t, k + 1, k), across);
    if (q) rotate(order, c, s, at(q, 0, k), 8, at(q, 0, k + 1), 8);
  }
  length = signedLength(T(k + 1, k + 1), T(k + 1, k), 0);
  if (length !== 0) {
    const c = T(k + 1, k + 1) / length;
    const s = -T(k + 1, k) / length;
    rotate(k + 2 - first, c, s, at(h, first, k), 8, at(h, first, k + 1), 8);
    rotate(k + 2 - first, c, s, at(t, first, k), 8, at(t, first, k + 1), 8);
    if (z) rotate(order, c, s, at(z, 0, k), 8, at(z, 0, k + 1), 8);
  }
  put(at(h, k + 1, k - 1), 0);
  put(at(t, k + 1, k), 0);
}

/** Entry (i, j) of HT⁻¹ for the part of the pencil that starts at k, where j is k or k + 1. */
function ratio(k: i32, i: i32, j: i32): f64 {
  const leading = H(i, k) / T(k, k);
  return j === k ? leading : (H(i, j) - leading * T(k, j)) / T(j, j);
}

/** A sweep whose shifts are the eigenvalues of the last 2 × 2 block. */
function sweep(top: i32, bottom: i32): void {
  const corner = ratio(top, top, top);
  const below = ratio(top, top + 1, top);
  const a = ratio(bottom - 1, bottom - 1, bottom - 1) - corner;
  const d = ratio(bottom - 1, bottom, bottom) - corner;
  const bc = ratio(bottom - 1, bottom - 1, bottom) * ratio(bottom - 1, bottom, bottom - 1);
  const x0 = a * d - bc + below * ratio(top, top, top + 1);
  const x1 = below * (ratio(top, top + 1, top + 1) - corner - a - d);
  const x2 = below * ratio(top, top + 2, top + 1);
  if (!(abs(x0) + abs(x1) + abs(x2) < 1e300)) return;
  reflectLeft(top, top, x0, x1, x2);
  clearColumn(top, bottom);
  for (let k = top + 1; k < bottom - 1; k++) {
    reflectLeft(k, k - 1, H(k, k - 1), H(k + 1, k - 1), H(k + 2, k - 1));
    put(at(h, k + 1, k - 1), 0);
    put(at(h, k + 2, k - 1), 0);
    clearColumn(k, bottom);
  }
  expel(bottom - 1);
}

/** Sweeps until a block splits off at `bottom` that is small or must be left as it is. Gives its first row. */
function deflate(low: i32, bottom: i32, whole: bool, negligibleT: f64): i32 {
  let top = bottom;
  for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) {
    top = bottom;
    while (top > low && abs(H(top, top - 1)) > f64.EPSILON * (abs(H(top, top)) + abs(H(top - 1, top - 1)))) top--;
    if (top > low) put(at(h, top, top - 1), 0);
    if (top >= bottom - 1) return top;
    for (let k = top; k <= bottom; k++) if (abs(T(k, k)) <= negligibleT) return top;
    first = whole ? 0 : top;
    last = whole ? order - 1 : bottom;
    sweep(top, bottom);
  }
  return top;
}

// biome-ignore format: a Fortran argument list
export function dhgeqzPrelude(
  job: i32, jobQ: i32, jobZ: i32, pN: i32, pLow: i32, pHigh: i32, pH: i32, pLdh: i32, pT: i32, pLdt: i32,
  _re: i32, _im: i32, _beta: i32, pQ: i32, pLdq: i32, pZ: i32, pLdz: i32, _work: i32, pLwork: i32, _info: i32,
): void {
  h = pH;
  t = pT;
  q = letter(jobQ) === Letter.N ? 0 : pQ;
  z = letter(jobZ) === Letter.N ? 0 : pZ;
  across = stepOf(pLdh);
  order = integer(pN);
  if (integer(pLwork) < 0 || letter(jobQ) === Letter.I || letter(jobZ) === Letter.I) return;
  if (stepOf(pLdt) !== across || (q && stepOf(pLdq) !== across) || (z && stepOf(pLdz) !== across)) return;
  const low = integer(pLow) - 1;
  let sizeT: f64 = 0;
  for (let j = low; j < integer(pHigh); j++) sizeT = hypot(sizeT, norm(j + 1 - low, at(t, low, j), 8));
  for (let bottom = integer(pHigh) - 1; bottom > low; ) {
    bottom = deflate(low, bottom, letter(job) !== Letter.E, f64.EPSILON * sizeT) - 1;
  }
}
