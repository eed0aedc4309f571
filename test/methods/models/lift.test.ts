import { describe, expect, it } from "vitest";
import { Matrix, range } from "../../../src/linalg/index.ts";
import { lift } from "../../../src/methods/models/lift/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(lift);

const oscillator = {
  A: [
    [0, 2 * Math.PI],
    [-2 * Math.PI, 0],
  ],
  B: [[0], [1]],
  C: [[1, 0]],
};

describe("models/lift", () => {
  it("keeps the H2 norm of a time-invariant plant, and raises A to the period", () => {
    forRandom(20, (random) => {
      const sizes = { n: 1 + random.integer(5), m: 1 + random.integer(3), p: 1 + random.integer(3) };
      const { A, B, C, D } = inOtherUnits(
        random,
        randomPlant(random, { ...sizes, dt: 1, stable: true, feedthrough: true }),
        3,
      );
      const { result } = answer(lift, { periodicPlant: range(3).map(() => ({ A, B, C, D })), dt: 0.5 });
      let [energy, state] = [D.dot(D), B];
      for (let k = 0; k < 600; k++) [energy, state] = [energy + C.mul(state).norm() ** 2, A.mul(state)];
      expectNear(result.h2Norm, Math.sqrt(energy), 1e-9);
      expectNear(result.lifted.A, A.mul(A).mul(A), 1e-12);
      expect(result.lifted.dt).toBe(1.5);
    });
  });

  it("carries an input that step 0 does not update as a state", () => {
    const plant = { A: [[0.5]], B: [[1]], C: [[1]], dt: 1 };
    const { lifted } = answer(lift, { plant, inputEvery: [[0, 1]], outputEvery: [[0, 1]] }).result;
    expectNear(
      lifted.A,
      [
        [0.25, 0.5],
        [0, 0],
      ],
      0,
    );
    expectNear(lifted.B, [[1], [1]], 0);
    expectNear(lifted.C, [[0.5, 1]], 0);
  });

  it("finds the modes that a pattern loses", () => {
    const verdicts = (pattern) => {
      const { stabilizable, detectable } = answer(lift, { plant: oscillator, dt: 0.25, ...pattern }).result;
      return [stabilizable, detectable];
    };
    expect(verdicts({ outputEvery: [2] })).toEqual([true, false]);
    expect(verdicts({ inputEvery: [4] })).toEqual([false, true]);
    expect(verdicts({ outputEvery: [[1, 1, 0, 0]], inputEvery: [3] })).toEqual([true, true]);
  });

  it("finds them in a periodic plant too, where rounding is all that is left of the coupling", () => {
    const [c, s] = [Math.cos(Math.PI / 3), Math.sin(Math.PI / 3)];
    const periodicPlant = range(3).map((k) => ({
      A: [
        [c, s],
        [-s, c],
      ],
      B: [[0], [1]],
      C: [[Number(k === 0), 0]],
    }));
    expect(answer(lift, { periodicPlant }).result).toMatchObject({
      stable: false,
      stabilizable: true,
      detectable: false,
    });
  });

  it("does not lose a slow unstable mode beside one that grows by 1e18 in a period", () => {
    const periodicPlant = range(60).map(() => ({
      A: [
        [2, 0],
        [0, 1.01],
      ],
      B: [[1], [1]],
      C: [[1, 0]],
    }));
    expect(answer(lift, { periodicPlant }).result).toMatchObject({ stabilizable: true, detectable: false });
  });

  it.each([
    ["invalid-request", {}],
    ["invalid-request", { plant: oscillator, dt: 0.1, outputEvery: [[0, 0]] }],
    ["invalid-request", { periodicPlant: [oscillator, { A: [[1]], B: [[1]], C: [[1]] }] }],
    ["invalid-request", { periodicPlant: [oscillator], inputEvery: [2] }],
    ["not-discrete", { plant: oscillator }],
    ["not-continuous", { plant: { ...oscillator, dt: 1 }, dt: 2 }],
    ["not-strictly-proper", { plant: { ...oscillator, D: [[1]] }, dt: 0.1 }],
    ["limit-exceeded", { plant: oscillator, dt: 0.1, outputEvery: [499], inputEvery: [2] }],
  ])("refuses with %s", (code, request) => expect(refusal(lift, request).code).toBe(code));

  it("fails its checks on a spoiled result", () => {
    const failed = (spoil) => failedChecks(lift, lift.examples[1].request, spoil);
    expect(failed(({ lifted }) => ({ lifted: { ...lifted, D: Matrix.zeros(2) } }))).toEqual(["same-response"]);
    expect(failed(({ h2Norm }) => ({ h2Norm: 1.01 * h2Norm }))).toEqual(["h2-norm"]);
    expect(failed(() => ({ stable: false }))).toEqual(["verdicts-agree"]);
  });
});
