import { describe, expect, it } from "vitest";
import { maxAbs, norm, range } from "../../../src/linalg/index.ts";
import { echo } from "../../../src/methods/identification/echo/index.ts";
import { PARAMETERS } from "../../../src/methods/identification/echo/model.ts";
import { wrapAngle } from "../../../src/numerics/angle.ts";
import { Random } from "../../../src/numerics/random.ts";
import { echoRecord, randomEchoes } from "../../support/echoes.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(echo);

const ECHO = { bandwidth: 38, arrival: 0.7, frequency: 18, amplitude: 0.8, phase: 0.9 };
const LATER = { bandwidth: 38, arrival: 1.5, frequency: 16, amplitude: 0.6, phase: 0.85 };

const record = (echoes, noise = 0, seed = 0) => ({
  samples: echoRecord(new Random(seed), echoes, { count: 220, dt: 0.01, noise }),
  dt: 0.01,
});
const warningsOf = (request) => answer(echo, request).warnings.map(({ code }) => code);

/** The error of a fitted parameter, in its own standard errors. */
function score(fitted, truth, name) {
  const error = fitted[name] - truth[name];
  return (name === "phase" ? wrapAngle(error) : error) / fitted.standardErrors[name];
}

describe("the fit", () => {
  it("scatters about the true parameters by its standard errors", () => {
    const scores = { bandwidth: [], arrival: [], frequency: [], amplitude: [], phase: [] };
    forRandom(40, (random) => {
      const truth = randomEchoes(random, 1 + random.integer(3), 300);
      const { echoes } = answer(echo, {
        samples: echoRecord(random, truth, { count: 300, noise: 0.02 }),
        dt: 1,
      }).result;
      expect(echoes).toHaveLength(truth.length);
      for (const name of PARAMETERS) scores[name].push(...echoes.map((fitted, e) => score(fitted, truth[e], name)));
    });
    for (const values of Object.values(scores)) {
      expect(maxAbs(values)).toBeLessThan(4.5);
      expect(Math.abs(norm(values) / Math.sqrt(values.length) - 1)).toBeLessThan(0.25);
    }
  });

  it("separates a train of echoes at one frequency", () =>
    forRandom(15, (random) => {
      const truth = randomEchoes(random, 3, 400).map((one) => ({ ...one, frequency: 0.15 }));
      const { echoes } = answer(echo, { samples: echoRecord(random, truth, { count: 400 }), dt: 1 }).result;
      expect(echoes).toHaveLength(3);
      for (const [e, { arrival }] of truth.entries()) expect(echoes[e].arrival).toBeCloseTo(arrival, 6);
    }));

  it("works in seconds and microvolts", () => {
    const truth = { bandwidth: 38e12, arrival: 10.7e-6, frequency: 18e6, amplitude: 8e-7, phase: -3 };
    const timing = { dt: 1e-8, startTime: 1e-5 };
    const samples = echoRecord(new Random(), [truth], { ...timing, count: 150 });
    const [fitted] = answer(echo, { samples, ...timing }).result.echoes;
    for (const name of PARAMETERS) expect(fitted[name] / truth[name]).toBeCloseTo(1, 8);
  });

  it("holds known frequencies exactly", () => {
    const { echoes } = answer(echo, { ...record([ECHO, LATER], 0.02), knownFrequencies: [18, 16] }).result;
    expect(echoes.map(({ frequency, standardErrors }) => [frequency, standardErrors.frequency])).toEqual([
      [18, 0],
      [16, 0],
    ]);
  });

  it("keeps to the echo that the initial one points at", () => {
    const { echoes } = answer(echo, { ...record([ECHO, LATER]), initialEchoes: [{ ...LATER, phase: -2 }] }).result;
    expect(echoes[0].arrival).toBeCloseTo(LATER.arrival, 2);
  });
});

describe("the verdict", () => {
  const baseline = { echoes: answer(echo, record([ECHO, LATER], 0.02, 1)).result.echoes };
  it.each([
    ["clean", ECHO],
    ["fouled", { ...ECHO, amplitude: 0.7 }],
    ["changed", { ...ECHO, frequency: 19 }],
  ])("is %s against an earlier answer", (verdict, now) => {
    expect(answer(echo, { ...record([now, LATER], 0.02, 2), baseline }).result.verdict).toBe(verdict);
  });
});

describe("warnings", () => {
  it.each([
    ["residual-not-white", { ...record([ECHO, LATER], 0.02), count: 1 }],
    ["echo-within-noise", { ...record([ECHO], 0.02), count: 2 }],
    ["initial-echoes-unused", { ...record([ECHO], 0.02), initialEchoes: [{ ...ECHO, arrival: 50 }] }],
  ])("%s", (code, request) => expect(warningsOf(request)).toEqual([code]));
});

describe("refusals", () => {
  it.each([
    ["invalid-request", "a short record", { samples: range(19) }],
    ["invalid-request", "too few samples for the count", { samples: range(25), count: 3 }],
    ["invalid-request", "counts that disagree", { count: 2, knownFrequencies: [18] }],
    ["invalid-request", "a frequency at half the sample rate", { knownFrequencies: [50] }],
    ["invalid-request", "a start that leaves no digits for the phase", { startTime: 1e9 }],
    ["invalid-request", "an empty baseline", { baseline: {} }],
    ["invalid-request", "a count beside a baseline's echoes", { baseline: { echoes: [ECHO], count: 1 } }],
    ["limit-exceeded", "17 echoes", { count: 17 }],
    ["no-echo", "zeros", { samples: range(30).fill(0), count: 1 }],
    ["not-converged", "more echoes than there are", { count: 2 }],
  ])("%s for %s", (code, _name, fields) => expect(refusal(echo, { ...record([ECHO]), ...fields }).code).toBe(code));
});

describe("the checks", () => {
  const request = { ...record([ECHO], 0.02), baseline: { samples: record([ECHO], 0.02, 1).samples } };
  const moved = ({ echoes }) => [{ ...echoes[0], frequency: echoes[0].frequency + 0.001 }];
  const withoutErrors = ({ echoes: [first] }) => [{ ...first, standardErrors: { ...first.standardErrors, phase: 0 } }];
  it.each([
    ["stationary", (result) => ({ echoes: moved(result) })],
    ["baseline-stationary", ({ baseline }) => ({ baseline: { ...baseline, echoes: moved(baseline) } })],
    ["noise-level", () => ({ noiseLevel: 0.01 })],
    ["standard-errors", (result) => ({ echoes: withoutErrors(result) })],
    ["verdict", () => ({ verdict: "fouled" })],
  ])("%s sees a spoilt result", (name, spoil) => expect(failedChecks(echo, request, spoil)).toContain(name));
});
