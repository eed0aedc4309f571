import { expect, it } from "vitest";
import { complex, eigenvalues, Matrix, solve } from "../../../src/linalg/index.ts";
import { stateDerivative } from "../../../src/methods/feedback/state-derivative.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(stateDerivative);

const poles = [complex(-1, 2), complex(-1, -2), complex(-3), complex(-0.5), complex(-4)];
const { request } = stateDerivative.examples[0];

it("gives the gain of the closed form for a mass on a spring", () => {
  // (1 + k₂)ẍ + (0.2 + k₁)ẋ + 100x = 0 must be a multiple of s² + 12s + 72.
  const { result, warnings } = answer(stateDerivative, request);
  expectNear(result.K, [[1200 / 72 - 0.2, 100 / 72 - 1]], 1e-13);
  expect(warnings).toEqual([]);
});

it("places the poles of descriptor plants with a singular E", () => {
  forRandom(15, (random) => {
    const { A, B } = randomPlant(random, { n: 5, m: 2 });
    const E = random.matrix(5, 4).mul(random.matrix(4, 5));
    const { result } = answer(stateDerivative, { plant: { A, B, E }, poles });
    expectSpectrum(eigenvalues(solve(E.add(B.mul(result.K)), A)), poles, 1e-6);
    expect(result.loopRadius).toBe(Infinity);
  });
});

it("places the poles of badly scaled plants", () => {
  forRandom(15, (random) => {
    const plant = disguised(random, randomPlant(random, { n: 5, m: 2 }));
    const { K } = answer(stateDerivative, { plant, poles }).result;
    expectSpectrum(eigenvalues(solve(plant.B.mul(K).shift(1), plant.A)), poles, 1e-6);
  });
});

it("warns that stabilizing an unstable scalar plant survives neither a delay nor a lag", () => {
  const { warnings } = answer(stateDerivative, { plant: { A: [[1]], B: [[1]] }, poles: [-2] });
  expect(warnings.map(({ code }) => code)).toEqual(["fragile-to-delay", "fragile-to-lag"]);
});

it.each([
  ["wrong-count", { poles: [-1] }],
  ["not-continuous", { plant: { ...request.plant, dt: 1 } }],
  [
    "rank-deficient",
    {
      plant: {
        ...request.plant,
        B: [
          [0, 0],
          [1, 2],
        ],
      },
    },
  ],
  ["not-controllable", { plant: { A: Matrix.diagonal([-1, -2]), B: [[1], [0]] } }],
])("refuses with %s", (code, change) => {
  expect(refusal(stateDerivative, { ...request, ...change }).code).toBe(code);
});

it("sees a spoiled result", () => {
  expect(failedChecks(stateDerivative, request, ({ K }) => ({ K: K.scale(1.1) }))).toEqual(["poles-placed"]);
  expect(failedChecks(stateDerivative, request, () => ({ K: Matrix.row([1, -1]) }))).toEqual(["poles-finite"]);
});
