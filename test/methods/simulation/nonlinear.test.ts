import { expect, it } from "vitest";
import { range } from "../../../src/linalg/index.ts";
import { nonlinearSimulation } from "../../../src/methods/simulation/nonlinear.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(nonlinearSimulation);

const lag = { states: ["x"], inputs: ["u"], derivatives: ["u - x"], outputs: ["x + 2*u"] };
const simulate = (request) => answer(nonlinearSimulation, request).result;
const scalar = (formula, x, end) => ({
  model: { states: ["x"], derivatives: [formula] },
  initialState: [x],
  times: [0, end],
});

it("follows logistic growth in any units", () => {
  forRandom(10, (random) => {
    const [r, K] = [10 ** random.uniform(-6, 6), 10 ** random.uniform(-20, 20)];
    const model = { states: ["x"], parameters: { r, K }, derivatives: ["r*x*(1 - x/K)"] };
    const { states } = simulate({ model, initialState: [K / 100], times: range(11).map((k) => k / r) });
    expectNear(
      states.scale(1 / K),
      range(11).map((k) => [1 / (1 + 99 * Math.exp(-k))]),
      1e-7,
    );
  });
});

it("resolves a tiny response from rest", () => {
  const { states } = simulate({ model: lag, initialState: [0], times: [0, 30], input: [[1e-13]] });
  expectNear(states.scale(1e13), [[0], [1]], 1e-6);
});

it("follows growth over thirty decades", () => {
  const model = { states: ["x", "y"], derivatives: ["35*x - 100*y", "100*x + 35*y"] };
  const { states } = simulate({ model, initialState: [1, 0], times: [0, 1, 2] });
  expectNear(
    [1, 2].map((t) => states.get(t, 0) / Math.exp(35 * t)),
    [Math.cos(100), Math.cos(200)],
    1e-6,
  );
});

it("holds input rows, and follows input formulas between the instants", () => {
  const held = simulate({ model: lag, initialState: [0], times: [0, 1, 2], input: [1, 0, 5] });
  const top = 1 - Math.exp(-1);
  expectNear(held.outputs, [[2], [top], [top / Math.E + 10]], 1e-8);
  const driven = simulate({ model: lag, initialState: [-0.5], times: [0, 9], input: ["sin(t)"] });
  expectNear(driven.states.get(1, 0), (Math.sin(9) - Math.cos(9)) / 2, 1e-8);
});

it("does not step over a pulse", () => {
  expectNear(simulate(scalar("(t >= 70)*(t < 70.2)", 0, 100)).states.get(1, 0), 0.2, 1e-8);
});

it("drains a tank to empty", () => {
  expectNear(simulate(scalar("-sqrt(max(x, 0))", 1, 5)).states.get(1, 0), 0, 1e-8);
});

it("uses the stiff method where it pays", () => {
  const { states, steps } = simulate(scalar("-1e8*(x - cos(t)) - sin(t)", 0, 10));
  expectNear(states.get(1, 0), Math.cos(10), 1e-8);
  expect(steps.explicit + steps.stiff).toBeLessThan(5000);
});

it("warns that a chaotic run is not the true one to its end", () => {
  const model = { states: ["x", "y", "z"], derivatives: ["10*(y - x)", "x*(28 - z) - y", "x*y - 8/3*z"] };
  const { warnings } = answer(nonlinearSimulation, { model, initialState: [1, 1, 1], times: range(50) });
  expect(warnings.map(({ code }) => code)).toEqual(["sensitive-trajectory"]);
});

it("refuses a run that blows up, with the time", () => {
  const { code, evidence } = refusal(nonlinearSimulation, scalar("x^2", 1, 2));
  expect(code).toBe("simulation-diverged");
  expect(evidence.time).toBeCloseTo(1, 6);
  const model = { states: ["x"], derivatives: ["-1"], outputs: ["log(x)"] };
  expect(refusal(nonlinearSimulation, { model, initialState: [1], times: [0, 2] }).code).toBe("simulation-diverged");
});

it.each([[[1, 2]], [["k"]], [["1/t"]], [["t", "t"]]])("refuses the input %j", (input) => {
  const { errors } = refusal(nonlinearSimulation, { model: lag, initialState: [0], times: [0, 1, 2], input });
  expect(errors[0].pointer).toMatch(/^\/input/);
});

it("fails its checks on a spoilt result", () => {
  const { request } = nonlinearSimulation.examples[0];
  const nudged = (M, column) => M.map((value, k, j) => value + (k === 80 && j === column ? 1e-3 : 0));
  const failed = (spoil) => failedChecks(nonlinearSimulation, request, spoil);
  expect(failed(({ states }) => ({ states: nudged(states, 1) }))).toEqual(["interval-error"]);
  expect(failed(({ outputs }) => ({ outputs: nudged(outputs, 0) }))).toEqual(["outputs-match"]);
});
