// Brings either equation to the form that doubling solves (Chu, Fan and Lin, 2005).
import { block, lu, Matrix, solve, solveByDoublingSteps } from "../../linalg/index.ts";
import { type Candidate, type RiccatiEquation, withGain } from "./equation.ts";

/** X = H + EᵀX(I + GX)⁻¹E; or, before the Cayley transform, EᵀX + XE − XGX + H = 0. */
interface StandardForm {
  readonly E: Matrix;
  readonly G: Matrix;
  readonly H: Matrix;
}

function withoutCrossTerm({ A, B, Q, R, S }: RiccatiEquation): StandardForm {
  const G = B.mul(solve(R, B.t()));
  if (!S) return { E: A, G, H: Q };
  const shift = solve(R, S.t());
  return { E: A.sub(B.mul(shift)), G, H: Q.sub(S.mul(shift)) };
}

/** The discrete equation with the same solution, by z = (s + γ)/(s − γ). γ is the geometric mean of the poles' sizes. */
function cayleyTransform({ E, G, H }: StandardForm): StandardForm {
  const n = E.rows;
  const hamiltonian = block([
    [E.neg(), G],
    [H, E.t()],
  ]);
  // The odd factor keeps γ off the eigenvalues of A in examples with round numbers.
  const gamma = 1.1 * Math.exp(lu(hamiltonian).logDeterminant() / (2 * n));
  for (let i = 0; i < 2 * n; i++) hamiltonian.set(i, i, hamiltonian.get(i, i) + (i < n ? gamma : -gamma));
  const W = solve(hamiltonian, Matrix.identity(2 * n, 2 * gamma));
  return { E: W.slice(0, n, 0, n).neg().shift(1), G: W.slice(0, n, n, 2 * n), H: W.slice(n, 2 * n, 0, n) };
}

/** Fast, being products and LU solves alone; but it needs R invertible, and Q to see every unstable mode. */
export function solveByDoubling(equation: RiccatiEquation): Candidate {
  const form = withoutCrossTerm(equation);
  const { E, G, H } = equation.discrete ? form : cayleyTransform(form);
  return withGain(equation, solveByDoublingSteps(E, G, H));
}
