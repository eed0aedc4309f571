import { Matrix, type Vector } from "../../linalg/index.ts";
import type { Dynamics } from "./observer.ts";

/** F(z, v) as the equations have it, with none of the estimator's shortcuts: the second road for the checks. */
export function referenceRate({ A, activations, driftWeights, inputWeights }: Dynamics, z: Vector, v: Vector): Matrix {
  const neurons = activations.weights.apply(z).map((argument, j) => Math.tanh(argument + activations.biases[j]));
  const sigma = [1, ...Array.from(z), ...neurons];
  const phi = sigma.slice(0, 1 + z.length + activations.inputNeurons);
  const driven = Array.from(v).flatMap((input) => phi.map((entry) => input * entry));
  return A.mul(Matrix.column(z))
    .add(driftWeights.mul(Matrix.column(sigma)))
    .add(inputWeights.mul(Matrix.column(driven)));
}
