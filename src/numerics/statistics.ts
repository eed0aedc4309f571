import { norm, range, sum, type Vector } from "../linalg/index.ts";

export const mean = (x: Vector): number => sum(x) / x.length;

/** The root mean square. */
export const rms = (x: Vector): number => norm(x) / Math.sqrt(x.length);

/** Of the values themselves: the divisor is their number. */
export function standardDeviation(x: Vector): number {
  const centre = mean(x);
  return rms(Float64Array.from(x).map((value) => value - centre));
}

export function median(x: Vector): number {
  const sorted = Float64Array.from(x).sort();
  return sorted[Math.floor((x.length - 1) / 2)] / 2 + sorted[Math.ceil((x.length - 1) / 2)] / 2;
}

/** Up to `most` evenly spread indices below `count`, the first and the last among them. */
export function evenlySpread(count: number, most: number): number[] {
  return count <= most ? range(count) : range(most).map((i) => Math.round((i * (count - 1)) / Math.max(1, most - 1)));
}
