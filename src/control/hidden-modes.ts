// The second road to modes that no output sees. A staircase amplifies rounding at each of its steps and can walk
// past such a mode; its eigenvector gives it away however many states there are.
import {
  type Complex,
  type ComplexMatrix,
  cAbs,
  cDistance,
  defaultTolerance,
  dot,
  Matrix,
  norm,
  orderSchur,
  range,
  schur,
  twoSidedEigen,
} from "../linalg/index.ts";
import { Random } from "../numerics/random.ts";
import type { Plant } from "./plant.ts";
import { matchValues } from "./spectrum.ts";

/** An output below this, relative to its row and to the eigenvector, may be the eigenvector's own error. */
export const UNSEEN = 1e-10;
/** Where a computed eigenvector's noise ends is not known, so each of these shares of its norm is tried for that. */
const NOISE_FLOORS = [1e-14, 1e-12, 1e-10, 1e-8];

/** A seeded gain of about this size. Injecting the output through it moves every mode that the output sees. */
function mixer(rows: number, cols: number, size: number, seed = 0): Matrix {
  const G = new Random(seed).matrix(rows, cols);
  return G.scale(size / (G.norm() || 1));
}

/** The median size of A's rows that are not zero. */
export function typicalSize(A: Matrix): number {
  const sizes = A.toRows().map(norm).filter(Boolean);
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
}

/** A + GC for a seeded G: it keeps the modes that C does not see, and parts the others from them. */
export function withInjection(A: Matrix, C: Matrix): Matrix {
  return A.add(mixer(A.rows, C.rows, typicalSize(A) / (C.norm() || 1)).mul(C));
}

/** The indices of the columns of X that C annuls, relative to their norms and its own. */
export function unseenColumns(C: Matrix, X: ComplexMatrix, tolerance = UNSEEN): number[] {
  const outputs = X.premul(C);
  const limit = tolerance * C.norm();
  return range(X.cols).filter((j) => outputs.columnNorm(j) <= limit * X.columnNorm(j));
}

/** `vanishesByCancellation` once the entries below this share of each vector are taken for zeros. */
function cancelsAbove(
  share: number,
  M: Matrix,
  n: number,
  values: readonly Complex[],
  vectors: ComplexMatrix,
): boolean[] {
  const floors = values.map((_, j) => share * vectors.columnNorm(j));
  const sizes = vectors.re.map((re, i, j) => Math.hypot(re, vectors.im.get(i, j)));
  const cleaned = vectors.mapParts((part) => part.map((entry, i, j) => (sizes.get(i, j) > floors[j] ? entry : 0)));
  const products = cleaned.premul(M);
  const terms = M.abs().mul(sizes.map((size, _, j) => (size > floors[j] ? size : 0)));
  const noise = M.norm1() * 1e-14;
  return values.map((value, j) =>
    range(M.rows).every((i) => {
      const own = i < n ? cleaned.get(i, j) : { re: 0, im: 0 };
      const re = products.re.get(i, j) - (value.re * own.re - value.im * own.im);
      const im = products.im.get(i, j) - (value.re * own.im + value.im * own.re);
      return Math.hypot(re, im) <= 1e-3 * (terms.get(i, j) + cAbs(value) * cAbs(own)) + 1e3 * noise * cAbs(own);
    }),
  );
}

/**
 * For each column v of `vectors`: is Mv = λ·[the first n entries of v; 0] true by cancellation in every row? A mode
 * at the far end of a chain has a tiny output too, but by decay and not by cancellation, and it is not hidden.
 */
export function vanishesByCancellation(
  M: Matrix,
  n: number,
  values: readonly Complex[],
  vectors: ComplexMatrix,
): boolean[] {
  const trials = NOISE_FLOORS.map((share) => cancelsAbove(share, M, n, values, vectors));
  return values.map((_, j) => trials.some((trial) => trial[j]));
}

/** An orthogonal matrix whose last columns are the directions of these modes, which no input of (A, B) moves. */
export function deflateModes(A: Matrix, B: Matrix, modes: readonly Complex[]): { Q: Matrix; order: number } {
  if (modes.length === 0) return { Q: Matrix.identity(A.rows), order: A.rows };
  const form = schur(withInjection(A.t(), B.t()).t());
  const hidden = new Set(matchValues(modes, form.values));
  const { U, count } = orderSchur(form, (_, i) => !hidden.has(i));
  return { Q: U, order: count };
}

/**
 * The poles of a balanced plant whose eigenvectors show at once that it is minimal: each mode's input and output are
 * far above the error of its eigenvectors, ε‖A‖·Σκⱼ/|λᵢ − λⱼ| for the condition numbers κ. Otherwise `undefined`.
 */
export function polesIfPlainlyMinimal({ A, B, C }: Plant): Complex[] | undefined {
  const { values, left, right } = twoSidedEigen(A);
  const conditions = values.map((_, j) => {
    const [a, b, c, d] = [left.re, left.im, right.re, right.im].map(({ data }) =>
      data.subarray(j * A.rows, (j + 1) * A.rows),
    );
    return 1 / Math.hypot(dot(a, c) + dot(b, d), dot(a, d) - dot(b, c));
  });
  const [inputs, outputs] = [left.premul(B.t().scale(1 / (B.norm() || 1))), right.premul(C.scale(1 / (C.norm() || 1)))];
  const rounding = defaultTolerance(A.rows) * A.norm();
  const isPlain = values.every((value, i) => {
    let error = 0;
    for (let j = 0; j < values.length; j++)
      if (j !== i) error += (rounding * conditions[j]) / cDistance(value, values[j]);
    return Math.min(inputs.columnNorm(i), outputs.columnNorm(i)) > UNSEEN + error;
  });
  return isPlain ? values : undefined;
}
