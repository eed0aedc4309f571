// Where the tracker's poles go as Q is scaled up.
import type { Context } from "../../../contract/index.ts";
import { riccatiPencil } from "../../../control/riccati/pencil.ts";
import { spectrumMismatch } from "../../../control/spectrum.ts";
import type { TrackingProblem } from "../../../control/tracker/cost.ts";
import { type Complex, cAbs, cDiv, complex, pencilEigenvalues, quotient, range } from "../../../linalg/index.ts";
import { highGainPlant } from "./models.ts";

/** The estimated error from which a caller is told of it. */
const NOTABLE_ERROR = 1e-5;

/** For a square plant: its zeros, the unstable ones mirrored in the unit circle, and the origin for the rest. */
function mirroredZeros(zeros: readonly Complex[], n: number): Complex[] {
  const stable = zeros.map((zero) => (cAbs(zero) > 1 ? cDiv(complex(1), zero) : zero));
  return [...stable, ...range(n - zeros.length).map(() => complex(0))];
}

/** The n smallest eigenvalues of the Riccati pencil with R = 0. The others are their reciprocals, but for rounding. */
function smallestOfPencil(problem: TrackingProblem, { warn }: Context): Complex[] {
  const { A, B, C, D } = highGainPlant(problem);
  const { M, E } = riccatiPencil({ A, B, Q: C.tMul(C), R: D.tMul(D), S: C.tMul(D), discrete: true });
  const values = pencilEigenvalues(M, E).sort((a, b) => cAbs(a.alpha) * b.beta - cAbs(b.alpha) * a.beta);
  const poles = values.slice(0, A.rows).map(quotient);
  const mirrored = values.slice(A.rows).map(({ alpha, beta }) => cDiv(complex(beta), alpha));
  const error = spectrumMismatch(poles, mirrored, 1);
  if (!(error <= NOTABLE_ERROR)) {
    warn(
      "ill-conditioned",
      `The high-gain poles are sensitive to rounding: some may be off by ${error.toExponential(0)} or more. The zeros are computed apart from them.`,
    );
  }
  return poles;
}

export function highGainPoles(problem: TrackingProblem, zeros: readonly Complex[], context: Context): Complex[] {
  const { A, B, C } = problem.plant;
  return B.cols === C.rows ? mirroredZeros(zeros, A.rows) : smallestOfPencil(problem, context);
}
