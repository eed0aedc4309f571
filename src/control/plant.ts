import { block, type Complex, ComplexMatrix, complexSolve, type Matrix } from "../linalg/index.ts";

/** ẋ = Ax + Bu, y = Cx + Du; with a sample period dt > 0, x⁺ takes the place of ẋ. */
export interface Plant {
  readonly A: Matrix;
  readonly B: Matrix;
  readonly C: Matrix;
  readonly D: Matrix;
  readonly dt: number;
}

/** n states, m inputs, p outputs. */
export function sizesOf({ A, B, C }: Plant): { n: number; m: number; p: number } {
  return { n: A.rows, m: B.cols, p: C.rows };
}

/** The plant whose transfer matrix is the transpose. */
export function dual({ A, B, C, D, dt }: Plant): Plant {
  return { A: A.t(), B: C.t(), C: B.t(), D: D.t(), dt };
}

/** The plant in the state z with x = Vz, for orthonormal columns V. */
export function project({ A, B, C, D, dt }: Plant, V: Matrix): Plant {
  return { A: V.tMul(A.mul(V)), B: V.tMul(B), C: C.mul(V), D, dt };
}

export function pickOutputs(plant: Plant, indices: readonly number[]): Plant {
  return { ...plant, C: plant.C.pickRows(indices), D: plant.D.pickRows(indices) };
}

export function pickInputs(plant: Plant, indices: readonly number[]): Plant {
  return { ...plant, B: plant.B.pickCols(indices), D: plant.D.pickCols(indices) };
}

/** [A B; C D] */
export function systemMatrix({ A, B, C, D }: Plant): Matrix {
  return block([
    [A, B],
    [C, D],
  ]);
}

/** C(sI − A)⁻¹B + D by one dense solve: for a few points, not for a sweep. */
export function responseAt({ A, B, C, D }: Plant, s: Complex): ComplexMatrix {
  return complexSolve(ComplexMatrix.pencil(s, A), B).premul(C).add(D);
}
