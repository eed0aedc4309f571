import { type Complex, eigenvalues, Matrix, staircase, sum } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import { balancePlant } from "./balance.ts";
import { describeValues } from "./spectrum.ts";
import { roundingSlack, unstableValues } from "./stability.ts";

/** The first `order` columns of the orthogonal Q span what the input reaches; `modes` are the poles of the rest. */
export interface ControllableSplit {
  readonly Q: Matrix;
  readonly order: number;
  readonly modes: Complex[];
}

/** Splits a pair that is balanced already. `tolerance` is that of the rank rule. */
export function splitControllable(A: Matrix, B: Matrix, tolerance?: number): ControllableSplit {
  const { Q, steps } = staircase(A, B, { tolerance });
  const order = sum(steps);
  const rest = Q.sliceCols(order);
  return { Q, order, modes: eigenvalues(rest.tMul(A.mul(rest))) };
}

/** The modes that no input moves, for a pair in any scaling. Those that no output sees are the same of (Aᵀ, Cᵀ). */
export function uncontrollableModes(A: Matrix, B: Matrix, tolerance?: number): Complex[] {
  const { plant } = balancePlant({ A, B, C: Matrix.zeros(0, A.rows), D: Matrix.zeros(0, B.cols), dt: 0 });
  return splitControllable(plant.A, plant.B, tolerance).modes;
}

/** The uncontrollable modes that are not stable. */
export function unstabilizableModes(A: Matrix, B: Matrix, dt: number, tolerance?: number): Complex[] {
  return unstableValues(uncontrollableModes(A, B, tolerance), dt, roundingSlack(A));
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
