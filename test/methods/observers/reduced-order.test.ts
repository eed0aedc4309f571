import { expect, it } from "vitest";
import { kalmanGain } from "../../../src/control/observer.ts";
import { responseAt } from "../../../src/control/plant.ts";
import { ComplexMatrix, complexSolve, eigenvalues, Matrix, range, vcat } from "../../../src/linalg/index.ts";
import { reducedOrderObserver } from "../../../src/methods/observers/reduced-order.ts";
import { gapBetween, randomPoint, randomPoles } from "../../support/fractions.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(reducedOrderObserver);

const design = (request) => answer(reducedOrderObserver, request).result;
const chain = {
  A: [
    [0, 1, 0],
    [0, 0, 1],
    [0, 0, 0],
  ],
  B: [[0], [0], [1]],
  C: [
    [1, 0, 0],
    [0, 1, 0],
  ],
};

it("has the poles asked for, returns the state, and follows from its own polynomials", () => {
  forRandom(15, (random) => {
    const [n, dt] = [4 + random.integer(4), random.integer(2)];
    const plant = inOtherUnits(random, randomPlant(random, { n, m: 2, p: 3, dt }), 3 * random.integer(2));
    const direct = range(3).filter(() => random.uniform() < 0.5);
    const poles = randomPoles(random, n - direct.length, dt);
    const { observer, closedLoopDenominator, L, directGain } = design({ plant, direct, poles });
    expectSpectrum(eigenvalues(observer.A), poles, 1e-6);
    const s = randomPoint(random);
    const G = responseAt(plant, s);
    const measured = new ComplexMatrix(vcat(Matrix.identity(2), G.re), vcat(Matrix.zeros(2), G.im));
    const state = complexSolve(ComplexMatrix.pencil(s, plant.A), plant.B);
    expect(gapBetween(responseAt(observer, s).mul(measured), state)).toBeLessThan(1e-8);
    const again = design({ plant, direct, closedLoopDenominator });
    expectNear(again.L, L, 1e-7);
    expectNear(again.directGain, directGain, 1e-7);
  });
});

it("is the limit of the full-order Kalman filter as the noise on an output vanishes", () => {
  forRandom(10, (random) => {
    const plant = randomPlant(random, { n: 5, p: 2, dt: random.integer(2) });
    const { P, updatedCovariance } = design({ plant, direct: [1], noise: { Q: 1, R: 0.5 } });
    const full = kalmanGain(plant, { Q: Matrix.identity(5), R: Matrix.diagonal([0.5, 1e-12]) });
    if (full.M) expectNear(updatedCovariance, full.P.sub(full.M.mul(plant.C).mul(full.P)), 1e-6);
    else expectNear(P, full.P, 1e-4);
  });
});

it("takes a direct output that is the derivative of another, in a rotated basis", () => {
  forRandom(5, (random) => {
    const V = random.orthonormal(3);
    const [A, B, C] = [chain.A, chain.B, chain.C].map((rows) => Matrix.fromRows(rows));
    const { directGain } = design({
      plant: { A: V.tMul(A).mul(V), B: V.tMul(B), C: C.mul(V) },
      direct: [1, 0],
      poles: [-4],
    });
    expectNear(
      V.mul(directGain),
      [
        [1, 0],
        [0, 1],
        [0, 4],
      ],
      1e-10,
    );
  });
});

it.each([
  ["wrong-count", { direct: [0], poles: [-1] }],
  ["invalid-request", { direct: [2], poles: [-1, -2] }],
  ["invalid-request", { direct: [0], L: [[0], [1], [1]] }],
  ["invalid-request", { direct: [0], noise: { Q: 1, R: 1 }, estimate: "current" }],
  ["invalid-request", { direct: [0, 1], noise: { Q: 1, R: 1 } }],
  ["degree-structure", { direct: [0], L: [[1], [1], [1]], directGain: [[1], [0], [0]] }],
  ["not-observable", { plant: { ...chain, C: [[0, 1, 0]] }, direct: [0], poles: [-1, -2] }],
  [
    "rank-deficient",
    {
      plant: {
        ...chain,
        C: [
          [1, 0, 0],
          [2, 0, 0],
        ],
      },
      direct: [0, 1],
      poles: [-1],
    },
  ],
  ["no-stabilizing-solution", { direct: [], noise: { noiseInput: [[1], [0], [0]], Q: 1, R: 1 } }],
])("refuses with %s: %j", (code, fields) => {
  expect(refusal(reducedOrderObserver, { plant: chain, ...fields }).code).toBe(code);
});

it("notices a spoiled result", () => {
  const request = { plant: chain, dt: 0.5, direct: [0], noise: { Q: 1, R: 1 }, estimate: "current" };
  const failed = (name) =>
    failedChecks(reducedOrderObserver, request, (result) => ({ [name]: result[name].scale(1.001) }));
  expect(failed("P")).toContain("observer-error-covariance");
  expect(failed("L")).toContain("observer-gain-stationary");
  expect(failed("directGain")).toContain("observer-gain-constraints");
  expect(failed("updateGain")).toContain("observer-update-gain");
  expect(failed("updatedCovariance")).toEqual(["observer-updated-covariance"]);
  expect(failed("transform")).toContain("estimate-is-state");
  expect(failed("estimateBasis")).toEqual(["bases-complete"]);
});
