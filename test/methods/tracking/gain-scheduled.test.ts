import { describe, expect, it } from "vitest";
import { range } from "../../../src/linalg/index.ts";
import { gainScheduled } from "../../../src/methods/tracking/gain-scheduled/index.ts";
import { multiRate } from "../../../src/methods/tracking/multi-rate/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(gainScheduled);

const tanks = gainScheduled.examples[0].request;
const withModel = (changes) => ({ ...tanks, model: { ...tanks.model, ...changes } });
const lag = (gain) => ({ A: [[-1]], B: [[gain]], C: [[1]] });
const pendulum = {
  model: {
    states: ["angle", "rate"],
    inputs: ["torque"],
    parameters: { g: 9.81 },
    derivatives: ["rate", "g*sin(angle) - 0.2*rate + torque"],
    schedulingVariables: ["angle"],
    trimState: ["angle", 0],
    trimInput: ["-g*sin(angle)"],
    schedule: ["(y0 + r0)/2"],
  },
  grid: [-1, -0.5, 0, 0.5, 1],
  dt: 0.05,
  controlled: [0],
  outputEvery: [2, 1],
};

describe("tracking/gain-scheduled", () => {
  it("passes through the single designs where there are as many points as terms", () => {
    forRandom(6, (random) => {
      const base = randomPlant(random, { n: 3, m: 1, p: 2, stable: true });
      const grid = [
        [0, 10],
        [1, 10],
        [2, 10],
        [0, 20],
        [1, 20],
        [0, 30],
      ];
      const points = grid.map((at) => ({
        at,
        plant: { ...base, A: base.A.shift(-0.1 * at[0]), B: base.B.scale(at[1] / 20) },
      }));
      const shared = { dt: 0.2, controlled: [1], outputEvery: [1, 3] };
      const { result, warnings } = answer(gainScheduled, { ...shared, points });
      expect(result.powers).toEqual([
        [0, 0],
        [1, 0],
        [0, 1],
        [2, 0],
        [1, 1],
        [0, 2],
      ]);
      expect(warnings.map(({ code }) => code)).toEqual(["frozen-stability-only"]);
      // The point (1, 20) is the centre, where only the constant term is left.
      const { periodicCore } = answer(multiRate, { ...shared, plant: points[4].plant }).result;
      for (const k of range(3)) expectNear(result.coefficients[k].A[0], periodicCore[k].A, 1e-9);
      expectNear(result.scheduledH2Norms, result.optimalH2Norms, 1e-7);
    });
  });

  it("holds an inverted pendulum at any angle against a constant torque, without knowing its trims", () => {
    forRandom(5, (random) => {
      const [startAt, target, push] = range(3).map(() => random.uniform(-0.8, 0.8));
      const run = { startAt, duration: 40, setpointChanges: [{ time: 1, value: [target] }], inputDisturbance: [push] };
      const { response } = answer(gainScheduled, { ...pendulum, ...run }).result;
      expectNear(response.finalOutput, [target, 0], 1e-6);
      expectNear(response.finalInput, [-9.81 * Math.sin(target) - push], 1e-6);
    });
  });

  it("stays at its trim until the reference changes", () => {
    const { outputs } = answer(gainScheduled, tanks).result.response;
    expectNear(outputs.getRow(10), [0.64, 1], 1e-12);
  });

  it("warns that transfer matrices share no coordinates", () => {
    const points = [1, 2].map((at) => ({ at, plant: { num: [at], den: [1, 1] } }));
    expect(answer(gainScheduled, { points, degree: 1, dt: 0.1 }).warnings[1].code).toBe("realized-points");
  });

  it("names the point at which no design exists", () => {
    const points = [1, 0].map((at) => ({ at, plant: lag(at) }));
    expect(refusal(gainScheduled, { points, degree: 1, dt: 0.1 })).toMatchObject({
      code: "zero-at-dc",
      evidence: { at: [0] },
    });
  });

  it("tests a model between its points", () => {
    const model = { states: ["x"], inputs: ["u"], derivatives: ["(x^2 - 0.5)*u"], schedulingVariables: ["a"] };
    const trims = { trimState: ["a"], trimInput: [0], schedule: ["y0"] };
    const { code, evidence } = refusal(gainScheduled, {
      model: { ...model, ...trims },
      grid: [-1, 1],
      degree: 1,
      dt: 0.1,
    });
    expect([code, Math.abs(evidence.at[0]) < 0.7]).toEqual(["unstable-design", true]);
  });

  it.each([
    ["invalid-request", { dt: 0.1 }],
    ["invalid-request", { ...tanks, dt: undefined }],
    ["invalid-request", { ...tanks, grid: [-1, 1, 2] }],
    ["invalid-request", withModel({ derivatives: ["q - t", "h1"] })],
    ["invalid-request", { points: [{ at: 0, plant: lag(1) }], dt: 0.1, duration: 1 }],
    [
      "invalid-request",
      {
        points: [
          { at: 0, plant: lag(1) },
          { at: [0, 1], plant: lag(1) },
        ],
        dt: 0.1,
      },
    ],
    ["not-strictly-proper", withModel({ outputs: ["q", "h2"] })],
    ["not-square", { ...tanks, controlled: [0, 1] }],
    ["not-an-equilibrium", withModel({ schedule: ["y0"] })],
    ["insufficient-data", { ...tanks, degree: 1e9 }],
    ["insufficient-data", { ...tanks, grid: [1, 1, 2, 2] }],
    ["limit-exceeded", { ...tanks, grid: range(1, 102) }],
    ["simulation-diverged", { ...tanks, setpointChanges: [{ time: 0, value: [-5] }] }],
  ])("refuses with %s", (code, request) => expect(refusal(gainScheduled, request).code).toBe(code));

  it("fails its checks on a spoiled result", () => {
    const failed = (spoil) => failedChecks(gainScheduled, tanks, spoil);
    const negated = ({ coefficients }) => ({
      coefficients: coefficients.map((step) => ({ ...step, D: step.D.map((M) => M.scale(-9)) })),
    });
    expect(failed(negated)).toContain("frozen-stable");
    expect(failed((r) => ({ scheduledH2Norms: r.scheduledH2Norms.map((x) => 1.01 * x) }))).toEqual(["h2-cost"]);
    expect(failed((r) => ({ optimalH2Norms: r.optimalH2Norms.map((x) => 1.1 * x) }))).toEqual([
      "no-better-than-optimal",
    ]);
    expect(failed(() => ({ spectralRadius: 0.1 }))).toEqual(["radii-as-listed"]);
  });
});
