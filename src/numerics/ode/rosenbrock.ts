import { attempt, EPS, lu, Matrix, norm, range } from "../../linalg/index.ts";
import { GAMMA, RODAS, type RosenbrockPair } from "./rosenbrock-pairs.ts";
import { combine, type OdeSystem, type Stepper } from "./system.ts";

const POWER_ITERATIONS = 8;

/**
 * An L-stable Rosenbrock pair of orders 4 and 3, by default RODAS. Each stage solves
 * (I/γh − J)kᵢ = f(t + cᵢh, x + Σaᵢⱼkⱼ) + Σcᵢⱼkⱼ/h + dᵢh·∂f/∂t.
 */
export class Rosenbrock implements Stepper {
  readonly errorOrder = 4;
  readonly next: Float64Array;
  readonly error: Float64Array;
  private readonly system: OdeSystem;
  private readonly pair: RosenbrockPair;
  private readonly scales: Float64Array;
  private readonly right: Float64Array;
  private readonly increments: Float64Array[];
  private J = Matrix.zeros(0);

  /** `scales` holds the size of each state, and is read anew at every step. */
  constructor(system: OdeSystem, scales: Float64Array, pair = RODAS) {
    this.pair = pair;
    this.system = system;
    this.scales = scales;
    [this.next, this.right, ...this.increments] = Array.from({ length: 8 }, () => new Float64Array(scales.length));
    this.error = this.increments[5];
  }

  attempt(t: number, x: Float64Array, slope: Float64Array, h: number): void {
    const { next, right, increments } = this;
    const { nodes, timeWeights, stages, couplings } = this.pair;
    const exact = this.system.jacobian?.(t, x);
    const partials = exact?.isFinite() ? exact : this.differences(t, x, slope, h);
    const drift = partials.getCol(x.length);
    this.J = partials.sliceCols(0, x.length);
    this.error.fill(Number.NaN);
    attempt(() => {
      const factors = lu(this.J.neg().shift(1 / (GAMMA * h)));
      for (let stage = 0; stage < 6; stage++) {
        combine(next, x, 1, stages[stage], increments);
        if (stage === 0) right.set(slope);
        else this.system.derivative(t + nodes[stage] * h, next, right);
        combine(right, right, 1 / h, couplings[stage], increments);
        for (let i = 0; i < x.length; i++) right[i] += timeWeights[stage] * h * drift[i];
        increments[stage].set(factors.solve(new Matrix(x.length, 1, right)).data);
      }
      combine(next, x, 1, stages[6], increments);
    });
  }

  finalSlope(t: number, slope: Float64Array): void {
    this.system.derivative(t, this.next, slope);
  }

  /** The mean growth over a few steps of the power method. */
  fastestRate(): number {
    let direction = Matrix.column(range(this.J.rows).map((i) => this.scales[i] * Math.cos(i)));
    let rate = 1;
    for (let step = 0; step < POWER_ITERATIONS; step++) {
      direction = this.J.mul(direction.scale(1 / norm(direction.data)));
      rate *= norm(direction.data) ** (1 / POWER_ITERATIONS);
      if (!(rate > 0 && rate < Infinity)) break;
    }
    return rate;
  }

  /** [∂f/∂x ∂f/∂t] by forward differences. */
  private differences(t: number, x: Float64Array, slope: Float64Array, h: number): Matrix {
    const n = x.length;
    const partials = Matrix.zeros(n, n + 1);
    const moved = Float64Array.of(...x, t);
    const state = moved.subarray(0, n);
    for (let j = 0; j <= n; j++) {
      const start = moved[j];
      const size = j < n ? Math.max(Math.abs(start), 1e-6 * this.scales[j]) : Math.max(h, Math.sqrt(Math.abs(t) * h));
      moved[j] += Math.sqrt(EPS) * size;
      this.system.derivative(moved[n], state, this.right);
      for (let i = 0; i < n; i++) partials.set(i, j, (this.right[i] - slope[i]) / (moved[j] - start));
      moved[j] = start;
    }
    return partials;
  }
}
