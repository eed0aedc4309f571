import type { Matrix } from "../linalg/index.ts";
import type { Affine, Variable } from "./affine.ts";
import type { SparseAffine } from "./sparse-affine.ts";

/** A variable that is left out is zero. */
export type Values = ReadonlyMap<Variable, Matrix>;

/** F(x) ≻ 0, F(x) ⪰ 0, F(x) ≥ 0 entry by entry, or F(x) = 0. The first two speak of the symmetric part of F. */
export interface Constraint {
  readonly kind: "definite" | "semidefinite" | "nonnegative" | "zero";
  readonly F: Affine | SparseAffine;
}

export const isMatrixInequality = ({ kind }: Constraint): boolean => kind === "definite" || kind === "semidefinite";

/** With neither `minimize` nor `maximize`, any point that satisfies the constraints is sought. */
export interface LmiProblem {
  readonly constraints: readonly Constraint[];
  readonly minimize?: Affine;
  readonly maximize?: Affine;
}

export interface LmiOptions {
  /** The relative duality gap of an optimum, and the relative residual of a certificate. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** Called once an iteration. */
  readonly progress?: (fraction: number, stage: string) => void;
}

export const DEFAULT_TOLERANCE = 1e-7;
export const DEFAULT_ITERATIONS = 200;

export interface Feasible {
  readonly status: "feasible";
  readonly values: Values;
}

export interface Optimal {
  readonly status: "optimal";
  readonly values: Values;
  readonly objective: number;
  /** How far the objective can be from the optimum. */
  readonly gap: number;
  /** The dual solution, one for each constraint. */
  readonly multipliers: readonly Matrix[];
}

export interface Infeasible {
  readonly status: "infeasible";
  /** One Z for each constraint: Σ⟨F(x), Z⟩ would be positive at a solution, yet is the same number ≤ 0 for every x. */
  readonly multipliers: readonly Matrix[];
}

export interface Unbounded {
  readonly status: "unbounded";
  /** A feasible point, from which the objective improves for ever along `ray`. */
  readonly values: Values;
  readonly ray: Values;
}

export interface NotConverged {
  readonly status: "not-converged";
  /** The best iterate. */
  readonly values: Values;
  /** Whether it satisfies the constraints, so that only its optimality is in doubt. */
  readonly feasible: boolean;
  readonly objective?: number;
  readonly gap?: number;
}

export type Verdict = Feasible | Optimal | Infeasible | Unbounded | NotConverged;

/** Every status but `not-converged` has passed the tests of `evidence.ts` on the constraints as they were written. */
export type LmiOutcome = Verdict & {
  readonly iterations: number;
  /** Whether a point was found at which all inequalities hold strictly. */
  readonly hasInterior: boolean;
};

/** The expression to be minimised, if there is an objective. */
export const costOf = ({ minimize, maximize }: LmiProblem): Affine | undefined => minimize ?? maximize?.neg();
