import { expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { complex, complexEigenvalues, Matrix } from "../../../src/linalg/index.ts";
import { squaringSpr } from "../../../src/methods/squaring/spr.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(squaringSpr);

it("gives error dynamics whose Hermitian part is positive at every frequency", () => {
  forRandom(15, (random) => {
    const plant = randomPlant(random, { n: 8, m: 2, p: 4 });
    const { L, S } = answer(squaringSpr, { plant, observerRate: 3 }).result;
    const error = { ...plant, A: plant.A.sub(L.mul(plant.C)), C: S.mul(plant.C), D: Matrix.zeros(2) };
    for (const frequency of [0, 0.1, 1, 10, 1000]) {
      const G = responseAt(error, complex(0, frequency));
      for (const { re } of complexEigenvalues(G.add(G.h()))) expect(re).toBeGreaterThan(0);
    }
  });
});

it("assigns the zeros as observer poles, in any units", () => {
  forRandom(15, (random) => {
    const plant = disguised(random, randomPlant(random, { n: 5, m: 1, p: 3 }));
    const { poles } = answer(squaringSpr, { plant, zeros: [-2, -4] }).result;
    expectSpectrum(poles, [-2, -4, -1, -1, -1], 1e-12);
  });
});

it("needs a moderate gain on the Boeing 747, with the mixer (CB)ᵀ", () => {
  const { request } = squaringSpr.examples[0];
  const { L, S } = answer(squaringSpr, request).result;
  expect(L.norm()).toBeLessThan(1000);
  expectNear(
    S,
    [
      [-0.186, 0.0061, 0],
      [0.1, -0.4419, 0],
    ],
    1e-15,
  );
});

it.each([
  ["rank-deficient", { num: [1], den: [1, 1, 1] }],
  ["rank-deficient", { A: [[-1]], B: [[1, 2]], C: [[1]] }],
  ["unstable-zero", { num: [1, -1], den: [1, 1, 1] }],
  ["not-strictly-proper", { num: [1, 2], den: [1, 1] }],
  ["not-continuous", { num: [1], den: [1, 0.5], dt: 1 }],
])("refuses with %s", (code, plant) => {
  expect(refusal(squaringSpr, { plant }).code).toBe(code);
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(squaringSpr, squaringSpr.examples[0].request, spoil);
  expect(spoiled(({ S }) => ({ S: S.scale(1.001) }))).toEqual(["pb-equals-sc-transposed"]);
  expect(spoiled(({ L }) => ({ L: L.scale(0.5) }))).toContain("lyapunov-decrease");
  expect(spoiled(({ P }) => ({ P: P.neg() }))).toContain("p-positive-definite");
});
