import { type Activations, largest, Matrix, norm, range, smallest } from "../../../../linalg/index.ts";
import type { Random } from "../../../../numerics/random.ts";

/** The states that neuron j reads: in turn one, two, two and all, since most physical terms couple few. */
function statesRead(j: number, n: number, random: Random): number[] {
  if (j % 4 === 0) return [(j / 4) % n];
  return j % 4 === 3 ? range(n) : random.shuffled(range(n)).slice(0, 2);
}

/** Neurons tanh(a(dᵀz − c)): d a random unit vector, c uniform over the data's range of dᵀz, a from ½ to 2. */
export function randomNeurons(count: number, Z: Matrix, random: Random): Activations {
  const neurons = range(count).map((j) => {
    const read = statesRead(j, Z.cols, random);
    const drawn = range(Z.cols).map((i) => (read.includes(i) ? random.normal() : 0));
    const gain = 2 ** random.uniform(-1, 1) / norm(drawn);
    const weights = drawn.map((entry) => gain * entry);
    const reached = Z.mul(Matrix.column(weights)).data;
    return { weights, bias: -random.uniform(smallest(reached), largest(reached)) };
  });
  return {
    weights: Matrix.fromRows(
      neurons.map(({ weights }) => weights),
      Z.cols,
    ),
    biases: neurons.map(({ bias }) => bias),
    inputNeurons: Math.floor(count / 4),
  };
}

/** The same neurons, each this many times as steep. */
export function steepened({ weights, biases, inputNeurons }: Activations, factor: number): Activations {
  return { weights: weights.scale(factor), biases: biases.map((bias) => factor * bias), inputNeurons };
}
