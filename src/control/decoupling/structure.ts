// How far state feedback can decouple a square plant and keep it stable (Hippe and Deutscher, 2009, chapter 6).
import { type Complex, cAbs, cConj, cDistance, EPS, type Matrix, range, sum, vcat } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { balancePlant } from "../balance.ts";
import { typicalSize } from "../hidden-modes.ts";
import { isSingularToRounding } from "../marginal.ts";
import { type Plant, pickOutputs } from "../plant.ts";
import { gatherRepeated, matchValues } from "../spectrum.ts";
import { stabilityMargin } from "../stability.ts";
import { requireRightInvertible, steadyPoint } from "../zero-conditions.ts";
import { invariantZeros, type ZeroStructure } from "../zeros.ts";

/** What is asked of a decoupling, apart from its poles. */
export interface DecouplingOptions {
  /** Where these are in the request, for refusals. */
  readonly pointer: string;
  /** The m outputs that are the rows. */
  readonly controlled: readonly number[];
  readonly coupledRow?: number;
  readonly keepZeros: readonly Complex[];
}

export interface Structure extends ZeroStructure {
  readonly relativeDegrees: number[];
  readonly cancelledZeros: Complex[];
  /** For each row, the kept zeros that it has on its own: the book's non-interconnecting zeros. */
  readonly rowZeros: Complex[][];
  readonly decouplable: boolean;
  readonly verdict: "diagonal" | "coupled-row" | "several-coupled-rows";
  readonly coupledRowCandidates: number[];
  readonly coupledRow?: number;
  readonly poleCounts?: number[];
  /** That of the rank rule, where it is not the default. */
  readonly tolerance?: number;
}

/** A zero this near to the stability boundary is on it. */
const ON_BOUNDARY = 1e-8;
/** What a relative change of this size would give a plant, it had before it was printed to a dozen digits. */
const PRINTED = 1e-9;
/** The rounding that scatters a k-fold zero by its k-th root, and so to both sides of the boundary. */
const SCATTERING = 1e-13;

/** Tells whether two values are one zero, which rounding scatters if it is repeated. */
export function sameZeroTest({ A, dt }: Plant): (a: Complex, b: Complex) => boolean {
  const floor = 1e-7 * typicalSize(A);
  return (a, b) => cDistance(a, b) <= 1e-4 * cDistance(a, steadyPoint(dt)) + floor;
}

/** How near to the stability boundary a zero of a balanced plant counts as on it. */
function boundaryWidth({ A, dt }: Plant, slack: number): (zero: Complex) => number {
  const unit = dt > 0 ? 1 : Math.min(1, typicalSize(A));
  return (zero) => Math.max(slack, ON_BOUNDARY * Math.max(unit, cAbs(zero)));
}

/** The zeros of a balanced plant, with each copy of a repeated one on the boundary back in its place. */
function gatheredZeros(plant: Plant, tolerance?: number): ZeroStructure {
  const structure = invariantZeros(plant, tolerance);
  const { zeros, slack } = structure;
  if (zeros.length === 0) return structure;
  const width = boundaryWidth(plant, slack);
  const isOnBoundary = (point: Complex) => Math.abs(stabilityMargin(point, plant.dt)) <= width(point);
  const centres = gatherRepeated(zeros, typicalSize(plant.A), SCATTERING);
  const gathered = matchValues(zeros, centres).map((k, i) => (isOnBoundary(centres[k]) ? centres[k] : zeros[i]));
  return { ...structure, zeros: gathered };
}

/** For each zero of a balanced plant: is it not stable, or the nearest to one of `keepZeros`? Its repeats go with it. */
function keptAmong(plant: Plant, { zeros, slack }: ZeroStructure, keepZeros: readonly Complex[]): boolean[] {
  if (zeros.length === 0) return [];
  const width = boundaryWidth(plant, slack);
  const isUnstable = (zero: Complex) => stabilityMargin(zero, plant.dt) <= width(zero);
  const nearest = (point: Complex) => zeros.reduce((a, b) => (cDistance(b, point) < cDistance(a, point) ? b : a));
  const chosen = [...zeros.filter(isUnstable), ...new Set(keepZeros.map(nearest))];
  const isSame = sameZeroTest(plant);
  return zeros.map((zero) => chosen.some((other) => isSame(other, zero) || isSame(cConj(other), zero)));
}

/** Of some rows of a balanced plant: their kept zeros, and the sum of the orders of their infinite ones. */
function rowStructure(plant: Plant, rows: number[], zeros: readonly Complex[], isKept: boolean[], tolerance?: number) {
  const isSame = sameZeroTest(plant);
  const keptOf = ({ zeros: own }: ZeroStructure) => {
    const partners = matchValues(own, zeros);
    return own.filter((zero, k) => isKept[partners[k]] && isSame(zero, zeros[partners[k]]));
  };
  const part = pickOutputs(plant, rows);
  const structure = gatheredZeros(part, tolerance);
  const exact = keptOf(structure);
  const near = exact.length < isKept.filter(Boolean).length ? keptOf(gatheredZeros(part, PRINTED)) : exact;
  return { kept: near.length > exact.length ? near : exact, order: sum(structure.infiniteZeroOrders) };
}

function chooseRow(candidates: number[], { coupledRow = candidates[0], pointer }: DecouplingOptions): number {
  if (candidates.includes(coupledRow)) return coupledRow;
  const detail = `cannot take all the coupling: choose among the rows [${candidates.join(", ")}]`;
  throw badField(`${pointer}/coupledRow`, detail, "coupled-row-infeasible", { candidates });
}

/**
 * Rows can be decoupled from each other if their matrix D* has full rank, and each of their kept zeros belongs to one
 * row. D* has full rank just when the orders of their infinite zeros add up to their relative degrees, so no power
 * of A is formed.
 */
function structureAt(plant: Plant, options: DecouplingOptions, tolerance?: number): Structure {
  const whole = gatheredZeros(plant, tolerance);
  requireRightInvertible(plant, whole);
  const isKept = keptAmong(plant, whole, options.keepZeros);
  const all = range(plant.C.rows);
  const ofAll = { kept: whole.zeros.filter((_, k) => isKept[k]), order: sum(whole.infiniteZeroOrders) };
  const structureOf = (rows: number[]) =>
    rows.length === all.length ? ofAll : rowStructure(plant, rows, whole.zeros, isKept, tolerance);
  const single = all.map((i) => structureOf([i]));
  const orderOf = (rows: number[]) => sum(rows.map((i) => single[i].order));
  const canDecouple = (rows: number[]) => {
    const { kept, order } = structureOf(rows);
    return order === orderOf(rows) && kept.length === sum(rows.map((i) => single[i].kept.length));
  };
  const facts = {
    ...whole,
    tolerance,
    relativeDegrees: single.map(({ order }) => order),
    cancelledZeros: whole.zeros.filter((_, k) => !isKept[k]),
    rowZeros: single.map(({ kept }) => kept),
    decouplable: ofAll.order === orderOf(all),
    coupledRowCandidates: [],
  };
  const counts = single.map(({ kept, order }) => order + kept.length);
  if (canDecouple(all)) return { ...facts, verdict: "diagonal", poleCounts: counts };
  const coupledRowCandidates = all.filter((row) => canDecouple(all.filter((i) => i !== row)));
  if (coupledRowCandidates.length === 0) return { ...facts, verdict: "several-coupled-rows" };
  const coupledRow = chooseRow(coupledRowCandidates, options);
  const spare = plant.A.rows - facts.cancelledZeros.length - sum(counts);
  const poleCounts = counts.map((count, i) => (i === coupledRow ? count + spare : count));
  return { ...facts, verdict: "coupled-row", coupledRowCandidates, coupledRow, poleCounts };
}

/** The rows cᵢA^(δᵢ−1), which B turns into D*. `scaled` is applied to each power, and can keep it in range. */
export function leadingRows(
  { A, C }: Plant,
  relativeDegrees: readonly number[],
  scaled = (row: Matrix) => row,
): Matrix {
  const advanced = (degree: number, i: number) =>
    range(degree - 1).reduce((row) => scaled(row.mul(A)), C.pickRows([i]));
  return vcat(...relativeDegrees.map(advanced));
}

/** Is a row of D*, or its determinant, only what the last printed digits leave of a sum that cancels? */
function restsOnLastDigits(plant: Plant): boolean {
  const orderOf = (part: Plant) => sum(invariantZeros(part).infiniteZeroOrders);
  const degrees = range(plant.C.rows).map((i) => orderOf(pickOutputs(plant, [i])));
  const rows = leadingRows(plant, degrees, (row) => row.scale(1 / (row.norm() || 1)));
  const [leading, doubt] = [rows.mul(plant.B), rows.abs().mul(plant.B.abs()).scale(PRINTED)];
  const margins = leading.abs().sub(doubt).toRows();
  if (margins.some((row) => row.every((margin) => margin <= 0))) return true;
  return isSingularToRounding(leading, doubt.scale(1 / (16 * EPS))) && orderOf(plant) === sum(degrees);
}

/** The analysis of the controlled outputs. Refuses with `not-right-invertible` and `coupled-row-infeasible`. */
export function decouplingStructure(given: Plant, options: DecouplingOptions): Structure {
  const { plant } = balancePlant(pickOutputs(given, options.controlled));
  return structureAt(plant, options, restsOnLastDigits(plant) ? PRINTED : undefined);
}
