import { describe, expect, it } from "vitest";
import { simulate } from "../../../src/control/simulate.ts";
import { Matrix, range } from "../../../src/linalg/index.ts";
import { iterativeLearning } from "../../../src/methods/tracking/iterative-learning/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant, SHAPES } from "../../support/plants.ts";

testExamplesAndCases(iterativeLearning);

const lag = { A: [[0.5]], B: [[1]], C: [[1]], dt: 1 };
const warningsOf = (request) => answer(iterativeLearning, request).warnings.map(({ code }) => code);

describe.each(SHAPES)("on a $shape plant", ({ m, p }) => {
  it("never gets worse under the norm-optimal law, and its inputs give its outputs", () => {
    forRandom(8, (random) => {
      const plant = randomPlant(random, { n: 5, m, p, dt: 1, stable: true, feedthrough: random.integer(2) === 1 });
      const request = { plant, Q: 10, law: "norm-optimal", reference: random.matrix(25, p), trials: 5 };
      const { trialErrors, response } = answer(iterativeLearning, request).result;
      for (const i of range(4)) expect(trialErrors[i + 1]).toBeLessThan(trialErrors[i]);
      expectNear(simulate(plant, response.inputs).outputs, response.outputs, 1e-10);
    });
  });

  it.each(["error-compensation", "norm-optimal"])("keeps tight limits under the %s law", (law) => {
    forRandom(5, (random) => {
      const plant = randomPlant(random, { n: 4, m, p, dt: 1, stable: true });
      const inputLimits = { min: range(m).map(() => -0.1), max: range(m).map(() => 0.1) };
      const request = { plant, law, inputLimits, reference: random.matrix(20, p), trials: 4 };
      expect(answer(iterativeLearning, request).result.response.inputs.maxAbs()).toBe(0.1);
      expect(warningsOf(request)).toContain("saturated");
    });
  });
});

it("gives a compensation with which the gains alone follow the reference on another fat plant", () => {
  forRandom(10, (random) => {
    const plant = randomPlant(random, { n: 4, m: 4, p: 2, dt: 1, stable: true });
    const { A, B, C } = { ...plant, B: plant.B.scale(1.02) };
    const [r, d] = [random.matrix(30, 2), random.matrix(30, 4)];
    const request = {
      plant,
      actual: { plant: { ...plant, B } },
      reference: r,
      stateDisturbance: d,
      Q: 1e8,
      trials: 15,
    };
    const { K, E, compensation, verdict, asymptoticRate } = answer(iterativeLearning, request).result;
    expect(verdict).toBe("converged");
    expect(asymptoticRate).toBeCloseTo(0.02, 4);
    let x = Matrix.zeros(4, 1);
    for (const k of range(29)) {
      const u = E.mul(Matrix.column(r.sub(compensation).getRow(k + 1))).sub(K.mul(x));
      x = A.mul(x)
        .add(B.mul(u))
        .add(Matrix.column(d.getRow(k)));
      expectNear(C.mul(x).getCol(0), r.getRow(k + 1), 1e-8);
    }
  });
});

it("goes on from a returned compensation", () => {
  const request = { plant: lag, Q: 1, reference: ["sin(k)"], steps: 20 };
  const { compensation } = answer(iterativeLearning, { ...request, trials: 2 }).result;
  const [resumed, whole] = [{ compensation, trials: 2 }, { trials: 4 }].map(
    (more) => answer(iterativeLearning, { ...request, ...more }).result.trialErrors,
  );
  expectNear(resumed, whole.slice(2), 1e-12);
});

it("ends runaway trials early, and warns of an unstable actual loop", () => {
  const request = { plant: lag, actual: { plant: { ...lag, B: [[5]] } }, reference: ["1"], steps: 10, trials: 100 };
  const { verdict, trialErrors } = answer(iterativeLearning, request).result;
  expect(verdict).toBe("not-improved");
  expect(trialErrors.length).toBeLessThan(100);
  expect(warningsOf(request)).toEqual(["actual-loop-unstable"]);
});

it.each([
  ["invalid-request", { actual: { plant: { ...lag, D: [[1]] } } }],
  ["invalid-request", { actual: { plant: { ...lag, C: [[1], [1]] } } }],
  ["invalid-request", { actual: { plant: { ...lag, dt: 2 } } }],
  ["invalid-request", { steps: 1 }],
  ["limit-exceeded", { trials: 201 }],
  ["simulation-diverged", { actual: { plant: { ...lag, B: [[1e9]] } } }],
])("refuses with %s: %j", (code, fields) => {
  expect(refusal(iterativeLearning, { plant: lag, reference: ["1"], ...fields }).code).toBe(code);
});

it("fails its checks on a spoilt result", () => {
  const failed = (spoil, request = iterativeLearning.examples[0].request) =>
    failedChecks(iterativeLearning, request, spoil);
  expect(failed(({ response }) => ({ response: { ...response, inputs: response.inputs.scale(1.01) } }))).toContain(
    "limits-kept",
  );
  expect(failed(({ compensation }) => ({ compensation: compensation.scale(1.01) }))).toEqual(["response-follows-law"]);
  expect(failed(() => ({ verdict: "not-improved" }))).toEqual(["verdict-follows-errors"]);
  const slow = { plant: lag, Q: 1, reference: ["1"], steps: 20 };
  expect(failed(() => ({ contraction: 0.01 }), slow)).toEqual(["contraction-holds"]);
});
