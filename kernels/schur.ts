// The QR iteration on a Hessenberg matrix, with the shifts and the deflation of LAPACK 3.10. Indices are from 0.
import { at, H, open, rotatePlane, sweep } from "./bulge";
import { get, integer, put, stepOf } from "./memory";
import { hypot } from "./vector";

const EPS = f64.EPSILON;

/** May H(k, k − 1) be set to zero? The test of Ahues and Tisseur (1997) keeps small eigenvalues accurate. */
function isNegligible(k: i32, low: i32, high: i32): bool {
  const tiny = (f64.MIN_NORMAL_VALUE / EPS) * (high - low + 1);
  const below = abs(H(k, k - 1));
  if (below <= tiny) return true;
  let nearby = abs(H(k - 1, k - 1)) + abs(H(k, k));
  if (nearby === 0) nearby = (k - 2 >= low ? abs(H(k - 1, k - 2)) : 0) + (k < high ? abs(H(k + 1, k)) : 0);
  if (!(below <= EPS * nearby)) return false;
  const above = abs(H(k - 1, k));
  const corner = abs(H(k, k));
  const gap = abs(H(k - 1, k - 1) - H(k, k));
  const size = max(below, above) + max(corner, gap);
  return (
    min(below, above) * (max(below, above) / size) <= max(tiny, EPS * min(corner, gap) * (max(corner, gap) / size))
  );
}

/** A sweep shifted by the complex eigenvalues of the last 2 × 2 block, or twice by the real one nearer its corner. */
function wilkinsonSweep(top: i32, bottom: i32): void {
  const k = bottom - 1;
  const size = abs(H(k, k)) + abs(H(k, bottom)) + abs(H(bottom, k)) + abs(H(bottom, bottom));
  const corner = H(bottom, bottom) / size;
  const half = (H(k, k) / size - corner) / 2;
  const discriminant = half * half + (H(k, bottom) / size) * (H(bottom, k) / size);
  const root = sqrt(abs(discriminant));
  const re = size * (corner + (discriminant < 0 ? half : half - copysign(root, half)));
  sweep(top, bottom, re, re, discriminant < 0 ? size * root : 0);
}

/** A sweep with shifts unrelated to the spectrum, which breaks a cycle. They come from each end in turn. */
function exceptionalSweep(top: i32, bottom: i32, fromBottom: bool): void {
  const k = fromBottom ? bottom - 2 : top;
  const size = abs(H(k + 1, k)) + abs(H(k + 2, k + 1));
  const re = 0.75 * size + (fromBottom ? H(bottom, bottom) : H(top, top));
  sweep(top, bottom, re, re, sqrt(0.4375) * size);
}

/** Rotates the 2 × 2 block at k by the angle of (x, y), and sets the entries that the rotation is known to give. */
function rotateBlock(k: i32, x: f64, y: f64, a: f64, b: f64, c: f64, d: f64): void {
  const size = max(abs(x), abs(y));
  const length = hypot(x / size, y / size);
  rotatePlane(k, k, x / size / length, y / size / length);
  put(at(k, k), a);
  put(at(k, k + 1), b);
  put(at(k + 1, k), c);
  put(at(k + 1, k + 1), d);
}

/** Makes the 2 × 2 block at k triangular, or gives it equal diagonal entries if its eigenvalues are complex. */
function standardize(k: i32): void {
  const a = H(k, k);
  const b = H(k, k + 1);
  const c = H(k + 1, k);
  const d = H(k + 1, k + 1);
  if (c === 0) return;
  const half = (a - d) / 2;
  const larger = max(abs(b), abs(c));
  const smaller = copysign(min(abs(b), abs(c)), b) * copysign(1.0, c);
  const size = max(abs(half), larger);
  const discriminant = (half / size) * half + (larger / size) * smaller;
  if (b === 0) {
    rotateBlock(k, 0, 1, d, -c, 0, a);
  } else if (half === 0) {
    const root = sqrt(abs(b)) * sqrt(abs(c));
    if (smaller > 0) rotateBlock(k, copysign(sqrt(abs(b)), c), copysign(sqrt(abs(c)), 1), d + root, b - c, 0, d - root);
    else put(at(k, k), d);
  } else if (discriminant > 0) {
    const z = half + copysign(sqrt(size) * sqrt(discriminant), half);
    rotateBlock(k, z, c, d + z, b - c, 0, d - (larger / z) * smaller);
  } else {
    const sum = (b + c) / size;
    const difference = (a - d) / size;
    const length = hypot(sum, difference);
    const cosine = sqrt((1 + abs(sum) / length) / 2);
    if (length > 0) rotatePlane(k, k, cosine, (-difference / (2 * length * cosine)) * copysign(1.0, sum));
    put(at(k, k), d + half);
    put(at(k + 1, k + 1), d + half);
    // Rounding may have made the eigenvalues real.
    if (abs(d + half) < Infinity) standardize(k);
  }
}

/** Iterates until one or two eigenvalues split off at `bottom`. Gives the first row of their block, or −1. */
function deflate(low: i32, high: i32, bottom: i32): i32 {
  let floor = low;
  for (let sweeps = 1; sweeps <= 30 * max(10, high - low + 1); sweeps++) {
    let top = bottom;
    while (top > floor && !isNegligible(top, low, high)) top--;
    if (top > low) put(at(top, top - 1), 0);
    if (top >= bottom - 1) return top;
    if (sweeps % 10 === 0) exceptionalSweep(top, bottom, sweeps % 20 === 0);
    else wilkinsonSweep(top, bottom);
    floor = top;
  }
  return -1;
}

/** Opens H and Z from LAPACK's arguments, and clears the two diagonals that the bulge will pass through. */
// biome-ignore format: a Fortran argument list
function prepare(
  wantT: i32, wantZ: i32, pN: i32, low: i32, high: i32, h: i32, pLdh: i32, pLowZ: i32, pHighZ: i32, z: i32, pLdz: i32,
): void {
  const heightZ = integer(wantZ) ? integer(pHighZ) - integer(pLowZ) + 1 : 0;
  open(integer(pN), h, stepOf(pLdh), integer(wantT) !== 0, z + 8 * (integer(pLowZ) - 1), stepOf(pLdz), heightZ);
  for (let j = low; j <= high; j++) for (let i = j + 2; i <= min(j + 3, high); i++) put(at(i, j), 0);
}

/** The eigenvalues of a Hessenberg matrix, and its Schur form and vectors if they are wanted. */
// biome-ignore format: a Fortran argument list
export function dlahqr(
  wantT: i32, wantZ: i32, pN: i32, pLow: i32, pHigh: i32, h: i32, pLdh: i32, re: i32, im: i32,
  pLowZ: i32, pHighZ: i32, z: i32, pLdz: i32, pInfo: i32,
): i32 {
  const low = integer(pLow) - 1;
  const high = integer(pHigh) - 1;
  prepare(wantT, wantZ, pN, low, high, h, pLdh, pLowZ, pHighZ, z, pLdz);
  let bottom = high;
  while (bottom >= low) {
    const top = deflate(low, high, bottom);
    if (top < 0) break;
    if (top < bottom) standardize(top);
    const imaginary = top < bottom ? sqrt(abs(H(top, bottom))) * sqrt(abs(H(bottom, top))) : 0;
    put(re + 8 * top, H(top, top));
    put(im + 8 * top, imaginary);
    put(re + 8 * bottom, H(bottom, bottom));
    put(im + 8 * bottom, 0 - imaginary);
    bottom = top - 1;
  }
  store<i32>(pInfo, bottom < low ? 0 : bottom + 1);
  return 0;
}

/** The sweeps between two rounds of early deflation (Braman, Byers and Mathias, 2002): one per pair of shifts. */
// biome-ignore format: a Fortran argument list
export function dlaqr5(
  wantT: i32, wantZ: i32, _accumulate: i32, pN: i32, pTop: i32, pBottom: i32, pShifts: i32, re: i32, im: i32,
  h: i32, pLdh: i32, pLowZ: i32, pHighZ: i32, z: i32, pLdz: i32,
  _v: i32, _ldv: i32, _u: i32, _ldu: i32, _nv: i32, _wv: i32, _ldwv: i32, _nh: i32, _wh: i32, _ldwh: i32,
): i32 {
  const top = integer(pTop) - 1;
  const bottom = integer(pBottom) - 1;
  if (bottom - top < 2) return 0;
  prepare(wantT, wantZ, pN, top, bottom, h, pLdh, pLowZ, pHighZ, z, pLdz);
  for (let k = integer(pShifts) - 2; k >= 0; k -= 2) {
    const paired = get(im + 8 * k) === -get(im + 8 * k + 8);
    sweep(top, bottom, get(re + 8 * k), get(re + 8 * (paired ? k + 1 : k)), get(im + 8 * k));
    for (let i = bottom; i > top; i--) if (isNegligible(i, top, bottom)) put(at(i, i - 1), 0);
  }
  return 0;
}
