import { determinantCheck } from "../../../contract/compensator/poles.ts";
import { atMost, type Check, holds, stableCheck } from "../../../contract/index.ts";
import { controllerForm } from "../../../control/fractions/realize.ts";
import { frequencyPoint, highestFrequency, magnitudes } from "../../../control/frequency.ts";
import { withMidpoints } from "../../../control/peak-gain.ts";
import {
  attempt,
  type Complex,
  ComplexMatrix,
  cAbs,
  complexSolve,
  EPS,
  largest,
  Matrix,
  norm,
  range,
  upperPart,
} from "../../../linalg/index.ts";
import { PolynomialMatrix } from "../../../numerics/polynomial-matrix.ts";
import { frequenciesNear, type Spectrum, spectrumAt } from "./spectrum.ts";

const TOLERANCE = 1e-7;

/** F(−s)ᵀF(s) − H or z^δ·(F(1/z)ᵀF(z) − H), coefficient by coefficient, relative to F's columns on a few circles. */
function coefficientGap({ P, centre, dt }: Spectrum, F: PolynomialMatrix, radii: readonly number[]): number {
  const mirrored = dt > 0 ? new PolynomialMatrix([...F.coefficients].reverse()) : F.map((M, k) => M.scale((-1) ** k));
  const padding = range(dt > 0 ? F.coefficients.length - 1 - centre : 0).map(() => Matrix.zeros(P.rows));
  const residual = mirrored
    .t()
    .mul(F)
    .sub(new PolynomialMatrix([...padding, ...P.coefficients]));
  const gapAt = (radius: number) => {
    const perColumn = F.boundAt(radius)
      .t()
      .toRows()
      .map((column) => 1 / norm(column));
    return residual.boundAt(radius).scaleRows(perColumn).scaleCols(perColumn).maxAbs();
  };
  return largest(radii.map(gapAt));
}

/** F⁻ᴴ·H·F⁻¹ − I at a frequency, beyond what the rounding of H's coefficients explains. It shows a dip that F misses. */
function whiteningGap(spectrum: Spectrum, F: PolynomialMatrix, frequency: number): number {
  const identity = Matrix.identity(F.rows);
  const { value, bound } = spectrumAt(spectrum, frequency);
  const inverse = complexSolve(F.at(frequencyPoint(frequency, spectrum.dt)), new ComplexMatrix(identity));
  const rounding =
    10 *
    spectrum.P.coefficients.length *
    EPS *
    magnitudes(inverse)
      .tMul(bound.mul(magnitudes(inverse)))
      .norm();
  return inverse.h().mul(value).mul(inverse).sub(identity).norm() / (1 + rounding / TOLERANCE);
}

/** F is a right factor with these `degrees` and `zeros`. */
export function factorChecks(
  spectrum: Spectrum,
  F: PolynomialMatrix,
  degrees: number[],
  zeros: readonly Complex[],
): Check[] {
  const { dt } = spectrum;
  const leading = F.leading(degrees);
  const isTriangular =
    leading.sub(upperPart(leading)).maxAbs() === 0 && leading.getDiagonal().every((entry) => entry > 0);
  const form = holds(
    "factor-form",
    isTriangular && `${F.columnDegrees()}` === `${spectrum.degrees}` && `${degrees}` === `${spectrum.degrees}`,
  );
  if (!form.passed) return [form];
  const frequencies = [0, ...withMidpoints(frequenciesNear(zeros, dt).slice(1), highestFrequency(dt))];
  const radii = dt > 0 || zeros.length === 0 ? [1] : zeros.map(cAbs);
  const { A } = controllerForm({ N: F, D: F, degrees }, dt);
  return [
    form,
    atMost("product-coefficients", coefficientGap(spectrum, F, radii), TOLERANCE),
    atMost(
      "product-on-boundary",
      attempt(() => largest(frequencies.map((w) => whiteningGap(spectrum, F, w)))) ?? Infinity,
      TOLERANCE,
    ),
    ...(A.isEmpty ? [] : [stableCheck("factor-stable", A, dt)]),
    determinantCheck("zeros-of-factor", F, zeros, dt),
  ];
}
