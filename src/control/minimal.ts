import {
  attempt,
  type Complex,
  cAdd,
  cDistance,
  complex,
  cPolar,
  defaultTolerance,
  EPS,
  eigenvalues,
  exactReachableBasis,
  type Matrix,
  NumericalError,
  norm,
  orthogonalComplement,
  range,
  reciprocals,
} from "../linalg/index.ts";
import { balancePlant, rescale } from "./balance.ts";
import { connectedStates, splitControllable } from "./controllability.ts";
import { normwiseEvaluator, probePointsOf } from "./frequency.ts";
import { polesIfPlainlyMinimal } from "./hidden-modes.ts";
import { dual, type Plant, project } from "./plant.ts";

export interface MinimalRealization {
  readonly plant: Plant;
  /** The modes that were removed because no input moves them. */
  readonly uncontrollable: Complex[];
  /** Those that were removed because no output sees them. A mode hidden from both sides is in one of the lists. */
  readonly unobservable: Complex[];
}

/** The controllable part of a plant, and the modes of the rest. */
type Splitter = (plant: Plant) => { plant: Plant; modes: Complex[] };

/**
 * The plant on the span of V. An entry is zero if it is within the rounding of the projection: the next split would
 * judge a lost output by its own size, and balancing would make a coupling of any such entry.
 */
function restricted(plant: Plant, V: Matrix, tolerance = defaultTolerance(V.rows)): Plant {
  const part = project(plant, V);
  const beyond = (size: number, entry: number) => (Math.abs(entry) > tolerance * size ? entry : 0);
  const [size, drives, sights] = [plant.A.norm(), plant.B.t().toRows().map(norm), plant.C.toRows().map(norm)];
  return {
    ...part,
    A: part.A.map((entry) => beyond(size, entry)),
    B: part.B.map((entry, _, j) => beyond(drives[j], entry)),
    C: part.C.map((entry, i) => beyond(sights[i], entry)),
  };
}

function byStaircase(tolerance?: number): Splitter {
  return (plant) => {
    const { Q, order, modes } = splitControllable(plant.A, plant.B, tolerance);
    return { plant: modes.length === 0 ? plant : restricted(plant, Q.sliceCols(0, order), tolerance), modes };
  };
}

/** Drops the states that the pattern of zeros cuts off, which is exact. */
const byPattern: Splitter = (plant) => {
  const { A, B, C } = plant;
  const kept = connectedStates(A, B);
  const apart = range(A.rows).filter((i) => !kept.includes(i));
  const part = { ...plant, A: A.pickRows(kept).pickCols(kept), B: B.pickRows(kept), C: C.pickCols(kept) };
  return { plant: part, modes: eigenvalues(A.pickRows(apart).pickCols(apart)) };
};

/** The patterns of both sides come first, since a rotation for one side would blur that of the other. */
function reduce(balanced: Plant, splitter: Splitter): MinimalRealization {
  const start: MinimalRealization = { plant: balanced, uncontrollable: [], unobservable: [] };
  return [byPattern, splitter].reduce(({ plant, uncontrollable, unobservable }, controllablePart) => {
    const reached = controllablePart(plant);
    const seen = controllablePart(dual(reached.plant));
    return {
      plant: dual(seen.plant),
      uncontrollable: [...uncontrollable, ...reached.modes],
      unobservable: [...unobservable, ...seen.modes],
    };
  }, start);
}

/** Rounding scatters a double integrator by less than this share of A. */
const SCATTER = 1e-6;

/** Points at the speed of slow removed modes that are no poles: every pole is far slower or far faster than they are. */
function strayPoints({ A, dt }: Plant, poles: Complex[], removed: Complex[]): Complex[] {
  const steady = complex(dt > 0 ? 1 : 0);
  const speeds = (modes: Complex[]) => modes.map((mode) => cDistance(mode, steady));
  const isStray = (speed: number) => speeds(poles).every((other) => other < speed / 30 || other > 100 * speed);
  const strays = speeds(removed).filter((speed) => speed > SCATTER * A.norm() && isStray(speed));
  return strays.map((speed) => cAdd(steady, cPolar(speed, 1)));
}

/**
 * A mode that is faint beside the plant's norm can still carry the response, where the rest of it is small. And a slow
 * zero beside a chain of integrators looks cancelled at every frequency but its own.
 */
function keepsResponse(whole: Plant, { plant, uncontrollable, unobservable }: MinimalRealization): boolean {
  const [before, after] = [normwiseEvaluator(whole), normwiseEvaluator(plant)];
  const agreesTo = (share: number) => (s: Complex) => {
    const [a, b] = [before(s), after(s)];
    return a.value.sub(b.value).norm() <= share * a.value.norm() + a.error.add(b.error).norm();
  };
  const poles = eigenvalues(whole.A);
  const strays = strayPoints(whole, poles, [...uncontrollable, ...unobservable]);
  return (
    probePointsOf(whole, poles).every(agreesTo(1e-9)) && strays.every((s) => attempt(() => agreesTo(0.1)(s)) ?? true)
  );
}

/** The largest order at which exact arithmetic is tried. */
const EXACT_ORDERS = 100;

function exactlyControllablePart(plant: Plant): { plant: Plant; modes: Complex[] } {
  const { A, B, C } = plant;
  const exact = exactReachableBasis(A, B);
  if (!exact) throw new NumericalError("the hidden modes have no basis of simple fractions");
  const { V, pivots } = exact;
  const rest = orthogonalComplement(V);
  const part = { ...plant, A: A.pickRows(pivots).mul(V), B: B.pickRows(pivots), C: C.mul(V) };
  return { plant: part, modes: eigenvalues(rest.tMul(A.mul(rest))) };
}

/**
 * A pole and a zero within rounding of s = 0 or z = 1 set the steady-state gain by their ratio, however close they
 * are. So where the data hide another steady mode exactly, and such a pair is all that exact arithmetic leaves, it stays.
 */
function withSteadyStatePairs(balanced: Plant, reduced: MinimalRealization): MinimalRealization {
  const n = balanced.A.rows;
  const slack = defaultTolerance(n) * balanced.A.norm1();
  const removed = ({ uncontrollable, unobservable }: MinimalRealization) => [...uncontrollable, ...unobservable];
  const isSteady = (mode: Complex) => cDistance(mode, complex(balanced.dt > 0 ? 1 : 0)) <= slack;
  if (n > EXACT_ORDERS || !removed(reduced).some(isSteady)) return reduced;
  const exact = attempt(() => reduce(balanced, exactlyControllablePart));
  if (!exact) return reduced;
  const others = (form: MinimalRealization) => removed(form).filter((mode) => !isSteady(mode)).length;
  const keepsPair = exact.plant.A.rows > reduced.plant.A.rows && others(exact) === others(reduced);
  return keepsPair && removed(exact).some(isSteady) ? exact : reduced;
}

/**
 * A realization of least order with the same transfer matrix. A plant that is minimal comes back as it is. Without
 * a `tolerance`, a reduction that changes the response is done again at the level of rounding.
 */
export function minimalRealization(given: Plant, tolerance?: number): MinimalRealization {
  const { plant: balanced, inputs, outputs } = balancePlant(given);
  if (tolerance === undefined && polesIfPlainlyMinimal(balanced))
    return { plant: given, uncontrollable: [], unobservable: [] };
  const isWhole = ({ plant }: MinimalRealization) => plant.A.rows === given.A.rows;
  let reduced = reduce(balanced, byStaircase(tolerance));
  if (!isWhole(reduced) && tolerance === undefined) {
    const isFaithful = keepsResponse(balanced, reduced);
    reduced = isFaithful ? withSteadyStatePairs(balanced, reduced) : reduce(balanced, byStaircase(EPS));
  }
  if (isWhole(reduced)) return { ...reduced, plant: given };
  const ones = reduced.plant.A.getDiagonal().map(() => 1);
  return { ...reduced, plant: rescale(reduced.plant, ones, reciprocals(inputs), reciprocals(outputs)) };
}
