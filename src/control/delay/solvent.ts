// Maximal solvents (Debeljković and Stojanović, 2008): R and S with RS = SA + Σe^(−Rτₖ)SAₖ, or in discrete time
// R^(h+1)S = R^hSA + ΣR^(h−τₖ)SAₖ, where the worst root is an eigenvalue of R. They are an invariant subspace of the
// generator of the transposed system, seen through its present-time block.
import {
  attempt,
  type Complex,
  type ComplexMatrix,
  cAbs,
  cDistance,
  complexSchur,
  complexSingularValues,
  complexSolve,
  Matrix,
  orderSchur,
  range,
  schur,
  swapSchurPair,
} from "../../linalg/index.ts";
import { matchValues } from "../spectrum.ts";
import { delayedDirections, generator, historyLength } from "./generator.ts";
import { type Roots, reachOf } from "./roots.ts";
import { balancedSystem, Characteristic, type DelaySystem, mapMatrices } from "./system.ts";

export interface Solvent {
  readonly R: ComplexMatrix;
  readonly S: ComplexMatrix;
  readonly eigenvalues: Complex[];
}

/** The states `from` up to `to`, in which S is the identity. */
export interface StateRange {
  readonly from: number;
  readonly to: number;
}

/** XT = AᵀX + Σ…, with T triangular; `queue` lists the places of the true roots on its diagonal, the worst first. */
interface InvariantPair {
  readonly X: ComplexMatrix;
  readonly T: ComplexMatrix;
  readonly queue: number[];
}

/** The part of a generator that belongs to these roots, seen through n of its rows from `top`. */
function invariantPair(
  delta: Characteristic,
  M: Matrix,
  top: number,
  roots: readonly Complex[],
): InvariantPair | undefined {
  const form = schur(M);
  const isNear = (j: number, i: number) =>
    j >= 0 && cDistance(form.values[j], roots[i]) <= reachOf(delta, roots[i]) + 1e-6 * Number(cAbs(roots[i]) === 0);
  const matches = matchValues(roots, form.values);
  if (!isNear(matches[0], 0)) return undefined;
  const chosen = new Set(matches.filter(isNear));
  const { T, U, values, count } = orderSchur(form, (_, j) => chosen.has(j));
  const triangular = complexSchur({
    T: T.slice(0, count, 0, count),
    U: U.slice(top, top + delta.system.A.rows, 0, count),
    values: values.slice(0, count),
  });
  const diagonal = range(count).map((i) => triangular.T.get(i, i));
  return {
    X: triangular.U,
    T: triangular.T,
    queue: matchValues(
      roots.filter((_, i) => isNear(matches[i], i)),
      diagonal,
    ),
  };
}

/** Takes the roots in turn, and keeps each that adds to the rank of the subsystem's rows of X. */
function selectRoots(
  pair: InvariantPair,
  { from, to }: StateRange,
): { X: ComplexMatrix; T: ComplexMatrix } | undefined {
  const [X, T] = [pair.X, pair.T].map((M) => M.mapParts((part) => part.clone()));
  const labels = range(T.rows);
  let kept = 0;
  for (const label of pair.queue) {
    for (let place = labels.indexOf(label); place > kept; place--) {
      swapSchurPair(T, X, place - 1);
      [labels[place - 1], labels[place]] = [labels[place], labels[place - 1]];
    }
    const leading = X.mapParts((part) => part.sliceCols(0, kept + 1));
    const lengths = range(kept + 1).map((j) => 1 / (leading.mapParts((part) => part.sliceCols(j, j + 1)).norm() || 1));
    const Y = leading.mapParts((part) => part.sliceRows(from, to).scaleCols(lengths));
    if (complexSingularValues(Y)[kept] > 1e-6) kept++;
    if (kept === 0) return undefined;
    if (kept === to - from) return { X: leading, T: T.mapParts((part) => part.slice(0, kept, 0, kept)) };
  }
  return undefined;
}

/** R = (YTY⁻¹)ᵀ and S = (XY⁻¹)ᵀ, in the units of the given system. */
function solventOf(pair: InvariantPair, states: StateRange, scales: number[]): Solvent | undefined {
  const selected = selectRoots(pair, states);
  if (!selected) return undefined;
  const { X, T } = selected;
  const Y = X.mapParts((part) => part.sliceRows(states.from, states.to));
  const own = scales.slice(states.from, states.to);
  const overY = (M: ComplexMatrix, units: number[]) =>
    complexSolve(
      Y.mapParts((part) => part.t()),
      M.mapParts((part) => part.t()),
    ).mapParts((part) => part.map((entry, i, j) => (entry * own[i]) / units[j]));
  return { R: overY(Y.mul(T), own), S: overY(X, scales), eigenvalues: range(T.rows).map((i) => T.get(i, i)) };
}

/** Candidates for a maximal solvent, for each of the subsystems in turn. They are yet to be tried in their equation. */
export function* solventCandidates(
  given: DelaySystem,
  { known, nodes }: Roots,
  subsystems: readonly StateRange[],
  largestOrder: number,
): Generator<Solvent & { index: number }> {
  const { system, scales } = balancedSystem(given);
  const transposed = mapMatrices(system, (M) => M.t());
  const delta = new Characteristic(transposed);
  const [n, history] = [system.A.rows, historyLength(system, nodes)];
  const view = (V: Matrix, top: number, roots: readonly Complex[]) => () =>
    roots.length > 0 && n + history * V.cols <= largestOrder
      ? invariantPair(delta, generator(transposed, V, nodes), top, roots)
      : undefined;
  const views = [view(delayedDirections(transposed), 0, known)];
  // The present block of a discrete root at 0 is zero; the oldest one is not.
  if (system.discrete)
    views.push(view(Matrix.identity(n), n * history, [...known, ...range(n).map(() => ({ re: 0, im: 0 }))]));
  const pairs: (InvariantPair | undefined)[] = [];
  for (const [index, states] of subsystems.entries()) {
    for (const [k, compute] of views.entries()) {
      if (pairs.length <= k) pairs.push(attempt(compute));
      const pair = pairs[k];
      const solvent = pair && attempt(() => solventOf(pair, states, scales));
      if (solvent) yield { ...solvent, index };
    }
  }
}
