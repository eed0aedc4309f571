// The second phase. It starts at the interior point of the first, so that every iterate satisfies the constraints.
import { attempt, dot } from "../../linalg/index.ts";
import { rayClearances, rayImprovement } from "../evidence.ts";
import { isCleared } from "../margins.ts";
import type { NotConverged, Optimal, Unbounded, Values } from "../problem.ts";
import { adjointOf } from "./block.ts";
import { type Candidate, Candidates } from "./candidates.ts";
import { type Iterate, Path } from "./embedding.ts";
import type { Run } from "./run.ts";
import { addVectors, dotBlocks, scaleBlocks } from "./vectors.ts";

/** The share of the progress that the first phase stands for. */
export const FEASIBILITY_SHARE = 0.3;

/** The gap is sought relative to the objective, down to an objective of this share of 1 and of the first gap. */
const SMALLEST_OBJECTIVE = 1e-5;

/** Rays are tried once τ/κ has fallen by this factor. */
const RECEDING = 1e-6;

/** The search ends after this many steps in which the gap has not fallen by a tenth. */
const PATIENCE = 12;

/** The μ at which a path towards a tighter start ends. */
const TIGHTENING = 1e-5;
const MOST_TIGHTENINGS = 3;

type Ending = Optimal | { readonly ray: Values } | undefined;

function isRay({ model: { problem }, tolerance }: Run, ray: Values): boolean {
  return rayImprovement(problem, ray) > tolerance && rayClearances(problem.constraints, ray).every(isCleared);
}

/** A direction that the cost sees and no constraint does. */
function idleRay(run: Run): Values | undefined {
  const { c, unknowns } = run.model;
  const downhill = run.idle.map((x) => (dot(c, x) > 0 ? x.map((entry) => 0 - entry) : x));
  const x = downhill.find((direction) => dot(c, direction) < 0 && isRay(run, unknowns.valuesOf(direction)));
  return x && unknowns.valuesOf(x);
}

function rayAt(run: Run, { x }: Iterate): Values | undefined {
  return [...run.roundings(x, 0)].map((rounded) => run.valuesAt(rounded, 0)).find((ray) => isRay(run, ray));
}

const optimal = ({ error: _, ...found }: Candidate): Optimal => ({ status: "optimal", ...found });

/** Follows the path until it meets the tolerance or shows a ray. Otherwise the best point is left in `candidates`. */
function descend(run: Run, start: Iterate, candidates: Candidates): Ending {
  const { c, cost } = run.model;
  const path = new Path(run.system, c, start);
  const complementarity = ({ lambda, tau }: Iterate) => dotBlocks(lambda, lambda) / (tau * tau * (path.weight ?? 1));
  let unexamined: Iterate[] = [];
  let [leastGap, idleSteps, wasClose] = [Infinity, 0, false];
  for (const iterate of run.follow(path)) {
    const reached = Math.log(iterate.mu) / Math.log(run.tolerance / 1e3);
    run.report(FEASIBILITY_SHARE + (1 - FEASIBILITY_SHARE) * reached, "optimality");
    if (iterate === start) continue;
    const ray = iterate.tau / iterate.kappa < (RECEDING * start.tau) / start.kappa && rayAt(run, iterate);
    if (ray) return { ray };
    const objective = Math.abs(cost.constant.get(0, 0) + dot(c, iterate.x) / iterate.tau);
    const goal = run.tolerance * Math.max(objective, SMALLEST_OBJECTIVE * Math.min(1, complementarity(start)));
    const isClose = complementarity(iterate) <= goal;
    const candidate = isClose ? candidates.examine(iterate, path.weight ?? 1) : undefined;
    if (!candidate) candidates.pass(iterate);
    if (candidate && candidate.gap <= goal && candidate.error <= run.tolerance) return optimal(candidate);
    const gap = candidate?.gap ?? complementarity(iterate);
    if (isClose && !wasClose) leastGap = Infinity;
    wasClose ||= isClose;
    // A path that is still on its way out to a distant optimum may widen its gap, and is not idle.
    const isGaining = gap < 0.9 * leastGap || (!isClose && gap > objective / 10);
    if (isGaining) [leastGap, idleSteps] = [gap, 0];
    if (isGaining && !isClose) unexamined = [...unexamined.slice(-2), iterate];
    if (!isGaining && ++idleSteps > PATIENCE) break;
  }
  for (const iterate of unexamined) candidates.examine(iterate, path.weight ?? 1);
  return undefined;
}

/**
 * The path keeps each slack that the optimum leaves free at the size that it had at the start. If that is needlessly
 * large, its rounding hides the small slacks. This is a start at which such slacks are small: it comes from a short
 * path for the cost plus ⟨S₀⁻¹, S⟩, in which the second part weighs a tenth of the `objective`.
 */
function tightened(run: Run, start: Iterate, objective: number): Iterate | undefined {
  const { cones, lambda, tau, Z } = start;
  const { c } = run.model;
  const penalty = adjointOf(
    cones.map(({ block }) => block),
    Z,
    c.length,
  );
  const cost = addVectors(c, penalty, (0.1 * Math.abs(objective) * tau) / dotBlocks(lambda, lambda));
  let last = start;
  for (const iterate of run.follow(new Path(run.system, cost, start))) {
    if (!iterate.isInside(0.5)) break;
    last = iterate;
    if (iterate.mu < TIGHTENING) break;
  }
  return last === start ? undefined : attempt(() => last.centered());
}

/** Descends from `start`, and again from tighter starts for as long as each halves an error that is still too large. */
function search(run: Run, start: Iterate, candidates: Candidates, tightenings: number): Ending {
  const before = candidates.best?.error ?? Infinity;
  const found = descend(run, start, candidates);
  const { best } = candidates;
  if (found || !best || tightenings === 0 || best.error <= run.tolerance || best.error > before / 2) return found;
  const tighter = tightened(run, start, best.objective);
  return tighter && search(run, tighter, candidates, tightenings - 1);
}

/** The objective in the result is the cost, which is minimised. */
export function findOptimal(run: Run, feasible: Values, interior?: Iterate): Optimal | Unbounded | NotConverged {
  const { c, cost } = run.model;
  const unseen = idleRay(run);
  if (unseen) return { status: "unbounded", values: feasible, ray: unseen };
  const start = (interior && attempt(() => interior.centered())) ?? run.coldStart();
  const candidates = new Candidates(run, feasible, interior !== undefined);
  const isFixedByEqualities = run.system.subspace.restrict(c).maxAbs() === 0;
  if (isFixedByEqualities) candidates.offer(scaleBlocks(start.lambda, 0));
  const found = isFixedByEqualities ? undefined : search(run, start, candidates, interior ? MOST_TIGHTENINGS : 0);
  if (found) return "ray" in found ? { status: "unbounded", values: feasible, ray: found.ray } : found;
  const { best } = candidates;
  if (best && best.error <= run.tolerance) return optimal(best);
  const values = best?.values ?? feasible;
  return { status: "not-converged", values, feasible: true, objective: cost.at(values).get(0, 0), gap: best?.gap };
}
