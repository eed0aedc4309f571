import { expect, it } from "vitest";
import { frequencyPoint, gainOf } from "../../../src/control/frequency.ts";
import { h2Norm, hinfNorm } from "../../../src/control/norms.ts";
import { responseAt } from "../../../src/control/plant.ts";
import { largest, range } from "../../../src/linalg/index.ts";
import { norms } from "../../../src/methods/analysis/norms/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(norms);

const normsOf = (plant) => answer(norms, { plant }).result;

it("finds no lower peak than a dense sweep, whatever the units of the states", () => {
  forRandom(20, (random) => {
    const dt = 0.5 * random.integer(2);
    const plant = randomPlant(random, { n: 6, m: 2, p: 3, dt, stable: true, feedthrough: random.integer(2) });
    const found = normsOf(inOtherUnits(random, plant, 6));
    const swept = largest(range(300).map((k) => gainOf(responseAt(plant, frequencyPoint(0.021 * k, dt)))));
    expect(found.hinfNorm).toBeGreaterThanOrEqual(swept * (1 - 1e-9));
    expectNear([found.h2Norm, found.hinfNorm], [h2Norm(plant), hinfNorm(plant).gain], 1e-8);
  });
});

it.each([
  [
    "a lag",
    { num: [2], den: [1, 1] },
    { h2Norm: Math.SQRT2, hinfNorm: 2, peakFrequency: 0, hankelSingularValues: [1] },
  ],
  ["a high-pass", { num: [1, 0], den: [1, 1] }, { h2Norm: Infinity, hinfNorm: 1, peakFrequency: Infinity }],
  ["an all-pass", { num: [1, -1, 1], den: [1, 1, 1] }, { hinfNorm: 1, hankelSingularValues: [1, 1] }],
  ["a peak at Nyquist", { num: [1], den: [1, 0.5], dt: 0.1 }, { hinfNorm: 2, peakFrequency: 10 * Math.PI }],
  ["a difference", { num: [1, 0, -1], den: [1, 0, 0], dt: 1 }, { h2Norm: Math.SQRT2, hinfNorm: 2 }],
  ["a static gain", { A: [], D: [[3, 4]], dt: 1 }, { h2Norm: 5, hinfNorm: 5, hankelSingularValues: [] }],
  ["no coupling", { A: [[-1]], B: [[0]], C: [[1]] }, { h2Norm: 0, hinfNorm: 0 }],
])("knows %s", (_, plant, wanted) => expectNear(normsOf(plant), wanted, 1e-9));

it("calls an integrator unstable, however rounding moves it", () => {
  const { result, warnings } = answer(norms, {
    plant: {
      A: [
        [4, 3],
        [-4.5, -3.5],
      ],
      B: [1, -1],
      C: [3, 2],
      dt: 1,
    },
  });
  expect(result).toEqual({ h2Norm: Infinity, hinfNorm: Infinity, stable: false });
  expect(warnings[0].code).toBe("unstable-plant");
});

it.each([
  [(result) => ({ h2Norm: result.h2Norm * 1.00001 }), "h2-by-gramian"],
  [(result) => ({ hinfNorm: result.hinfNorm * 1.00001 }), "gain-at-peak"],
  [() => ({ hinfNorm: 1, peakFrequency: 0 }), "no-higher-gain-at-poles"],
  [
    (result) => ({ hankelSingularValues: result.hankelSingularValues.map((value) => value * 1.00001) }),
    "hankel-by-gramians",
  ],
  [() => ({ stable: false }), "least-stability-margin"],
])("catches wrong result %#", (spoil, name) => {
  expect(failedChecks(norms, norms.examples[0].request, spoil)).toContain(name);
});
