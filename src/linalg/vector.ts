// V8 runs a loop that has met many kinds of array several times slower, for the life of the thread. So the loops that
// see whole matrices are written twice: once for typed arrays, and once for the rest.

/** A list of numbers that is only read. */
export type Vector = ArrayLike<number>;

/** The spacing of doubles at 1. */
export const EPS = Number.EPSILON;

/** The integers from `start` up to, but without, `end`; with one argument, from 0. */
export function range(start: number, end?: number): number[] {
  const values: number[] = [];
  for (let i = end === undefined ? 0 : start; i < (end ?? start); i++) values.push(i);
  return values;
}

export function sum(x: Vector): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i];
  return total;
}

export function dot(x: Vector, y: Vector): number {
  let total = 0;
  if (x instanceof Float64Array && y instanceof Float64Array) for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  else for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

/** The largest entry: −∞ of none, NaN if any is. Unlike `Math.max(...x)` it takes any length. */
export function largest(x: Vector): number {
  let most = -Infinity;
  for (let i = 0; i < x.length; i++) most = Math.max(most, x[i]);
  return most;
}

/** The smallest entry: ∞ of none, NaN if any is. */
export function smallest(x: Vector): number {
  let least = Infinity;
  for (let i = 0; i < x.length; i++) least = Math.min(least, x[i]);
  return least;
}

export function maxAbs(x: Vector): number {
  let most = 0;
  if (x instanceof Float64Array) for (let i = 0; i < x.length; i++) most = Math.max(most, Math.abs(x[i]));
  else for (let i = 0; i < x.length; i++) most = Math.max(most, Math.abs(x[i]));
  return most;
}

/** The Euclidean norm, safe from overflow and underflow. */
export function norm(x: Vector): number {
  const squares = dot(x, x);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const scale = maxAbs(x);
  if (scale === 0 || !Number.isFinite(scale)) return scale;
  let scaled = 0;
  for (let i = 0; i < x.length; i++) scaled += (x[i] / scale) ** 2;
  return scale * Math.sqrt(scaled);
}

const POWERS_OF_TWO = Float64Array.from({ length: 2041 }, (_, k) => 2 ** (k - 1020));

/** The power of two nearest to x, by which scaling is exact; 1 for an x that is zero or not finite. */
export function powerOfTwo(x: number): number {
  if (!(x > 0 && x < Infinity)) return 1;
  return POWERS_OF_TWO[1020 + Math.max(-1020, Math.min(1020, Math.round(Math.log2(x))))];
}

export function reciprocals(x: readonly number[]): number[] {
  return x.map((value) => 1 / value);
}

/** Writes the first `count` entries of x into `target`, from `at` on. */
export function copyEntries(x: Vector, count: number, target: Float64Array, at: number): void {
  if (x instanceof Float64Array) for (let i = 0; i < count; i++) target[at + i] = x[i];
  else for (let i = 0; i < count; i++) target[at + i] = x[i];
}
