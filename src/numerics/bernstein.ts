// Polynomials in several variables on a box, by their Bernstein coefficients. Every value on the box is a convex
// combination of the coefficients, and those at the corners are values (Garloff, 1986).
import { type Complex, ComplexMatrix, complex, cScale, largest, Matrix, range } from "../linalg/index.ts";
import { complexPolyMul } from "./complex-polynomial.ts";

/** The number of coefficients along each axis, one more than the degree. Axis 0 runs fastest through the entries. */
export type Shape = readonly number[];

export const entryCount = (shape: Shape): number => shape.reduce((product, size) => product * size, 1);

/** How far apart neighbours along an axis are stored. */
export const strideOf = (shape: Shape, axis: number): number => entryCount(shape.slice(0, axis));

/** C(n, 0) … C(n, n) */
export function binomials(n: number): number[] {
  const row = [1];
  for (let k = 1; k <= n; k++) row.push((row[k - 1] * (n + 1 - k)) / k);
  return row;
}

/** A line in t, as its values at 0 and 1. */
export type Line = readonly [Complex, Complex];

/** Column k holds the Bernstein coefficients of numerator(t)ᵏ·denominator(t)ⁿ⁻ᵏ. */
export function bernsteinPowers(
  n: number,
  numerator: Line,
  denominator: Line = [complex(1), complex(1)],
): ComplexMatrix {
  const columns = range(n + 1).map((k) =>
    range(n).reduce((product, i) => complexPolyMul(product, i < k ? numerator : denominator), [complex(1)]),
  );
  const weights = binomials(n);
  return ComplexMatrix.build(n + 1, n + 1, (i, k) => cScale(columns[k][i], 1 / weights[i]));
}

/** Applies one square matrix along each axis of a tensor. */
export function transformAxes(entries: Float64Array, transforms: readonly Matrix[]): Float64Array {
  // Each product also moves the first axis to the end, so after the last the axes are back in order.
  return transforms.reduce((data, M) => new Matrix(M.cols, data.length / M.cols, data).tMul(M.t()).data, entries);
}

/** The coefficients on the lower and the upper half of an axis, by de Casteljau's rule. */
export function halve(entries: Float64Array, shape: Shape, axis: number): [Float64Array, Float64Array] {
  const [size, stride] = [shape[axis], strideOf(shape, axis)];
  const [lower, upper] = [entries.slice(), entries.slice()];
  for (let start = 0; start < entries.length; start += size * stride) {
    for (let level = 1; level < size; level++) {
      const end = start + (size - level) * stride;
      for (let k = start; k < end; k++) upper[k] = 0.5 * (upper[k] + upper[k + stride]);
      for (let k = start; k < start + stride; k++) lower[k + level * stride] = upper[k];
    }
  }
  return [lower, upper];
}

/** The least and the largest derivative along an axis that the coefficients allow, with 0 between them. */
export function slopeBounds(entries: Float64Array, shape: Shape, axis: number): [number, number] {
  const [size, stride] = [shape[axis], strideOf(shape, axis)];
  let least = 0;
  let most = 0;
  for (let start = 0; start < entries.length; start += size * stride) {
    for (let k = start, end = start + (size - 1) * stride; k < end; k++) {
      const difference = entries[k + stride] - entries[k];
      if (difference < least) least = difference;
      if (difference > most) most = difference;
    }
  }
  return [(size - 1) * least, (size - 1) * most];
}

interface Patch {
  readonly entries: Float64Array;
  readonly shape: Shape;
}

/** The polynomial on the face where an axis has this index, its first or last. */
function faceOf({ entries, shape }: Patch, axis: number, index: number): Patch {
  const stride = strideOf(shape, axis);
  const slabs = new Matrix(shape[axis] * stride, entries.length / (shape[axis] * stride), entries);
  return { entries: slabs.sliceRows(index * stride, (index + 1) * stride).data, shape: shape.with(axis, 1) };
}

function largestCorner({ entries, shape }: Patch): number {
  let corners = [0];
  for (const [axis, size] of shape.entries()) {
    const across = (size - 1) * strideOf(shape, axis);
    if (size > 1) corners = corners.concat(corners.map((k) => k + across));
  }
  return largest(corners.map((k) => entries[k]));
}

/** Smaller patches that hold the maximum: a face where the polynomial is monotonic, otherwise two halves. */
function narrowed(whole: Patch): Patch[] {
  let patch = whole;
  let steepest = { axis: 0, slope: 0 };
  for (const [axis, size] of whole.shape.entries()) {
    if (size === 1) continue;
    const [least, most] = slopeBounds(patch.entries, patch.shape, axis);
    if (least === 0 || most === 0) patch = faceOf(patch, axis, least === 0 ? size - 1 : 0);
    else if (most - least > steepest.slope) steepest = { axis, slope: most - least };
  }
  if (patch !== whole) return [patch];
  const { entries, shape } = patch;
  // Along a linear axis the maximum is at one of the ends.
  if (shape[steepest.axis] === 2) return [0, 1].map((index) => faceOf(patch, steepest.axis, index));
  return halve(entries, shape, steepest.axis).map((half) => ({ entries: half, shape }));
}

/** `lower` is a value that is attained; no value exceeds `upper`. */
export interface Enclosure {
  readonly lower: number;
  readonly upper: number;
}

/** What a patch costs beside its entries, in entries. */
const PATCH_COST = 4000;

/**
 * Encloses the maximum over the box, by branch and bound, until the enclosure `suffices` or `budget` entries have
 * been worked through. It holds either way.
 */
export function encloseMaximum(
  entries: Float64Array,
  shape: Shape,
  suffices: (enclosure: Enclosure) => boolean,
  budget: number,
): Enclosure {
  let lower = largestCorner({ entries, shape });
  /** By rising bound. */
  const open = [{ entries, shape, upper: largest(entries) }];
  let work = 0;
  for (let best = open.pop(); best && best.upper > lower; best = open.pop()) {
    if (work >= budget || suffices({ lower, upper: best.upper })) return { lower, upper: best.upper };
    work += best.entries.length + PATCH_COST;
    for (const patch of narrowed(best)) {
      const upper = largest(patch.entries);
      lower = Math.max(lower, largestCorner(patch));
      if (upper > lower) open.splice(open.findLastIndex((other) => other.upper <= upper) + 1, 0, { ...patch, upper });
    }
  }
  return { lower, upper: lower };
}
