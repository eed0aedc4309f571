import {
  attempt,
  blockDiagonal,
  type Complex,
  EPS,
  eigen,
  eigenvalues,
  hcat,
  Matrix,
  range,
  staircase,
  sum,
} from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import { balancePlant } from "./balance.ts";
import { deflateModes, UNSEEN, unseenColumns, vanishesByCancellation, withInjection } from "./hidden-modes.ts";
import { describeValues } from "./spectrum.ts";
import { roundingSlack, unstableValues } from "./stability.ts";

/** The first `order` columns of the orthogonal Q span what the input reaches; `modes` are the poles of the rest. */
export interface ControllableSplit {
  readonly Q: Matrix;
  readonly order: number;
  readonly modes: Complex[];
}

/** How much of B a split by eigenvectors may leave in the part that it calls uncontrollable. */
const LARGEST_LEAK = 1e-9;

type Split = Omit<ControllableSplit, "modes">;

/** The states to which a path of nonzero entries leads from an input. */
export function connectedStates(A: Matrix, B: Matrix): number[] {
  const reached = range(A.rows).map((i) => B.getRow(i).some(Boolean));
  const queue = range(A.rows).filter((i) => reached[i]);
  for (const j of queue) {
    for (let i = 0; i < A.rows && queue.length < A.rows; i++) {
      if (reached[i] || A.get(i, j) === 0) continue;
      reached[i] = true;
      queue.push(i);
    }
  }
  return queue.sort((a, b) => a - b);
}

/** The modes whose left eigenvectors annul B. */
function modesByEigenvectors(A: Matrix, B: Matrix, tolerance?: number): Complex[] {
  const { values, right } = eigen(withInjection(A.t(), B.t()));
  const unseen = unseenColumns(B.t(), right, tolerance);
  const modes = unseen.map((j) => values[j]);
  if (modes.length === 0 || (tolerance ?? 0) > UNSEEN) return modes;
  const vectors = right.mapParts((part) => part.pickCols(unseen));
  const hidden = vanishesByCancellation(hcat(A, B).t(), A.rows, modes, vectors);
  return modes.filter((_, j) => hidden[j]);
}

/** The staircase, unless the eigenvectors show modes that it has walked past. */
function splitConnected(A: Matrix, B: Matrix, tolerance?: number): Split {
  const { Q, steps } = staircase(A, B, { tolerance });
  const order = sum(steps);
  const modes = steps.length > 1 ? modesByEigenvectors(A, B, tolerance) : [];
  if (modes.length > A.rows - order) {
    const split = attempt(() => deflateModes(A, B, modes));
    const leak = split?.Q.sliceCols(split.order).tMul(B).norm() ?? Infinity;
    if (split && leak <= Math.max(tolerance ?? 0, LARGEST_LEAK) * B.norm()) return split;
  }
  return { Q: order < A.rows ? Q : Matrix.identity(order), order };
}

/**
 * Splits a pair that is balanced already. `tolerance` is that of the rank rule. Where the pattern of zeros alone
 * hides the modes, or none is hidden, Q is a permutation.
 */
export function splitControllable(A: Matrix, B: Matrix, tolerance?: number): ControllableSplit {
  const connected = connectedStates(A, B);
  const apart = range(A.rows).filter((i) => !connected.includes(i));
  const { Q: inner, order } = splitConnected(
    A.pickRows(connected).pickCols(connected),
    B.pickRows(connected),
    tolerance,
  );
  const places = [...connected, ...apart];
  const Q = blockDiagonal(inner, Matrix.identity(apart.length)).pickRows(range(A.rows).map((i) => places.indexOf(i)));
  const rest = Q.sliceCols(order);
  return { Q, order, modes: eigenvalues(rest.tMul(A.mul(rest))) };
}

/** The modes that no input moves, for a pair in any scaling, and how far rounding moves a well-conditioned one. */
export function fixedModes(A: Matrix, B: Matrix, tolerance?: number): { modes: Complex[]; slack: number } {
  const { plant } = balancePlant({ A, B, C: Matrix.zeros(0, A.rows), D: Matrix.zeros(0, B.cols), dt: 0 });
  const { modes } = splitControllable(plant.A, plant.B, tolerance);
  // The eigenvalues of a triangular A are exact, but the split rounds them.
  return { modes, slack: modes.length === 0 ? 0 : Math.max(roundingSlack(A), 4 * EPS * plant.A.maxAbs()) };
}

/** The modes that no input moves. Those that no output sees are the same of (Aᵀ, Cᵀ). */
export function uncontrollableModes(A: Matrix, B: Matrix, tolerance?: number): Complex[] {
  return fixedModes(A, B, tolerance).modes;
}

/** The uncontrollable modes that are not stable. */
export function unstabilizableModes(A: Matrix, B: Matrix, dt: number, tolerance?: number): Complex[] {
  const { modes, slack } = fixedModes(A, B, tolerance);
  return unstableValues(modes, dt, slack);
}

const FAULTS = {
  "not-controllable": "No input moves the modes at %. Add an actuator, or remove them with models/minimal.",
  "not-observable": "No output sees the modes at %. Add a sensor, or remove them with models/minimal.",
  "not-stabilizable": "No input moves the modes at %, which are not stable. Add an actuator that reaches them.",
  "not-detectable": "No output sees the modes at %, which are not stable. Add a sensor that sees them.",
} as const;

/** Refuses with these modes as the evidence, if there are any. */
export function refuseModes(code: keyof typeof FAULTS, modes: readonly Complex[]): void {
  if (modes.length > 0)
    throw new Refusal(code, FAULTS[code].replace("%", describeValues(modes)), { evidence: { modes } });
}

export function requireControllable(A: Matrix, B: Matrix): void {
  refuseModes("not-controllable", uncontrollableModes(A, B));
}

export function requireObservable(A: Matrix, C: Matrix): void {
  refuseModes("not-observable", uncontrollableModes(A.t(), C.t()));
}

export function requireStabilizable(A: Matrix, B: Matrix, dt: number): void {
  refuseModes("not-stabilizable", unstabilizableModes(A, B, dt));
}

export function requireDetectable(A: Matrix, C: Matrix, dt: number): void {
  refuseModes("not-detectable", unstabilizableModes(A.t(), C.t(), dt));
}
