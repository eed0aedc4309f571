import type { Constraint } from "./constraint.ts";
import type { Scaling } from "./observer.ts";

/** A scaled state this far beyond a bound is left to the final clip. */
const SLACK = 1e-12;

/**
 * The nearest point of the set in the metric Σ⁻¹. A plain clip could lengthen the error in that metric; this cannot.
 *
 * With the states in W held at their bounds, the point is z + Σ[:, W]λ, where Σ[W, W]λ = bounds − z[W]. Murty's
 * least-index rule (1974) changes W until no free state is out of bounds and every λ pushes inwards.
 */
export class Projection {
  private readonly n: number;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  /** For a simplex: the plane normalᵀz = level. */
  private readonly plane?: { readonly normal: number[]; readonly level: number };
  /** For each state: +1 if its lower bound holds it, −1 if its upper one does, 0 if it is free. */
  private readonly sides: Int8Array;
  private readonly covariance: Float64Array;
  private readonly tableau: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly point: Float64Array;

  constructor(constraint: Constraint, { stateOffset, stateScale }: Scaling) {
    const n = stateOffset.length;
    const scaled = (bound: (i: number) => number) =>
      Float64Array.from(stateOffset, (offset, i) => (bound(i) - offset) / stateScale[i]);
    this.n = n;
    this.lower = scaled((i) => (constraint.type === "box" ? constraint.min[i] : 0));
    this.upper = scaled((i) => (constraint.type === "box" ? constraint.max[i] : Infinity));
    if (constraint.type === "simplex") {
      const level = stateOffset.reduce((left, offset) => left - offset / constraint.total, 1);
      this.plane = { normal: stateScale.map((scale) => scale / constraint.total), level };
    }
    this.sides = new Int8Array(n);
    [this.covariance, this.tableau, this.multipliers, this.point] = [n * n, n * n, n, n].map(
      (k) => new Float64Array(k),
    );
  }

  /** Moves z in place. Where Σ is too near to singular for that, z is left for the final clip. */
  apply(z: Float64Array, covariance: Float64Array): void {
    this.covariance.set(covariance);
    if (this.plane) this.ontoPlane(z, this.plane.normal, this.plane.level);
    this.sides.fill(0);
    this.point.set(z);
    for (let pivots = 0; pivots < 20 * this.n; pivots++) {
      if (!this.changeFirstWrongSide()) {
        z.set(this.point);
        return;
      }
      if (!this.solveHeld(z)) return;
    }
  }

  /** Conditions z and Σ on the plane, so that every later move stays in it. */
  private ontoPlane(z: Float64Array, normal: number[], level: number): void {
    const { n, covariance, point: direction } = this;
    let gap = level;
    let variance = 0;
    for (let i = 0; i < n; i++) {
      direction[i] = 0;
      for (let j = 0; j < n; j++) direction[i] += covariance[i + j * n] * normal[j];
      variance += normal[i] * direction[i];
      gap -= normal[i] * z[i];
    }
    if (!(variance > 0)) return;
    for (let i = 0; i < n; i++) {
      z[i] += (direction[i] * gap) / variance;
      for (let j = 0; j < n; j++) covariance[i + j * n] -= (direction[i] * direction[j]) / variance;
    }
  }

  private changeFirstWrongSide(): boolean {
    const { sides, point, multipliers } = this;
    for (let i = 0; i < this.n; i++) {
      const outside = point[i] < this.lower[i] - SLACK ? 1 : point[i] > this.upper[i] + SLACK ? -1 : 0;
      if (sides[i] === 0 ? outside === 0 : sides[i] * multipliers[i] >= 0) continue;
      sides[i] = sides[i] === 0 ? outside : 0;
      return true;
    }
    return false;
  }

  /** Finds λ by Gauss-Jordan elimination on the held rows, and the point that it gives. */
  private solveHeld(z: Float64Array): boolean {
    const { n, sides, covariance, tableau, multipliers, point } = this;
    tableau.set(covariance);
    for (let i = 0; i < n; i++) multipliers[i] = sides[i] && (sides[i] > 0 ? this.lower[i] : this.upper[i]) - z[i];
    for (let k = 0; k < n; k++) {
      if (sides[k] === 0) continue;
      const pivot = tableau[k + k * n];
      if (!(pivot > 1e-14 * covariance[k + k * n] && pivot > 0)) return false;
      for (let i = 0; i < n; i++) {
        if (i === k || sides[i] === 0) continue;
        const factor = tableau[i + k * n] / pivot;
        for (let j = k + 1; j < n; j++) tableau[i + j * n] -= factor * tableau[k + j * n];
        multipliers[i] -= factor * multipliers[k];
      }
    }
    point.set(z);
    for (let k = 0; k < n; k++) {
      if (sides[k] === 0) continue;
      multipliers[k] /= tableau[k + k * n];
      for (let i = 0; i < n; i++) point[i] += covariance[i + k * n] * multipliers[k];
    }
    return true;
  }
}
