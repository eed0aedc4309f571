import { expect, it } from "vitest";
import { finalOf, peaksOf, tailOf, tailRmsOf } from "../../../src/control/simulate.ts";
import { Matrix } from "../../../src/linalg/index.ts";
import { response } from "../../../src/methods/simulation/response/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(response);

const lag = { num: [1], den: [1, 1] };
const halving = { num: [0.5], den: [1, -0.5], dt: 0.1 };
const outputOf = (request) => answer(response, request).result.outputs.getCol(0);
const stepOf = (plant) => answer(response, { plant, input: "step", times: [0] });

it.each([
  [
    "a step seen late, on an uneven grid",
    { plant: lag, input: "step", times: [0.3, 1, 7.7] },
    [0.3, 1, 7.7].map((t) => 1 - Math.exp(-t)),
  ],
  ["an impulse", { plant: lag, input: "impulse", times: [0, 2] }, [1, Math.exp(-2)]],
  [
    "a held signal",
    { plant: lag, input: [1, 0, 5], times: [4, 5, 7] },
    [0, 1 - Math.exp(-1), Math.exp(-2) - Math.exp(-3)],
  ],
  ["a formula", { plant: { num: [2], den: [1] }, input: ["t^2"], times: [1, 3] }, [2, 18]],
  [
    "a free run",
    { plant: { A: [[-1]], B: [[1]], C: [[1]] }, input: [[0]], times: [0, 1], initialState: [2] },
    [2, 2 / Math.E],
  ],
  ["a discrete impulse of unit area", { plant: halving, input: "impulse", times: [0, 0.2, 0.3] }, [0, 2.5, 1.25]],
  ["a discrete signal", { plant: halving, input: [2, 0, 0] }, [0, 1, 0.5]],
  [
    "a stiff plant",
    {
      plant: {
        A: [
          [-1e9, 0],
          [1, -1e-3],
        ],
        B: [1e9, 0],
        C: [0, 1e-3],
      },
      input: "step",
      times: [0, 1, 1e3],
    },
    [0, -Math.expm1(-1e-3), 1 - 1 / Math.E],
  ],
])("simulates %s", (_, request, wanted) => expectNear(outputOf(request), wanted, 1e-11));

it.each([
  [
    "a lag",
    lag,
    { finalValue: 1, riseTime: Math.log(9), settlingTime: Math.log(50), overshootPercent: 0, undershootPercent: 0 },
  ],
  [
    "a negative resonance",
    { num: [-2], den: [1, 0.02, 1] },
    { finalValue: -2, overshootPercent: 100 * Math.exp((-0.01 * Math.PI) / Math.sqrt(0.9999)) },
  ],
  [
    "an inverse response",
    { num: [-1, 1], den: [1, 2, 1] },
    { undershootPercent: 100 * (2 * Math.exp(-0.5) - 1), undershootTime: 0.5 },
  ],
  ["a lead", { num: [3, 1], den: [1, 1] }, { riseTime: 0, overshootPercent: 200, settlingTime: Math.log(100) }],
  ["a discrete lag", halving, { finalValue: 1, riseTime: 0.3, settlingTime: 0.6 }],
  ["a delay", { num: [1], den: [1, 0, 0], dt: 1 }, { riseTime: 0, settlingTime: 2 }],
  ["a static gain", { num: [3], den: [1] }, { finalValue: 3, riseTime: 0, settlingTime: 0 }],
  [
    "a hidden unstable mode",
    {
      A: [
        [1, 0],
        [0, -1],
      ],
      B: [1, 1],
      C: [0, 1],
    },
    { finalValue: 1, riseTime: Math.log(9) },
  ],
])("finds the figures of %s from a single sample", (_, plant, wanted) =>
  expectNear(stepOf(plant).result.stepInfo[0], wanted, 1e-9),
);

it("finds the same figures in any units", () => {
  forRandom(10, (random) => {
    const plant = randomPlant(random, { n: 5, m: 2, p: 2, dt: random.integer(2), stable: true });
    const [wanted, found] = [plant, inOtherUnits(random, plant, 6)].map(
      (system) => answer(response, { plant: system, input: "step", channel: 1 }).result.stepInfo,
    );
    expectNear(found, wanted, 1e-7);
  });
});

it.each([
  [{ plant: { num: [1], den: [1, 0] }, input: "step" }, "no-steady-state"],
  [{ plant: { num: [1, 0], den: [1, 1] }, input: "step" }, "zero-final-value"],
  [{ plant: { num: [1], den: [1, 1e-8, 1] }, input: "step" }, "slow-settling"],
  [{ plant: { num: [1, 0], den: [1, 1] }, input: "impulse" }, "impulse-in-output"],
])("warns of %j", (request, code) =>
  expect(answer(response, request).warnings.map((warning) => warning.code)).toEqual([code]),
);

it.each([
  [{ plant: { num: [1], den: [1, -1] }, input: "step", times: [0, 1000] }, "simulation-diverged"],
  [{ plant: lag, input: "step", channel: 1 }, "invalid-request"],
  [{ plant: lag, input: "step", times: [-1, 0] }, "invalid-request"],
  [{ plant: lag, input: [1, 2] }, "invalid-request"],
  [{ plant: lag, input: [1, 2], times: [0, 1, 2] }, "invalid-request"],
  [{ plant: halving, input: "step", times: [0, 0.15] }, "invalid-request"],
  [{ plant: halving, input: "step", times: [0, 1e9] }, "limit-exceeded"],
])("refuses %j", (request, code) => expect(refusal(response, request).code).toBe(code));

it.each([
  [({ states }) => ({ states: states.scale(1.00001) }), "state-error-estimate"],
  [({ outputs }) => ({ outputs: outputs.scale(1.00001) }), "output-equation"],
  [({ stepInfo }) => ({ stepInfo: [{ ...stepInfo[0], settlingTime: 7 }] }), "figures-on-response"],
  [
    ({ stepInfo }) => ({ stepInfo: [{ ...stepInfo[0], overshootPercent: 0, overshootTime: undefined }] }),
    "samples-within-figures",
  ],
  [({ stepInfo }) => ({ stepInfo: [{ finalValue: 1.01 * stepInfo[0].finalValue }] }), "final-values"],
])("catches wrong result %#", (spoil, name) => {
  expect(failedChecks(response, response.examples[0].request, spoil)).toContain(name);
});

it("sums up a run", () => {
  const signal = Matrix.fromRows([
    [9, 0],
    [0, -7],
    [3, 4],
    [-4, 3],
  ]);
  expectNear(
    [finalOf(signal), peaksOf(signal), tailOf(signal, 0.5), tailRmsOf(signal, 0.3)],
    [[-4, 3], [9, 7], 4, 5],
    1e-15,
  );
});
