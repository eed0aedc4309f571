// The check that two descriptions have one transfer matrix.
import { type Evaluation, magnitudes, normwiseEvaluator, probePointsOf } from "../control/frequency.ts";
import type { Plant } from "../control/plant.ts";
import { type Complex, largest } from "../linalg/index.ts";
import { atMost, type Check } from "./checks.ts";

/**
 * The largest relative gap between entries of two evaluations. Each entry's size is raised by its rounding error over
 * `tolerance`, so the gap is at most `tolerance` just when the entries differ by no more than that plus rounding.
 */
export function evaluationGap(a: Evaluation, b: Evaluation, tolerance: number): number {
  if (a.value.rows !== b.value.rows || a.value.cols !== b.value.cols) return Infinity;
  const sizes = magnitudes(a.value).add(a.error.add(b.error), 1 / tolerance);
  return magnitudes(a.value.sub(b.value))
    .map((gap, i, j) => (gap === 0 ? 0 : gap / sizes.get(i, j)))
    .maxAbs();
}

/** Two transfer matrices agree at these points, entry by entry, to a relative `tolerance` plus their rounding. */
export function responseCheck(
  name: string,
  points: readonly Complex[],
  wanted: (s: Complex) => Evaluation,
  found: (s: Complex) => Evaluation,
  tolerance = 1e-8,
): Check {
  return atMost(name, largest([0, ...points.map((s) => evaluationGap(wanted(s), found(s), tolerance))]), tolerance);
}

/** Two plants, of any orders, have the same response at probe points that span the poles of the first. */
export function sameResponseCheck(name: string, wanted: Plant, found: Plant, tolerance = 1e-8): Check {
  const points = probePointsOf(wanted);
  return responseCheck(name, points, normwiseEvaluator(wanted), normwiseEvaluator(found), tolerance);
}
