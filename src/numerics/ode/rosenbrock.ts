import { attempt, EPS, lu, Matrix, norm, range } from "../../linalg/index.ts";
import { combine, type OdeSystem, type Stepper } from "./system.ts";

const GAMMA = 0.25;
const NODES = [0, 0.386, 0.21, 0.63, 1, 1];
const TIME_WEIGHTS = [0.25, -0.1043, 0.1035, -0.0362, 0, 0];
const FIFTH = [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895];
const STAGES = [
  [],
  [1.544],
  [0.9466785280815826, 0.2557011698983284],
  [3.314825187068521, 2.896124015972201, 0.9986419139977817],
  FIFTH,
  [...FIFTH, 1],
];
const SOLUTION = [...FIFTH, 1, 1];
const COUPLINGS = [
  [],
  [-5.6688],
  [-2.430093356833875, -0.2063599157091915],
  [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
  [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
  [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
];

const POWER_ITERATIONS = 8;

/**
 * RODAS, the L-stable Rosenbrock pair of orders 4 and 3 of Hairer and Wanner (1996). Each stage solves
 * (I/γh − J)kᵢ = f(t + cᵢh, x + Σaᵢⱼkⱼ) + Σcᵢⱼkⱼ/h + dᵢh·∂f/∂t.
 */
export class Rosenbrock implements Stepper {
  readonly errorOrder = 4;
  readonly next: Float64Array;
  readonly error: Float64Array;
  private readonly system: OdeSystem;
  private readonly scales: Float64Array;
  private readonly right: Float64Array;
  private readonly increments: Float64Array[];
  private J = Matrix.zeros(0);

  /** `scales` holds the size of each state, and is read anew at every step. */
  constructor(system: OdeSystem, scales: Float64Array) {
    this.system = system;
    this.scales = scales;
    [this.next, this.right, ...this.increments] = Array.from({ length: 8 }, () => new Float64Array(scales.length));
    this.error = this.increments[5];
  }

  attempt(t: number, x: Float64Array, slope: Float64Array, h: number): void {
    const { next, right, increments } = this;
    const exact = this.system.jacobian?.(t, x);
    const partials = exact?.isFinite() ? exact : this.differences(t, x, slope, h);
    const drift = partials.getCol(x.length);
    this.J = partials.sliceCols(0, x.length);
    this.error.fill(Number.NaN);
    attempt(() => {
      const factors = lu(this.J.neg().shift(1 / (GAMMA * h)));
      for (let stage = 0; stage < 6; stage++) {
        combine(next, x, 1, STAGES[stage], increments);
        if (stage === 0) right.set(slope);
        else this.system.derivative(t + NODES[stage] * h, next, right);
        combine(right, right, 1 / h, COUPLINGS[stage], increments);
        for (let i = 0; i < x.length; i++) right[i] += TIME_WEIGHTS[stage] * h * drift[i];
        increments[stage].set(factors.solve(new Matrix(x.length, 1, right)).data);
      }
      combine(next, x, 1, SOLUTION, increments);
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
