import { attempt, eigenvalues, type Matrix, NumericalError, symmetricRoot } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import type { Plant } from "./plant.ts";
import { jointWeight } from "./riccati/equation.ts";
import { solveSquareRootRiccati } from "./riccati/square-root.ts";
import { type RiccatiEquation, type RiccatiSolution, solveRiccati } from "./riccati.ts";
import { unstableValues } from "./stability.ts";

/** Above this error the square-root iteration is asked for a better gain. */
const ACCURATE = 1e-8;
/** Poles this near to the unit circle may be the iteration's approach to a solution that does not stabilize. */
const LEAST_MARGIN = 1e-6;

/** The same discrete problem with its cost as ‖Cx + Du‖². */
function solveBySquareRoots(equation: RiccatiEquation): RiccatiSolution {
  const { A, B } = equation;
  const cost = jointWeight(equation);
  const units = cost.getDiagonal().map((entry) => Math.sqrt(Math.abs(entry)) || 1);
  const perUnit = units.map((unit) => 1 / unit);
  const correlations = cost.scaleRows(perUnit).scaleCols(perUnit);
  const root = symmetricRoot(correlations);
  if (root.mul(root).sub(correlations).maxAbs() > ACCURATE) throw new NumericalError("the cost is indefinite");
  const factor = root.scaleCols(units);
  const solution = solveSquareRootRiccati(A, B, factor.sliceCols(0, A.rows), factor.sliceCols(A.rows));
  const poles = eigenvalues(A.sub(B.mul(solution.K)));
  if (unstableValues(poles, 1, LEAST_MARGIN).length > 0) throw new NumericalError("the loop is barely stable");
  return { X: solution.S.tMul(solution.S), K: solution.K, poles, error: solution.error, sensitivity: solution.error };
}

/**
 * The gain of u = −Kx that minimizes the integral, or if dt > 0 the sum, of xᵀQx + 2xᵀNu + uᵀRu; the least cost is
 * x₀ᵀXx₀. In discrete time the square-root iteration takes over where extreme weights defeat `solveRiccati`.
 */
export function lqrGain(plant: Pick<Plant, "A" | "B" | "dt">, Q: Matrix, R: Matrix, N?: Matrix): RiccatiSolution {
  const equation = { A: plant.A, B: plant.B, Q, R, S: N, discrete: plant.dt > 0 };
  if (!equation.discrete) return solveRiccati(equation);
  let solution: RiccatiSolution;
  try {
    solution = solveRiccati(equation);
  } catch (error) {
    const isFinal = !(error instanceof Refusal) || error.code === "not-stabilizable";
    const rescued = isFinal ? undefined : attempt(() => solveBySquareRoots(equation));
    if (rescued) return rescued;
    throw error;
  }
  const other = solution.error > ACCURATE ? attempt(() => solveBySquareRoots(equation)) : undefined;
  return other && other.error < solution.error ? other : solution;
}
