import { largest, type Matrix } from "../../../linalg/index.ts";
import { reflectionModuli } from "../../../numerics/complex-polynomial.ts";
import { halfCircle, onCircle, sliceAt } from "./polynomial.ts";

export const STAGE_ANGLES = halfCircle(2049);

/** A peak this near 1 has reached it, where the zeros are known to reach the circle. */
const ROUNDING = 1e-9;

/**
 * The peak over |z₂| = 1 of the reflection coefficient of each stage of the recursion in z₁, up to the first that
 * reaches 1: Theorem 18 of Rodriguez-Angeles (2008). It is sampled, so it describes and does not decide.
 */
export function stages(B: Matrix, worstAngle: number, isStable: boolean) {
  const moduli = [...STAGE_ANGLES, worstAngle].map((angle) => reflectionModuli(sliceAt(B, onCircle(angle)) ?? []));
  const reflectionPeaks: number[] = [];
  for (let stage = 0; stage < B.rows - 1; stage++) {
    const peak = largest(moduli.map((atAngle) => atAngle[stage] ?? 0));
    reflectionPeaks.push(peak);
    if (peak >= (isStable ? 1 : 1 - ROUNDING)) return { reflectionPeaks, failedStage: stage };
  }
  return { reflectionPeaks };
}
