// The normal form of Byrnes and Isidori, for a balanced plant of any shape that has a relative degree.
import type { Plant } from "../../../control/plant.ts";
import {
  Householder,
  leastSquares,
  Matrix,
  norm,
  orthogonalComplement,
  range,
  solveRight,
  solveUpperTransposed,
  svd,
  vcat,
} from "../../../linalg/index.ts";
import { degreeOf, lastRow } from "./chain.ts";
import type { Channel } from "./extension.ts";

/** The rows of D̃ are independent by their choice, so no rank is decided again. */
const FULL_RANK = { tolerance: 0 };

/** The X with DX = I that is least once its rows are multiplied by `units`, which may span many decades. */
function rightInverse(D: Matrix, units: readonly number[]): Matrix {
  const weighted = D.t().map((entry, j) => entry / units[j]);
  // With the largest rows first, the reflections err in each row by its own size only (Cox and Higham, 1998).
  const sizes = weighted.toRows().map(norm);
  const falling = range(D.cols).sort((a, b) => sizes[b] - sizes[a]);
  const factors = new Householder(weighted.pickRows(falling), true);
  const identity = Matrix.identity(D.rows);
  const least = factors.q(D.rows).mul(solveUpperTransposed(factors.R, identity.pickRows(factors.order)));
  const X = least.pickRows(units.map((_, j) => falling.indexOf(j))).map((entry, j) => entry / units[j]);
  return X.add(leastSquares(D, identity.sub(D.mul(X)), FULL_RANK));
}

/** Z, turned so that the inputs which D̃ leaves free drive only the last of its states. */
function kernelBasis(spanned: Matrix, B: Matrix, D: Matrix): Matrix {
  const Z = orthogonalComplement(spanned.t());
  const driven = Z.tMul(B.mul(orthogonalComplement(D.t())));
  if (driven.isEmpty) return Z;
  return Z.mul(svd(driven, "full").U.pickCols(range(Z.cols).reverse()));
}

export interface ZeroDynamics {
  readonly K: Matrix;
  readonly transform: Matrix;
  readonly basis: Matrix;
  readonly A: Matrix;
}

/** `units` turn the balanced inputs into those in which K is to be least. */
export function zeroDynamicsOf({ A, B, C }: Plant, chosen: readonly Channel[], units: readonly number[]): ZeroDynamics {
  const stacked = (rowsOf: (channel: Channel) => Matrix, cols = A.rows) =>
    vcat(Matrix.zeros(0, cols), ...chosen.map(rowsOf));
  const powers = ({ output, chain }: Channel) => {
    const rows = [C.pickRows([output])];
    for (const k of range(degreeOf(chain) - 1)) rows.push(rows[k].mul(A));
    return vcat(...rows);
  };
  const [D, last] = [stacked(({ leading }) => leading, B.cols), stacked(({ chain }) => lastRow(chain))];
  const X = rightInverse(D, units);
  const highest = stacked((channel) =>
    powers(channel)
      .sliceRows(degreeOf(channel.chain) - 1)
      .scale(1 / channel.chain.gain),
  );
  const spanned = stacked(({ chain }) => chain.rows);
  const Z = kernelBasis(spanned, B, D);
  // On Z the orthogonalized rows act as the powers do, without their cancellation.
  const dynamics = Z.tMul(A.sub(B.mul(X).mul(last.mul(A))).mul(Z));
  const completion = Z.t().sub(Z.tMul(B).mul(leastSquares(D, last, FULL_RANK)));
  return { K: X.mul(highest.mul(A)), transform: vcat(stacked(powers), completion), basis: Z, A: dynamics };
}

/** The plant in the states Φx. Along the chains the ones and zeros are exact. */
export function normalForm(plant: Plant, chosen: readonly Channel[], Φ: Matrix): Plant {
  const perLength = Φ.toRows().map((row) => 1 / norm(row));
  const inNewStates = (M: Matrix) => solveRight(M, Φ.scaleRows(perLength)).scaleCols(perLength);
  const [A, B, C] = [inNewStates(Φ.mul(plant.A)), Φ.mul(plant.B), inNewStates(plant.C)];
  const identity = Matrix.identity(Φ.rows);
  let top = 0;
  for (const { output, chain, leading } of chosen) {
    const end = top + degreeOf(chain);
    A.setBlock(top, 0, identity.sliceRows(top + 1, end));
    B.setBlock(top, 0, vcat(Matrix.zeros(end - top - 1, B.cols), leading.scale(chain.gain)));
    C.setBlock(output, 0, identity.pickRows([top]));
    top = end;
  }
  return { ...plant, A, B, C };
}
