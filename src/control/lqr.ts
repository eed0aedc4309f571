import {
  attempt,
  countRank,
  EPS,
  eigenvalues,
  Matrix,
  NumericalError,
  reciprocals,
  symmetricEigen,
  vcat,
} from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import type { Plant } from "./plant.ts";
import { requireWeightedBoundary } from "./riccati/diagnose.ts";
import { jointWeight } from "./riccati/equation.ts";
import { solveSquareRootRiccati } from "./riccati/square-root.ts";
import { type RiccatiEquation, type RiccatiSolution, solveRiccati } from "./riccati.ts";
import { unstableValues } from "./stability.ts";

/** Above this error the square-root iteration is asked for a better gain. */
const ACCURATE = 1e-8;
/** It takes hundreds of QR factorizations, so it is tried up to this order. */
const LARGEST_SQUARE_ROOT = 300;
/** Poles this near to the unit circle may be the iteration's approach to a solution that does not stabilize. */
const LEAST_MARGIN = 1e-6;

/**
 * [C D] with the cost ‖Cx + Du‖². Eigenvalues that are only rounding are dropped: their roots would be half as many
 * digits down, and weigh on states that a heavy weight of low rank leaves free.
 */
function costRoot(cost: Matrix): Matrix {
  const units = cost.getDiagonal().map((entry) => Math.sqrt(Math.abs(entry)) || 1);
  const perUnit = reciprocals(units);
  const { values, vectors } = symmetricEigen(cost.scaleRows(perUnit).scaleCols(perUnit));
  if (values[0] < -ACCURATE) throw new NumericalError("the cost is indefinite");
  const dropped = values.length - countRank([...values].reverse(), values.length);
  return vectors.sliceCols(dropped).scaleCols(values.slice(dropped).map(Math.sqrt)).t().scaleCols(units);
}

/** Solves the discrete equation on square roots, and once more with the weights raised by their own rounding. */
function solveBySquareRoots(equation: RiccatiEquation): RiccatiSolution {
  const { A, B } = equation;
  const solveFor = (root: Matrix) => solveSquareRootRiccati(A, B, root.sliceCols(0, A.rows), root.sliceCols(A.rows));
  const cost = jointWeight(equation);
  const root = costRoot(cost);
  const { S, K, error } = solveFor(root);
  const poles = eigenvalues(A.sub(B.mul(K)));
  if (unstableValues(poles, 1, LEAST_MARGIN).length > 0) throw new NumericalError("the loop is barely stable");
  const rounding = Matrix.diagonal(cost.getDiagonal().map((entry) => Math.sqrt(EPS * Math.abs(entry))));
  const drift = solveFor(vcat(root, rounding)).K.sub(K);
  return { X: S.tMul(S), K, poles, error, sensitivity: drift.norm() / (K.norm() || 1) };
}

/**
 * The gain of u = −Kx that minimizes the integral, or if dt > 0 the sum, of xᵀQx + 2xᵀNu + uᵀRu; the least cost is
 * x₀ᵀXx₀. In discrete time the square-root iteration takes over where extreme weights defeat `solveRiccati`.
 */
export function lqrGain(plant: Pick<Plant, "A" | "B" | "dt">, Q: Matrix, R: Matrix, N?: Matrix): RiccatiSolution {
  const equation = { A: plant.A, B: plant.B, Q, R, S: N, discrete: plant.dt > 0 };
  if (!equation.discrete || plant.A.rows > LARGEST_SQUARE_ROOT) return solveRiccati(equation);
  let solution: RiccatiSolution;
  try {
    solution = solveRiccati(equation);
  } catch (error) {
    const isFinal = !(error instanceof Refusal) || error.code === "not-stabilizable";
    const rescued = isFinal ? undefined : attempt(() => solveBySquareRoots(equation));
    if (!rescued) throw error;
    requireWeightedBoundary(equation);
    return rescued;
  }
  const doubt = Math.max(solution.error, solution.sensitivity);
  const other = doubt > ACCURATE ? attempt(() => solveBySquareRoots(equation)) : undefined;
  if (!other || other.error >= doubt) return solution;
  return { ...other, sensitivity: Math.max(other.sensitivity, solution.sensitivity) };
}
