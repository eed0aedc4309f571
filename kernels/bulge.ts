// One implicit double-shift QR sweep (Francis, 1961) over the Hessenberg matrix that `open` names. Indices are from 0.
import { chainColumns, chainRows, LINES, setLink } from "./chain";
import { get, put } from "./memory";
import { reflectColumns, reflectRows } from "./reflectors";
import { isSafeSquare, rescuingFactor, rotate } from "./vector";

let matrix = 0;
let across = 0;
let order = 0;
let wholeForm = false;
let vectors = 0;
let vectorsAcross = 0;
let vectorsHeight = 0;

/** Without `whole`, only the active block of H is kept up, which is enough for eigenvalues. Z may have no rows. */
export function open(n: i32, h: i32, acrossH: i32, whole: bool, z: i32, acrossZ: i32, heightZ: i32): void {
  order = n;
  matrix = h;
  across = acrossH;
  wholeForm = whole;
  vectors = z;
  vectorsAcross = acrossZ;
  vectorsHeight = heightZ;
}

export function at(i: i32, j: i32): i32 {
  return matrix + 8 * i + j * across;
}

export function H(i: i32, j: i32): f64 {
  return get(at(i, j));
}

/** The similarity by a rotation in the plane (k, k + 1), which ends the active block that starts at `top`. */
export function rotatePlane(top: i32, k: i32, c: f64, s: f64): void {
  const first = wholeForm ? 0 : top;
  rotate((wholeForm ? order : k + 2) - k, c, s, at(k, k), across, at(k + 1, k), across);
  rotate(k + 2 - first, c, s, at(first, k), 8, at(first, k + 1), 8);
  rotate(vectorsHeight, c, s, vectors + k * vectorsAcross, 8, vectors + (k + 1) * vectorsAcross, 8);
}

// Reflectors reach at once only a window about the diagonal. The rest of H and Z gets them as a chain.
const LONGEST_CHAIN = 12;
let links = 0;
let chainStart = 0;
/** How many rows above the window, and columns to its right, wait for the chain. */
let rowsWaiting = 0;
let colsWaiting = 0;

function finishChain(top: i32, bottom: i32): void {
  if (links === 0) return;
  chainRows(links, colsWaiting, at(chainStart, (wholeForm ? order : bottom + 1) - colsWaiting), across);
  chainColumns(links, rowsWaiting, at(wholeForm ? 0 : top, chainStart), across);
  chainColumns(links, vectorsHeight & -LINES, vectors + chainStart * vectorsAcross, vectorsAcross);
  links = 0;
}

/** The similarity by the reflector of rows k to k + 2. */
function reflect(top: i32, bottom: i32, k: i32, tau: f64, v1: f64, v2: f64): void {
  const first = wholeForm ? 0 : top;
  const end = wholeForm ? order : bottom + 1;
  if (links === 0) {
    chainStart = k;
    rowsWaiting = (k - first) & -LINES;
    colsWaiting = max(0, end - min(k + LONGEST_CHAIN + 2, bottom + 1)) & -LINES;
  }
  reflectRows(end - colsWaiting - k, at(k, k), across, tau, v1, v2);
  reflectColumns(min(k + 3, bottom) + 1 - first - rowsWaiting, at(first + rowsWaiting, k), across, tau, v1, v2);
  const rest = vectorsHeight % LINES;
  if (rest > 0)
    reflectColumns(rest, vectors + 8 * (vectorsHeight - rest) + k * vectorsAcross, vectorsAcross, tau, v1, v2);
  setLink(links++, tau, v1, v2);
  if (links === LONGEST_CHAIN || k === bottom - 2) finishChain(top, bottom);
}

/** Moves the bulge (x, y, z) on from row k, by the transformation that takes it to (β, 0, 0). Gives β. */
function chase(top: i32, bottom: i32, k: i32, x: f64, y: f64, z: f64): f64 {
  if (y === 0 && z === 0) {
    finishChain(top, bottom);
    return x;
  }
  const squares = x * x + y * y + z * z;
  let unscale = 1.0;
  if (!isSafeSquare(squares)) {
    const factor = rescuingFactor(squares);
    x *= factor;
    y *= factor;
    z *= factor;
    unscale = 1 / factor;
  }
  const size = copysign(sqrt(x * x + y * y + z * z), x);
  if (k === bottom - 1) {
    rotatePlane(top, k, x / size, y / size);
    return size * unscale;
  }
  reflect(top, bottom, k, (x + size) / size, y / (x + size), z / (x + size));
  return -size * unscale;
}

/**
 * A sweep over the block `top` to `bottom`, of three rows or more, with two real shifts or the pair re ± i·im. It
 * starts lower down where two small subdiagonal entries in a row let it.
 */
export function sweep(top: i32, bottom: i32, re1: f64, re2: f64, im: f64): void {
  let start = bottom - 2;
  for (; start >= top; start--) {
    // (x, y, z) is the first column of (H − σ₁I)(H − σ₂I), scaled against overflow.
    const corner = H(start, start);
    const next = H(start + 1, start + 1);
    const before = start > top ? H(start, start - 1) : 0;
    const diagonal = start > top ? abs(H(start - 1, start - 1)) + abs(corner) + abs(next) : 0;
    // Most rows fail the test below by far, which shows without a division.
    const mostX = abs(H(start + 1, start) * H(start, start + 1)) + abs((corner - re1) * (corner - re2)) + im * im;
    if (abs(before * H(start + 1, start) * H(start + 2, start + 1)) > f64.EPSILON * mostX * diagonal) continue;
    const size = abs(corner - re2) + abs(im) + abs(H(start + 1, start));
    if (size === 0) continue;
    const below = H(start + 1, start) / size;
    let x = below * H(start, start + 1) + (corner - re1) * ((corner - re2) / size) + im * (im / size);
    let y = below * (corner + next - re1 - re2);
    let z = below * H(start + 2, start + 1);
    const length = abs(x) + abs(y) + abs(z);
    if (length === 0) continue;
    x /= length;
    y /= length;
    z /= length;
    if (start > top && !(abs(before) * (abs(y) + abs(z)) <= f64.EPSILON * abs(x) * diagonal)) continue;
    const beta = chase(top, bottom, start, x, y, z);
    if (start > top) put(at(start, start - 1), before * (x / beta));
    break;
  }
  if (start < top) return;
  for (let k = start + 1; k < bottom; k++) {
    const tall = k + 1 < bottom;
    put(at(k, k - 1), chase(top, bottom, k, H(k, k - 1), H(k + 1, k - 1), tall ? H(k + 2, k - 1) : 0));
    put(at(k + 1, k - 1), 0);
    if (tall) put(at(k + 2, k - 1), 0);
  }
}
