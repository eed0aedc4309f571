// What follows from the signal generator ẇ = Sw alone, and the steady state that it asks of the plant.
import { balancePlant } from "../../../control/balance.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import {
  balance,
  block,
  ComplexMatrix,
  complexSchur,
  complexSolve,
  kron,
  Matrix,
  reciprocals,
  schur,
  vcat,
} from "../../../linalg/index.ts";

/** ẋ = Ax + Bu + Pw, ẇ = Sw, e = Cx − Rw. */
export interface Regulated {
  readonly plant: Plant;
  readonly S: Matrix;
  readonly P: Matrix;
  readonly R: Matrix;
}

/** η̇ = Φη, u = Hη: every input that a steady state can need. */
export interface InternalModel {
  readonly Phi: Matrix;
  readonly H: Matrix;
}

/** A power of S is a combination of the lower ones once its remainder is below this part of ‖S‖. */
const DEPENDENT = 1e-10;

/**
 * The least matrix with the minimal polynomial of S, by Arnoldi's process on I, S, S², … under the Frobenius inner
 * product. It is lower Hessenberg, so its first state observes it; and its entries have the size of S, where those of
 * a companion matrix grow like ω^q.
 */
export function cyclicGenerator(S: Matrix): Matrix {
  const basis = [Matrix.identity(S.rows, 1 / Math.sqrt(S.rows))];
  const rows = Matrix.zeros(S.rows);
  for (let j = 0; ; j++) {
    let remainder = S.mul(basis[j]);
    for (const i of [...basis.keys(), ...basis.keys()]) {
      const part = basis[i].dot(remainder);
      rows.set(j, i, rows.get(j, i) + part);
      remainder = remainder.add(basis[i], -part);
    }
    const size = remainder.norm();
    if (j + 1 === S.rows || !(size > DEPENDENT * S.norm())) return rows.slice(0, j + 1, 0, j + 1);
    rows.set(j, j + 1, size);
    basis.push(remainder.scale(1 / size));
  }
}

/** One copy of the cyclic generator for each of m inputs. */
export function internalModel(cyclic: Matrix, m: number): InternalModel {
  const copies = Matrix.identity(m);
  return { Phi: kron(copies, cyclic), H: kron(copies, Matrix.identity(cyclic.rows).sliceRows(0, 1)) };
}

/**
 * Π and Γ with ΠS = AΠ + BΓ + P and CΠ = R (Francis, 1977), column by column on the triangular Schur form of S. No
 * eigenvalue of S may be a zero of the plant.
 */
export function steadyState({ plant: given, S, P, R }: Regulated): { Pi: Matrix; Gamma: Matrix } {
  const { plant, states, inputs, outputs } = balancePlant(given);
  const { n, m } = sizesOf(plant);
  const { balanced, scales } = balance(S);
  const { T, U } = complexSchur(schur(balanced));
  const system = block([
    [plant.A, plant.B],
    [plant.C, 0],
  ]);
  const onStates = Matrix.diagonal([...states.map(() => 1), ...inputs.map(() => 0)]);
  const forcing = U.premul(
    vcat(P.neg(), R)
      .scaleRows(reciprocals([...states, ...outputs]))
      .scaleCols(scales),
  );
  const solution = new ComplexMatrix(Matrix.zeros(n + m, S.rows), Matrix.zeros(n + m, S.rows));
  for (let j = 0; j < S.rows; j++) {
    const column = (M: ComplexMatrix) => M.mapParts((part) => part.sliceCols(j, j + 1));
    const { re, im } = T.get(j, j);
    const shifted = new ComplexMatrix(system.add(onStates, -re), onStates.scale(-im));
    const solved = complexSolve(shifted, column(forcing).add(solution.mul(column(T)).premul(onStates)));
    solution.re.setBlock(0, j, solved.re);
    solution.im.setBlock(0, j, solved.im);
  }
  const steady = solution
    .mul(U.h())
    .re.scaleRows([...states, ...inputs])
    .scaleCols(reciprocals(scales));
  return { Pi: steady.sliceRows(0, n), Gamma: steady.sliceRows(n) };
}
