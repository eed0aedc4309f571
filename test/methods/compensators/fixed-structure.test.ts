import { describe, expect, it } from "vitest";
import { feedback, parallel, series, staticGain } from "../../../src/control/connect.ts";
import { h2Norm, hinfNorm } from "../../../src/control/norms.ts";
import { abscissa } from "../../../src/control/stability.ts";
import { balancedSchur } from "../../../src/control/sylvester.ts";
import { complex, eigenvalues, Matrix, range } from "../../../src/linalg/index.ts";
import { fixedStructure } from "../../../src/methods/compensators/fixed-structure/index.ts";
import { abscissaOf, peakOf, squaredErrorFrom } from "../../../src/methods/compensators/fixed-structure/measures.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, cases, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";
import { lag, lagPlant } from "../../support/tuning.ts";

testExamplesAndCases(fixedStructure);

const tune = (request) => answer(fixedStructure, request).result;
const loopOf = (plant, controller) => feedback(series(controller, plant), staticGain(Matrix.identity(plant.C.rows), 0));
const drifted = fixedStructure.examples[0].request;

it("has gradients that agree with differences", () =>
  forRandom(10, (random) => {
    const [loop, target] = [5, 3].map((n) => randomPlant(random, { n, m: 2, p: 2, stable: true }));
    const [dA, dB, h] = [random.matrix(5), random.matrix(5, 2), 1e-6];
    for (const measure of [
      squaredErrorFrom(target, h2Norm(target)),
      peakOf,
      (loop, { values }) => abscissaOf(loop, values),
    ]) {
      const at = (t) => {
        const moved = { ...loop, A: loop.A.add(dA, t), B: loop.B.add(dB, t) };
        return measure(moved, balancedSchur(moved.A));
      };
      const { A, B } = at(0).gradient();
      expectNear(A.dot(dA) + B.dot(dB), (at(h).value - at(-h).value) / (2 * h), 1e-4);
    }
  }));

describe("on random plants", () => {
  it.each(["h2", "lq"])("%s undoes a change of the actuators exactly", (criterion) =>
    forRandom(5, (random) => {
      const nominal = lagPlant(random, 5, 2);
      const mix = random.matrix(2).scale(0.2).shift(1);
      const gains = { kp: Matrix.identity(2, 0.5), ki: Matrix.identity(2, 0.2), kd: Matrix.identity(2, 0.1) };
      const result = tune({
        plant: inOtherUnits(random, { ...nominal, B: nominal.B.mul(mix) }, 4),
        structure: { type: "pid", filterTime: 0.2, pattern: "full" },
        referenceLoop: { plant: nominal, gains },
        criterion,
      });
      expect(result.adaptability).toBe("complete");
      for (const name of Object.keys(gains)) expectNear(mix.mul(result.gains[name]), gains[name], 1e-6);
    }),
  );

  it("achieves the norms that it reports, and no nearby gains within the limits do better", () =>
    forRandom(6, (random) => {
      const [plant, target] = [lagPlant(random, 5, 2), lag(2, 1.5)];
      const limits = { maxHinfNorm: 1.03, decayRate: 0.15 };
      const result = tune({ plant, structure: { type: "pi" }, referenceLoop: { closedLoop: target }, ...limits });
      const loop = loopOf(plant, result.controller);
      expectSpectrum(eigenvalues(loop.A), result.poles, 1e-6);
      expectNear([h2Norm(parallel(loop, target, -1)), hinfNorm(loop).gain], [result.h2Error, result.hinfNorm], 1e-8);
      const isWithin = (loop) => abscissa(eigenvalues(loop.A)) <= -0.15 && hinfNorm(loop).gain <= 1.03;
      expect(isWithin(loop)).toBe(true);
      const nudged = (M) => M.map((gain) => gain * (1 + 0.02 * random.normal()));
      const { controller } = result;
      const rivals = range(30).map(() =>
        loopOf(plant, { ...controller, B: nudged(controller.B), D: nudged(controller.D) }),
      );
      for (const rival of rivals.filter(isWithin)) {
        expect(h2Norm(parallel(rival, target, -1))).toBeGreaterThan(0.999 * result.h2Error);
      }
    }));
});

it("gives the same loop in another unit of time", () => {
  const slow = tune({
    ...drifted,
    plant: { num: [1.5], den: [1.96e8, 1.4e4, 1] },
    referenceLoop: { plant: { num: [1], den: [1e8, 1.4e4, 1] }, gains: { kp: 0.8, ki: 0.5e-4 } },
  });
  expectNear(slow.gains.ki.scale(1e4), tune(drifted).gains.ki, 1e-4);
});

it("finds a stable loop where no start gives one, and tells its progress", () => {
  const fractions = [];
  const request = { ...drifted, plant: { num: [1], den: [1, -30] }, referenceLoop: { closedLoop: lag(1, 0.1) } };
  const { result } = answer(fixedStructure, request, (fraction) => fractions.push(fraction));
  expect(result.gains.kp.get(0, 0)).toBeGreaterThan(30);
  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

it("holds a peak gain of exactly 1", () => expectNear(tune({ ...drifted, maxHinfNorm: 1 }).hinfNorm, 1, 1e-6));

it("tunes a static gain, which two like actuators leave undetermined", () => {
  const result = tune({
    plant: { A: [[0]], B: [[1, 1]], C: [[1]] },
    structure: { type: "custom", A: [], C: [] },
    referenceLoop: { closedLoop: lag(1, 3) },
  });
  expect(result.adaptability).toBe("weak");
  expectNear(result.gains.D, [[1.5], [1.5]], 1e-8);
});

const large = { A: Matrix.diagonal(range(1, 22)).neg(), B: range(21).map(() => [1]), C: [range(21).map(() => 0.3)] };

it("goes without the coefficients on a large plant", () =>
  expect(tune({ ...drifted, plant: large }).lqResidual).toBeUndefined());

it.each([
  ["not-strictly-proper", { plant: { num: [1, 1], den: [1, 2] } }],
  ["not-strictly-proper", { referenceLoop: { closedLoop: { num: [1, 1], den: [1, 2] } } }],
  ["not-continuous", { plant: { ...drifted.plant, dt: 1 } }],
  ["not-square", { plant: { A: [[-1]], B: [[1, 2]], C: [[1]] } }],
  ["singular-state-matrix", { plant: lag(1, 1), bilinear: { N: [[[0.5]]], input: [2] } }],
  ["infeasible", { maxHinfNorm: 0.99 }],
  ["infeasible", { criterion: "lq", maxHinfNorm: 1.0001, plant: { num: [1.5], den: [1, 0.6, 1] } }],
  ["unstable-target", { referenceLoop: { closedLoop: lag(1, -1) } }],
  ["not-converged", { plant: { num: [1, 0], den: [1, 2, 1] } }],
  ["limit-exceeded", { plant: large, criterion: "lq" }],
  ["limit-exceeded", { plant: lag(8, 1), structure: { type: "pi", pattern: "full" } }],
  ["invalid-request", { criterion: "lq", decayRate: 0.1 }],
  ["invalid-request", { bilinear: { N: [Matrix.zeros(2)], input: [1] } }],
  ["invalid-request", { referenceLoop: { closedLoop: lag(2, 1) } }],
  ["invalid-request", { referenceLoop: { ...drifted.referenceLoop, closedLoop: lag(1, 1) } }],
  ["invalid-request", { referenceLoop: { ...drifted.referenceLoop, gains: { kp: 1, ki: 1, kd: 1 } } }],
])("refuses with %s", (code, change) => expect(refusal(fixedStructure, { ...drifted, ...change }).code).toBe(code));

const caseNamed = (name) => cases.find((item) => item.name === name && item.card === "fixed-structure").request;

it("shows the lq gains that are not stabilizing", () => {
  expect(Object.keys(refusal(fixedStructure, caseNamed("lq-tuning-unstable")).evidence.gains)).toEqual(["kp", "ki"]);
});

it("tells how fast a loop it could find", () => {
  // Three poles with the sum −1.4/1.96, whatever the gains, are fastest when they share their real part.
  const { fastestDecay } = refusal(fixedStructure, { ...drifted, decayRate: 1 }).evidence;
  expectNear(fastestDecay, 1.4 / 1.96 / 3, 1e-3);
});

const [bounded, bilinear] = [fixedStructure.examples[1].request, caseNamed("bilinear-operating-point")];
const timesGain =
  (factor) =>
  ({ controller }) => ({ controller: { ...controller, B: controller.B.scale(factor) } });

it.each([
  ["closed-loop-stable", bounded, timesGain(-1)],
  ["decay-rate", bounded, () => ({ decayRate: 5 })],
  ["poles-of-loop", bounded, ({ poles }) => ({ poles: poles.map(() => complex(-1)) })],
  ["controller-of-gains", bounded, ({ gains }) => ({ gains: { ...gains, kd: gains.kd.scale(1.001) } })],
  ["h2-by-quadrature", bounded, ({ h2Error }) => ({ h2Error: h2Error + 0.002 })],
  ["hinf-by-sweep", bounded, ({ hinfNorm }) => ({ hinfNorm: hinfNorm - 1e-5 })],
  ["hinf-attained", drifted, ({ hinfNorm }) => ({ hinfNorm: hinfNorm + 0.01 })],
  ["hinf-bound", bounded, () => ({ hinfNorm: 1.0201 })],
  ["lq-residual", bilinear, () => ({ lqResidual: 0.016 })],
  ["lq-optimal", bilinear, timesGain(1.001)],
  [
    "linearized-at-steady-state",
    bilinear,
    ({ linearized }) => ({ linearized: { ...linearized, B: Matrix.column([1, 0]) } }),
  ],
])("fails %s on a spoilt result", (name, request, spoil) =>
  expect(failedChecks(fixedStructure, request, spoil)).toContain(name),
);
