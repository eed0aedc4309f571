// The first phase. With c = 0 the embedding's path ends at a pair of greatest ranks: S ≻ 0 if a strictly feasible
// point exists, and otherwise a Z ≠ 0 with F*(Z) = 0 and ⟨F₀, Z⟩ ≤ 0. Its normalisation rules out x = 0 and Z = 0.
import type { Matrix } from "../../linalg/index.ts";
import { EXACT } from "../evidence.ts";
import { satisfies } from "../margins.ts";
import type { Feasible, Infeasible, NotConverged, Values } from "../problem.ts";
import { type Iterate, Path } from "./embedding.ts";
import { equilibrate } from "./equilibrate.ts";
import type { Run } from "./run.ts";

/** A point is comfortably inside if it has this share of the slack S that the path aims at. */
const COMFORT = 0.25;

/** The values of μ below which certificates are tried, points on the boundary are, and double precision is spent. */
const [REFUTING, CLOSING, SPENT] = [1e-7, 1e-12, 1e-20];

/**
 * A problem that is feasible by a hair has certificates of infeasibility with small residuals. So only one that holds
 * to rounding ends the search at once. Any other must wait for the end of the path, and then have a residual below
 * `CAUTION`, whatever the tolerance.
 */
const CAUTION = 1e-9;

/** The share of its first value that τ must keep for a point on the boundary. */
const LEAST_TAU = 1e-4;

/** The second path ends here. */
const LEAST_MU = 1e-100;

export type Feasibility = (Feasible & { readonly interior?: Iterate }) | Infeasible | NotConverged;

/** The best multipliers so far by one measure. */
class Refutation {
  error = Infinity;
  private multipliers: Matrix[] = [];

  offer(multipliers: Matrix[], error: number): void {
    if (error < this.error) [this.multipliers, this.error] = [multipliers, error];
  }

  within(limit: number): Infeasible | undefined {
    return this.error <= limit ? { status: "infeasible", multipliers: this.multipliers } : undefined;
  }
}

/**
 * A point that satisfies the constraints although they leave no interior. Where τ vanishes, x/τ grows until any
 * violation is small beside it, so τ must have held while κ fell.
 */
function boundaryPoint(run: Run, { x, tau, kappa }: Iterate, start: Iterate): Feasible | undefined {
  if (tau / start.tau < LEAST_TAU || kappa / start.kappa > LEAST_TAU * (tau / start.tau)) return undefined;
  for (const rounded of run.roundings(x, tau)) {
    const values = run.valuesAt(rounded, tau);
    if (satisfies(run.model.problem.constraints, values)) return { status: "feasible", values };
  }
  return undefined;
}

function interiorPoint(run: Run, iterate: Iterate): Feasibility | undefined {
  if (!iterate.isInside(0)) return undefined;
  const values = run.valuesAt(iterate.x, iterate.tau);
  return satisfies(run.model.problem.constraints, values)
    ? { status: "feasible", values, interior: iterate }
    : undefined;
}

function contradictoryEqualities(run: Run): Infeasible | undefined {
  const { evidence, problem } = run.model;
  const multipliers = run.contradiction();
  const equalities = problem.constraints.filter(({ kind }) => kind === "zero");
  if (!multipliers || satisfies(equalities, run.valuesAt(new Float64Array(run.model.c.length), 1))) return undefined;
  return evidence.infeasibilityError(multipliers) <= run.tolerance ? { status: "infeasible", multipliers } : undefined;
}

class Search {
  /** Multipliers in which each sum cancels by itself, and those in which it is small against the largest. */
  readonly termwise = new Refutation();
  readonly normwise = new Refutation();
  last: Values = new Map();
  private readonly run: Run;
  private readonly report: (mu: number) => void;

  constructor(run: Run, report: (mu: number) => void) {
    this.run = run;
    this.report = report;
  }

  get limit(): number {
    return Math.min(CAUTION, this.run.tolerance);
  }

  /** Follows the path from a cold start until it gives a verdict, ends, or μ falls below `leastMu`. */
  follow(leastMu: number): Feasibility | undefined {
    const { run } = this;
    const start = run.coldStart();
    const path = new Path(run.system, new Float64Array(run.model.c.length), start);
    let inside: Feasibility | undefined;
    for (const iterate of run.follow(path)) {
      this.report(iterate.mu);
      const found = interiorPoint(run, iterate);
      if (found && (inside || iterate.isInside(COMFORT))) return found;
      inside ??= found;
      if (inside || iterate.mu > REFUTING) continue;
      const verdict = (iterate.mu <= CLOSING && boundaryPoint(run, iterate, start)) || this.refute(iterate);
      if (verdict) return verdict;
      if (iterate.mu < leastMu) break;
    }
    this.last = run.valuesAt(path.iterate.x, path.iterate.tau);
    const refuted = this.termwise.within(run.isExhausted ? EXACT : this.limit);
    return inside ?? boundaryPoint(run, path.iterate, start) ?? refuted;
  }

  private refute({ Z, mu }: Iterate): Infeasible | undefined {
    const { evidence, c } = this.run.model;
    for (const truncated of this.run.truncations(Z)) {
      const multipliers = this.run.multipliers(truncated, new Float64Array(c.length));
      this.termwise.offer(multipliers, evidence.infeasibilityError(multipliers, 0));
      if (this.termwise.error <= EXACT) break;
      if (mu <= CLOSING) this.normwise.offer(multipliers, evidence.infeasibilityError(multipliers));
    }
    return this.termwise.within(mu <= SPENT ? this.limit : EXACT);
  }
}

/**
 * A first path that ends without a verdict points to a solution whose entries span many decades, as that of a chain
 * of integrators does. The second starts from an equilibration that has converged, and so has found those decades.
 */
export function findFeasible(run: Run, shareOfWork: number): Feasibility {
  const search = new Search(run, (mu) =>
    run.report(shareOfWork * (Math.log(mu) / Math.log(SPENT)), "feasibility", shareOfWork),
  );
  const first = contradictoryEqualities(run) ?? search.follow(SPENT);
  if (first) return first;
  const undecided: NotConverged = { status: "not-converged", values: search.last, feasible: false };
  if (run.isExhausted) return undecided;
  run.restart(equilibrate(run.model.blocks, run.model.c.length, "thorough"));
  const second = search.follow(LEAST_MU);
  if (second || run.isExhausted) return second ?? undecided;
  return search.termwise.within(run.tolerance / 10) ?? search.normwise.within(search.limit) ?? undecided;
}
