import { Refusal } from "../numerics/refusal.ts";
import type { Variable } from "./affine.ts";
import type { Constraint, LmiOptions, Values } from "./problem.ts";
import { solveLmi } from "./solve.ts";

/** In a problem scaled to unit size, a smaller margin proves nothing. */
export const LEAST_MARGIN = 1e-7;

/** A stalled solver that has bounded the optimum by this has shown that no margin worth having exists. */
const NEGLIGIBLE_MARGIN = 1e-5;

/**
 * Maximises the margin t by which normalised inequalities hold. `values` are given if it reaches LEAST_MARGIN.
 * Refuses with `not-converged` if the solver ends without telling whether it does.
 */
export function maximizeMargin(
  t: Variable,
  constraints: readonly Constraint[],
  progress?: LmiOptions["progress"],
): { margin: number; values?: Values } {
  const outcome = solveLmi({ constraints, maximize: t }, { tolerance: LEAST_MARGIN / 10, progress });
  if (outcome.status === "optimal" || (outcome.status === "not-converged" && outcome.feasible)) {
    const margin = t.at(outcome.values).get(0, 0);
    if (margin >= LEAST_MARGIN) return { margin, values: outcome.values };
    if (margin + (outcome.gap ?? Infinity) < NEGLIGIBLE_MARGIN) return { margin };
  }
  throw new Refusal(
    "not-converged",
    "The LMI solver stalled before it could tell whether a design exists. Rescale the model, or ask for less.",
  );
}
