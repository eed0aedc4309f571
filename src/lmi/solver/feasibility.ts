// The first phase. With c = 0 the embedding's path ends at a pair of greatest ranks: S ≻ 0 if a strictly feasible
// point exists, and otherwise a Z ≠ 0 with F*(Z) = 0 and ⟨F₀, Z⟩ ≤ 0. Its normalisation rules out x = 0 and Z = 0.
import type { Matrix } from "../../linalg/index.ts";
import { satisfies } from "../margins.ts";
import type { Feasible, Infeasible, NotConverged, Values } from "../problem.ts";
import { type Iterate, Path } from "./embedding.ts";
import type { Run } from "./run.ts";

/** A point is comfortably inside if it has this share of the slack S that the path aims at. */
const COMFORT = 0.25;

/** Certificates are tried once μ is below the first, and points on the boundary once it is below the second. */
const [REFUTING, CLOSING] = [1e-7, 1e-12];

/**
 * A problem that is feasible by a hair has certificates of infeasibility with small residuals. So only one that holds
 * to rounding ends the search at once. Any other must wait until the path can go no further, and then have the share
 * `CAUTION` of the tolerance.
 */
const [CONCLUSIVE, CAUTION] = [2e-14, 1e-2];

export type Feasibility = (Feasible & { readonly interior?: Iterate }) | Infeasible | NotConverged;

export function findFeasible(run: Run, shareOfWork: number): Feasibility {
  const { evidence, problem, unknowns } = run.model;
  const contradiction = run.contradiction();
  const start = run.coldStart();
  const equalities = problem.constraints.filter(({ kind }) => kind === "zero");
  if (contradiction && !satisfies(equalities, run.valuesAt(start.x, start.tau))) {
    const isRefuted = evidence.infeasibilityError(contradiction) <= run.tolerance;
    if (isRefuted) return { status: "infeasible", multipliers: contradiction };
  }

  const c = new Float64Array(unknowns.count);
  const path = new Path(run.system, c, start);
  let best: { multipliers: Matrix[]; error: number } | undefined;
  let fallback: Values | undefined;
  for (const iterate of run.follow(path)) {
    const { x, tau, mu } = iterate;
    run.report(shareOfWork * Math.min(1, Math.max(0, -Math.log10(mu) / 16)), "feasibility");
    if (iterate.isInside(0)) {
      const values = run.valuesAt(x, tau);
      if (satisfies(problem.constraints, values)) {
        if (iterate.isInside(COMFORT) || fallback) return { status: "feasible", values, interior: iterate };
        fallback = values;
      }
    }
    if (mu > REFUTING || fallback) continue;
    const onBoundary = mu <= CLOSING && boundaryPoint(run, iterate);
    if (onBoundary) return { status: "feasible", values: onBoundary };
    for (const Z of run.truncations(iterate.Z)) {
      const multipliers = run.multipliers(Z, c);
      if (evidence.infeasibilityError(multipliers, 0) <= CONCLUSIVE) return { status: "infeasible", multipliers };
      const error = evidence.infeasibilityError(multipliers);
      if (error < (best?.error ?? Infinity)) best = { multipliers, error };
    }
  }
  const values = fallback ?? boundaryPoint(run, path.iterate);
  if (values) return { status: "feasible", values };
  if (best && best.error <= CAUTION * run.tolerance) return { status: "infeasible", multipliers: best.multipliers };
  return { status: "not-converged", values: run.valuesAt(path.iterate.x, path.iterate.tau), feasible: false };
}

/** A point that satisfies the constraints although they leave no interior. */
function boundaryPoint(run: Run, { x, tau }: Iterate): Values | undefined {
  for (const rounded of run.roundings(x, tau)) {
    const values = run.valuesAt(rounded, tau);
    if (satisfies(run.model.problem.constraints, values)) return values;
  }
  return undefined;
}
