import {
  attempt,
  type Complex,
  cAbs,
  cDistance,
  countRank,
  eigenvalues,
  Matrix,
  NumericalError,
  powerOfTwo,
  range,
  smallest,
  svd,
} from "../linalg/index.ts";
import { balancePlant } from "./balance.ts";
import { refuseModes, splitControllable } from "./controllability.ts";
import { placeRobustly } from "./place/robust.ts";
import { placeBySchur } from "./place/schur-method.ts";
import { matchValues, pairConjugates, spectrumMismatch } from "./spectrum.ts";

/** The robust method takes time of order n⁴, and is tried up to this order. */
const LARGEST_ROBUST = 300;
/** A gain whose poles are this near to the wanted ones ends the search. */
const ACCURATE = 1e-9;

/**
 * How far the poles found are from those wanted, relative to each pole's distance from s = 0 or z = 1. A pole at that
 * very point is judged on the scale of the slowest other one.
 */
export function placementError(wanted: readonly Complex[], found: readonly Complex[], dt = 0): number {
  const fromRest = (poles: readonly Complex[]) => poles.map(({ re, im }) => ({ re: dt > 0 ? re - 1 : re, im }));
  const sizes = fromRest(wanted).map(cAbs);
  const slowest = smallest(sizes.filter((size) => size > 1e-12 * Math.max(...sizes)));
  return spectrumMismatch(fromRest(wanted), fromRest(found), Number.isFinite(slowest) ? slowest : 1);
}

/** The poles that are left to place once each mode that no input moves has been found among them. */
function withoutFixedModes(poles: readonly Complex[], fixed: Complex[], dt: number): readonly Complex[] {
  if (fixed.length === 0) return poles;
  const matches = matchValues(fixed, poles);
  const { values, unpaired } = pairConjugates(poles.filter((_, i) => !matches.includes(i)));
  const kept = matches.map((i) => poles[i]);
  if (unpaired >= 0 || !(placementError(kept, fixed, dt) <= 1e-7)) refuseModes("not-controllable", fixed);
  return values;
}

/** V for which BV has independent columns and the range of B, whatever the units of the inputs. */
function independentInputs(B: Matrix): Matrix {
  const scales = range(B.cols).map((j) => 1 / powerOfTwo(B.sliceCols(j, j + 1).norm()));
  const { values, V } = svd(B.scaleCols(scales));
  return V.sliceCols(0, countRank(values, Math.max(B.rows, B.cols))).scaleRows(scales);
}

function robustGain(A: Matrix, B: Matrix, poles: readonly Complex[]): Matrix | undefined {
  if (B.cols < 2 || A.rows > LARGEST_ROBUST) return undefined;
  const V = independentInputs(B);
  const isTooRepeated = (pole: Complex) => poles.filter((other) => cDistance(pole, other) === 0).length > V.cols;
  return V.cols < 2 || poles.some(isTooRepeated) ? undefined : V.mul(placeRobustly(A, B.mul(V), poles));
}

/**
 * K that gives A − BK these n poles, which are closed under conjugation and may repeat. A mode that no input moves
 * must be among them, or the refusal is `not-controllable`. With several inputs the eigenvectors are made well
 * conditioned: in the given units if that places the poles accurately, else in balanced ones. The Schur method covers
 * the rest. `dt` only sets the scale on which errors are compared.
 */
export function placePoles(A: Matrix, B: Matrix, poles: readonly Complex[], dt = 0): Matrix {
  const [n, m] = [B.rows, B.cols];
  if (poles.length !== n) throw new RangeError(`${poles.length} poles for ${n} states`);
  const { plant, states, inputs } = balancePlant({ A, B, C: Matrix.zeros(0, n), D: Matrix.zeros(0, m), dt });
  const { Q, order, modes } = splitControllable(plant.A, plant.B);
  const free = withoutFixedModes(poles, modes, dt);
  if (order === 0) return Matrix.zeros(m, n);
  const V = order < n ? Q.sliceCols(0, order) : Matrix.identity(n);
  const onBalancedPair = (method: typeof robustGain) =>
    method(V.tMul(plant.A.mul(V)), V.tMul(plant.B), free)
      ?.mulT(V)
      .scaleRows(inputs)
      .scaleCols(states.map((scale) => 1 / scale));
  const ways = [
    () => (order === n ? robustGain(A, B, poles) : undefined),
    () => onBalancedPair(robustGain),
    () => onBalancedPair(placeBySchur),
  ];
  let best: { K: Matrix; error: number } | undefined;
  for (const way of ways) {
    const K = attempt(way);
    const error = K && attempt(() => placementError(poles, eigenvalues(A.sub(B.mul(K))), dt));
    if (K && error !== undefined && (!best || error < best.error)) best = { K, error };
    if (best && best.error <= ACCURATE) break;
  }
  if (!best) throw new NumericalError("the gain for these poles is beyond double precision");
  return best.K;
}
