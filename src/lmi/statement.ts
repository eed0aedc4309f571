import type { Variable } from "./affine.ts";
import type { Evaluation } from "./margins.ts";
import type { LmiProblem, Values } from "./problem.ts";

/** Where a constraint of a problem comes from. */
export interface Origin {
  /** The index of the written constraint, or of the SDPA block. */
  readonly constraint: number;
  readonly vertex?: number;
}

/** A problem as a user stated it. */
export interface Statement {
  readonly problem: LmiProblem;
  readonly variables: ReadonlyMap<string, Variable>;
  /** One for each constraint of `problem`. */
  readonly origins: readonly Origin[];
  /** The constraints and the objective at these values, computed from what was written. */
  evaluate(values: Values): { constraints: Evaluation[]; objective?: Evaluation };
}

export interface StatementLimits {
  /** Scalar unknowns. */
  readonly unknowns: number;
  /** The rows or columns of one matrix. */
  readonly blockOrder: number;
  /** Constraints, each counted at every vertex. */
  readonly blocks: number;
  /** The entries of all of those together. */
  readonly blockEntries: number;
}
