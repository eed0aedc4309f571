// Modes that sampling loses. It can lose one only where two different modes fall on the same multiplier (Kalman, Ho
// and Narendra, 1963), so ranks are judged there alone, and a weakly coupled mode elsewhere is never blamed on it.
import {
  type Complex,
  ComplexMatrix,
  cAbs,
  cExp,
  complexSingularValues,
  cScale,
  defaultTolerance,
  eigenvalues,
  hcat,
  largest,
  Matrix,
  smallest,
} from "../linalg/index.ts";
import { continuousPoles } from "./frequency.ts";
import type { Plant } from "./plant.ts";
import { clusterValues, meanValue } from "./spectrum.ts";

/** Multipliers this near to each other count as one: it covers the scatter of a triple eigenvalue. */
const SAME = 1e-4;
/** A coupling below this, in balanced units, is lost. It covers a period or a frequency given to ten digits. */
const LOST = 1e-9;

/** The exponents λ of the plant's modes e^(λt). Modes at z = 0 have none. */
export function modeRates({ A, dt }: Pick<Plant, "A" | "dt">): Complex[] {
  return continuousPoles(eigenvalues(A), dt);
}

/** The multipliers e^(λ·period), on or outside the unit circle, that are shared by modes of different frequency. */
export function aliasedMultipliers(rates: readonly Complex[], period: number): Complex[][] {
  const exponents = rates.map((rate) => cScale(rate, period)).filter(({ re }) => re > -SAME);
  const multipliers = exponents.map(cExp);
  return clusterValues(multipliers, (value) => SAME * cAbs(value))
    .filter((cluster) => {
      const turns = cluster.map((i) => exponents[i].im);
      return largest(turns) - smallest(turns) > Math.PI;
    })
    .map((cluster) => cluster.map((i) => multipliers[i]));
}

/**
 * Of these groups of multipliers, those that are not stable and at which [A − zI, B] loses rank. The pair must come
 * from a plant that was balanced before it was sampled: balancing afterwards inflates rounding, and hides the loss.
 */
export function lostModes(A: Matrix, B: Matrix, aliased: readonly Complex[][]): Complex[] {
  const isLost = (z: Complex) => {
    const { re, im } = ComplexMatrix.pencil(z, A);
    const values = complexSingularValues(new ComplexMatrix(hcat(re, B), hcat(im, Matrix.zeros(B.rows, B.cols))));
    return values[A.rows - 1] <= Math.max(LOST * cAbs(z), defaultTolerance(A.rows) * values[0]);
  };
  return aliased.flatMap((group) => [meanValue(group), ...group].find((z) => cAbs(z) > 1 - LOST && isLost(z)) ?? []);
}
