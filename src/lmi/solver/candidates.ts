import { dot, type Matrix, range } from "../../linalg/index.ts";
import { clearanceAt, isCleared } from "../margins.ts";
import type { Values } from "../problem.ts";
import type { Iterate } from "./embedding.ts";
import type { Run } from "./run.ts";
import { addVectors, type Blocks, scaleBlocks, scaleVector } from "./vectors.ts";

/** A point that rounding has put outside is drawn by these shares towards one that is inside. */
const RETREATS = range(12).map((k) => 3 ** (k - 12));

export interface Candidate {
  readonly values: Values;
  readonly multipliers: Matrix[];
  readonly objective: number;
  readonly gap: number;
  /** The larger of the relative gap and the relative dual residual. */
  readonly error: number;
}

/**
 * Pairs verified points with multipliers, and keeps the best pair. The two may come from different iterates: the dual
 * residual can go on falling after the primal slack has sunk below the rounding of F(x).
 */
export class Candidates {
  best?: Candidate;
  /** The verified point of least cost. */
  private point: Float64Array;
  private passed: Float64Array[] = [];
  private readonly run: Run;
  private readonly hasInterior: boolean;

  constructor(run: Run, feasible: Values, hasInterior: boolean) {
    this.run = run;
    this.point = run.model.unknowns.vectorOf(feasible);
    this.hasInterior = hasInterior;
  }

  /** Remembers an iterate that is not worth verifying unless a later one fails. */
  pass({ x, tau }: Iterate): void {
    this.passed.push(scaleVector(x, 1 / tau));
  }

  examine(iterate: Iterate, weight: number): Candidate {
    const x = scaleVector(iterate.x, 1 / iterate.tau);
    if (!this.adoptFirst(this.hasInterior ? [x] : this.run.roundings(x, 1))) {
      this.adoptFirst(this.passed.reverse());
      const towards = addVectors(this.point, x, -1);
      this.adoptFirst(RETREATS.map((share) => addVectors(x, towards, share)));
    }
    this.passed = [];
    return this.offer(scaleBlocks(iterate.Z, 1 / (iterate.tau * weight)));
  }

  offer(Z: Blocks): Candidate {
    const { evidence, cost, c } = this.run.model;
    const [values, multipliers] = [this.run.valuesAt(this.point, 1), this.run.multipliers(Z, c)];
    const { gap, scale, dualResidual } = evidence.optimality(values, multipliers);
    const error = Math.max(gap / scale, dualResidual);
    const candidate = { values, multipliers, objective: cost.at(values).get(0, 0), gap, error };
    if (error < (this.best?.error ?? Infinity)) this.best = candidate;
    return candidate;
  }

  private adoptFirst(points: Iterable<Float64Array>): boolean {
    const { c } = this.run.model;
    for (const x of points) {
      if (this.hasInterior && !(dot(c, x) < dot(c, this.point))) continue;
      if (!this.isFeasible(this.run.valuesAt(x, 1))) continue;
      this.point = x;
      return true;
    }
    return false;
  }

  /** Where there is an interior, no inequality needs the slack that a point on the boundary is allowed. */
  private isFeasible(values: Values): boolean {
    return this.run.model.problem.constraints.every((constraint) => {
      const clearance = clearanceAt(constraint, values);
      return isCleared(clearance) && (constraint.kind === "zero" || !this.hasInterior || clearance.value >= 0);
    });
  }
}
