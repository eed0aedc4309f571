// The reference gain of a decoupled loop, and its transfer matrix row by row.
import { inverse, Matrix, vcat } from "../../linalg/index.ts";
import { polyFromRoots, polyPad, polyScale } from "../../numerics/polynomial.ts";
import { referenceGain } from "../compensator/feedback.ts";
import { type Plant, pickOutputs } from "../plant.ts";
import { rootRatio } from "../transfer.ts";
import { steadyPoint } from "../zero-conditions.ts";
import type { Decoupling } from "./gain.ts";
import { leadingRows, type Structure } from "./structure.ts";

/** D*, with the rows cᵢA^(δᵢ−1)B. */
export function decouplingMatrix(plant: Plant, relativeDegrees: readonly number[]): Matrix {
  return leadingRows(plant, relativeDegrees).mul(plant.B);
}

/** M for the steady-state gain I, or D*⁻¹ for monic numerators. */
export function decouplingScale(plant: Plant, wish: Decoupling, { relativeDegrees }: Structure, K: Matrix): Matrix {
  if (wish.scaling === "steady-state") return referenceGain(plant, K, wish.controlled);
  return inverse(decouplingMatrix(pickOutputs(plant, wish.controlled), relativeDegrees));
}

/** Entry (i, j) is num[i][j] over den[i][j]. */
export interface RowFractions {
  readonly num: number[][][];
  readonly den: number[][][];
}

/** The polynomial part of den(s)·c(sI − A)⁻¹B, by Horner's rule. Its first δ coefficients are zero. */
function coupledNumerators({ A, B, C }: Plant, den: readonly number[], relativeDegree: number): number[][] {
  const partials = [Matrix.zeros(1, A.rows)];
  for (const [k, coefficient] of den.slice(0, -1).entries()) partials.push(partials[k].mul(A).add(C, coefficient));
  const coefficients = vcat(...partials).mul(B);
  return coefficients
    .map((value, k) => (k < relativeDegree ? 0 : value))
    .t()
    .toRows();
}

/** The `loop` from r to the controlled outputs. A decoupled row is known by its poles and its own zeros alone. */
export function rowFractions(loop: Plant, { rowPoles, scaling }: Decoupling, structure: Structure): RowFractions {
  const denominators = rowPoles.map(polyFromRoots);
  const num = denominators.map((den, i) => {
    if (i === structure.coupledRow) return coupledNumerators(pickOutputs(loop, [i]), den, structure.relativeDegrees[i]);
    const zeros = structure.rowZeros[i];
    const gain = scaling === "monic" ? 1 : rootRatio(rowPoles[i], zeros, steadyPoint(loop.dt)).re;
    return rowPoles.map((_, j) => polyPad(i === j ? polyScale(polyFromRoots(zeros), gain) : [0], den.length));
  });
  return { num, den: denominators.map((den) => rowPoles.map(() => den)) };
}
