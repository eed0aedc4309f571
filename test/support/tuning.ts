import { steadyStateGain } from "../../src/control/connect.ts";
import { Matrix, range, solveRight } from "../../src/linalg/index.ts";

/** A process with p loops: coupled lags of 0.2 s to 1 s, mostly one input to each output, and the static gain I. */
export function lagPlant(random, n, p) {
  const rates = range(n).map(() => -random.uniform(1, 5));
  const A = Matrix.diagonal(rates).add(random.matrix(n), 0.4 / Math.sqrt(n));
  const paired = () => Matrix.build(n, p, (i, j) => Number(i % p === j)).add(random.matrix(n, p), 0.15);
  const plant = { A, B: paired(), C: paired().t(), D: Matrix.zeros(p), dt: 0 };
  return { ...plant, B: solveRight(plant.B, steadyStateGain(plant)) };
}

/** rate/(s + rate) in each of p loops. */
export function lag(p, rate) {
  return {
    A: Matrix.identity(p, -rate),
    B: Matrix.identity(p, rate),
    C: Matrix.identity(p),
    D: Matrix.zeros(p),
    dt: 0,
  };
}
