// What multipliers and rays prove, measured on the constraints as they were written.
import { dot, largest, Matrix, sum } from "../linalg/index.ts";
import type { Affine } from "./affine.ts";
import { type Clearance, clearanceOf, evaluateConstraint } from "./margins.ts";
import { type Constraint, costOf, isMatrixInequality, type LmiProblem, type Values } from "./problem.ts";
import { Unknowns } from "./unknowns.ts";

/** The share of the largest multiplier, in equilibrated units, below which an entry of another counts as noise. */
const NOISE_FLOOR = 1e-3;

/** An objective that is the difference of larger terms is known relative to this share of them. */
const CANCELLATION_FLOOR = 1e-5;

/** Multipliers with a relative residual up to this are exact for data that differ by their own rounding. */
export const EXACT = 2e-14;

const ONE = Matrix.identity(1);

/** A bound on the entries of a multiplier that is invariant under a change of units: |Zᵢⱼ| ≤ √(ZᵢᵢZⱼⱼ). */
function envelope(constraint: Constraint, Z: Matrix): Matrix {
  if (!isMatrixInequality(constraint)) return Z.abs();
  const roots = Matrix.column(Z.getDiagonal().map((entry) => Math.sqrt(Math.abs(entry))));
  return roots.mulT(roots);
}

/** The tests of a problem's certificates. They are the solver's stopping rules, and a route's checks. */
export class Evidence {
  private readonly constraints: readonly Constraint[];
  private readonly magnitudes: readonly Constraint[];
  private readonly cost: Affine;
  private readonly unknowns: Unknowns;
  private readonly units: readonly Matrix[];

  /** `units` holds for each constraint the multiplier whose entries are all 1 in equilibrated units. */
  constructor(problem: LmiProblem, units: readonly Matrix[], cost: Affine) {
    this.constraints = problem.constraints;
    this.magnitudes = problem.constraints.map(({ kind, F }) => ({ kind, F: F.abs() }));
    this.cost = cost;
    this.unknowns = new Unknowns(problem);
    this.units = units;
  }

  /**
   * How far multipliers Z ⪰ 0 are from proving that there is no solution: the largest |⟨Fᵢ, Z⟩| relative to the terms
   * that cancel in it, over the strength of the contradiction. That is either ⟨F₀, Z⟩ < 0, or ⟨F₀, Z⟩ ≤ 0 with Z ≠ 0
   * on a strict constraint. With `floor` 0 each sum must cancel by itself, however small its terms are.
   */
  infeasibilityError(Z: readonly Matrix[], floor = NOISE_FLOOR): number {
    const sizes = this.sizesOf(Z);
    if (!(largest(sizes) > 0)) return Infinity;
    const [found, scale] = [this.pairing(this.constraints, Z), this.scaleOf(Z, floor)];
    const residual = largest([0, ...found.linear.map((r, i) => Math.abs(r) / (scale.linear[i] || 1))]);
    const offset = found.constant / (scale.constant || 1);
    const strictShare =
      largest([0, ...sizes.filter((_, k) => this.constraints[k].kind === "definite")]) / largest(sizes);
    const rounded = Math.max(residual, Number.EPSILON);
    const isExact = rounded <= EXACT && -offset > 100 * rounded;
    if (isExact) return rounded;
    return Math.min(offset < 0 ? rounded / -offset : Infinity, Math.max(rounded, offset) / strictShare);
  }

  /**
   * Weak duality, with r = F*(Z) − c: every solution x* has cᵀx* ≥ −⟨F₀, Z⟩ − rᵀx*. `gap` is the distance of the
   * objective from that bound, with |x| for |x*|, and `scale` the size against which it is judged.
   */
  optimality(values: Values, Z: readonly Matrix[]): { gap: number; scale: number; dualResidual: number } {
    const x = this.unknowns.vectorOf(values);
    const c = this.unknowns.gradientOf(this.cost.adjoint(ONE));
    const [found, scale] = [this.pairing(this.constraints, Z), this.scaleOf(Z, 1)];
    const r = found.linear.map((entry, i) => Math.abs(entry - c[i]));
    const size = x.map(Math.abs);
    const terms = dot(c.map(Math.abs), size) + sum(Z.map((Zk, k) => this.magnitudes[k].F.constant.dot(Zk.abs())));
    return {
      gap: Math.abs(dot(c, x) + found.constant) + dot(r, size),
      scale: Math.max(1, Math.abs(this.cost.at(values).get(0, 0)), CANCELLATION_FLOOR * terms),
      dualResidual: largest([0, ...r.map((entry, i) => entry / (scale.linear[i] + Math.abs(c[i]) || 1))]),
    };
  }

  /** The largest entry of each multiplier in equilibrated units. */
  private sizesOf(Z: readonly Matrix[]): number[] {
    return Z.map((Zk, k) => Zk.map((entry, i, j) => entry / (this.units[k].get(i, j) || Infinity)).maxAbs());
  }

  /** ⟨F₀, Z⟩ and each ⟨Fᵢ, Z⟩. */
  private pairing(constraints: readonly Constraint[], Z: readonly Matrix[]) {
    const pairs = constraints.flatMap(({ F }, k) => F.adjoint(Z[k]));
    return {
      constant: sum(constraints.map(({ F }, k) => F.constant.dot(Z[k]))),
      linear: this.unknowns.gradientOf(pairs, constraints === this.magnitudes),
    };
  }

  /** The same sums in magnitudes. */
  private scaleOf(Z: readonly Matrix[], floor: number) {
    const noise = floor * largest([0, ...this.sizesOf(Z)]);
    const bounds = Z.map((Zk, k) => envelope(this.constraints[k], Zk).add(this.units[k], noise));
    return this.pairing(this.magnitudes, bounds);
  }
}

/** A ray keeps each constraint satisfied if the linear part alone satisfies it, strictly or not. */
export function rayClearances(constraints: readonly Constraint[], ray: Values): Clearance[] {
  return constraints.map(({ kind, F }) => {
    const closed: Constraint = { kind: kind === "definite" ? "semidefinite" : kind, F };
    return clearanceOf(closed, evaluateConstraint(closed, ray, "linear"));
  });
}

/** How fast the objective improves along a ray, relative to the terms of that rate: at most 1. */
export function rayImprovement(problem: LmiProblem, ray: Values): number {
  const F = costOf(problem);
  if (!F) return 0;
  const { value, magnitude } = evaluateConstraint({ kind: "nonnegative", F }, ray, "linear");
  return -value.get(0, 0) / (magnitude.get(0, 0) || 1);
}
