import { combine, type Derivative } from "./system.ts";

const STAGES = [[], [1 / 2], [0, 1 / 2], [0, 0, 1]];
const NODES = [0, 1 / 2, 1 / 2, 1];
const SOLUTION = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

/** Moves x, in place, by one step h from time t. `slope` spares the first stage where f(t, x) is at hand. */
export type FixedStep = (t: number, x: Float64Array, h: number, slope?: Float64Array) => void;

/** The classical Runge-Kutta method of order 4, for n states. Its steps allocate nothing. */
export function rungeKutta4(derivative: Derivative, n: number): FixedStep {
  const [point, ...slopes] = Array.from({ length: 5 }, () => new Float64Array(n));
  return (t, x, h, slope) => {
    if (slope) slopes[0].set(slope);
    else derivative(t, x, slopes[0]);
    for (let stage = 1; stage < 4; stage++) {
      combine(point, x, h, STAGES[stage], slopes);
      derivative(t + NODES[stage] * h, point, slopes[stage]);
    }
    combine(x, x, h, SOLUTION, slopes);
  };
}
