// The two forms of plant, brought to one: a model that is affine in u, and its blocks.
import { balancePlant } from "../../../control/balance.ts";
import { refuseModes, requireControllable } from "../../../control/controllability.ts";
import type { Plant } from "../../../control/plant.ts";
import {
  eigenvalues,
  inverse,
  type Matrix,
  qr,
  range,
  rank,
  reciprocals,
  staircase,
  sum,
} from "../../../linalg/index.ts";
import { constant, type Formula, plus, sumOf, times, variable, ZERO } from "../../../numerics/formula/index.ts";
import { badField } from "../../../numerics/refusal.ts";

export interface Block {
  /** xᵢ, in the model's states. */
  readonly coordinates: readonly Formula[];
  /** Bᵢ at the start, which has full row rank. */
  readonly coupling: Matrix;
}

/** ẋ = drift + inputGain·u, in the user's states. */
export interface BlockModel {
  readonly states: readonly string[];
  readonly drift: readonly Formula[];
  readonly inputGain: readonly (readonly Formula[])[];
  readonly blocks: readonly Block[];
  /** Of a linear plant, whose blocks' states are Tx. */
  readonly linear?: { readonly A: Matrix; readonly B: Matrix; readonly T: Matrix };
}

/** ẋᵢ = drift + B·xᵢ₊₁ */
export interface WrittenBlock {
  readonly states: readonly string[];
  readonly drift: readonly Formula[];
  readonly B: readonly (readonly Formula[])[];
  readonly coupling: Matrix;
}

/** The places that each block takes in a list of all. */
export function placesOf(sizes: readonly number[]): number[][] {
  return sizes.map((size, i) => range(size).map((j) => sum(sizes.slice(0, i)) + j));
}

/** One value for each block, repeated for each of its states. */
export const byState = (values: readonly number[], sizes: readonly number[]): number[] =>
  sizes.flatMap((size, i) => range(size).map(() => values[i]));

export const constantsOf = (M: Matrix): Formula[][] => M.toRows().map((row) => row.map(constant));

/** M·x */
export function product(M: readonly (readonly Formula[])[], x: readonly Formula[]): Formula[] {
  return M.map((row) => sumOf(row.map((entry, j) => times(entry, x[j]))));
}

export function modelOfBlocks(written: readonly WrittenBlock[]): BlockModel {
  const blocks = written.map(({ states, coupling }) => ({ coordinates: states.map(variable), coupling }));
  const last = written[written.length - 1];
  const drift = written.slice(0, -1).flatMap(({ drift: f, B }, i) => {
    return product(B, blocks[i + 1].coordinates).map((driven, j) => plus(f[j], driven));
  });
  return {
    states: written.flatMap(({ states }) => states),
    drift: [...drift, ...last.drift],
    inputGain: [...drift.map(() => last.states.map(() => ZERO)), ...last.B],
    blocks,
  };
}

/** V·R⁻¹ for V = QR. Unlike the Q of reflectors, it keeps small rows accurate; done twice, it is as orthogonal. */
const orthonormalized = (V: Matrix) => V.mul(inverse(qr(V).R));

/**
 * The controllability staircase of Van Dooren (1981), its blocks in reverse order. The ranks and the nested
 * subspaces are found in balanced units, and their basis is then made orthonormal in the user's.
 */
function reversedStaircase(given: Plant): { T: Matrix; sizes: number[] } {
  const { plant, states } = balancePlant({ ...given, C: given.C.sliceRows(0, 0), D: given.D.sliceRows(0, 0) });
  const { Q, steps } = staircase(plant.A, plant.B);
  const [independent, inputs] = [Math.min(rank(plant.B), steps[0] ?? 0), plant.B.cols];
  if (independent < inputs) {
    const detail = `has ${inputs} inputs, of which ${independent} act independently: drop or combine the others`;
    throw badField("/plant", detail, "rank-deficient", { rank: independent, inputs });
  }
  requireControllable(given.A, given.B);
  const unreached = Q.sliceCols(sum(steps));
  refuseModes("not-controllable", eigenvalues(unreached.tMul(plant.A.mul(unreached))));
  const basis = Q.pickCols(placesOf(steps).reverse().flat()).scaleRows(reciprocals(states));
  return { T: orthonormalized(orthonormalized(basis)).t(), sizes: steps.toReversed() };
}

export function modelOfPlant(plant: Plant): BlockModel {
  const { A, B } = plant;
  const { T, sizes } = reversedStaircase(plant);
  const states = range(A.rows).map((i) => `x${i}`);
  const x = states.map(variable);
  const rows = placesOf(sizes).map((places) => T.pickRows(places));
  const blocks = rows.map((own, i) => ({
    coordinates: product(constantsOf(own), x),
    coupling: own.mul(i + 1 < rows.length ? A.mulT(rows[i + 1]) : B),
  }));
  return { states, drift: product(constantsOf(A), x), inputGain: constantsOf(B), blocks, linear: { A, B, T } };
}
