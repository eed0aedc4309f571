import { describe, expect, it } from "vitest";
import { dual } from "../../../src/control/plant.ts";
import { cAbs, complex, eigenvalues, Matrix, solve } from "../../../src/linalg/index.ts";
import { controlZeros } from "../../../src/methods/analysis/control-zeros/index.ts";
import { lqDigital } from "../../../src/methods/tracking/lq-digital/index.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import {
  forRandom,
  inOtherUnits,
  plantWithHiddenModes,
  plantWithZeros,
  randomPlant,
  SHAPES,
} from "../../support/plants.ts";

testExamplesAndCases(controlZeros);

describe.each(SHAPES)("on a $shape plant", ({ m, p }) => {
  const weights = { R: Matrix.diagonal([1, 5, 0.2].slice(0, m)) };
  const outputWeight = (scale) => Matrix.diagonal([3, 1, 0.1].slice(0, p)).scale(scale);

  it("gives the poles that the tracker has at a very high weight", () => {
    forRandom(10, (random) => {
      const plant = randomPlant(random, { n: 5, m, p, dt: 1, feedthrough: random.integer(2) === 1 });
      const request = { plant: inOtherUnits(random, plant, 3), ...weights, Q: outputWeight(1) };
      const { poles } = answer(lqDigital, { plant, ...weights, Q: outputWeight(1e14) }).result;
      expectSpectrum(answer(controlZeros, request).result.highGainPoles, poles, 1e-5);
    });
  });

  it("gives the poles of the squared plant's inverse", () => {
    forRandom(10, (random) => {
      const plant = randomPlant(random, { n: 5, m, p, dt: 1, feedthrough: true });
      const { result } = answer(controlZeros, { plant, Q: 10 });
      const { A, B, C, D } = result.squared;
      expectSpectrum(result.controlZeros, eigenvalues(A.sub(B.mul(solve(D, C)))), 1e-7);
    });
  });

  it("leaves hidden modes out", () => {
    forRandom(4, (random) => {
      const { plant } = plantWithHiddenModes(random, { n: 4, m, p, dt: 1 });
      expect(answer(controlZeros, { plant }).result.highGainPoles).toHaveLength(4);
    });
  });
});

it("finds a fat plant minimum phase at a high weight if its own zeros are stable", () => {
  forRandom(8, (random) => {
    const { plant, zeros } = plantWithZeros(random, { n: 4, m: 2, p: 3, dt: 1 }, 2);
    const { result } = answer(controlZeros, { plant: dual(plant), Q: 1e10 });
    expectSpectrum(result.transmissionZeros, zeros, 1e-7);
    expect(Math.max(...result.controlZeros.map(cAbs))).toBeLessThan(1);
  });
});

it("warns only of unstable zeros that the squaring adds", () => {
  const warningsOf = (num) =>
    answer(controlZeros, { plant: { num, den: [1, -0.9, 0.2], dt: 1 } }).warnings.map(({ code }) => code);
  expect(warningsOf([[[1, -2]], [[1, 0.5]]])).toEqual(["weight-dependent-zero"]);
  expect(warningsOf([[[1, -2]], [[2, -4]]])).toEqual([]);
});

it.each([
  [
    "zero-at-dc",
    {
      num: [
        [
          [1, -1],
          [2, -2],
        ],
      ],
    },
  ],
  [
    "rank-deficient",
    {
      num: [
        [[1], [2]],
        [[2], [4]],
      ],
    },
  ],
  ["rank-deficient", { num: [[[1]], [[2]]], outputMixer: [[0, 0]] }],
  ["rank-deficient", { num: [[[1]], [[2]]], outputMixer: [[2, -1]] }],
])("refuses with %s: %j", (code, { num, ...fields }) => {
  expect(refusal(controlZeros, { plant: { num, den: [1, -0.9, 0.2], dt: 1 }, ...fields }).code).toBe(code);
});

it("fails its checks on a spoilt result", () => {
  const failed = (spoil) => failedChecks(controlZeros, controlZeros.examples[0].request, spoil);
  expect(failed(() => ({ controlZeros: [complex(0.7)] }))).toContain("zero-rank-drop");
  expect(failed(() => ({ controlZeros: [] }))).toEqual(["zeros-complete"]);
  expect(failed(() => ({ controlMinimumPhase: false }))).toEqual(["minimum-phase-verdict"]);
  expect(failed(() => ({ highGainPoles: [complex(0), complex(0.7)] }))).toEqual(["high-gain-rank-drop"]);
});
