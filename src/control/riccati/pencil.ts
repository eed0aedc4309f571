// The extended pencil of Van Dooren (1981), which inverts neither R nor A.
import {
  block,
  cAbs,
  Householder,
  Matrix,
  NumericalError,
  orderQz,
  type PencilValue,
  type Qz,
  solveRight,
  vcat,
} from "../../linalg/index.ts";
import { type Candidate, type RiccatiEquation, withGain } from "./equation.ts";

/** The pencil M − λE in the state and costate, with the input eliminated. Its stable eigenvalues are the loop's poles. */
export function riccatiPencil(equation: RiccatiEquation): { M: Matrix; E: Matrix } {
  const { A, B, Q, R, S = Matrix.zeros(B.rows, B.cols), discrete } = equation;
  const [I, none] = [Matrix.identity(A.rows), Matrix.zeros(B.cols, A.rows)];
  const M = block([
    [A, 0],
    [Q, discrete ? I.neg() : A.t()],
    [S.t(), discrete ? none : B.t()],
  ]);
  const E = block([
    [I, 0],
    [0, discrete ? A.t().neg() : I.neg()],
    [0, discrete ? B.t().neg() : none],
  ]);
  const input = new Householder(vcat(B, S, R));
  return { M: input.tMul(M).sliceRows(B.cols), E: input.tMul(E).sliceRows(B.cols) };
}

/** X = Z₂Z₁⁻¹ from the stable deflating subspace [Z₁; Z₂] of the pencil's generalized Schur form. */
export function solveBySubspace(equation: RiccatiEquation, form: Qz): Candidate {
  const n = equation.A.rows;
  const isStable = ({ alpha, beta }: PencilValue) => (equation.discrete ? cAbs(alpha) < beta : alpha.re * beta < 0);
  const { Z, count } = orderQz(form, isStable);
  if (count !== n) throw new NumericalError("the stable eigenvalues could not be told from the others");
  return withGain(equation, solveRight(Z.slice(n, 2 * n, 0, n), Z.slice(0, n, 0, n)).symmetricPart());
}
