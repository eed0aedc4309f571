import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { dnnEstimate } from "../../../src/methods/observers/dnn/estimate/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, call, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(dnnEstimate);

// A stirred tank's observer as it was saved. Its sensor gains an offset late in the run, so the weights adapt.
const saved = JSON.parse(readFileSync(new URL("../../fixtures/dnn-observer-format-1.json", import.meta.url), "utf8"));
const { observer, measurements } = saved;
const request = { observer, ...measurements };
const estimate = (fields) => call(dnnEstimate, { ...request, ...fields }).body.result;
const part = (from, to) =>
  Object.fromEntries(Object.entries(measurements).map(([key, rows]) => [key, rows.slice(from, to)]));

describe.each(["scheduled", "constant"])("a saved observer of format 1 with the %s gain", (gain) => {
  const chosen = { ...observer, gain };

  it("opens, with or without its version, and estimates what it did when it was saved", () => {
    const inScales = (rows) => rows.map((x) => x.map((entry, i) => entry / observer.scaling.stateScale[i]));
    for (const formatVersion of [1, undefined]) {
      const { estimates } = estimate({ observer: { ...chosen, formatVersion } });
      expectNear(inScales(estimates), inScales(saved.estimates[gain]), 1e-9);
    }
  });

  it("gives in chained chunks the very numbers of one call", () => {
    const whole = estimate({ observer: chosen });
    expect(whole.weightChange).toBeGreaterThan(0);
    forRandom(3, (random) => {
      const chained = [];
      let checkpoint;
      for (let from = 0; from < measurements.times.length; from = chained.length) {
        const chunk = estimate({ observer: chosen, ...part(from, from + 1 + random.integer(30)), checkpoint });
        chained.push(...chunk.estimates);
        checkpoint = chunk.checkpoint;
      }
      expect([chained, checkpoint]).toEqual([whole.estimates, whole.checkpoint]);
    });
  });

  it("keeps its guarantees on wild measurements at uneven times", () => {
    forRandom(5, (random) => {
      const times = measurements.times.map((time) => time + random.uniform(0, 0.019));
      const outputs = measurements.outputs.map(([y]) => [y + 10 ** random.uniform(0, 4) * random.normal()]);
      const { result, warnings } = answer(dnnEstimate, { ...request, observer: chosen, times, outputs });
      expect(result.weightChange).toBeLessThanOrEqual(observer.adaptation.maxWeightChange * (1 + 1e-9));
      expect(warnings.map(({ code }) => code)).toEqual(["model-mismatch"]);
    });
  });
});

describe("refusals", () => {
  const { checkpoint } = estimate(part(0, 20));
  const later = { ...part(20, 30), checkpoint };
  const changed = (fields) => ({ observer: { ...observer, ...fields } });

  it.each([
    ["/observer/formatVersion", changed({ formatVersion: 2 })],
    ["/observer/Q", changed({ Q: undefined })],
    ["/observer/P", changed({ P: -1 })],
    ["/observer/inputWeights", changed({ inputWeights: [[1], [1]] })],
    ["/observer/constraint/min/1", changed({ constraint: { type: "box", min: [0, 2], max: [1, 1] } })],
    ["/observer/scaling/stateScale/0", changed({ scaling: { ...observer.scaling, stateScale: [0, 1] } })],
    ["/inputs", { inputs: undefined }],
    ["/outputs", { outputs: measurements.outputs.slice(1) }],
    ["/times/0", { ...later, ...part(19, 30) }],
    ["/initialEstimate", { ...later, initialEstimate: [0.5, 330] }],
    ["/checkpoint/S", { ...later, checkpoint: { ...checkpoint, S: undefined } }],
    ["/checkpoint", { ...later, ...changed({ driftWeights: observer.driftWeights.toReversed() }) }],
  ])("blames %s", (pointer, fields) => {
    const { code, errors } = refusal(dnnEstimate, { ...request, ...fields });
    expect([code, errors[0].pointer]).toEqual(["invalid-request", pointer]);
  });

  it("counts the steps across a gap before it takes them", () => {
    expect(refusal(dnnEstimate, { ...request, ...part(0, 2), times: [0, 1e9] }).code).toBe("limit-exceeded");
  });

  it("refuses a prediction that overflows", () => {
    const [{ request: scalar }] = dnnEstimate.examples;
    const unstable = { observer: { ...scalar.observer, A: [[20]] }, times: [0, 100], outputs: [1, 1] };
    expect(refusal(dnnEstimate, unstable).code).toBe("simulation-diverged");
  });
});

it.each([
  ["estimates-inside-set", ({ estimates }) => ({ estimates: estimates.map((x, k) => (k === 5 ? 10 * x : x)) })],
  ["first-prediction", ({ innovations }) => ({ innovations: innovations.scale(1.01) })],
  ["checkpoint-ends-the-run", ({ checkpoint }) => ({ checkpoint: { ...checkpoint, estimate: [0.5, 330] } })],
  ["weight-change-bounded", ({ checkpoint: c }) => ({ checkpoint: { ...c, driftWeights: c.driftWeights.neg() } })],
])("fails %s on a spoilt result", (name, spoil) => expect(failedChecks(dnnEstimate, request, spoil)).toEqual([name]));
