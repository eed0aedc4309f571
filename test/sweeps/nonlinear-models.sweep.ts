// Linear benchmark plants, written as formulas: many are stiff and badly scaled, and their answers are known.
import { expect, it } from "vitest";
import { peaksOf, simulate } from "../../src/control/simulate.ts";
import { largest, Matrix, range } from "../../src/linalg/index.ts";
import { linearize } from "../../src/methods/models/linearize/index.ts";
import { nonlinearSimulation } from "../../src/methods/simulation/nonlinear.ts";
import { benchmarkPlants, sweep } from "../support/data.ts";
import { expectNear } from "../support/matchers.ts";

const plants = benchmarkPlants(12).filter(({ plant }) => !plant.dt && !plant.E);

function modelOf({ plant: { A, B }, n, m }) {
  const [states, inputs] = [range(n).map((i) => `x${i}`), range(m).map((j) => `u${j}`)];
  const names = [...states, ...inputs];
  const derivatives = A.map((row, i) => [...row, ...B[i]].map((entry, j) => `${entry}*${names[j]}`).join(" + "));
  return { states, inputs, derivatives };
}

it("linearizes every plant to itself", () => {
  const requestOf = (entry) => ({ model: modelOf(entry), state: range(entry.n) });
  const inspect = ({ plant }, { body }) => expectNear(body.result.plant.A, plant.A, 0);
  expect(Object.keys(sweep(linearize, plants, requestOf, inspect))).toEqual(["ok"]);
});

it("finds the step response that the matrix exponential gives", () => {
  const times = [0, 0.01, 0.1, 1, 2];
  const requestOf = (entry) => {
    return { model: modelOf(entry), initialState: Array(entry.n).fill(0), times, input: [Array(entry.m).fill(1)] };
  };
  const inspect = ({ name, plant, n, m }, { status, body }) => {
    if (status !== 200) return;
    const [A, B] = [plant.A, plant.B].map((rows) => Matrix.fromRows(rows));
    const steps = Matrix.build(times.length, m, () => 1);
    const { states } = simulate({ A, B, C: Matrix.zeros(0, n), D: Matrix.zeros(0, m), dt: 0 }, steps, { times });
    const errors = peaksOf(Matrix.fromRows(body.result.states).sub(states));
    const sizes = peaksOf(states).map((peak) => peak + 1e-6 * states.maxAbs());
    expect(largest(errors.map((error, i) => error / sizes[i])), name).toBeLessThan(1e-5);
  };
  expect(Object.keys(sweep(nonlinearSimulation, plants, requestOf, inspect))).toEqual(["ok"]);
});
