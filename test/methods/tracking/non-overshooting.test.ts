import { expect, it } from "vitest";
import { holdTransition } from "../../../src/control/discretize.ts";
import { complex, Matrix, range } from "../../../src/linalg/index.ts";
import { nonOvershooting } from "../../../src/methods/tracking/non-overshooting/index.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(nonOvershooting);

/** The errors at a few steps, from the gains alone. */
function errorsUnder({ A, B, C, D, dt }, { K, N }, x0, r) {
  const loop = { Phi: A.sub(B.mul(K)), Gamma: B.mul(N) };
  const { Phi, Gamma } = dt > 0 ? loop : holdTransition(loop.Phi, loop.Gamma, 0.2);
  let x = x0;
  return range(8).map(() => {
    const error = C.mul(x)
      .add(D.mul(N.mul(r).sub(K.mul(x))))
      .sub(r);
    x = Phi.mul(x).add(Gamma.mul(r));
    return error.getCol(0);
  });
}

it.each([0, 0.2])("makes each error one exponential from any state, with dt = %d", (dt) => {
  forRandom(20, (random) => {
    const plant = randomPlant(random, {
      n: 3 + random.integer(8),
      m: 4,
      p: 2,
      dt,
      feedthrough: random.integer(2) === 1,
    });
    const factors = [0.5, 0.8];
    const outputPoles = dt > 0 ? factors : factors.map((factor) => Math.log(factor) / 0.2);
    const { result } = answer(nonOvershooting, { plant, outputPoles });
    const errors = errorsUnder(plant, result, random.matrix(plant.A.rows, 1), random.matrix(2, 1));
    expectNear(
      errors,
      range(8).map((k) => errors[0].map((error, i) => error * factors[i] ** k)),
      1e-8,
    );
  });
});

it("cancels all of A when every state is an output and the rate is deadbeat", () => {
  const plant = {
    A: [
      [0.9, 0.1],
      [0.3, 0.7],
    ],
    B: [
      [0.7, 0.2],
      [0.1, 0.3],
    ],
    C: [
      [1, 0],
      [0, 1],
    ],
    dt: 1,
  };
  expectNear(answer(nonOvershooting, { plant, outputPoles: 0 }).result.closedLoop.A, Matrix.zeros(2), 1e-14);
});

it("places the hidden poles on a badly scaled plant", () => {
  forRandom(10, (random) => {
    const plant = disguised(random, randomPlant(random, { n: 5, m: 4, p: 2 }));
    const hiddenPoles = [complex(-1, 1), complex(-1, -1), complex(-3)];
    const { result } = answer(nonOvershooting, { plant, outputPoles: [-2, -4], hiddenPoles, times: [0.5] });
    expectSpectrum(result.poles, [...hiddenPoles, -2, -4], 1e-7);
  });
});

it("takes fewer hidden poles where a feedthrough leaves room, and then no output is instant", () => {
  forRandom(10, (random) => {
    const plant = inOtherUnits(random, randomPlant(random, { n: 4, m: 3, p: 2, feedthrough: true }), 2);
    const { result } = answer(nonOvershooting, { plant, outputPoles: [-2, -4], hiddenPoles: [-1, -3] });
    expect(result).toMatchObject({ freePoleCount: 4, instantOutputs: [] });
    expectSpectrum(result.poles, [-1, -2, -3, -4], 1e-7);
  });
});

it.each([
  ["unstable-design", { outputPoles: 0 }],
  ["unstable-design", { hiddenPoles: [1, -1] }],
  ["wrong-count", { hiddenPoles: [-1] }],
  ["invalid-request", { times: [-1, 0] }],
  [
    "invalid-request",
    { plant: { num: [1], den: [1, 0.5], dt: 1 }, outputPoles: -0.5, hiddenPoles: undefined, times: undefined },
  ],
  ["invalid-request", { plant: { num: [1], den: [1, 0.5], dt: 1 }, outputPoles: 0.5, hiddenPoles: undefined }],
  ["pole-at-plant-zero", { plant: { num: [1, 10, 25], den: [1, 0, 0, 1] }, hiddenPoles: undefined }],
  ["not-stabilizable", { plant: { A: Matrix.diagonal([-1, 2]), B: [[1], [0]], C: [[1, 1]] } }],
])("refuses with %s", (code, change) => {
  expect(refusal(nonOvershooting, { ...nonOvershooting.examples[0].request, ...change }).code).toBe(code);
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(nonOvershooting, nonOvershooting.examples[0].request, spoil);
  expect(spoiled(({ K }) => ({ K: K.scale(1.001) }))).toContain("single-mode");
  expect(spoiled(({ K }) => ({ K: K.neg() }))).toContain("closed-loop-stable");
  expect(spoiled(({ N }) => ({ N: N.scale(1.001) }))).toContain("dc-gain");
  expect(spoiled(({ response }) => ({ response: { ...response, outputs: response.outputs.scale(1.01) } }))).toEqual([
    "response-is-exponential",
  ]);
});
