// Plants for the sliding-mode routes.
import { range } from "../../src/linalg/index.ts";

/** A nonlinear plant with blocks of these sizes, whose Bᵢ keep their rank everywhere, and a task for it. */
export function randomBlockForm(random, sizes) {
  const names = sizes.map((size, i) => range(size).map((j) => `x${i}_${j}`));
  const number = (bound) => random.uniform(-bound, bound).toFixed(3);
  const blockForm = names.map((states, i) => {
    const known = names.slice(0, i + 1).flat();
    const pick = () => known[random.integer(known.length)];
    const entry = (j, column) => (j === column ? `2 + ${number(0.5)}*cos(${pick()})` : number(1 / sizes.at(-1)));
    return {
      states,
      drift: states.map(() => `${number(1)}*sin(${pick()} + t) + ${number(0.5)}*${pick()}`),
      B: states.map((_, j) => range(sizes[i + 1] ?? sizes[i]).map((column) => entry(j, column))),
    };
  });
  return {
    blockForm,
    initialState: names.flat().map(() => random.uniform(-0.5, 0.5)),
    reference: names[0].map(() => `${number(1)}*sin(t)`),
    stateDisturbance: names.flat().map((name) => `${number(0.2)}*sin(2*t)*cos(${name})`),
  };
}
