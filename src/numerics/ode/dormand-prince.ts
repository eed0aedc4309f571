import { combine, type OdeSystem, type Stepper } from "./system.ts";

const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

/** The explicit pair of orders 5 and 4 of Dormand and Prince (1980). Its last stage is the next step's first. */
export class DormandPrince implements Stepper {
  readonly errorOrder = 5;
  readonly next: Float64Array;
  readonly error: Float64Array;
  private readonly system: OdeSystem;
  private readonly point: Float64Array;
  private readonly slopes: Float64Array[];

  constructor(system: OdeSystem, n: number) {
    this.system = system;
    [this.next, this.error, this.point, ...this.slopes] = Array.from({ length: 10 }, () => new Float64Array(n));
  }

  attempt(t: number, x: Float64Array, slope: Float64Array, h: number): void {
    this.slopes[0].set(slope);
    for (let stage = 1; stage < 7; stage++) {
      const point = stage === 6 ? this.next : this.point;
      combine(point, x, h, STAGES[stage], this.slopes);
      this.system.derivative(t + NODES[stage] * h, point, this.slopes[stage]);
    }
    combine(this.error, undefined, h, ERROR, this.slopes);
  }

  finalSlope(_: number, slope: Float64Array): void {
    slope.set(this.slopes[6]);
  }

  /** The last two stages share their time, so their difference quotient measures ∂f/∂x (Shampine, 1977). */
  fastestRate(): number {
    let rise = 0;
    let run = 0;
    for (let i = 0; i < this.next.length; i++) {
      rise += Math.abs(this.slopes[6][i] - this.slopes[5][i]);
      run += Math.abs(this.next[i] - this.point[i]);
    }
    return run > 0 ? rise / run : 0;
  }
}
