import type { Context } from "../../../contract/index.ts";
import { costOf, type Infeasible, marginAt, type NotConverged, solveLmi, type Values } from "../../../lmi/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import type { Request } from "./prepare.ts";
import type { NamedValues, Result } from "./schema.ts";

function byName({ variables, scalars }: Request, values: Values): NamedValues {
  const entries = [...variables].map(([name, variable]) => {
    const X = values.get(variable) ?? variable.constant;
    return [name, scalars.has(name) ? X.get(0, 0) : X];
  });
  return Object.fromEntries(entries);
}

const marginsAt = ({ problem }: Request, values: Values) =>
  problem.constraints.map((constraint) => marginAt(constraint, values));

function undecided(request: Request, { values, feasible, objective, gap }: NotConverged, iterations: number): Refusal {
  const doubt = feasible
    ? "The best iterate satisfies the constraints, but it could not be proved optimal. The optimum may not be attained: bound the variables, or accept a larger tolerance"
    : "Neither a solution nor a proof that there is none could be verified. The problem is on the edge of feasibility, or too ill-conditioned for double precision";
  const ending = iterations >= request.maxIterations ? "maxIterations ended the search" : "The search stalled";
  const margins = [...values.values()].every((X) => X.isFinite()) ? marginsAt(request, values) : undefined;
  const evidence = { values: byName(request, values), margins, feasible, objective, gap, iterations };
  return new Refusal("not-converged", `${ending} at iteration ${iterations}. ${doubt}.`, { evidence });
}

function warnOfUnused({ problem, variables }: Request, warn: Context["warn"]): void {
  const used = new Set([...problem.constraints.flatMap(({ F }) => F.variables), ...(costOf(problem)?.variables ?? [])]);
  const unused = [...variables].flatMap(([name, variable]) => (used.has(variable) ? [] : [name]));
  if (unused.length > 0)
    warn("unused-variable", `No constraint uses ${unused.slice(0, 10).join(", ")}, so the value is 0.`);
}

function warnOfWeakness({ model, tolerance }: Request, { multipliers }: Infeasible, warn: Context["warn"]): void {
  if (model.evidence.infeasibilityError(multipliers, 0) <= tolerance) return;
  warn(
    "normwise-certificate",
    "The certificate's residuals are small against its largest entries, but not against each of its own terms. It does not rule out a solution whose entries span very many decades.",
  );
}

export function design(request: Request, { progress, warn }: Context): Result {
  const { model, origins, tolerance, maxIterations } = request;
  const outcome = solveLmi(model, { tolerance, maxIterations, progress });
  if (outcome.status === "not-converged") throw undecided(request, outcome, outcome.iterations);
  warnOfUnused(request, warn);
  const common = { origins: [...origins], iterations: outcome.iterations };
  if (outcome.status === "infeasible") {
    warnOfWeakness(request, outcome, warn);
    return { status: outcome.status, certificate: [...outcome.multipliers], ...common };
  }
  if (!outcome.hasInterior) {
    warn(
      "no-interior",
      "No point was found strictly inside the inequalities, so those written with <= or >= hold with no room to spare. If a matrix must be definite, as a Lyapunov matrix must, write < or >.",
    );
  }
  const point = {
    status: outcome.status,
    values: byName(request, outcome.values),
    margins: marginsAt(request, outcome.values),
    ...common,
  };
  if (outcome.status === "feasible") return point;
  if (outcome.status === "unbounded") return { ...point, certificate: byName(request, outcome.ray) };
  return { ...point, objective: outcome.objective, gap: outcome.gap, multipliers: [...outcome.multipliers] };
}
