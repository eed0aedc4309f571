// The part of the state that the direct outputs leave to be estimated (Hippe and Deutscher, 2009, chapter 3).
import {
  block,
  blockDiagonal,
  countRank,
  hcat,
  Matrix,
  norm,
  orthogonalComplement,
  powerOfTwo,
  pseudoInverse,
  range,
  rank,
  reciprocals,
  svd,
  vcat,
} from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import type { Noise } from "../observer.ts";
import type { Plant } from "../plant.ts";
import { stateUnits } from "./units.ts";

/** x = Θζ + C₂⁺y₂, where ζ' = Aᵣζ + … is seen through Cᵣ = [C₁Θ; C₂AΘ]. */
export interface Reduction {
  /** The outputs y₁ that are filtered, and y₂ that are not; both rising. */
  readonly filtered: number[];
  readonly direct: readonly number[];
  readonly C1: Matrix;
  readonly C2: Matrix;
  /** Θ, a basis of ker C₂. */
  readonly basis: Matrix;
  /** Θ⁺, with Θ⁺Θ = I and Θ⁺C₂⁺ = 0. */
  readonly coordinates: Matrix;
  /** C₂⁺ */
  readonly lift: Matrix;
  readonly Ar: Matrix;
  readonly Cr: Matrix;
  /** The units of the states in which Θ is orthonormal. */
  readonly units: number[];
  /** ζ is these times the coordinates in that orthonormal basis. */
  readonly lengths: number[];
}

/** The norm of each row; 1 for a row of zeros. */
export const rowSizes = (M: Matrix): number[] => M.toRows().map((row) => norm(row) || 1);

/** An orthonormal basis of the kernel of independent rows, in which each state that they leave alone stays itself. */
function kernelOf(rows: Matrix): Matrix {
  const states = range(rows.cols);
  const touched = states.filter((j) => rows.getCol(j).some(Boolean));
  const places = [...states.filter((j) => !touched.includes(j)), ...touched];
  const mixed = touched.length > 0 ? orthogonalComplement(rows.pickCols(touched).t()) : Matrix.zeros(0);
  return blockDiagonal(Matrix.identity(rows.cols - touched.length), mixed).pickRows(
    states.map((j) => places.indexOf(j)),
  );
}

/** Refuses with `rank-deficient` if the direct outputs depend on each other. */
export function reduceBy(plant: Plant, direct: readonly number[]): Reduction {
  const { A, C } = plant;
  const filtered = range(C.rows).filter((i) => !direct.includes(i));
  const [C1, C2] = [C.pickRows(filtered), C.pickRows(direct)];
  const units = stateUnits(plant);
  const perOutput = reciprocals(rowSizes(C2.scaleCols(units)));
  const rows = C2.scaleCols(units).scaleRows(perOutput);
  const independent = rank(rows);
  if (independent < direct.length) {
    const detail = `Only ${independent} of the ${direct.length} direct outputs are independent. Take those that repeat the others out of direct.`;
    throw new Refusal("rank-deficient", detail, { evidence: { rank: independent } });
  }
  const kernel = kernelOf(rows);
  const lengths = rowSizes(kernel.scaleRows(units).t()).map(powerOfTwo);
  const basis = kernel.scaleRows(units).scaleCols(reciprocals(lengths));
  const coordinates = kernel.t().scaleCols(reciprocals(units)).scaleRows(lengths);
  const lift = pseudoInverse(rows).scaleRows(units).scaleCols(perOutput);
  const [Ar, Cr] = [coordinates.mul(A).mul(basis), vcat(C1, C2.mul(A)).mul(basis)];
  return { filtered, direct, C1, C2, basis, coordinates, lift, Ar, Cr, units, lengths };
}

/** A combination of Cᵣ's rows below this, relative to the terms that made them, is rounding. */
const CANCELLED = 1e-12;

/** V for which V·Cᵣ keeps what Cᵣ sees, without the rows that are only the rounding of a cancellation. */
export function seeingRows({ A }: Plant, { C1, C2, Cr, coordinates, units }: Reduction): Matrix {
  if (C2.rows === 0) return Matrix.identity(Cr.rows);
  const perRow = reciprocals(rowSizes(vcat(C1, C2.abs().mul(A.abs())).scaleCols(units)));
  const { U, values } = svd(Cr.mul(coordinates).scaleCols(units).scaleRows(perRow));
  const count = countRank(values, Cr.rows, { tolerance: CANCELLED, scale: 1 });
  return count === Cr.rows ? Matrix.identity(count) : U.sliceCols(0, count).t().scaleCols(perRow);
}

/** The noise of (Aᵣ, Cᵣ): Θ⁺w on its state, and [v; C₂w] on its outputs, from that of the state and of y₁. */
export function reducedNoise({ coordinates, C2 }: Reduction, { Q, R, S = Matrix.zeros(Q.rows, R.rows) }: Noise): Noise {
  const onOutputs = block([
    [R, C2.mul(S).t()],
    [C2.mul(S), C2.mul(Q).mulT(C2).symmetricPart()],
  ]);
  return {
    Q: coordinates.mul(Q).mulT(coordinates).symmetricPart(),
    R: onOutputs,
    S: coordinates.mul(hcat(S, Q.mulT(C2))),
  };
}
