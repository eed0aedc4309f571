// A user's own denominator, and the passage between a gain and its closed-loop denominator.
import { cAbs, largest, Matrix, maxAbs, powerOfTwo, range, reciprocals, solve, sum, vcat } from "../../linalg/index.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { badField } from "../../numerics/refusal.ts";
import { balancePlant } from "../balance.ts";
import { probePointsOf } from "../frequency.ts";
import { isSingularToRounding } from "../marginal.ts";
import type { Plant } from "../plant.ts";
import { fullChains, popovColumns, remainderOf, type StateFraction } from "./popov.ts";

/** Coefficients that should be equal may differ by this, relative to their column. */
export const COEFFICIENT_TOLERANCE = 1e-8;

/** The largest ratio of a column of `part` to that of `whole`, by their coefficients, on circles of these radii. */
export function columnRatio(part: PolynomialMatrix, whole: PolynomialMatrix, radii: readonly number[]): number {
  const ratios = radii.flatMap((radius) => {
    const [small, large] = [part.boundAt(radius), whole.boundAt(radius)];
    return range(part.cols).map((j) =>
      small.getCol(j).some(Boolean) ? sum(small.getCol(j)) / sum(large.getCol(j)) : 0,
    );
  });
  return part.isFinite() ? largest(ratios) : Infinity;
}

/** Is D column reduced, with a determinant of degree n? */
export function isReducedOfOrder(D: PolynomialMatrix, n: number): boolean {
  const degrees = D.columnDegrees();
  const leading = D.leading(degrees);
  return sum(degrees) === n && !isSingularToRounding(leading, leading.abs());
}

/**
 * The fraction of a controllable (A, B) that has the denominator D. Every denominator is the Popov one times a
 * polynomial matrix, so dividing by that leaves no remainder, and gives Nₓ on the way. Refuses with
 * `not-a-denominator`; for an observer, the plant is the dual one and D is transposed.
 */
export function fractionOver(plant: Plant, D: PolynomialMatrix, pointer: string): StateFraction {
  const [n, m] = [plant.B.rows, plant.B.cols];
  const degrees = D.columnDegrees();
  const refuse = (fault: string, evidence: Record<string, unknown>) =>
    badField(pointer, `${fault}: leave it out, or take it from models/mfd`, "not-a-denominator", evidence);
  if (!isReducedOfOrder(D, n)) throw refuse(`is not reduced with degrees that add up to ${n}`, { degrees });
  const { plant: balanced, states, inputs } = balancePlant(plant);
  const scaled = D.map((P) => P.scaleRows(reciprocals(inputs)));
  const divisors = popovColumns(balanced, fullChains(balanced));
  const columns = degrees.map((degree, j) => vcat(scaled.column(j, degree + 1), Matrix.zeros(n, degree + 1)));
  const rest = PolynomialMatrix.fromColumns(columns.map((column) => remainderOf(column, divisors)));
  const remainder = rest.map((P) => P.sliceRows(0, m));
  const residual = columnRatio(remainder, scaled, probePointsOf(plant).map(cAbs));
  if (!(residual <= COEFFICIENT_TOLERANCE)) throw refuse("is not a denominator of this plant", { residual });
  return { D, Nx: rest.map((P) => P.sliceRows(m).scaleRows(states).neg()), degrees };
}

/** D̃ = JD + K·Nₓ. J is the identity, but for a reduced-order observer. */
export function closedLoopDenominator({ D, Nx }: StateFraction, K: Matrix, J?: Matrix): PolynomialMatrix {
  return (J ? D.premul(J) : D).add(Nx.premul(K));
}

/**
 * The K of `closedLoopDenominator`, by matching the coefficients of K·Nₓ = D̃ − JD. No gain reaches the power s^δⱼ
 * of column j, so a difference there is refused with `degree-structure`.
 */
export function gainFor(
  plant: Plant,
  { D, Nx, degrees }: StateFraction,
  wanted: PolynomialMatrix,
  pointer: string,
  J?: Matrix,
): Matrix {
  const change = wanted.sub(J ? D.premul(J) : D);
  const { states, inputs } = balancePlant(plant);
  const [perState, perInput] = [states, inputs].map(reciprocals);
  const leading = D.leading(degrees).scaleRows(perInput);
  const excess = (j: number) => change.column(j).sliceCols(degrees[j]).scaleRows(perInput).maxAbs();
  const index = degrees.findIndex((_, j) => excess(j) > COEFFICIENT_TOLERANCE * maxAbs(leading.getCol(j)));
  if (index >= 0) {
    const detail = `is given by no gain: it must keep the degrees [${degrees.join(", ")}] of D and the coefficients of those powers (0 at a direct output), which it does not at index ${index}`;
    throw badField(pointer, detail, "degree-structure", { degrees, index });
  }
  const equations = Nx.trailing(degrees).scaleRows(perState).t();
  const weights = equations.toRows().map((row) => 1 / powerOfTwo(maxAbs(row)));
  return solve(equations.scaleRows(weights), change.trailing(degrees).t().scaleRows(weights)).t().scaleCols(perState);
}
