// Exact linear algebra modulo a prime. Polynomials here are indexed by power: the constant term comes first.
import type { Matrix } from "./matrix.ts";
import { range } from "./vector.ts";

/** Below 2²⁶, so that products are exact in a double. */
export const PRIME = 67_108_859;

/** The residue, from 0 to PRIME − 1, of a whole number below 2⁵³ in size. */
export const modulo = (x: number): number => x - Math.floor(x / PRIME) * PRIME;

export function modularPower(base: number, exponent: number): number {
  let result = 1;
  for (let b = base, e = exponent; e > 0; e = Math.floor(e / 2), b = modulo(b * b)) {
    if (e % 2 === 1) result = modulo(result * b);
  }
  return result;
}

/** Zero stays zero. */
export const modularReciprocal = (x: number): number => x && modularPower(x, PRIME - 2);

const residueRows = (M: Matrix) => M.map(modulo).toRows();

/** target ← target − factor · source, from the index `start` on. */
function subtract(target: number[], source: readonly number[], factor: number, start = 0): void {
  if (factor === 0) return;
  for (let j = start; j < source.length; j++) target[j] = modulo(target[j] - factor * source[j]);
}

/** Gaussian elimination in place, with pivots from the leading `height` × `width` part, whose rank it gives. */
function eliminate(rows: number[][], height: number, width: number): { rank: number; determinant: number } {
  let [rank, determinant] = [0, 1];
  for (let j = 0; j < width; j++) {
    const at = rows.findIndex((row, i) => i >= rank && i < height && row[j] !== 0);
    if (at < 0) continue;
    const pivot = rows[at];
    [rows[at], rows[rank]] = [rows[rank], pivot];
    determinant = modulo(determinant * (at === rank ? pivot[j] : -pivot[j]));
    const factor = modularReciprocal(pivot[j]);
    for (const row of rows.slice(++rank)) subtract(row, pivot, modulo(row[j] * factor), j);
  }
  return { rank, determinant: rank === height ? determinant : 0 };
}

export const modularRank = (M: Matrix): number => eliminate(residueRows(M), M.rows, M.cols).rank;

export const modularDeterminant = (M: Matrix): number => eliminate(residueRows(M), M.rows, M.cols).determinant;

/** Brings H to upper Hessenberg form in place, by elementary similarities. */
function reduceToHessenberg(H: number[][]): void {
  for (let k = 1; k < H.length - 1; k++) {
    const at = H.findIndex((row, i) => i >= k && row[k - 1] !== 0);
    if (at < 0) continue;
    [H[at], H[k]] = [H[k], H[at]];
    for (const row of H) [row[at], row[k]] = [row[k], row[at]];
    const pivot = modularReciprocal(H[k][k - 1]);
    const factors = H.map((row, i) => (i > k ? modulo(row[k - 1] * pivot) : 0));
    for (const [i, row] of H.entries()) subtract(row, H[k], factors[i], k - 1);
    for (const row of H) {
      let total = row[k];
      for (let i = k + 1; i < row.length; i++) total += modulo(factors[i] * row[i]);
      row[k] = modulo(total);
    }
  }
}

/** det(sI − H), by the recurrence over the leading minors of the Hessenberg form. H is overwritten. */
function characteristicPolynomial(H: number[][]): number[] {
  reduceToHessenberg(H);
  const minors = [[1]];
  for (let k = 0; k < H.length; k++) {
    const next = [0, ...minors[k]];
    for (let i = k, chain = 1; i >= 0; i--) {
      subtract(next, minors[i], modulo(chain * H[i][k]));
      if (i > 0) chain = modulo(chain * H[i][i - 1]);
    }
    minors.push(next);
  }
  return minors[H.length];
}

/** p(s)·(s − root) + constant */
function hornerStep(p: readonly number[], root: number, constant: number): number[] {
  const next = [constant, ...p];
  subtract(next, p, root);
  return next;
}

/** A row and a column. */
export type Place = readonly [number, number];

/** M + sE, where E has ones at the `places`. */
export function pencilAt(M: Matrix, places: readonly Place[], s: number): Matrix {
  const sum = M.clone();
  for (const [i, j] of places) sum.set(i, j, M.get(i, j) + s);
  return sum;
}

/**
 * det(M + sE) in cubic time, where E = UVᵀ has ones at the `places`. With a regular N = M + σE it is
 * det N · det(I − (s − σ)S), and S = −VᵀN⁻¹U is what elimination leaves in the corner of [N U; Vᵀ 0].
 */
export function modularPencilPolynomial(M: Matrix, places: readonly Place[]): number[] {
  const n = M.rows;
  for (const shift of range(1, places.length + 2)) {
    const bordered = [
      ...residueRows(pencilAt(M, places, shift)).map((row, i) => row.concat(places.map(([at]) => Number(at === i)))),
      ...places.map(([, at]) => range(n + places.length).map((j) => Number(at === j))),
    ];
    const { determinant } = eliminate(bordered, n, n);
    if (determinant === 0) continue;
    const falling = characteristicPolynomial(bordered.slice(n).map((row) => row.slice(n)));
    return falling.reduce<number[]>((p, c) => hornerStep(p, shift, modulo(c * determinant)), []);
  }
  return range(places.length + 1).map(() => 0);
}

/** The polynomial that takes these values at 0, 1, 2, …, by Newton's divided differences. */
export function modularInterpolant(values: readonly number[]): number[] {
  const differences = [...values];
  for (let k = 1; k < values.length; k++) {
    const factor = modularReciprocal(k);
    for (let i = values.length - 1; i >= k; i--)
      differences[i] = modulo((differences[i] - differences[i - 1]) * factor);
  }
  return differences.reduceRight<number[]>((p, c, node) => hornerStep(p, node, c), []);
}

function trimmed(p: readonly number[]): number[] {
  const kept = [...p];
  while (kept.at(-1) === 0) kept.pop();
  return kept;
}

/** A greatest common divisor, by Euclid's algorithm. Its last coefficient is not zero. */
export function modularGcd(first: readonly number[], second: readonly number[]): number[] {
  let [a, b] = [trimmed(first), trimmed(second)];
  while (b.length > 0) {
    const factor = modularReciprocal(b[b.length - 1]);
    for (let top = a.length - 1; top >= b.length - 1; top--) {
      subtract(a, [...range(top + 1 - b.length).map(() => 0), ...b], modulo(a[top] * factor));
    }
    [a, b] = [b, trimmed(a)];
  }
  return a;
}

/** Ax, for residues. */
export function modularApply(A: Matrix, x: readonly number[]): number[] {
  return range(A.rows).map((i) => x.reduce((total, value, j) => modulo(total + A.get(i, j) * value), 0));
}
