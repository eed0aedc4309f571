// A polynomial in two variables is a matrix: entry (i, j) multiplies x₁^(n₁−i)·x₂^(n₂−j).
import {
  type Complex,
  cAbs,
  cAdd,
  cDiv,
  complex,
  cPolar,
  cScale,
  cSub,
  EPS,
  Matrix,
  norm,
  powerOfTwo,
  range,
} from "../../../linalg/index.ts";
import { complexPolyRoots, complexPolyValue } from "../../../numerics/complex-polynomial.ts";
import { polyComplexValue, polyFromRoots, polyValue } from "../../../numerics/polynomial.ts";

/** A zero within this of the unit circle is on it. */
export const MARGIN = 1e-7;

/** Below this share of their terms, all the coefficients of a slice vanish: the polynomial has a factor in z₂. */
const COMMON_FACTOR = 1e-11;

export const ONE = complex(1);
export const INFINITE = complex(Infinity);

export const atUnitSize = (B: Matrix): Matrix => B.scale(1 / powerOfTwo(B.maxAbs()));

/** q(1/z₁, 1/z₂), times the highest powers. */
export const turned = (B: Matrix): Matrix => Matrix.fromColumnMajor(B.rows, B.cols, B.data.slice().reverse());

/** `count` even angles from 0 to π. The coefficients are real, so the other half of the circle is a mirror image. */
export const halfCircle = (count: number): number[] => range(count).map((k) => (Math.PI * k) / (count - 1));

/**
 * The coefficients of q(·, z₂), of which the leading one is 0 if it is lost in rounding; `undefined` where all vanish.
 */
export function sliceAt(B: Matrix, z2: Complex, vanishing = COMMON_FACTOR): Complex[] | undefined {
  const rows = B.toRows();
  const slice = rows.map((row) => polyComplexValue(row, z2));
  const sizes = rows.map((row) => polyValue(row.map(Math.abs), cAbs(z2)));
  if (slice.every((coefficient, i) => cAbs(coefficient) <= vanishing * sizes[i])) return undefined;
  return cAbs(slice[0]) <= B.cols * EPS * sizes[0] ? [complex(0), ...slice.slice(1)] : slice;
}

/** |q(z₁, z₂)| over the sum of the magnitudes of its terms. A coordinate may be infinite. */
export function residualAt(B: Matrix, z1: Complex, z2: Complex): number {
  // Outside the circle the reversed polynomial is evaluated at 1/z, so nothing overflows.
  const inverse = (z: Complex) => (cAbs(z) === Infinity ? complex(0) : cDiv(ONE, z));
  if (cAbs(z1) > 1 + MARGIN) return residualAt(B.pickRows(range(B.rows).reverse()), inverse(z1), z2);
  if (cAbs(z2) > 1 + MARGIN) return residualAt(B.pickCols(range(B.cols).reverse()), z1, inverse(z2));
  const rows = B.toRows();
  const slice = rows.map((row) => polyComplexValue(row, z2));
  const sizes = rows.map((row) => polyValue(row.map(Math.abs), cAbs(z2)));
  const size = polyValue(sizes, cAbs(z1));
  return size === 0 ? 0 : cAbs(complexPolyValue(slice, z1)) / size;
}

/**
 * The root of q(·, z₂) of largest modulus: infinite where the leading coefficient alone vanishes, and `undefined` if
 * there is none.
 */
export function outermostRoot(B: Matrix, z2: Complex): Complex | undefined {
  const slice = sliceAt(B, z2);
  if (!slice || slice.length === 1) return undefined;
  if (cAbs(slice[0]) === 0) return INFINITE;
  return complexPolyRoots(slice)
    .map((root) => withoutScatter(B, root, z2))
    .reduce((outer, root) => (cAbs(root) > cAbs(outer) ? root : outer));
}

/**
 * Rounding scatters a k-fold root by ε^(1/k), which would make a marginal polynomial look unstable. So a root outside
 * is put on the circle if q vanishes to rounding all the way there.
 */
function withoutScatter(B: Matrix, root: Complex, z2: Complex): Complex {
  const modulus = cAbs(root);
  if (modulus <= 1 + MARGIN) return root;
  const towards = (share: number) => cScale(root, share + (1 - share) / modulus);
  const isNoise = [0, 0.3, 0.7].every((share) => residualAt(B, towards(share), z2) <= (B.rows + B.cols) * EPS);
  return isNoise ? towards(0) : root;
}

export const onCircle = (angle: number): Complex => cPolar(1, angle);

/** Column k holds (z + 1)ⁿ⁻ᵏ(z − 1)ᵏ. */
function bilinearBasis(n: number): Matrix {
  return Matrix.fromColumns(range(n + 1).map((k) => polyFromRoots(range(n).map((i) => complex(i < k ? 1 : -1)))));
}

/** (z₁ − 1)^n₁ (z₂ − 1)^n₂ p((z₁ + 1)/(z₁ − 1), (z₂ + 1)/(z₂ − 1)): Theorem 17 of Rodriguez-Angeles (2008). */
export function bilinearImage(A: Matrix): Matrix {
  return bilinearBasis(A.rows - 1)
    .mul(A)
    .mulT(bilinearBasis(A.cols - 1));
}

/** p(w·s₁, s₂) up to a factor, for the w that gives its first and last nonzero rows the same norm. */
function inNaturalUnit(A: Matrix): { scaled: Matrix; unit: number } {
  const norms = A.toRows().map(norm);
  const span = A.rows - 1 - [...norms].reverse().findIndex((size) => size > 0);
  const unit = span > 0 ? norms[span] ** (1 / span) / norms[0] ** (1 / span) : 1;
  return { scaled: atUnitSize(A.map((value, i) => value && value / norms[0] / unit ** i)), unit };
}

/** The bilinear image of p(w₁s₁, w₂s₂), which does not depend on the units of s₁ and s₂, and those w. */
export function scaledImage(A: Matrix): { B: Matrix; units: number[] } {
  const first = inNaturalUnit(A);
  const second = inNaturalUnit(first.scaled.t());
  return { B: atUnitSize(bilinearImage(second.scaled.t())), units: [first.unit, second.unit] };
}

/** (x + 1)/(x − 1), which is its own inverse: it swaps the right half-plane and the outside of the circle. */
export function bilinear(x: Complex): Complex {
  if (cAbs(x) === Infinity) return ONE;
  return cAbs(cSub(x, ONE)) <= 4 * EPS ? INFINITE : cDiv(cAdd(x, ONE), cSub(x, ONE));
}
