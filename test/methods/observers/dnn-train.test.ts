import { describe, expect, it } from "vitest";
import { sampleTimes } from "../../../src/control/simulate.ts";
import { readRequest } from "../../../src/formats/request.ts";
import { largest, Matrix, range } from "../../../src/linalg/index.ts";
import { dnnEstimate } from "../../../src/methods/observers/dnn/estimate/index.ts";
import { dnnTrain } from "../../../src/methods/observers/dnn/train/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(dnnTrain);

const experiment = {
  duration: 4,
  dt: 0.05,
  runs: 4,
  initialMin: [-1, -1],
  initialMax: [1, 1],
  inputMin: [-1],
  inputMax: [1],
};

/** A small request for ẋ = v, v̇ = `force`, with x measured. */
const oscillator = (force, fields = {}) => ({
  model: { states: ["x", "v"], inputs: ["u"], derivatives: ["v", force] },
  C: [[1, 0]],
  experiment,
  neurons: 24,
  ...fields,
});

const pendulum = oscillator("-4*sin(x) - 0.5*v + u");
const codes = (request) => answer(dnnTrain, request).warnings.map(({ code }) => code);

/** A damped rotation, recorded exactly at these instants. */
function spiral(times, phase, units = [1, 1], period = 1) {
  const states = times.map((t) => [Math.cos, Math.sin].map((f, i) => units[i] * Math.exp(-t / 5) * f(t + phase)));
  return { times: times.map((t) => period * t), states };
}

it("learns a linear plant from unevenly sampled runs, in any units", () => {
  forRandom(4, (random) => {
    const [a, b, period] = [12, 12, 6].map((decades) => 10 ** random.uniform(-decades, decades));
    const run = (phase) =>
      spiral(
        range(80).map((k) => (k + random.uniform(0, 0.8)) / 10),
        phase,
        [a, b],
        period,
      );
    const request = { C: [[3, 0]], trajectories: [0, 2, 4].map(run), validation: run(1), neurons: 8 };
    const { observer, validation } = answer(dnnTrain, request).result;
    const scales = observer.scaling.stateScale.map((scale, i) => scale / [a, b][i]);
    const A = observer.A.scaleRows(scales).scaleCols(scales.map((scale) => period / scale));
    expectNear([A.getRow(0), A.getCol(1)].flat(), [-0.2, -1, -1, -0.2], 0.01);
    expect(largest(validation.nrmse)).toBeLessThan(0.02);
  });
});

it("learns from samples that are a sixth of a period apart", () => {
  const coarse = { ...pendulum, experiment: { ...experiment, duration: 10, dt: 0.5, runs: 12 } };
  expect(largest(answer(dnnTrain, coarse).result.training.fitError)).toBeLessThan(0.01);
});

it("estimates a parameter that only differs between runs", () => {
  const model = { states: ["x", "bias"], inputs: ["u"], derivatives: ["u - x + bias", "0"] };
  expect(answer(dnnTrain, { ...pendulum, model }).result.training.nrmse[1]).toBeLessThan(0.05);
});

describe("a trained observer", () => {
  const stages = [];
  const { result } = answer(dnnTrain, pendulum, (fraction, stage) => stages.push({ fraction, stage }));

  it("reports its progress by stage", () => {
    const fractions = stages.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(new Set(stages.map(({ stage }) => stage)).size).toBe(5);
  });

  it("gives its validation's estimates when it is posted back", () => {
    const { times, inputs, outputs, estimates } = result.validation.response;
    expectNear(
      answer(dnnEstimate, { observer: result.observer, times, inputs, outputs }).result.estimates,
      estimates,
      0,
    );
  });

  it("depends on the seed, and not on the validation run", () => {
    const { times, inputs, states } = result.validation.response;
    const weights = (fields) => answer(dnnTrain, { ...pendulum, ...fields }).result.observer.driftWeights.toRows();
    expect(weights({ validation: { times, inputs, states } })).toEqual(result.observer.driftWeights.toRows());
    expect(weights({ seed: 1 })).not.toEqual(result.observer.driftWeights.toRows());
  });

  it("shrinks the gap between two estimates as fast as its certificate says", () => {
    const { observer, certificate, validation } = result;
    const { times, inputs, outputs } = validation.response;
    const from = (initialEstimate) =>
      answer(dnnEstimate, {
        observer: { ...observer, gain: "constant" },
        times,
        inputs,
        outputs,
        initialEstimate,
        adapt: false,
      }).result.estimates;
    const gaps = from([0.2, 0.5])
      .sub(from([0, -0.5]))
      .scaleCols(observer.scaling.stateScale.map((scale) => 1 / scale));
    const norms = gaps.mul(observer.P).mulT(gaps).getDiagonal().map(Math.sqrt);
    expect(certificate.verdict).toBe("contracting");
    expect(largest(range(30).map((k) => norms[k + 1] / norms[k]))).toBeLessThan(certificate.contraction + 1e-3);
  });

  it.each([
    ["linear-part-stable", { observer: { K: result.observer.K.neg() } }],
    ["metric-positive-definite", { observer: { P: result.observer.P.neg() } }],
    ["contraction", { observer: { P: Matrix.diagonal([1, 1e-6]) } }],
    ["contraction-as-stated", { certificate: { contraction: 0.1 } }],
    ["poles-as-stated", { certificate: { poles: result.certificate.poles.map(() => ({ re: -1, im: 0 })) } }],
    ["validation-as-stated", { validation: { nrmse: [0, 0] } }],
    ["validation-as-stated", { observer: { inputWeights: result.observer.inputWeights.neg() } }],
  ])("fails %s when it is spoilt", (name, changes) => {
    const spoilt = Object.entries(result).map(([key, value]) => [key, { ...value, ...changes[key] }]);
    const checks = dnnTrain.verify(readRequest(dnnTrain, pendulum), Object.fromEntries(spoilt));
    expect(checks.find((check) => check.name === name).passed).toBe(false);
  });
});

it("warns of what it cannot learn or see", () => {
  expect(codes(oscillator("-x - v + 5*u^2"))).toContain("poor-fit");
  expect(codes(oscillator("-x - v + u + sin(3*t)"))).toContain("time-varying-model");
  const hidden = { states: ["x", "v"], inputs: ["u"], derivatives: ["u - x", "-0.1*v"] };
  expect(codes({ ...pendulum, model: hidden })).toContain("poorly-observable");
  const constraint = { type: "box", min: [0, -3], max: [2, 3] };
  expect(codes({ ...pendulum, constraint })).toContain("data-outside-constraint");
});

describe("refusals", () => {
  const run = (length) => spiral(sampleTimes(length, 0.1), 0);
  const recorded = (trajectories) => ({ C: [[1, 0]], trajectories });
  const changed = (fields) => ({ ...pendulum, experiment: { ...experiment, ...fields } });
  const runaway = { states: ["x", "v"], inputs: ["u"], derivatives: ["u - x", "0.5*v"] };

  it.each([
    ["insufficient-data", recorded([])],
    ["insufficient-data", recorded([run(60), run(9)])],
    ["insufficient-data", changed({ dt: 1 })],
    ["insufficient-excitation", recorded([0, 1].map((x) => ({ ...run(30), states: range(30).map(() => [x, -x]) })))],
    ["rank-deficient", { ...pendulum, C: Matrix.build(2, 2, (i) => 1 + i) }],
    ["not-detectable", { ...pendulum, model: runaway }],
    ["simulation-diverged", oscillator("log(x)")],
    ["limit-exceeded", changed({ dt: 1e-9 })],
    ["limit-exceeded", { ...pendulum, neurons: 401 }],
    ["invalid-request", { C: [[1, 0]] }],
    ["invalid-request", { ...pendulum, trajectories: [run(60)] }],
    ["invalid-request", { ...pendulum, experiment: undefined }],
    ["invalid-request", changed({ initialMin: [2, 0] })],
    ["invalid-request", changed({ inputMax: undefined })],
    ["invalid-request", oscillator("globalThis.process")],
    ["invalid-request", recorded([{ ...run(60), times: run(60).times.toReversed() }])],
    ["invalid-request", { ...recorded([run(60)]), validation: { ...run(20), skipSamples: 20 } }],
  ])("gives %s (%#)", (code, request) => expect(refusal(dnnTrain, request).code).toBe(code));
});
