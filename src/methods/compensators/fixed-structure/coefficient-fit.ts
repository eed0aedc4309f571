// The LQ criterion of Yadykin and Tchaikovsky (2008). With the characteristic polynomials Qp, Qc and Qm of plant,
// controller and reference, Qp·Qc·Qm·(PK − Wm) is a polynomial matrix whose coefficients are Lx − N.
import { balanceStates } from "../../../control/balance-states.ts";
import type { Plant } from "../../../control/plant.ts";
import { eigenvalues, leastSquares, Matrix, norm, range, vcat } from "../../../linalg/index.ts";
import { type Polynomial, polyAdd, polyFromRoots, polyMul, polyScale } from "../../../numerics/polynomial.ts";
import { PolynomialMatrix } from "../../../numerics/polynomial-matrix.ts";
import { linearPlant, type Problem } from "./problem.ts";
import type { Request } from "./request.ts";
import { effectOn, fixedPart } from "./structure.ts";

const characteristic = (A: Matrix) => polyFromRoots(eigenvalues(A));

/** factor·Q·G for Q = det(sI − A), entry by entry from det(sI − A + bc) = Q·(1 + c(sI − A)⁻¹b), with bc as large as A. */
function numeratorOf(given: Plant, factor: Polynomial): PolynomialMatrix {
  const { A, B, C, D } = balanceStates(given);
  const Q = characteristic(A);
  const entry = (i: number, j: number) => {
    const coupling = B.sliceCols(j, j + 1).mul(C.sliceRows(i, i + 1));
    const size = coupling.norm() / (A.norm() || 1);
    const change = size > 0 ? polyAdd(characteristic(A.add(coupling, -1 / size)), Q, -1) : [0];
    return polyMul(factor, polyAdd(polyScale(Q, D.get(i, j)), change, size));
  };
  return PolynomialMatrix.fromRows(range(C.rows).map((i) => range(B.cols).map((j) => entry(i, j))));
}

export interface CoefficientFit {
  readonly x: Matrix;
  /** ‖Lx − N‖/‖N‖ */
  residualAt(x: Matrix): number;
}

export function fitCoefficients({ reference }: Request, { structure, plant, openTarget }: Problem): CoefficientFit {
  const [Qp, Qc] = [characteristic(plant.A), characteristic(structure.A)];
  const isNominal = "model" in reference;
  const Qm = characteristic(isNominal ? linearPlant(reference.model).A : openTarget.A);
  const tuned = numeratorOf(plant, Qm).mul(numeratorOf(fixedPart(structure), [1]));
  // The open loop of a nominal plant has the controller's poles among its own.
  const wanted = numeratorOf(openTarget, isNominal ? Qp : polyMul(Qp, Qc));
  const powers = range(Qp.length + Qc.length + Qm.length - 2);
  const L = vcat(...powers.map((k) => effectOn(structure, tuned.coefficient(k), Matrix.identity(structure.p))));
  const N = vcat(...powers.map((k) => Matrix.column(wanted.coefficient(k).data)));
  const units = range(L.cols).map((j) => 1 / (norm(L.getCol(j)) || 1));
  return {
    x: leastSquares(L.scaleCols(units), N).scaleRows(units),
    residualAt: (x) => L.mul(x).sub(N).norm() / N.norm(),
  };
}
