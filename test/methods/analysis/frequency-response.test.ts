import { expect, it } from "vitest";
import { frequencyPoint, frequencyResponder } from "../../../src/control/frequency.ts";
import { project, responseAt } from "../../../src/control/plant.ts";
import { complex, largest, Matrix, range } from "../../../src/linalg/index.ts";
import { frequencyResponse } from "../../../src/methods/analysis/frequency-response.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(frequencyResponse);

it("agrees with a dense solve, in any units", () => {
  forRandom(15, (random) => {
    const plant = randomPlant(random, {
      n: 8,
      m: 1 + random.integer(3),
      p: 2,
      dt: random.integer(2),
      feedthrough: true,
    });
    const scaled = inOtherUnits(random, plant, 8);
    const [found] = answer(frequencyResponse, { plant: scaled, frequencies: [0.7] }).result.frequencyResponse;
    const s = frequencyPoint(0.7, plant.dt);
    for (const G of [found, frequencyResponder(scaled)(s)])
      expect(G.sub(responseAt(plant, s)).norm()).toBeLessThan(1e-10 * G.norm());
  });
});

it("keeps its digits far down a roll-off", () => {
  const chain = {
    A: Matrix.build(8, 8, (i, j) => Number(i === j + 1) - Number(i === j)),
    B: Matrix.identity(8).sliceCols(0, 1),
    C: Matrix.identity(8).sliceRows(7),
    D: Matrix.zeros(1),
    dt: 0,
  };
  const plant = project(chain, Matrix.identity(8).pickCols([3, 6, 0, 5, 2, 7, 1, 4]));
  const { singularValues } = answer(frequencyResponse, { plant, frequencies: [1e4] }).result;
  expectNear(singularValues.get(0, 0) * (1 + 1e8) ** 4, 1, 1e-10);
});

it("resolves a sharp resonance by default, and steps around an undamped one", () => {
  const peak = (den) => largest(answer(frequencyResponse, { plant: { num: [1], den } }).result.singularValues.data);
  expectNear(peak([1, 1e-4, 49]), 1 / 7e-4, 1e-6);
  expect(peak([1, 0, 1])).toBeGreaterThan(100);
});

it("ends a discrete grid at the Nyquist frequency, and warns beyond it", () => {
  const plant = { num: [1], den: [1, -0.5], dt: 0.1 };
  expectNear(answer(frequencyResponse, { plant }).result.frequencies.at(-1), 10 * Math.PI, 1e-15);
  expect(answer(frequencyResponse, { plant, frequencies: [40] }).warnings[0].code).toBe("above-nyquist");
});

it("warns where the response is lost in rounding", () => {
  const { warnings } = answer(frequencyResponse, {
    plant: {
      A: [
        [-1, 0],
        [0, -2],
      ],
      B: [1, 1],
      C: [1, -1],
    },
    frequencies: [1e14],
  });
  expect(warnings[0].code).toBe("response-near-rounding");
});

it("refuses a frequency on a pole, unless that pole is hidden", () => {
  expect(refusal(frequencyResponse, { plant: { num: [1], den: [1, 0] }, frequencies: [1, 0] }).errors[0].pointer).toBe(
    "/frequencies/1",
  );
  expect(refusal(frequencyResponse, { plant: { num: [1], den: [1, 0, 4] }, frequencies: [2] }).code).toBe(
    "invalid-request",
  );
  const hidden = {
    A: [
      [0, 0],
      [0, -2],
    ],
    B: [1, 1],
    C: [0, 1],
  };
  expectNear(answer(frequencyResponse, { plant: hidden, frequencies: [0] }).result.singularValues, [[0.5]], 1e-14);
});

it("refuses too many frequencies", () => {
  expect(refusal(frequencyResponse, { plant: { num: [1], den: [1] }, frequencies: range(100_001) }).code).toBe(
    "limit-exceeded",
  );
});

it("catches a wrong result", () => {
  const spoil = (result) => ({ frequencyResponse: result.frequencyResponse.map((G) => G.scale(complex(1.00001))) });
  expect(failedChecks(frequencyResponse, frequencyResponse.examples[1].request, spoil)).toEqual([
    "response-by-dense-solve",
    "singular-values",
  ]);
});
