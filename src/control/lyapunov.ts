import { type Matrix, schurGramianFactor } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import { describeValues } from "./spectrum.ts";
import { unstableValues } from "./stability.ts";
import { type BalancedSchur, balancedSchur, type Refined, refinedSylvester, transposedSchur } from "./sylvester.ts";

/** `solveLyapunov` with an estimate of the error, for any square Q. */
export function refinedLyapunov(A: Matrix, Q: Matrix, discrete: boolean): Refined {
  const form = balancedSchur(A);
  return refinedSylvester(A, A.t(), Q.neg(), discrete, [form, transposedSchur(form)]);
}

/**
 * X with AX + XAᵀ + Q = 0, or if `discrete` AXAᵀ − X + Q = 0, for a symmetric Q. A need not be stable; where the
 * solution is not unique the refusal is `singular-equation`.
 */
export function solveLyapunov(A: Matrix, Q: Matrix, discrete = false): Matrix {
  return refinedLyapunov(A, Q, discrete).X.symmetricPart();
}

/**
 * A square L with X = LLᵀ, where AX + XAᵀ + BBᵀ = 0 or AXAᵀ − X + BBᵀ = 0, without forming X (Hammarling, 1982), so
 * that small singular values keep their digits. The observability Gramian is that of (Aᵀ, Cᵀ). A must be stable.
 */
export function gramianFactor(A: Matrix, B: Matrix, discrete = false, form: BalancedSchur = balancedSchur(A)): Matrix {
  const modes = unstableValues(form.values, Number(discrete));
  if (modes.length > 0) {
    const detail = `The modes at ${describeValues(modes)} are not stable, so there is no Gramian.`;
    throw new Refusal("unstable-plant", detail, { evidence: { modes } });
  }
  return form.V.mul(schurGramianFactor(form, form.W.tMul(B), discrete));
}
