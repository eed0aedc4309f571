import { block, type Complex, type Matrix, solve } from "../../linalg/index.ts";

/**
 * AᵀX + XA − (XB + S)R⁻¹(BᵀX + Sᵀ) + Q = 0, or if `discrete`
 * AᵀXA − X − (AᵀXB + S)(R + BᵀXB)⁻¹(BᵀXA + Sᵀ) + Q = 0. Q and R are symmetric, and either may be indefinite.
 */
export interface RiccatiEquation {
  readonly A: Matrix;
  readonly B: Matrix;
  readonly Q: Matrix;
  readonly R: Matrix;
  readonly S?: Matrix;
  readonly discrete: boolean;
}

/** A gain for u = −Kx, with its cost matrix or an approximation of that. */
export interface Candidate {
  readonly X: Matrix;
  readonly K: Matrix;
}

export interface RiccatiSolution extends Candidate {
  /** The eigenvalues of A − BK. */
  readonly poles: Complex[];
  /** An estimate of the relative error of X and K, in balanced units. */
  readonly error: number;
  /** An estimate of how far, relatively, the rounding of the data moves X and K; 0 if they are proved insensitive. */
  readonly sensitivity: number;
}

/** K = R⁻¹(BᵀX + Sᵀ), or (R + BᵀXB)⁻¹(BᵀXA + Sᵀ). */
export function withGain({ A, B, R, S, discrete }: RiccatiEquation, X: Matrix): Candidate {
  const BX = B.tMul(X);
  const coupling = discrete ? BX.mul(A) : BX;
  return { X, K: solve(discrete ? R.add(BX.mul(B)) : R, S ? coupling.add(S.t()) : coupling) };
}

/** Q − SK − KᵀSᵀ + KᵀRK: the running cost under u = −Kx. */
export function loopWeight({ Q, R, S }: RiccatiEquation, K: Matrix): Matrix {
  const weight = Q.add(K.tMul(R.mul(K)));
  return S ? weight.add(S.mul(K).symmetricPart(), -2) : weight;
}

/** [Q, S; Sᵀ, R]: the weight of [x; u]. */
export function jointWeight({ Q, R, S }: Pick<RiccatiEquation, "Q" | "R" | "S">): Matrix {
  return block([
    [Q, S ?? 0],
    [S?.t() ?? 0, R],
  ]);
}
