import { describe, expect, it } from "vitest";
import { sampleWithHold } from "../../../src/control/discretize.ts";
import { pickInputs } from "../../../src/control/plant.ts";
import { Matrix, range, vcat } from "../../../src/linalg/index.ts";
import { lift } from "../../../src/methods/models/lift/index.ts";
import { multiRate } from "../../../src/methods/tracking/multi-rate/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(multiRate);

const cart = multiRate.examples[0].request;
const oscillator = {
  A: [
    [0, 2 * Math.PI],
    [-2 * Math.PI, 0],
  ],
  B: [[0], [1]],
  C: [[1, 0]],
};
const randomRates = (random, count) => range(count).map(() => [1, 2, 3, [0, 1], [0, 1, 1]][random.integer(5)]);
const isDue = (rate, k) => (Array.isArray(rate) ? rate[k % rate.length] === 1 : k % rate === 0);

/** The errors over the last period of a long run of `periodicController`, which gets junk for the outputs not due. */
function lastErrors(random, { A, B, C }, request, { periodicController, period, spectralRadius }) {
  const { controlled, measured, outputEvery, inputEvery } = request;
  const [r, push] = [random.matrix(B.cols, 1), B.mul(random.matrix(B.cols, 1)).add(A.mul(B).sliceCols(0, 1))];
  let [x, state, u] = [Matrix.zeros(A.rows, 1), Matrix.zeros(periodicController[0].A.rows, 1), Matrix.zeros(B.cols, 1)];
  const errors = range(period * Math.ceil(10 - 30 / Math.log(spectralRadius))).map((k) => {
    const step = periodicController[k % period];
    const y = C.mul(x);
    const read = y.map((value, i) => (isDue(outputEvery[i], k) ? value : 7));
    const input = vcat(read.pickRows(measured), read.pickRows(controlled).sub(r));
    const asked = step.C.mul(state).add(step.D.mul(input));
    u = u.map((held, j) => (isDue(inputEvery[j], k) ? asked.get(j, 0) : held));
    [x, state] = [A.mul(x).add(B.mul(u)).add(push), step.A.mul(state).add(step.B.mul(input))];
    return y.pickRows(controlled).sub(r).maxAbs();
  });
  return errors.slice(-period);
}

describe("tracking/multi-rate", () => {
  it.each([
    ["square", 0],
    ["tall", 2],
    ["fat", -1],
  ])("leaves no steady error at any tick on random %s plants", (_, extra) => {
    forRandom(12, (random) => {
      const m = 1 + random.integer(2);
      const sizes = { n: m + 1 + random.integer(3), m: m + Math.max(0, -extra), p: m + Math.max(0, extra) };
      const whole = inOtherUnits(random, randomPlant(random, sizes), 3);
      if (extra < 0) expect(refusal(multiRate, { plant: whole, dt: 0.3 }).code).toBe("not-square");
      const plant = pickInputs(whole, range(m));
      const request = {
        plant,
        dt: 0.3,
        controlled: random.shuffled(range(sizes.p)).slice(0, m),
        measured: random.shuffled(range(sizes.p)).slice(random.integer(2)),
        outputEvery: randomRates(random, sizes.p),
        inputEvery: randomRates(random, m),
      };
      const { result } = answer(multiRate, request);
      expect(Math.max(...lastErrors(random, sampleWithHold(plant, 0.3), request, result))).toBeLessThan(1e-6);
    });
  });

  it("gives the same design for the plant that was sampled beforehand, and a controller that can be lifted", () => {
    const { result } = answer(multiRate, cart);
    const { lifted } = answer(lift, { plant: cart.plant, dt: 0.1 }).result;
    expectNear(answer(multiRate, { ...cart, plant: lifted, dt: undefined }).result.h2Norm, result.h2Norm, 1e-10);
    expect(answer(lift, { periodicPlant: result.periodicController }).result.period).toBe(4);
  });

  const twoModes = (B, C) => ({
    plant: {
      A: [
        [1, 0],
        [0, -1],
      ],
      B,
      C,
    },
    dt: 0.1,
  });
  it.each([
    ["invalid-request", { ...cart, inputEvery: [[0]] }],
    ["invalid-request", { ...cart, R: 0 }],
    ["invalid-request", { ...cart, sensorVariances: [1, 0] }],
    ["invalid-request", { ...cart, duration: undefined }],
    ["not-strictly-proper", { plant: { ...oscillator, D: [[1]] }, dt: 0.1 }],
    ["not-square", { ...cart, controlled: undefined }],
    ["limit-exceeded", { ...cart, duration: 1e6 }],
    ["not-stabilizable", twoModes([[0], [1]], [[1, 1]])],
    ["not-stabilizable", { plant: oscillator, dt: 0.5 }],
    ["not-detectable", twoModes([[1], [1]], [[0, 1]])],
    ["zero-at-dc", { ...cart, controlled: [1], measured: [0] }],
    ["pathological-sampling", { plant: oscillator, dt: 0.25, inputEvery: [2] }],
    [
      "no-stabilizing-solution",
      {
        ...cart,
        Q: [
          [0, 0],
          [0, 1],
        ],
      },
    ],
    ["no-stabilizing-solution", { ...cart, inputDriftCovariance: 0 }],
  ])("refuses with %s", (code, request) => expect(refusal(multiRate, request).code).toBe(code));

  it("fails its checks on a spoiled result", () => {
    const failed = (spoil) => failedChecks(multiRate, cart, spoil);
    const scaled = (steps, name, factor) => steps.map((step) => ({ ...step, [name]: step[name].scale(factor) }));
    expect(failed((r) => ({ periodicCore: scaled(r.periodicCore, "D", -5) }))).toContain("stable");
    expect(failed((r) => ({ periodicCore: scaled(r.periodicCore, "D", 1.05) }))).toContain("h2-cost");
    expect(failed((r) => ({ periodicController: scaled(r.periodicController, "A", 0.999) }))).toEqual(
      expect.arrayContaining(["controller-closes-same-loop", "rests-without-error"]),
    );
    expect(failed(({ response }) => ({ response: { ...response, inputs: response.inputs.scale(1.01) } }))).toEqual([
      "response-of-controller",
    ]);
  });
});
