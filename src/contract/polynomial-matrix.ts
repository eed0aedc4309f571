// Reads polynomial matrices, and holds fractions against state space.
import { balancePlant } from "../control/balance.ts";
import { columnRatio, isReducedOfOrder } from "../control/fractions/denominator.ts";
import { magnitudes, normwiseEvaluator, probePointsOf } from "../control/frequency.ts";
import type { Plant } from "../control/plant.ts";
import {
  attempt,
  type Complex,
  ComplexMatrix,
  cAbs,
  complexSolve,
  cScale,
  EPS,
  largest,
  Matrix,
  maxAbs,
  powerOfTwo,
  range,
  reciprocals,
} from "../linalg/index.ts";
import { polyDegree } from "../numerics/polynomial.ts";
import { MOST_COEFFICIENTS, PolynomialMatrix, type PolynomialRows } from "../numerics/polynomial-matrix.ts";
import { badField } from "../numerics/refusal.ts";
import { atMost, type Check } from "./checks.ts";
import type { Context } from "./method.ts";
import { type Shape, withinLimit } from "./shape.ts";

/** The matrix, if it has these sizes and no power above `highestPower`. */
export function readPolynomials(
  given: PolynomialRows,
  pointer: string,
  shape: Shape,
  highestPower: number,
): PolynomialMatrix {
  const [rows, cols] = [given.length, given[0].length];
  if (rows !== (shape.rows ?? rows) || cols !== (shape.cols ?? cols)) {
    throw badField(pointer, `must be ${shape.rows ?? rows} × ${shape.cols ?? cols}, but is ${rows} × ${cols}`);
  }
  const degree = largest(given.flat().map(polyDegree));
  withinLimit(degree, highestPower, pointer, "as its degree");
  withinLimit(rows * cols * (degree + 1), MOST_COEFFICIENTS, pointer, "coefficients once padded to its degree");
  return PolynomialMatrix.fromRows(given);
}

/** A fraction and a plant agree to this, relatively. */
export const FRACTION_TOLERANCE = 1e-7;
/** The rounding of the coefficients excuses a larger gap, but none above this: such polynomials are of no use. */
const LARGEST_EXCUSE = 1e-4;

/** N(s)·D(s)⁻¹, and how far the rounding of the coefficients can move each entry. */
function fractionAt(numerator: PolynomialMatrix, denominator: PolynomialMatrix, point: Complex) {
  const [stretch, degrees] = [Math.max(1, powerOfTwo(cAbs(point))), denominator.columnDegrees()];
  const [N, D] = [numerator, denominator].map((P) => P.stretched(stretch, degrees));
  const s = cScale(point, 1 / stretch);
  const radius = cAbs(s);
  const bound = D.boundAt(radius);
  const perColumn = range(D.cols).map((j) => 1 / powerOfTwo(maxAbs(bound.getCol(j))));
  const inverse = complexSolve(
    D.at(s).mapParts((part) => part.scaleCols(perColumn)),
    new ComplexMatrix(Matrix.identity(D.rows)),
  );
  const value = N.at(s)
    .mapParts((part) => part.scaleCols(perColumn))
    .mul(inverse);
  const sizes = N.boundAt(radius).add(magnitudes(value).mul(bound)).scaleCols(perColumn);
  return { value, error: sizes.mul(magnitudes(inverse)).scale(10 * D.coefficients.length * EPS) };
}

/** N·D⁻¹ is the plant's transfer matrix, in balanced units, at points that span its poles and any `others`. */
export function fractionCheck(
  name: string,
  given: Plant,
  N: PolynomialMatrix,
  D: PolynomialMatrix,
  others: readonly Complex[] = [],
): Check {
  const { plant, inputs, outputs } = balancePlant(given);
  const perUnit = (P: PolynomialMatrix, units: number[]) => P.map((M) => M.scaleRows(reciprocals(units)));
  const [numerator, denominator, respond] = [perUnit(N, outputs), perUnit(D, inputs), normwiseEvaluator(plant)];
  const gapAt = (s: Complex) => {
    const [wanted, found] = [respond(s), fractionAt(numerator, denominator, s)];
    const [gap, size] = [wanted.value.sub(found.value).norm(), wanted.value.norm()];
    const excuse = wanted.error.norm() + Math.min(found.error.norm(), LARGEST_EXCUSE * size);
    return gap === 0 ? 0 : gap / (size + excuse / FRACTION_TOLERANCE);
  };
  const points = [...probePointsOf(plant), ...(others.length > 0 ? probePointsOf(plant, others) : [])];
  return atMost(name, attempt(() => largest(points.map(gapAt))) ?? Infinity, FRACTION_TOLERANCE);
}

/** D is a reduced denominator of (A, B) with these degrees: Σ AᵏBDₖ vanishes beside its terms. */
export function denominatorCheck(name: string, plant: Plant, D: PolynomialMatrix, degrees: readonly number[]): Check {
  const { plant: balanced, inputs } = balancePlant(plant);
  const { A, B } = balanced;
  const driven = D.premul(B.scaleCols(reciprocals(inputs)));
  const residual = driven.coefficients.reduceRight((N, term) => A.mul(N).add(term));
  const sizes = D.abs().premul(B.abs().scaleCols(reciprocals(inputs)));
  const hasShape = isReducedOfOrder(D, A.rows) && `${D.columnDegrees()}` === `${degrees}`;
  const error = hasShape ? columnRatio(new PolynomialMatrix([residual]), sizes, [A.norm() || 1]) : Infinity;
  return atMost(name, error, FRACTION_TOLERANCE);
}

/** Row j has the monic s^δⱼ on the diagonal and lower powers elsewhere, and Γ is unit upper triangular. */
export function isPopov(D: PolynomialMatrix, degrees: readonly number[]): boolean {
  const isFree = (i: number, j: number, k: number) => k < degrees[i] && (k < degrees[j] || (k === degrees[j] && i < j));
  const faults = D.map((P, k) =>
    P.map((value, i, j) => (isFree(i, j, k) ? 0 : value - Number(i === j && k === degrees[j]))),
  );
  return D.coefficients.length > largest(degrees) && faults.boundAt(1).maxAbs() === 0;
}

/** Polynomials that accompany a state-space design, if they can be computed and pass their checks; else a warning. */
export function verifiedOrOmitted<T>(
  warn: Context["warn"],
  names: string,
  checks: (polynomials: T) => Check[],
  ...ways: (() => T)[]
): T | undefined {
  for (const compute of ways) {
    const verified = attempt(() => {
      const polynomials = compute();
      return checks(polynomials).every(({ passed }) => passed) ? polynomials : undefined;
    });
    if (verified) return verified;
  }
  warn(
    "polynomials-omitted",
    `The answer leaves out ${names}: in double precision the coefficients do not reproduce the state-space design, which is verified without them.`,
  );
  return undefined;
}
