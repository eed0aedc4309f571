import { attempt, eigenvalues, Matrix, qz } from "../linalg/index.ts";
import { requireStabilizable } from "./controllability.ts";
import { refuseUnsolved, requireWeightedBoundary } from "./riccati/diagnose.ts";
import { solveByDoubling } from "./riccati/doubling.ts";
import type { Candidate, RiccatiEquation, RiccatiSolution } from "./riccati/equation.ts";
import { riccatiPencil, solveBySubspace } from "./riccati/pencil.ts";
import { certify, refine, type StablePoles } from "./riccati/refine.ts";
import { balancingUnits, candidateInUnits, gainInUnits, inUnits, inverseUnits } from "./riccati/scaling.ts";
import { roundingSlack, spectralRadius, unstableValues } from "./stability.ts";

export type { RiccatiEquation, RiccatiSolution };

/** A solution with an error above this is kept only if no other method does better. */
const ACCURATE = 1e-8;
/** One with an error above this is none. */
const USABLE = 1e-3;

/** A stabilizing gain that owes nothing to the weights, which may be what defeats the other methods. */
function solveWithUnitWeights({ A, B, discrete }: RiccatiEquation): Candidate {
  return solveByDoubling({ A, B, Q: Matrix.identity(A.rows), R: Matrix.identity(B.cols), discrete });
}

/** Tries the methods in turn on the balanced `equation`. The causes of a failure are sought in the `given` one. */
function solveBalanced(equation: RiccatiEquation, given: RiccatiEquation, stablePoles: StablePoles): RiccatiSolution {
  const from = (start: () => Candidate) =>
    attempt(() => {
      const candidate = start();
      return certify(equation, candidate, stablePoles) ?? refine(equation, candidate, stablePoles);
    });
  let best = from(() => solveByDoubling(equation));
  if (best && best.error <= ACCURATE) return best;
  if (!best) requireStabilizable(given.A, given.B, Number(given.discrete));
  const { M, E } = riccatiPencil(equation);
  const form = attempt(() => qz(M, E));
  const bySubspace = form ? [() => solveBySubspace(equation, form)] : [];
  for (const start of [...bySubspace, () => solveWithUnitWeights(equation)]) {
    const solution = from(start);
    if (solution && solution.error < (best?.error ?? Infinity)) best = solution;
    if (best && best.error <= ACCURATE) break;
  }
  return best && best.error <= USABLE ? best : refuseUnsolved(given, form);
}

/** A weight ε moves a simple pole off the boundary by √ε. It moves a chain further, but then the solution is sensitive. */
function isBarelyStable({ A, discrete }: RiccatiEquation, { poles, sensitivity }: RiccatiSolution): boolean {
  const size = Math.max(A.norm(), spectralRadius(poles));
  return sensitivity > 1e-12 || unstableValues(poles, Number(discrete), 1e-5 * size).length > 0;
}

/**
 * The stabilizing solution X of an algebraic Riccati equation, with the gain K and the poles of A − BK. The data may
 * be in any units. Doubling comes first, then the ordered QZ form of the extended pencil; Newton's method refines
 * whatever is not proved accurate. Refuses with `not-stabilizable`, `no-stabilizing-solution` or `not-converged`.
 */
export function solveRiccati(equation: RiccatiEquation): RiccatiSolution {
  const { A, B, discrete } = equation;
  if (A.isEmpty) return { X: A, K: B.t(), poles: [], error: 0, sensitivity: 0 };
  const units = balancingUnits(equation);
  const back = inverseUnits(units);
  const balanced = inUnits(equation, units);
  const solution = solveBalanced(balanced, equation, (K) => {
    const loop = A.sub(B.mul(gainInUnits(K, back)));
    const poles = eigenvalues(loop);
    return unstableValues(poles, Number(discrete), roundingSlack(loop)).length === 0 ? poles : undefined;
  });
  if (isBarelyStable(balanced, solution)) requireWeightedBoundary(equation);
  return { ...solution, ...candidateInUnits(solution, back) };
}
