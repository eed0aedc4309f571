import type { Matrix } from "./matrix.ts";
import { singularValues, svd } from "./svd.ts";
import { EPS } from "./vector.ts";

/**
 * The one rank rule: a singular value counts if it exceeds tolerance · scale. Balance first, or the rule judges
 * the units and not the matrix.
 */
export interface RankRule {
  /** Relative; by default 10 · max(rows, cols) · ε, a bound on the rounding of an orthogonal reduction. */
  readonly tolerance?: number;
  /** By default the largest singular value. A block cut from a larger computation takes that computation's norm. */
  readonly scale?: number;
}

export function defaultTolerance(size: number): number {
  return 10 * Math.max(1, size) * EPS;
}

/** How many of these falling singular values count, for a matrix whose longer side is `size`. */
export function countRank(values: readonly number[], size: number, rule: RankRule = {}): number {
  const threshold = (rule.tolerance ?? defaultTolerance(size)) * (rule.scale ?? values[0] ?? 0);
  return values.filter((value) => value > threshold).length;
}

const longerSide = (A: Matrix) => Math.max(A.rows, A.cols);

export function rank(A: Matrix, rule?: RankRule): number {
  return countRank(singularValues(A), longerSide(A), rule);
}

/** An orthonormal basis of the kernel, as columns. */
export function nullSpace(A: Matrix, rule?: RankRule): Matrix {
  const { values, V } = svd(A, A.rows < A.cols ? "full" : "thin");
  return V.sliceCols(countRank(values, longerSide(A), rule));
}

/** An orthonormal basis of the image, as columns. */
export function columnSpace(A: Matrix, rule?: RankRule): Matrix {
  const { U, values } = svd(A);
  return U.sliceCols(0, countRank(values, longerSide(A), rule));
}

/** A⁺ = V·Uᵀ, with the reciprocals of the singular values that count folded into V. */
function pseudoInverseFactors(A: Matrix, rule?: RankRule): { U: Matrix; V: Matrix } {
  const { U, values, V } = svd(A);
  const r = countRank(values, longerSide(A), rule);
  return { U: U.sliceCols(0, r), V: V.sliceCols(0, r).scaleCols(values.map((value) => 1 / value)) };
}

export function pseudoInverse(A: Matrix, rule?: RankRule): Matrix {
  const { U, V } = pseudoInverseFactors(A, rule);
  return V.mulT(U);
}

/** A⁺B: of the X that minimise ‖AX − B‖, the one of least norm. */
export function leastSquares(A: Matrix, B: Matrix, rule?: RankRule): Matrix {
  const { U, V } = pseudoInverseFactors(A, rule);
  return V.mul(U.tMul(B));
}
