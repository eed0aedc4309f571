import {
  above,
  atLeast,
  atMost,
  type Check,
  holds,
  independentSymmetricEigenvalues,
  scaledLeastEigenvalue,
} from "../../../contract/index.ts";
import { EPS, largest, Matrix, smallest } from "../../../linalg/index.ts";
import {
  BOUNDARY_SLACK,
  type Constraint,
  clearanceOf,
  costOf,
  type Evaluation,
  isMatrixInequality,
  rayClearances,
  rayImprovement,
  type Values,
} from "../../../lmi/index.ts";
import type { Request } from "./prepare.ts";
import type { NamedValues, Result } from "./schema.ts";

const CHECK_NAMES = {
  definite: "strict-inequalities",
  semidefinite: "inequalities",
  nonnegative: "diagonal-inequalities",
  zero: "equalities",
};

/** The variables, if each is given and has its declared size and structure. */
function readValues({ variables }: Request, named: NamedValues = {}): Values | undefined {
  const values = [...variables].flatMap(([name, variable]) => {
    const given = named[name];
    const X = typeof given === "number" ? Matrix.identity(1, given) : given;
    return X instanceof Matrix && variable.layout.admits(X) ? [[variable, X] as const] : [];
  });
  return values.length === variables.size ? new Map(values) : undefined;
}

/** For each kind of constraint, the one that is nearest to failing. */
function constraintChecks(constraints: readonly Constraint[], evaluations: readonly Evaluation[]): Check[] {
  const worst = new Map<string, Check>();
  for (const [k, constraint] of constraints.entries()) {
    const { value, limit } = clearanceOf(constraint, evaluations[k], independentSymmetricEigenvalues);
    const name = CHECK_NAMES[constraint.kind];
    const other = worst.get(name);
    if (!other || (other.passed && !(value - limit > other.value - other.limit)))
      worst.set(name, above(name, value, limit));
  }
  return [...worst.values()];
}

function marginError(constraint: Constraint, { value, magnitude }: Evaluation, reported: number): number {
  const spectrum = isMatrixInequality(constraint) ? independentSymmetricEigenvalues(value.symmetricPart()) : value.data;
  const margin = constraint.kind === "zero" ? -value.maxAbs() : smallest(spectrum);
  return Math.abs(margin - reported) / (magnitude.norm1() || 1);
}

/** Each multiplier has its constraint's size, and that of an inequality is semidefinite up to the rounding of GΛGᵀ. */
function multiplierCheck(constraints: readonly Constraint[], Z: readonly Matrix[]): Check {
  const least = constraints.map((constraint, k) => {
    const { rows, cols } = constraint.F.constant;
    if (Z[k]?.rows !== rows || Z[k].cols !== cols) return -Infinity;
    if (isMatrixInequality(constraint)) return scaledLeastEigenvalue(Z[k]) / rows ** 2;
    return constraint.kind === "zero" ? 0 : Math.sign(smallest(Z[k].data));
  });
  return atLeast("multipliers-semidefinite", Z.length === constraints.length ? smallest(least) : -Infinity, -4 * EPS);
}

function infeasibilityChecks({ problem, model, tolerance }: Request, { certificate }: Result): Check[] {
  const Z = Array.isArray(certificate) ? certificate : [];
  const definiteness = multiplierCheck(problem.constraints, Z);
  if (!definiteness.passed) return [definiteness];
  return [definiteness, atMost("certificate-residual", model.evidence.infeasibilityError(Z), tolerance)];
}

function optimalityChecks(
  { problem, model, tolerance }: Request,
  result: Result,
  values: Values,
  objective: Evaluation,
): Check[] {
  const Z = result.multipliers ?? [];
  const definiteness = multiplierCheck(problem.constraints, Z);
  if (!definiteness.passed) return [definiteness];
  const { gap, scale, dualResidual } = model.evidence.optimality(values, Z);
  const error = Math.abs((result.objective ?? Number.NaN) - objective.value.get(0, 0));
  return [
    atMost("objective", error / (objective.magnitude.get(0, 0) || 1), BOUNDARY_SLACK),
    definiteness,
    atMost("dual-residual", dualResidual, tolerance),
    atMost("duality-gap", gap / scale, tolerance),
    atMost("reported-gap", Math.abs(gap - (result.gap ?? Number.NaN)) / scale, BOUNDARY_SLACK),
  ];
}

function rayChecks(request: Request, { certificate }: Result): Check[] {
  const { problem, tolerance } = request;
  const ray = Array.isArray(certificate) ? undefined : readValues(request, certificate);
  if (!ray) return [holds("ray-structure", false)];
  const clearances = rayClearances(problem.constraints, ray).map(({ value }) => value);
  return [
    above("ray-stays-feasible", smallest(clearances), -BOUNDARY_SLACK),
    above("ray-improves", rayImprovement(problem, ray), tolerance),
  ];
}

/** The constraints are evaluated from their text, with numbers in place of the variables. */
export function verify(request: Request, result: Result): Check[] {
  if (result.status === "infeasible") return infeasibilityChecks(request, result);
  const values = readValues(request, result.values);
  const isComplete = (result.status === "feasible") === (costOf(request.problem) === undefined);
  const structure = holds("structure", values !== undefined && isComplete);
  if (!values || !isComplete) return [structure];
  const { constraints } = request.problem;
  const { constraints: evaluations, objective } = request.evaluate(values);
  const errors = constraints.map((constraint, k) =>
    marginError(constraint, evaluations[k], result.margins?.[k] ?? Number.NaN),
  );
  const checks = [
    structure,
    ...constraintChecks(constraints, evaluations),
    atMost("margins", largest(errors), BOUNDARY_SLACK),
  ];
  if (!objective) return checks;
  return [
    ...checks,
    ...(result.status === "optimal"
      ? optimalityChecks(request, result, values, objective)
      : rayChecks(request, result)),
  ];
}
