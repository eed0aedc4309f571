import {
  attempt,
  type Complex,
  cAbs,
  countRank,
  eigenvalues,
  largest,
  Matrix,
  NumericalError,
  powerOfTwo,
  range,
  reciprocals,
  smallest,
  svd,
} from "../linalg/index.ts";
import { balancePlant } from "./balance.ts";
import { refuseModes, splitControllable } from "./controllability.ts";
import { placeRobustly } from "./place/robust.ts";
import { placeBySchur } from "./place/schur-method.ts";
import { matchValues, pairConjugates, spectrumMismatch } from "./spectrum.ts";

/** The robust method takes time of order n⁴ and memory of order n²m. */
const isAffordable = (n: number, m: number) => n <= 300 && n * n * m <= 1e7;
/** A gain whose poles are this near to the wanted ones ends the search. */
const ACCURATE = 1e-8;

/**
 * How far the poles found are from those wanted, relative to each pole's distance from s = 0 or z = 1. A pole at that
 * very point is judged on the scale of the slowest other one.
 */
export function placementError(wanted: readonly Complex[], found: readonly Complex[], dt = 0): number {
  const fromRest = (poles: readonly Complex[]) => poles.map(({ re, im }) => ({ re: dt > 0 ? re - 1 : re, im }));
  const sizes = fromRest(wanted).map(cAbs);
  const negligible = 1e-12 * largest(sizes);
  const slowest = smallest(sizes.filter((size) => size > negligible));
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
  if (B.cols < 2 || !isAffordable(B.rows, B.cols)) return undefined;
  const V = independentInputs(B);
  const isTooRepeated = (pole: Complex) =>
    poles.filter((other) => other.re === pole.re && other.im === pole.im).length > V.cols;
  return V.cols < 2 || poles.some(isTooRepeated) ? undefined : V.mul(placeRobustly(A, B.mul(V), poles));
}

/** Ways to a gain on the controllable part of the balanced pair. Refuses if the poles leave out a fixed mode. */
function furtherWays(A: Matrix, B: Matrix, poles: readonly Complex[], dt: number): (() => Matrix | undefined)[] {
  const [n, m] = [B.rows, B.cols];
  const { plant, states, inputs } = balancePlant({ A, B, C: Matrix.zeros(0, n), D: Matrix.zeros(0, m), dt });
  const { Q, order, modes } = splitControllable(plant.A, plant.B);
  const free = withoutFixedModes(poles, modes, dt);
  if (order === 0) return [() => Matrix.zeros(m, n)];
  const V = order < n ? Q.sliceCols(0, order) : Matrix.identity(n);
  const perState = reciprocals(states);
  const ways = [robustGain, placeBySchur].map((method) => () => {
    const gain = method(V.tMul(plant.A.mul(V)), V.tMul(plant.B), free);
    return gain?.mulT(V).scaleRows(inputs).scaleCols(perState);
  });
  // The Schur method's least gains depend on the units, and so does its accuracy.
  return order === n ? [...ways, () => placeBySchur(A, B, poles)] : ways;
}

/**
 * K that gives A − BK these n poles, which are closed under conjugation and may repeat. A mode that no input moves
 * must be among them, or the refusal is `not-controllable`. With several inputs the eigenvectors are made well
 * conditioned: in the given units if that places the poles accurately, else in balanced ones. The Schur method covers
 * the rest. `dt` only sets the scale on which errors are compared.
 */
export function placePoles(A: Matrix, B: Matrix, poles: readonly Complex[], dt = 0): Matrix {
  if (poles.length !== A.rows) throw new RangeError(`${poles.length} poles for ${A.rows} states`);
  const tried = (way: () => Matrix | undefined) =>
    attempt(() => {
      const K = way();
      return K && { K, error: placementError(poles, eigenvalues(A.sub(B.mul(K))), dt) };
    });
  let best = tried(() => robustGain(A, B, poles));
  if (best && best.error <= ACCURATE) return best.K;
  for (const way of furtherWays(A, B, poles, dt)) {
    const other = tried(way);
    if (other && !(best && best.error <= other.error)) best = other;
    if (best && best.error <= ACCURATE) break;
  }
  if (!best) throw new NumericalError("the gain for these poles is beyond double precision");
  return best.K;
}
