// The structure-preserving doubling algorithm (Chu, Fan, Lin and Wang, 2004; Chu, Fan and Lin, 2005).
import { block, hcat, inverse, lu, type Matrix, NumericalError, solve } from "../../linalg/index.ts";
import { type Candidate, type RiccatiEquation, withGain } from "./equation.ts";

/** X = H + EᵀX(I + GX)⁻¹E; or, before the Cayley transform, EᵀX + XE − XGX + H = 0. */
interface StandardForm {
  readonly E: Matrix;
  readonly G: Matrix;
  readonly H: Matrix;
}

/** Step k covers a horizon of 2ᵏ samples, so this reaches poles as near to the boundary as rounding allows. */
const MAXIMUM_STEPS = 50;
/** What is left of X after a step is at most ‖E‖² of it. */
const VANISHED = 1e-8;

function withoutCrossTerm({ A, B, Q, R, S }: RiccatiEquation): StandardForm {
  const G = B.mul(solve(R, B.t()));
  if (!S) return { E: A, G, H: Q };
  const shift = solve(R, S.t());
  return { E: A.sub(B.mul(shift)), G, H: Q.sub(S.mul(shift)) };
}

/** The discrete equation with the same solution, by z = (s + γ)/(s − γ). γ is the geometric mean of the poles' sizes. */
function cayleyTransform({ E, G, H }: StandardForm): StandardForm {
  const n = E.rows;
  const hamiltonian = (F: Matrix) =>
    block([
      [F.neg(), G],
      [H, F.t()],
    ]);
  // The odd factor keeps γ off the eigenvalues of A in examples with round numbers.
  const gamma = 1.1 * Math.exp(lu(hamiltonian(E)).logDeterminant() / (2 * n));
  const W = inverse(hamiltonian(E.shift(-gamma))).scale(2 * gamma);
  return { E: W.slice(0, n, 0, n).neg().shift(1), G: W.slice(0, n, n, 2 * n), H: W.slice(n, 2 * n, 0, n) };
}

function double({ E, G, H }: StandardForm): Matrix {
  const n = E.rows;
  for (let step = 0; step < MAXIMUM_STEPS; step++) {
    const solved = solve(G.mul(H).shift(1), hcat(E, G));
    const V = solved.sliceCols(0, n);
    H = H.add(E.tMul(H.mul(V))).symmetricPart();
    const squared = E.mul(V);
    if (squared.norm() <= VANISHED) return H;
    G = G.add(E.mul(solved.sliceCols(n)).mulT(E)).symmetricPart();
    E = squared;
  }
  throw new NumericalError("the doubling iteration did not converge");
}

/** Fast, being products and LU solves alone; but it needs R invertible, and Q to see every unstable mode. */
export function solveByDoubling(equation: RiccatiEquation): Candidate {
  const form = withoutCrossTerm(equation);
  return withGain(equation, double(equation.discrete ? form : cayleyTransform(form)));
}
