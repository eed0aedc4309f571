// One sweep of Tits and Yang (1996): each unit eigenvector in turn becomes the one of its subspace that makes the
// determinant of X largest. A conjugate pair has the two columns Re x and Im x.
import { complexAxpy, complexDot, conjugate, imaginaryPart, realPart, scaled, times } from "./complex";
import { addColumns, addOuter } from "./level2";
import { get, integer, put } from "./memory";
import { divide, hypot, norm, weigh } from "./vector";

/** Turns Y into the inverse of X with a new column k (Sherman and Morrison). Gives the ratio of the determinants. */
function exchange(n: i32, y: i32, k: i32, column: i32, work: i32): f64 {
  const image = work;
  const row = work + 8 * n;
  weigh(2 * n, 0, work, 8);
  addColumns(n, n, 1, y, 8 * n, column, 8, image, 8);
  const pivot = get(image + 8 * k);
  for (let j = 0; j < n; j++) put(row + 8 * j, get(y + 8 * (k + j * n)) / pivot);
  addOuter(n, n, -1, image, 8, row, 8, y, 8 * n);
  for (let j = 0; j < n; j++) put(y + 8 * (k + j * n), get(row + 8 * j));
  return pivot;
}

/** The coordinates z that make ||aᴴz|² − |bᴴz|²| largest for their length. They replace a or b, which is returned. */
function bestCoordinates(m: i32, a: i32, b: i32): i32 {
  const aa = realPart(complexDot(m, a, a));
  const bb = realPart(complexDot(m, b, b));
  if (aa < bb) return bestCoordinates(m, b, a);
  const overlap = complexDot(m, b, a);
  const mean = (aa + bb) / 2;
  const root = mean + sqrt(max(0, mean * mean - realPart(times(overlap, conjugate(overlap)))));
  complexAxpy(m, scaled(overlap, -1 / root), b, 16, a);
  return a;
}

/**
 * The best unit x = Sz, left at `work`, for the rows y₁ and y₂ of X⁻¹ that start at `rows`. With y = y₁ + jy₂, the
 * determinant changes by the factor (|yᴴx|² − |yᵀx|²)/4; for a real x, by y₁ᵀx.
 */
function bestEigenvector(n: i32, m: i32, isPair: bool, basis: i32, rows: i32, work: i32): void {
  const y = work;
  const yBar = work + 16 * n;
  const a = work + 32 * n;
  const b = a + 16 * m;
  for (let i = 0; i < n; i++) {
    const entry = isPair ? v128.load(rows + 8 * i * n) : v128.load64_zero(rows + 8 * i * n);
    v128.store(y + 16 * i, entry);
    v128.store(yBar + 16 * i, conjugate(entry));
  }
  for (let j = 0; j < m; j++) {
    v128.store(a + 16 * j, complexDot(n, basis + 16 * j * n, y));
    if (isPair) v128.store(b + 16 * j, complexDot(n, basis + 16 * j * n, yBar));
  }
  const z = isPair ? bestCoordinates(m, a, b) : a;
  divide(2 * m, norm(2 * m, z, 8), z, 8);
  weigh(2 * n, 0, work, 8);
  for (let j = 0; j < m; j++) complexAxpy(n, v128.load(z + 16 * j), basis + 16 * j * n, 16, work);
}

/** Any phase of x will do. This one makes y₁ᵀx real, which gives the first exchange its largest pivot. */
function bestPhase(n: i32, rows: i32, x: i32): v128 {
  let sum = f64x2.splat(0);
  for (let i = 0; i < n; i++) sum = f64x2.add(sum, scaled(v128.load(x + 16 * i), get(rows + 8 * i * n)));
  return scaled(conjugate(sum), 1 / hypot(realPart(sum), imaginaryPart(sum)));
}

/**
 * Sweeps over X, given Y = X⁻¹, the width of each mode, and for each its orthonormal complex n × m basis. Leaves in
 * `ratios` what each new column did to the determinant. `work` holds 4(n + m) reals.
 */
export function eigenvectorSweep(
  pN: i32,
  pM: i32,
  widths: i32,
  bases: i32,
  x: i32,
  y: i32,
  ratios: i32,
  work: i32,
): void {
  const n = integer(pN);
  const m = integer(pM);
  for (let k = 0; k < n; widths += 4, bases += 16 * n * m) {
    const isPair = integer(widths) === 2;
    bestEigenvector(n, m, isPair, bases, y + 8 * k, work);
    const phase = bestPhase(n, y + 8 * k, work);
    for (let i = 0; i < n; i++) {
      const entry = times(phase, v128.load(work + 16 * i));
      put(x + 8 * (i + k * n), realPart(entry));
      if (isPair) put(x + 8 * (i + (k + 1) * n), imaginaryPart(entry));
    }
    for (const end = k + integer(widths); k < end; k++) put(ratios + 8 * k, exchange(n, y, k, x + 8 * k * n, work));
  }
}
