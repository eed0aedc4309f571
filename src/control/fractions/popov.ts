// Matrix fractions in the unique form of Popov (1969), from state space.
import { hcat, largest, Matrix, NumericalError, range, reciprocals, solveUpper, vcat } from "../../linalg/index.ts";
import { MOST_COEFFICIENTS, PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { type BalancedPlant, balancePlant } from "../balance.ts";
import { dual, type Plant, pickInputs } from "../plant.ts";
import { type Chains, krylovChains } from "./chains.ts";

/** (sI − A)⁻¹B = Nₓ·D⁻¹, with D column reduced. A left fraction is that of the dual plant, transposed. */
export interface StateFraction {
  readonly Nx: PolynomialMatrix;
  readonly D: PolynomialMatrix;
  /** Of D's columns. Their sum is the number of modes that the inputs reach. */
  readonly degrees: number[];
}

/** G = N·D⁻¹ with the degrees of D's columns, or G = D⁻¹·N with those of its rows. */
export interface Fraction {
  readonly N: PolynomialMatrix;
  readonly D: PolynomialMatrix;
  readonly degrees: number[];
}

/** A coupling below this, relative to the balanced plant, ends a chain. */
export const CHAIN_TOLERANCE = 1e-9;
/** The same at the level of rounding, for a stiff plant that is known to be controllable. */
export const FINEST_TOLERANCE = 1e-15;

/**
 * For each chain a column [d; x] with (sI − A)x(s) = Bd(s), as its coefficients of 1, s, … side by side. In the
 * chains' basis A has a staircase form, so x follows by back substitution from the chain's last state, as in
 * Hyman's method for determinants. Unlike Horner's rule on powers of A, this keeps the digits of slow modes.
 */
function chainColumns({ A, B }: Plant, { Q, members }: Chains): Matrix[] {
  const [H, drive] = [Q.tMul(A.mul(Q)), Q.tMul(B)];
  const successors = new Map(members.flatMap((chain) => chain.slice(1).map((next, k) => [chain[k], next] as const)));
  const driving = range(B.cols).filter((j) => members[j].length > 0);
  const toInputs = (rows: Matrix) =>
    Matrix.identity(B.cols)
      .pickCols(driving)
      .mul(solveUpper(drive.sliceRows(0, driving.length).pickCols(driving), rows));
  return members.map((chain, j) => {
    const x = Matrix.zeros(Q.cols, chain.length + 1);
    const pencilRows = (top: number, bottom: number) =>
      hcat(Matrix.zeros(bottom - top, 1), x.slice(top, bottom, 0, chain.length)).sub(H.sliceRows(top, bottom).mul(x));
    const last = chain.at(-1);
    if (last === undefined) {
      const combination = toInputs(drive.slice(0, driving.length, j, j + 1));
      return vcat(
        combination.map((value, i) => (i < j ? -value : Number(i === j))),
        Q.mul(x),
      );
    }
    x.set(last, 0, 1);
    for (const state of range(last).reverse()) {
      const next = successors.get(state);
      if (next !== undefined) x.setBlock(state, 0, pencilRows(next, next + 1).scale(1 / H.get(next, state)));
    }
    const column = vcat(toInputs(pencilRows(0, driving.length)), Q.mul(x));
    const leading = column.get(j, chain.length);
    return column.map((value) => value / leading);
  });
}

/**
 * What is left of a column once each of its terms sᵏeᵢ with k ≥ δᵢ is cancelled by a multiple of divisor i, whose
 * highest term is s^δᵢ·eᵢ. Rows below the divisors' count are carried along. Divisor `own` is passed over.
 */
export function remainderOf(column: Matrix, divisors: readonly Matrix[], own = -1): Matrix {
  const rest = column.clone();
  for (const power of range(column.cols).reverse()) {
    for (const i of range(divisors.length).reverse()) {
      const shift = power + 1 - divisors[i].cols;
      if (i === own || shift < 0 || rest.get(i, power) === 0) continue;
      rest.setBlock(0, shift, rest.sliceCols(shift, power + 1).add(divisors[i], -rest.get(i, power)));
    }
  }
  return rest;
}

/** The columns [d; x] of the Popov fraction of a balanced plant. */
export function popovColumns(plant: Plant, chains: Chains): Matrix[] {
  const { rows: n, cols: m } = plant.B;
  const count = (n + m) * m * largest(chains.members.map(({ length }) => length));
  if (count > MOST_COEFFICIENTS) throw new NumericalError("the matrix fraction has too many coefficients");
  const columns = chainColumns(plant, chains);
  const rising = range(columns.length).sort((i, j) => columns[i].cols - columns[j].cols);
  for (const j of rising) columns[j] = remainderOf(columns[j], columns, j);
  return columns;
}

/** The chains of a balanced plant that is controllable, which must fill its state space. */
export function fullChains({ A, B }: Plant, coarsest = CHAIN_TOLERANCE): Chains {
  for (const tolerance of [coarsest, FINEST_TOLERANCE]) {
    const chains = krylovChains(A, B, tolerance);
    if (chains.Q.cols === A.rows) return chains;
  }
  throw new NumericalError("the plant is too nearly uncontrollable or unobservable to have a matrix fraction");
}

function inGivenUnits(columns: readonly Matrix[], { states, inputs }: BalancedPlant): StateFraction {
  const [units, perInput] = [[...inputs, ...states], reciprocals(inputs)];
  const both = PolynomialMatrix.fromColumns(columns).map((P) => P.scaleRows(units).scaleCols(perInput));
  if (!both.isFinite()) throw new NumericalError("the coefficients of the matrix fraction overflow");
  return {
    D: both.map((P) => P.sliceRows(0, inputs.length)),
    Nx: both.map((P) => P.sliceRows(inputs.length)),
    degrees: columns.map(({ cols }) => cols - 1),
  };
}

/**
 * The Popov fraction of a controllable (A, B): Dⱼⱼ is monic of degree δⱼ, the rest of row j has lower degree, and Γ
 * is unit upper triangular. With `order`, that holds for the inputs taken in that order. C only guides the balancing.
 */
export function popovFraction(plant: Plant, order = range(plant.B.cols), tolerance?: number): StateFraction {
  const balanced = balancePlant(pickInputs(plant, order));
  const { D, Nx, degrees } = inGivenUnits(
    popovColumns(balanced.plant, fullChains(balanced.plant, tolerance)),
    balanced,
  );
  const back = range(order.length).map((j) => order.indexOf(j));
  return {
    D: D.map((P) => P.pickRows(back).pickCols(back)),
    Nx: Nx.map((P) => P.pickCols(back)),
    degrees: back.map((j) => degrees[j]),
  };
}

/** The Popov fraction of any (A, B). Modes that the inputs reach by less than `tolerance` drop out of it. */
export function reachedFraction(plant: Plant, tolerance = CHAIN_TOLERANCE): StateFraction {
  const balanced = balancePlant(plant);
  const { A, B } = balanced.plant;
  return inGivenUnits(popovColumns(balanced.plant, krylovChains(A, B, tolerance)), balanced);
}

/** G = N·D⁻¹, with N = C·Nₓ + G(∞)·D. */
export function rightFraction(plant: Plant, { Nx, D, degrees } = popovFraction(plant)): Fraction {
  return { N: Nx.premul(plant.C).add(D.premul(plant.D)), D, degrees };
}

/** G = D⁻¹·N, from a fraction of the dual plant. */
export function leftFraction(plant: Plant, ofDual = popovFraction(dual(plant))): Fraction {
  const { N, D, degrees } = rightFraction(dual(plant), ofDual);
  return { N: N.t(), D: D.t(), degrees };
}
