import { powerOfTwo, smallest } from "../linalg/index.ts";
import { marginAt } from "./margins.ts";
import { costOf, type LmiOptions, type LmiOutcome, type LmiProblem, type Values, type Verdict } from "./problem.ts";
import { type Feasibility, findFeasible } from "./solver/feasibility.ts";
import { Model } from "./solver/model.ts";
import { FEASIBILITY_SHARE, findOptimal } from "./solver/optimality.ts";
import { Run } from "./solver/run.ts";

const scaled = (values: Values, factor: number): Values =>
  new Map([...values].map(([variable, X]) => [variable, X.scale(factor)]));

/** Without constants every multiple of a solution is one. This is the multiple whose least strict margin is about 1. */
function normalised({ constraints }: LmiProblem, values: Values): Values {
  if (constraints.some(({ F }) => F.constant.maxAbs() > 0)) return values;
  const margins = constraints.filter(({ kind }) => kind === "definite").map((strict) => marginAt(strict, values));
  return scaled(values, 1 / powerOfTwo(smallest(margins)));
}

function decide(problem: LmiProblem, run: Run, found: Feasibility): Verdict {
  if (found.status !== "feasible") return found;
  if (!costOf(problem)) return { status: "feasible", values: normalised(problem, found.values) };
  const verdict = findOptimal(run, found.values, found.interior);
  if (verdict.status === "unbounded") {
    const size = smallest([...verdict.ray.values()].map((X) => 1 / X.maxAbs()));
    return { ...verdict, ray: scaled(verdict.ray, powerOfTwo(size)) };
  }
  return problem.minimize || verdict.objective === undefined
    ? verdict
    : { ...verdict, objective: 0 - verdict.objective };
}

/**
 * Decides a system of LMIs, and optimises over it if there is an objective: a primal-dual interior-point method with
 * Nesterov-Todd directions on the homogeneous self-dual embedding. Strict constraints hold strictly at the values
 * returned, also at an optimum. Data near the ends of the range of floating point can throw a NumericalError.
 */
export function solveLmi(given: LmiProblem | Model, options: LmiOptions = {}): LmiOutcome {
  const run = new Run(given instanceof Model ? given : new Model(given), options);
  const { problem } = run.model;
  const found = findFeasible(run, costOf(problem) ? FEASIBILITY_SHARE : 1);
  const hasInterior = found.status === "feasible" && found.interior !== undefined;
  return { ...decide(problem, run, found), iterations: run.iterations, hasInterior };
}
