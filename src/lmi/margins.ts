// Whether a point satisfies a constraint, decided from the constraint as it was written and against its rounding.
import {
  attempt,
  cholesky,
  EPS,
  largest,
  Matrix,
  smallest,
  solveUpper,
  symmetricEigenvalues,
} from "../linalg/index.ts";
import { type Constraint, isMatrixInequality, type Values } from "./problem.ts";

/** The value of a constraint's expression, and the same sums formed with magnitudes. */
export interface Evaluation {
  readonly value: Matrix;
  readonly magnitude: Matrix;
}

/** How far inside a constraint a point lies, relative to the terms that were added up. It holds if `value > limit`. */
export interface Clearance {
  readonly value: number;
  readonly limit: number;
}

/** What a constraint that is not strict may miss by. Without an interior, no floating-point number may hit it. */
export const BOUNDARY_SLACK = 1e-12;

/** Solving equations leaves an error in each entry of a variable that goes with the largest of them. */
const EQUALITY_FLOOR = 1e-3;

/** The magnitudes of the variables, as a constraint of this kind counts them. */
export function magnitudesOf(kind: Constraint["kind"], X: Matrix): Matrix {
  const floor = kind === "zero" ? EQUALITY_FLOOR * X.maxAbs() : 0;
  return floor === 0 ? X.abs() : X.map((entry) => Math.abs(entry) + floor);
}

/** With `part` "linear" the constant is left out, as it is for a ray. */
export function evaluateConstraint({ kind, F }: Constraint, values: Values, part?: "linear"): Evaluation {
  const used = [...new Set(F.variables)].flatMap((variable) => {
    const X = values.get(variable);
    return X ? [[variable, magnitudesOf(kind, X)] as const] : [];
  });
  if (part === "linear") return { value: F.linearAt(values), magnitude: F.abs().linearAt(new Map(used)) };
  return { value: F.at(values), magnitude: F.abs().at(new Map(used)) };
}

/** The diagonal congruence that gives M a unit diagonal. A zero there takes its scale from the rest of its row. */
function unitScales(M: Matrix): number[] {
  const roots = M.getDiagonal().map(Math.sqrt);
  return roots.map((root, i) => {
    if (root > 0) return 1 / root;
    return 1 / (largest(M.getCol(i).map((entry, j) => (roots[j] > 0 ? entry / roots[j] : Math.sqrt(entry)))) || 1);
  });
}

/** λmin(DFD)/‖DMD‖₁. An error of at most γM in each entry of F moves it by at most γ. */
function relativeLeastEigenvalue({ value, magnitude }: Evaluation, eigenvaluesOf: (A: Matrix) => number[]): number {
  const M = magnitude.symmetricPart();
  const d = unitScales(M);
  const size = M.scaleRows(d).scaleCols(d).norm1();
  const scaled = value.symmetricPart().scaleRows(d).scaleCols(d);
  if (!(scaled.isFinite() && Number.isFinite(size))) return -Infinity;
  return size === 0 ? 0 : smallest(eigenvaluesOf(scaled)) / size;
}

/** The roundings on the way to an eigenvalue of F(x): two inner products, and the reduction of F. Each is ε/2. */
function roundingOf({ F }: Constraint): number {
  return (largest([0, ...F.variables.map(({ rows, cols }) => Math.min(rows, cols))]) + F.constant.rows + 2) * EPS;
}

export function clearanceOf(
  constraint: Constraint,
  evaluation: Evaluation,
  eigenvaluesOf = symmetricEigenvalues,
): Clearance {
  const limit = constraint.kind === "definite" ? roundingOf(constraint) : -BOUNDARY_SLACK;
  if (evaluation.value.isEmpty) return { value: 1, limit };
  if (isMatrixInequality(constraint)) return { value: relativeLeastEigenvalue(evaluation, eigenvaluesOf), limit };
  const ratios = evaluation.value.map((entry, i, j) => entry / (evaluation.magnitude.get(i, j) || 1));
  return { value: constraint.kind === "zero" ? -ratios.maxAbs() : smallest(ratios.data), limit };
}

/** The clearance of a constraint at these values: what a method's checks need. */
export function clearanceAt(constraint: Constraint, values: Values, eigenvaluesOf = symmetricEigenvalues): Clearance {
  return clearanceOf(constraint, evaluateConstraint(constraint, values), eigenvaluesOf);
}

export const isCleared = ({ value, limit }: Clearance): boolean => value > limit;

export function satisfies(constraints: readonly Constraint[], values: Values): boolean {
  return constraints.every((constraint) => isCleared(clearanceAt(constraint, values)));
}

/** The least eigenvalue. That of a definite matrix comes from its inverse, which keeps it accurate in any units. */
function leastEigenvalue(F: Matrix): number {
  const R = cholesky(F);
  const inverseFactor = R && solveUpper(R, Matrix.identity(F.rows));
  const spectrum = inverseFactor && attempt(() => symmetricEigenvalues(inverseFactor.mulT(inverseFactor)));
  return spectrum ? 1 / largest(spectrum) : smallest(symmetricEigenvalues(F));
}

/** In the user's units: the least eigenvalue of F, its least entry, or for an equality minus its largest residual. */
export function marginOf(constraint: Constraint, value: Matrix): number {
  if (isMatrixInequality(constraint)) return leastEigenvalue(value.symmetricPart());
  return constraint.kind === "zero" ? 0 - value.maxAbs() : smallest(value.data);
}

export const marginAt = (constraint: Constraint, values: Values): number =>
  marginOf(constraint, constraint.F.at(values));
