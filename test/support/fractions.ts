// Poles and polynomial matrices for tests of designs in the frequency domain.
import { ComplexMatrix, cExp, complex, complexSolve, cPolar, cScale, Matrix, range } from "../../src/linalg/index.ts";
import { polyComplexValue, polyFromRoots } from "../../src/numerics/polynomial.ts";
import { PolynomialMatrix } from "../../src/numerics/polynomial-matrix.ts";

/** Stable poles of about unit speed, most of them in pairs. */
export function randomPoles(random, count, dt = 0) {
  const pairs = range(count >> 1).flatMap(() => {
    const [re, im] = [-random.uniform(0.4, 2), random.uniform(0.2, 2)];
    return [complex(re, im), complex(re, -im)];
  });
  const poles = count % 2 ? [...pairs, complex(-random.uniform(0.4, 2))] : pairs;
  return dt > 0 ? poles.map((pole) => cExp(cScale(pole, dt))) : poles;
}

export const randomPoint = (random) => cPolar(random.uniform(0.5, 2), random.uniform(0.2, 3));

/** Rows of polynomials at a point, entry by entry. */
export const valueAt = (rows, s) =>
  ComplexMatrix.build(rows.length, rows[0].length, (i, j) => polyComplexValue(rows[i][j], s));

export const leftAt = ({ N, D }, s) => complexSolve(valueAt(D, s), valueAt(N, s));

export const rightAt = ({ N, D }, s) => complexSolve(valueAt(D, s).h(), valueAt(N, s).h()).h();

/** ‖a − b‖ / ‖b‖ */
export const gapBetween = (a, b) => a.sub(b).norm() / b.norm();

/** A spectral factor in its unique form, with these column degrees: a full constant matrix times a triangular one. */
export function randomFactor(random, degrees, dt = 0, rootsOf = (count) => randomPoles(random, count, dt)) {
  const entry = (i, j) => {
    if (i === j) return polyFromRoots(rootsOf(degrees[j]));
    return i < j || degrees[j] === 0 ? [0] : polyFromRoots(rootsOf(degrees[j] - 1)).map((value) => value / 2);
  };
  const triangular = PolynomialMatrix.fromRows(degrees.map((_, i) => degrees.map((_, j) => entry(i, j))));
  const leading = Matrix.build(degrees.length, degrees.length, (i, j) =>
    i === j ? random.uniform(1, 2) : Number(i < j) * random.uniform(-1, 1),
  );
  return triangular.premul(leading);
}

/** F(−s)ᵀF(s) or F(1/z)ᵀF(z), as it is posted. */
export function spectrumOf(F, dt = 0) {
  const mirrored = dt > 0 ? new PolynomialMatrix([...F.coefficients].reverse()) : F.map((M, k) => M.scale((-1) ** k));
  const H = mirrored.t().mul(F);
  return H.padColumns(range(H.cols).map(() => H.coefficients.length - 1));
}
