// The second phase. It starts at the interior point of the first, so that every iterate satisfies the constraints.
import { attempt, dot, type Matrix } from "../../linalg/index.ts";
import { rayClearances, rayImprovement } from "../evidence.ts";
import { isCleared, satisfies } from "../margins.ts";
import type { NotConverged, Optimal, Unbounded, Values } from "../problem.ts";
import { type Iterate, Path } from "./embedding.ts";
import type { Run } from "./run.ts";
import { addVectors, dotBlocks } from "./vectors.ts";

/** The gap is sought relative to the objective, down to an objective of this share of 1 and of the first gap. */
const SMALLEST_OBJECTIVE = 1e-5;

/** Iterates are examined once their complementarity is below this share of the objective. */
const PROMISING = 1e-2;

/** Rays are tried once τ/κ has fallen by this factor. */
const RECEDING = 1e-6;

/** The share of the progress that the first phase stands for. */
export const FEASIBILITY_SHARE = 0.3;

interface Candidate {
  readonly values: Values;
  readonly multipliers: Matrix[];
  readonly cost: number;
  readonly gap: number;
  /** The larger of the relative gap and the relative dual residual. */
  readonly error: number;
}

function isRay(run: Run, ray: Values): boolean {
  const { problem } = run.model;
  return rayImprovement(problem, ray) > run.tolerance && rayClearances(problem.constraints, ray).every(isCleared);
}

function idleRay(run: Run): Values | undefined {
  const { c, unknowns } = run.model;
  const downhill = run.idle.map((x) => (dot(c, x) > 0 ? x.map((entry) => 0 - entry) : x));
  const x = downhill.find((direction) => dot(c, direction) < 0 && isRay(run, unknowns.valuesOf(direction)));
  return x && unknowns.valuesOf(x);
}

function rayAt(run: Run, { x }: Iterate): Values | undefined {
  return [...run.roundings(x, 0)].map((rounded) => run.valuesAt(rounded, 0)).find((ray) => isRay(run, ray));
}

/** The iterate if it satisfies the constraints; else one rounded, or drawn a little towards the feasible `anchor`. */
function feasibleNear(run: Run, { x, tau }: Iterate, anchor: Values): Values | undefined {
  const { problem, unknowns } = run.model;
  const towards = addVectors(x, unknowns.vectorOf(anchor), -tau);
  const drawn = [1e-13, 1e-11, 1e-9].map((share) => addVectors(x, towards, -share));
  for (const point of [...run.roundings(x, tau), ...drawn]) {
    const values = run.valuesAt(point, tau);
    if (satisfies(problem.constraints, values)) return values;
  }
  return undefined;
}

function examine(run: Run, iterate: Iterate, weight: number, anchor: Values): Candidate | undefined {
  const { evidence, cost, c } = run.model;
  const values = feasibleNear(run, iterate, anchor);
  if (!values) return undefined;
  const Z = iterate.Z.map((Zk) => Zk.scale(1 / (iterate.tau * weight)));
  const multipliers = run.multipliers(Z, c);
  const { gap, scale, dualResidual } = evidence.optimality(values, multipliers);
  return { values, multipliers, cost: cost.at(values).get(0, 0), gap, error: Math.max(gap / scale, dualResidual) };
}

/** The objective in the result is the cost, which is minimised. */
export function findOptimal(run: Run, feasible: Values, interior?: Iterate): Optimal | Unbounded | NotConverged {
  const { c, cost, evidence } = run.model;
  const unseen = idleRay(run);
  if (unseen) return { status: "unbounded", values: feasible, ray: unseen };
  const start = (interior && attempt(() => interior.centered())) ?? run.coldStart();
  const path = new Path(run.system, c, start);

  // A cost that the equalities fix needs no multipliers of the inequalities, and no iteration.
  if (run.system.subspace.restrict(c).maxAbs() === 0) {
    const multipliers = run.multipliers(
      start.lambda.map((M) => M.scale(0)),
      c,
    );
    const { gap } = evidence.optimality(feasible, multipliers);
    return { status: "optimal", values: feasible, objective: cost.at(feasible).get(0, 0), gap, multipliers };
  }

  const postponed: Iterate[] = [];
  let best: Candidate | undefined;
  const consider = (iterate: Iterate) => {
    const candidate = examine(run, iterate, path.weight ?? 1, feasible);
    if (candidate && candidate.error < (best?.error ?? Infinity)) best = candidate;
    return candidate;
  };
  const complementarity = ({ lambda, tau }: Iterate) => dotBlocks(lambda, lambda) / (tau * tau * (path.weight ?? 1));
  const optimal = ({ values, cost, gap, multipliers }: Candidate): Optimal => {
    return { status: "optimal", values, objective: cost, gap, multipliers };
  };
  for (const iterate of run.follow(path)) {
    const reached = Math.log(iterate.mu) / Math.log(run.tolerance / 1e3);
    run.report(FEASIBILITY_SHARE + (1 - FEASIBILITY_SHARE) * reached, "optimality");
    if (iterate === start) continue;
    const ray = iterate.tau / iterate.kappa < (RECEDING * start.tau) / start.kappa && rayAt(run, iterate);
    if (ray) return { status: "unbounded", values: feasible, ray };
    const objective = Math.abs(cost.constant.get(0, 0) + dot(c, iterate.x) / iterate.tau);
    const goal = run.tolerance * Math.max(objective, SMALLEST_OBJECTIVE * Math.min(1, complementarity(start)));
    if (complementarity(iterate) <= goal) {
      const candidate = consider(iterate);
      if (candidate && candidate.gap <= goal && candidate.error <= run.tolerance) return optimal(candidate);
    } else if (complementarity(iterate) <= PROMISING * Math.max(1, objective)) {
      postponed.splice(0, postponed.length - 4);
      postponed.push(iterate);
    }
  }
  for (const iterate of [...postponed, path.iterate]) consider(iterate);
  if (best && best.error <= run.tolerance) return optimal(best);
  const values = best?.values ?? feasible;
  return { status: "not-converged", values, feasible: true, objective: cost.at(values).get(0, 0), gap: best?.gap };
}
