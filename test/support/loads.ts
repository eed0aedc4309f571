// Ordinary requests of chosen weight, for tests of the service around them.
import { Random } from "../../src/numerics/random.ts";

/** For `feedback/lqr`: a double integrator, whose gain is [1, √3]. */
export const quick = {
  plant: {
    A: [
      [0, 1],
      [0, 0],
    ],
    B: [[0], [1]],
  },
  Q: 1,
  R: 1,
};

/** For `feedback/lqr`: a dense plant with n states and n/5 inputs. */
export function denseDesign(n, seed = 0) {
  const random = new Random(seed);
  const rows = (cols) =>
    Array.from({ length: n }, () => Array.from({ length: cols }, () => random.normal() / Math.sqrt(n)));
  return { plant: { A: rows(n), B: rows(Math.ceil(n / 5)) }, Q: 1, R: 1 };
}

export const SLOW_ROUTE = "simulation/nonlinear";

/** For `SLOW_ROUTE`: a short request that computes for roughly so many seconds, and reports its progress. */
export function slow(seconds) {
  const drift = Array.from({ length: 100 }, (_, k) => `sin(${k + 1}e-3*x)`).join(" + ");
  return {
    model: { states: ["x", "v"], derivatives: ["v", `(1 - x^2)*v - x - 1e-3*(${drift})`] },
    initialState: [2, 0],
    times: Array.from({ length: Math.ceil(200 * seconds) + 1 }, (_, k) => 5 * k),
  };
}

/** A request whose answer, of two million short rows, does not fit a heap of 64 MB. */
export const hungry = {
  method: SLOW_ROUTE,
  request: {
    model: { states: ["x"], inputs: ["u"], derivatives: ["u"] },
    initialState: [1],
    times: Array.from({ length: 700_000 }, (_, k) => k),
  },
};
