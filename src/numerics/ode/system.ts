import type { Matrix } from "../../linalg/index.ts";

/** Writes f(t, x) into `out`. It must not keep or change `x`. */
export type Derivative = (t: number, x: Float64Array, out: Float64Array) => void;

export interface OdeSystem {
  readonly derivative: Derivative;
  /** [∂f/∂x ∂f/∂t], n × (n + 1). Where it is absent or not finite, differences take its place. */
  readonly jacobian?: (t: number, x: Float64Array) => Matrix;
}

/** One step of an embedded pair of methods. */
export interface Stepper {
  /** The error estimate falls as h to this power. */
  readonly errorOrder: number;
  /** The state after the last step that was tried, and the estimate of its local error. */
  readonly next: Float64Array;
  readonly error: Float64Array;
  /** Tries a step h from x, where f(t, x) is `slope`. A step that fails leaves an `error` that is not finite. */
  attempt(t: number, x: Float64Array, slope: Float64Array, h: number): void;
  /** Writes f(t, next) into `slope`, once the step is accepted. */
  finalSlope(t: number, slope: Float64Array): void;
  /** An estimate of the spectral radius of ∂f/∂x at the last step. */
  fastestRate(): number;
}

/** out ← base + scale·Σ weights[j]·vectors[j] */
export function combine(
  out: Float64Array,
  base: Float64Array | undefined,
  scale: number,
  weights: readonly number[],
  vectors: readonly Float64Array[],
): void {
  for (let i = 0; i < out.length; i++) {
    let total = 0;
    for (let j = 0; j < weights.length; j++) total += weights[j] * vectors[j][i];
    out[i] = (base ? base[i] : 0) + scale * total;
  }
}
