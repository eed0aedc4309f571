import {
  ComplexMatrix,
  cAbs,
  cConj,
  cDiv,
  complex,
  complexSchur,
  EPS,
  Householder,
  hcat,
  Matrix,
  solveShiftedTriangular,
} from "../linalg/index.ts";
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

const blockOf = (M: ComplexMatrix, top: number, bottom: number, left: number, right: number) =>
  M.mapParts((part) => part.slice(top, bottom, left, right));

/** One step of Hammarling: the last column of the triangular factor, and the input matrix of the states before it. */
function lastColumn(T: ComplexMatrix, B: ComplexMatrix, discrete: boolean) {
  const k = B.rows - 1;
  const [pole, row, rest] = [T.get(k, k), blockOf(B, k, k + 1, 0, B.cols), blockOf(B, 0, k, 0, B.cols)];
  const length = row.norm();
  if (length < 1e-290) return { diagonal: 0, above: new ComplexMatrix(Matrix.zeros(k, 1)), rest };
  const alpha = Math.sqrt(discrete ? (1 - cAbs(pole)) * (1 + cAbs(pole)) : -2 * pole.re);
  const diagonal = length / alpha;
  const direction = row.scale(complex(1 / length));
  const c = rest.mul(direction.h());
  const t = blockOf(T, 0, k, k, k + 1).scale(complex(diagonal));
  if (!discrete) {
    const above = solveShiftedTriangular(T, cConj(pole), t.add(c, alpha).scale(complex(-1)));
    return { diagonal, above, rest: rest.add(above.mul(direction), -alpha) };
  }
  // With u = λ̄v + αc, the column v = T₁u + t solves (I − λ̄T₁)v = αT₁c + t.
  const known = t.add(blockOf(T, 0, k, 0, k).mul(c), alpha);
  const shift = cDiv(complex(-1), cConj(pole));
  const v = cAbs(pole) < EPS ** 2 ? known : solveShiftedTriangular(T, shift, known.scale(shift));
  const change = v.scale(complex(alpha)).sub(c.scale(pole)).sub(c);
  return { diagonal, above: v.scale(cConj(pole)).add(c, alpha), rest: rest.add(change.mul(direction)) };
}

/**
 * A square L with X = LLᵀ, where AX + XAᵀ + BBᵀ = 0 or AXAᵀ − X + BBᵀ = 0, without forming X (Hammarling, 1982), so
 * that small singular values keep their digits. The observability Gramian is that of (Aᵀ, Cᵀ). A must be stable.
 */
export function gramianFactor(A: Matrix, B: Matrix, discrete = false, form: BalancedSchur = balancedSchur(A)): Matrix {
  const n = A.rows;
  const modes = unstableValues(form.values, Number(discrete));
  if (modes.length > 0) {
    const detail = `The modes at ${describeValues(modes)} are not stable, so there is no Gramian.`;
    throw new Refusal("unstable-plant", detail, { evidence: { modes } });
  }
  const { T, U } = complexSchur({ ...form, U: Matrix.identity(n) });
  const factor = new ComplexMatrix(Matrix.zeros(n));
  let inputs = U.h().mul(form.W.tMul(B));
  for (let k = n - 1; k >= 0; k--) {
    const { diagonal, above, rest } = lastColumn(T, inputs, discrete);
    factor.re.setBlock(0, k, above.re).set(k, k, diagonal);
    factor.im.setBlock(0, k, above.im);
    inputs = rest;
  }
  const { re, im } = U.mul(factor);
  return form.V.mulT(new Householder(hcat(re, im).t()).R);
}
