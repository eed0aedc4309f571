import { expect, it } from "vitest";
import { project } from "../../../src/control/plant.ts";
import { realize } from "../../../src/control/realize.ts";
import { unstableValues } from "../../../src/control/stability.ts";
import { eigenvalues, Matrix, range, solve } from "../../../src/linalg/index.ts";
import { margins } from "../../../src/methods/analysis/margins/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(margins);

const marginsOf = (plant) => answer(margins, { plant }).result;

function countUnstable({ A, B, C, D, dt }, gains) {
  const K = Matrix.diagonal(gains);
  return unstableValues(eigenvalues(A.sub(B.mul(solve(K.mul(D).shift(1), K.mul(C))))), dt).length;
}

it("lists just the gains at which a pole of the loop crosses the boundary", () => {
  forRandom(30, (random) => {
    const m = 1 + random.integer(2);
    const plant = randomPlant(random, { n: 5, m, p: m, dt: 0.1 * random.integer(2), feedthrough: random.integer(2) });
    const found = marginsOf(inOtherUnits(random, plant, 5));
    expect(found.closedLoopStable).toBe(
      countUnstable(
        plant,
        range(m).map(() => 1),
      ) === 0,
    );
    for (const [loop, { crossings }] of (found.loops ?? [found]).entries()) {
      const countAt = (gain) =>
        countUnstable(
          plant,
          range(m).map((j) => (j === loop ? gain : 1)),
        );
      const edges = [1e-6, ...crossings.flatMap(({ gainMargin }) => gainMargin ?? []).sort((a, b) => a - b), 1e6];
      for (const k of range(1, edges.length)) expect(countAt(edges[k - 1] * 1.00001)).toBe(countAt(edges[k] / 1.00001));
      for (const gain of edges.slice(1, -1)) expect(countAt(gain * 1.00001)).not.toBe(countAt(gain / 1.00001));
    }
  });
});

it.each([
  [
    "an integrator",
    { num: [2], den: [1, 0] },
    { gainMargin: Infinity, phaseMarginDegrees: 90, gainCrossover: 2, delayMargin: Math.PI / 4 },
  ],
  [
    "a double integrator",
    { num: [4], den: [1, 0, 0] },
    { gainMargin: 1, phaseMarginDegrees: 0, delayMargin: 0, closedLoopStable: false },
  ],
  ["a crossing at Nyquist", { num: [0.5], den: [1, -1], dt: 0.1 }, { gainMargin: 4, phaseCrossover: 10 * Math.PI }],
  [
    "a pole at Nyquist",
    { num: [-1], den: [1, 1], dt: 1 },
    { gainMargin: 2, phaseCrossover: 0, gainCrossover: (2 * Math.PI) / 3 },
  ],
  ["a negative feedthrough", { num: [-0.5, 0.5], den: [1, 2] }, { gainMargin: 2, phaseCrossover: Infinity }],
  [
    "a unit gain at rest",
    { num: [1], den: [1, 1] },
    { phaseMarginDegrees: 180, gainCrossover: 0, delayMargin: Infinity },
  ],
  ["a gain that touches 1", { num: [1, 0], den: [1, 1, 1] }, { gainMargin: Infinity, closedLoopStable: true }],
  [
    "an undamped mode",
    { num: [1, 0], den: [1, 0, 1] },
    { gainMargin: Infinity, crossings: [{ phaseMarginDegrees: -90 }, { phaseMarginDegrees: 90 }] },
  ],
  ["a gain that stays above 1", { num: [2, 3], den: [1, 1] }, { phaseMarginDegrees: Infinity, delayMargin: 0 }],
  ["a static gain", { num: [-0.25], den: [1] }, { gainMargin: 4, closedLoopStable: true }],
])("knows %s", (_, plant, wanted) => expectNear(marginsOf(plant), wanted, 1e-9));

it("makes no crossing of the rounding near integrators or far down the roll-off", () => {
  const loop = realize({ num: [[[10, 10]]], den: [[[1, 10, 0, 0]]], dt: 0 });
  forRandom(20, (random) =>
    expectNear(
      marginsOf(project(loop, random.orthonormal(3))),
      { gainMargin: Infinity, crossings: [{ type: "gain" }] },
      0,
    ),
  );
});

it("warns of an unstable loop, whose phase margin is negative", () => {
  const { result, warnings } = answer(margins, { plant: { num: [16], den: [1, 3, 3, 1] } });
  expect(result.phaseMarginDegrees).toBeLessThan(0);
  expect(warnings[0].code).toBe("unstable-loop");
});

it("refuses what is no loop", () => {
  expect(refusal(margins, { plant: { num: [[[1], [1]]], den: [1, 1] } }).code).toBe("not-square");
  expect(refusal(margins, { plant: { num: [-1, 0], den: [1, 1] } }).code).toBe("algebraic-loop");
});

it.each([
  [() => ({ gainMargin: 3 }), "least-margins-reported"],
  [() => ({ crossings: [] }), "crossings-missed-on-a-grid"],
  [
    ({ crossings }) => ({ crossings: crossings.map((item) => ({ ...item, frequency: item.frequency * 1.0001 })) }),
    "margins-reach-minus-one",
  ],
  [() => ({ closedLoopStable: false }), "closed-loop-not-stable"],
])("catches wrong result %#", (spoil, name) => {
  expect(failedChecks(margins, margins.examples[0].request, spoil)).toContain(name);
});
