import { expect, it } from "vitest";
import { underFeedback } from "../../../src/control/compensator/feedback.ts";
import { sampleWithHold } from "../../../src/control/discretize.ts";
import { responseAt } from "../../../src/control/plant.ts";
import { complex, eigenvalues, Matrix } from "../../../src/linalg/index.ts";
import { polynomialFeedback } from "../../../src/methods/feedback/polynomial.ts";
import { PolynomialMatrix } from "../../../src/numerics/polynomial-matrix.ts";
import { Random } from "../../../src/numerics/random.ts";
import { randomPoles } from "../../support/fractions.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(polynomialFeedback);

const design = (request) => answer(polynomialFeedback, request).result;
const doubleIntegrator = {
  A: [
    [0, 1],
    [0, 0],
  ],
  B: [[0], [1]],
  C: [[1, 0]],
};

it("places the poles with unit gain, and finds the gain again from polynomials over any denominator", () => {
  forRandom(15, (random) => {
    const [m, dt] = [1 + random.integer(3), random.integer(2)];
    const n = m + random.integer(5);
    const [plant, poles] = [randomPlant(random, { n, m, p: m, dt }), randomPoles(random, n, dt)];
    const { K, M, D, closedLoopDenominator, degrees } = design({ plant, poles });
    const loop = underFeedback(plant, K, M);
    expectSpectrum(eigenvalues(loop.A), poles, 1e-6);
    expectNear(responseAt(loop, complex(dt)).re, Matrix.identity(m), 1e-7);
    const mixer = Matrix.build(m, m, (i, j) => (degrees[i] <= degrees[j] ? random.normal() : 0));
    const mixed = (rows) => PolynomialMatrix.fromRows(rows).mul(mixer).padColumns(degrees);
    expectNear(design({ plant, D: mixed(D), closedLoopDenominator: mixed(closedLoopDenominator) }).K, K, 1e-7);
  });
});

it("answers for a loop that is not stable, and says so", () => {
  const { K, M, stable } = design({ plant: doubleIntegrator, closedLoopDenominator: [1, 2, 0] });
  expectNear([K.toRows(), M.toRows(), stable], [[[0, 2]], [[0]], false], 1e-12);
});

it("keeps the gain where fast sampling makes the polynomials useless", () => {
  const plant = sampleWithHold(randomPlant(new Random(2), { n: 8 }), 0.002);
  const { result, warnings } = answer(polynomialFeedback, { plant, Q: 1, R: 1 });
  expect([result.stable, result.D, warnings.map(({ code }) => code)]).toEqual([
    true,
    undefined,
    ["polynomials-omitted"],
  ]);
});

it.each([
  ["invalid-request", {}],
  ["invalid-request", { poles: [-1, -2], K: [[1, 1]] }],
  ["invalid-request", { Q: 1 }],
  ["wrong-count", { poles: [-1] }],
  ["degree-structure", { closedLoopDenominator: [2, 3, 1] }],
  ["not-a-denominator", { poles: [-1, -2], D: [1, 0, 1e-3] }],
  ["not-a-denominator", { poles: [-1, -2], D: [1, 0] }],
  ["no-stabilizing-solution", { Q: 0, R: 1 }],
  ["not-controllable", { plant: { ...doubleIntegrator, B: [[1], [0]] }, K: [[1, 1]] }],
  ["zero-at-dc", { plant: { ...doubleIntegrator, C: [[0, 1]] }, poles: [-1, -2] }],
])("refuses with %s: %j", (code, fields) => {
  expect(refusal(polynomialFeedback, { plant: doubleIntegrator, ...fields }).code).toBe(code);
});

it("notices a spoiled result", () => {
  const failed = (spoil) => failedChecks(polynomialFeedback, { plant: doubleIntegrator, Q: 1, R: 1 }, spoil);
  expect(failed(({ K }) => ({ K: K.scale(1.001) }))).toContain("gain-optimal");
  expect(failed(({ M }) => ({ M: M.scale(1.001) }))).toEqual(["steady-state-gain"]);
  expect(failed(() => ({ stable: false }))).toEqual(["not-stable"]);
  expect(failed(() => ({ D: [[[1, 0, 0.01]]] }))).toContain("denominator-of-plant");
  expect(failed(() => ({ closedLoopDenominator: [[[1, 1.414, 1]]] }))).toContain("closed-loop-denominator-response");
});
