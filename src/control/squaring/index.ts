// Squaring-up after Misra (1992) and Qu, Wiese, Annaswamy and Lavretsky (2013), done on the largest output-nulling
// subspace so that it needs neither D = 0, nor a full-rank CB, nor continuous time, nor a controllable plant.
import {
  type Complex,
  columnSpace,
  EPS,
  eigenvalues,
  Householder,
  hcat,
  Matrix,
  NumericalError,
  norm,
  powerOfTwo,
  reciprocals,
  sum,
  vcat,
} from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { type BalancedPlant, balancePlant } from "../balance.ts";
import { deflateModes } from "../hidden-modes.ts";
import { outputNulling, zeroDynamics } from "../output-nulling.ts";
import { placePoles } from "../place.ts";
import { dual, type Plant, sizesOf } from "../plant.ts";
import { solveRiccati } from "../riccati.ts";
import { balancedZeros, zeroStructure } from "../zeros.ts";
import { requireFullRank, requireIndependentInputs, requireStableZeros } from "./assumptions.ts";

export interface SquaringOptions {
  /** Where the new zeros go. Without them an LQR places them, with the `weights` and at the `decayRate`. */
  readonly zeros?: readonly Complex[];
  readonly decayRate?: number;
  readonly weights?: { readonly Q: number; readonly R: number };
  readonly allowFeedthrough?: boolean;
  readonly allowUnstableZeros?: boolean;
}

export interface SquaredPlant {
  /** The given inputs and outputs come first, unchanged. */
  readonly plant: Plant;
  readonly fixedZeros: readonly Complex[];
  readonly placedZeros: readonly Complex[];
}

function requireCount({ zeros }: SquaringOptions, placeable: number): void {
  if (!zeros || zeros.length === placeable) return;
  throw badField("/zeros", `has ${zeros.length} values, but ${placeable} can be placed`, "wrong-count", { placeable });
}

/** What the rotations before the placement can leave of a zero, relative to the pair. */
const NEGLIGIBLE = 1e-13;

/** K for the controllable pair whose closed-loop poles are the new zeros. */
function placeZeros(
  A: Matrix,
  B: Matrix,
  dt: number,
  options: SquaringOptions,
): { K: Matrix; placed: readonly Complex[] } {
  const { zeros, decayRate = 0, weights = { Q: 1, R: 1 } } = options;
  requireCount(options, A.rows);
  if (A.isEmpty) return { K: B.t(), placed: [] };
  if (zeros) {
    // Pole placement takes each input in its own unit, and would lean on one that is only the rounding of a zero.
    const used = columnSpace(B.t(), { scale: hcat(A, B).norm(), tolerance: NEGLIGIBLE });
    const mix = used.cols > 0 && used.cols < B.cols ? used : Matrix.identity(B.cols);
    return { K: mix.mul(placePoles(A, B.mul(mix), zeros, dt)), placed: zeros };
  }
  const growth = Math.exp(decayRate * dt);
  const shifted = dt > 0 ? { A: A.scale(growth), B: B.scale(growth) } : { A: A.shift(decayRate), B };
  const [Q, R] = [Matrix.identity(A.rows, weights.Q), Matrix.identity(B.cols, weights.R)];
  const { K } = solveRiccati({ ...shifted, Q, R, discrete: dt > 0 });
  return { K, placed: eigenvalues(A.sub(B.mul(K))) };
}

/** The rows [Cₐ Dₐ] to add to a balanced fat plant that has these zeros. */
function addedOutputs(plant: Plant, fixedZeros: readonly Complex[], options: SquaringOptions) {
  const restricted = outputNulling(plant);
  const nulling = zeroDynamics(restricted.plant);
  const { Q, order } = deflateModes(nulling.A, nulling.B, fixedZeros);
  if (!options.allowFeedthrough && order < nulling.B.cols)
    throw new NumericalError("the plant's own zeros leave no room for the added channels");
  const movable = Q.sliceCols(0, order);
  const [A, B, V] = [movable.tMul(nulling.A.mul(movable)), movable.tMul(nulling.B), restricted.basis.mul(movable)];
  if (options.allowFeedthrough) {
    // The added output Kξ + v is zero under v = −Kξ.
    const { K, placed } = placeZeros(A, B, plant.dt, options);
    return { C: K.mulT(V), D: nulling.N.t(), placed };
  }
  // The added output ξ₁ + Kξ₂ is zero under ξ₁ = −Kξ₂, which makes ξ₁, the part that v drives, the input of ξ₂.
  const U = new Householder(B).q();
  const [U1, U2] = [U.sliceCols(0, B.cols), U.sliceCols(B.cols)];
  const rates = U2.tMul(A);
  const { K, placed } = placeZeros(rates.mul(U2), rates.mul(U1), plant.dt, options);
  return { C: U1.t().add(K.mulT(U2)).mulT(V), D: Matrix.zeros(B.cols, plant.B.cols), placed };
}

const rowSizes = (C: Matrix, D: Matrix) => hcat(C, D).toRows().map(norm);

/** Appends rows that were designed on the balanced plant, each at the size of the given ones. */
function withOutputs(given: Plant, { states, inputs }: BalancedPlant, added: { C: Matrix; D: Matrix }): Plant {
  // What the rotations leave of a zero would read as a weak coupling, and upset the balancing of the square plant.
  const noise = added.C.toRows().map((row) => 4 * EPS * norm(row));
  const C = added.C.map((entry, i) => (Math.abs(entry) > noise[i] ? entry : 0)).scaleCols(reciprocals(states));
  const D = added.D.scaleCols(reciprocals(inputs));
  const typical = Math.exp(sum(rowSizes(given.C, given.D).map(Math.log)) / given.C.rows);
  const factors = rowSizes(C, D).map((size) => powerOfTwo(typical / size));
  return { ...given, C: vcat(given.C, C.scaleRows(factors)), D: vcat(given.D, D.scaleRows(factors)) };
}

function squareUpFat(given: Plant, options: SquaringOptions, isTall: boolean): SquaredPlant {
  const { m, p } = sizesOf(given);
  const found = balancedZeros(m > p ? dual(given) : given, false);
  const structure = zeroStructure(found.balanced.plant, found);
  // At the size at which the zeros were found, the staircase takes the same rank decisions again.
  const balanced = balancePlant(given, found.balanced.target);
  requireFullRank(balanced.plant, structure.normalRank, isTall);
  if (!options.allowUnstableZeros) requireStableZeros(balanced.plant, structure, isTall);
  if (!options.allowFeedthrough) requireIndependentInputs(balanced.plant, isTall);
  if (m === p) {
    requireCount(options, 0);
    return { plant: given, fixedZeros: structure.zeros, placedZeros: [] };
  }
  const added = addedOutputs(balanced.plant, structure.zeros, options);
  return { plant: withOutputs(given, balanced, added), fixedZeros: structure.zeros, placedZeros: added.placed };
}

/**
 * Adds outputs to a fat plant, or inputs to a tall one, so that it is square, of full normal rank, and has no zeros
 * but its own and the placed ones. A square plant comes back as it is, under the same conditions.
 */
export function squareUp(plant: Plant, options: SquaringOptions = {}): SquaredPlant {
  if (plant.B.cols >= plant.C.rows) return squareUpFat(plant, options, false);
  const squared = squareUpFat(dual(plant), options, true);
  return { ...squared, plant: dual(squared.plant) };
}
