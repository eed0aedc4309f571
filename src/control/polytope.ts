// Plants that range over the hull of a few pairs (A, B), and quadratic Lyapunov functions that are common to them.
import {
  balance,
  type Matrix,
  norm,
  range,
  reciprocals,
  solveUpperTransposed,
  symmetricEigenvalues,
  vcat,
} from "../linalg/index.ts";

export interface Vertex {
  readonly A: Matrix;
  readonly B: Matrix;
}

/** The given x and u are the scaled ones times these. */
export interface VertexUnits {
  readonly states: number[];
  readonly inputs: number[];
}

/** States that balance the mean of |Aᵢ|, and inputs that give the stacked Bᵢ columns of length 1. */
export function vertexUnits(vertices: readonly Vertex[]): VertexUnits {
  const { scales: states } = balance(vertices.map(({ A }) => A.abs()).reduce((total, A) => total.add(A)));
  const stacked = vcat(...vertices.map(({ B }) => B.scaleRows(reciprocals(states))));
  return { states, inputs: range(stacked.cols).map((j) => 1 / (norm(stacked.getCol(j)) || 1)) };
}

export function scaleVertex({ A, B }: Vertex, { states, inputs }: VertexUnits): Vertex {
  const perState = reciprocals(states);
  return { A: A.scaleRows(perState).scaleCols(states), B: B.scaleRows(perState).scaleCols(inputs) };
}

/** The largest α for which xᵀPx decays as e^(−2αt) along ẋ = Fx, from the Cholesky factor of P = RᵀR. */
export function lyapunovDecayRate(F: Matrix, R: Matrix, eigenvaluesOf = symmetricEigenvalues): number {
  return -eigenvaluesOf(solveUpperTransposed(R, R.mul(F).t()).symmetricPart())[F.rows - 1];
}
