import { above, atLeast, atMost, below, type Check, holds } from "../../../contract/index.ts";
import {
  type Complex,
  cAbs,
  cArg,
  complex,
  cPolar,
  cScale,
  largest,
  type Matrix,
  powerOfTwo,
  range,
  smallest,
} from "../../../linalg/index.ts";
import { complexPolyRoots, reflectionModuli } from "../../../numerics/complex-polynomial.ts";
import { polyRoots, polyValue } from "../../../numerics/polynomial.ts";
import { atUnitSize, bilinear, INFINITE, MARGIN, onCircle, residualAt, scaledImage, sliceAt } from "./polynomial.ts";
import { LARGEST_RADIUS } from "./radius.ts";
import type { Request, Result } from "./schema.ts";
import { STAGE_ANGLES } from "./stages.ts";

/** A point is a zero if a relative change of this size in the coefficients makes it one. */
const RESIDUAL = 1e-8;

/** The largest |k| of the Schur-Cohn recursion in z₁, which finds no root: on a grid, and where resonances lie. */
function largestReflection(B: Matrix): number {
  const angles = [...STAGE_ANGLES, ...polyRoots(B.getRow(0)).map(cArg)];
  const slices = angles.map((angle) => sliceAt(B, onCircle(angle), 0));
  return largest([0, ...slices.flatMap((slice) => (slice ? reflectionModuli(slice) : [Infinity]))]);
}

function witnessChecks({ coefficients, discrete }: Request, { verdict, witness = [] }: Result): Check[] {
  if (witness.length !== 2) return [holds("witness", false)];
  const [x1, x2] = witness.map((x) => (x === "Infinity" ? INFINITE : x));
  let point = [x1, x2];
  let residual = residualAt(atUnitSize(coefficients), x1, x2);
  if (!discrete) {
    // Each form has points at which all its terms vanish together, so a zero of either is a zero.
    const { B, units } = scaledImage(coefficients);
    point = point.map((s, k) => bilinear(cScale(s, 1 / units[k])));
    residual = Math.min(residual, residualAt(B, point[0], point[1]));
  }
  const depth = smallest(point.map(cAbs));
  return [
    atMost("witness", residual, RESIDUAL),
    verdict === "unstable" ? above("witness-in-region", depth, 1) : atLeast("witness-in-region", depth, 1 - MARGIN),
  ];
}

/**
 * A root attains the radius at its angle, and none lies beyond it at other angles. A root is moved to that radius and
 * judged by its residual there, since the place of a multiple root is uncertain.
 */
function radiusError(B: Matrix, radius: number, peakAngle: number): number {
  const rootsAt = (angle: number) => complexPolyRoots(sliceAt(B, onCircle(angle)) ?? []);
  const errorOf = (root: Complex, angle: number) => residualAt(B, cPolar(radius, cArg(root)), onCircle(angle));
  if (radius === Infinity) {
    const leading = sliceAt(B, onCircle(peakAngle))?.[0] ?? complex(1);
    return cAbs(leading) === 0 || rootsAt(peakAngle).some((root) => cAbs(root) > LARGEST_RADIUS) ? 0 : Infinity;
  }
  const attained = radius === 0 ? 0 : smallest(rootsAt(peakAngle).map((root) => errorOf(root, peakAngle)));
  const exceeded = range(64).flatMap((k) => {
    const angle = (Math.PI * (k + Math.SQRT1_2)) / 64;
    return rootsAt(angle).map((root) => (cAbs(root) > radius ? errorOf(root, angle) : 0));
  });
  return largest([attained, ...exceeded]);
}

/** Both sides of the definition of the bilinear image at one real point, against the size of their terms. */
function imageError(A: Matrix, image: Matrix): number {
  const scale = 1 / powerOfTwo(A.maxAbs());
  const valueAt = (M: Matrix, x1: number, x2: number) => {
    const slice = M.toRows().map((row) => polyValue(row, x2));
    return polyValue(slice, x1);
  };
  const [z1, z2, p, q] = [9, 5, A.scale(scale), image.scale(scale)];
  const expected =
    (z1 - 1) ** (A.rows - 1) * (z2 - 1) ** (A.cols - 1) * valueAt(p, (z1 + 1) / (z1 - 1), (z2 + 1) / (z2 - 1));
  const size = (z1 + 1) ** (A.rows - 1) * (z2 + 1) ** (A.cols - 1) * valueAt(p.abs(), 1, 1);
  return Math.abs(valueAt(q, z1, z2) - expected) / size;
}

export function verify(request: Request, result: Result): Check[] {
  const { discrete, coefficients } = request;
  const { verdict, spectralRadii, peakAngles, discreteCoefficients } = result;
  const B = discrete ? atUnitSize(coefficients) : scaledImage(coefficients).B;
  const sides = [B, B.t()];
  const checks =
    verdict === "stable"
      ? [below("schur-cohn", largest(sides.map(largestReflection)), 1)]
      : witnessChecks(request, result);
  if (spectralRadii && peakAngles) {
    const errors = sides.map((side, k) => radiusError(side, spectralRadii[k], peakAngles[k]));
    checks.push(atMost("spectral-radii", largest(errors), RESIDUAL));
  }
  if (discreteCoefficients) {
    checks.push(atMost("discrete-coefficients", imageError(coefficients, discreteCoefficients), 1e-12));
  }
  return checks;
}
