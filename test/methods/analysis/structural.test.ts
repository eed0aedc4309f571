import { describe, expect, it } from "vitest";
import { minimalRealization } from "../../../src/control/minimal.ts";
import { abscissa } from "../../../src/control/stability.ts";
import { invariantZeros } from "../../../src/control/zeros.ts";
import { eigenvalues, Matrix, range } from "../../../src/linalg/index.ts";
import { structural } from "../../../src/methods/analysis/structural/index.ts";
import { polePencil } from "../../../src/methods/analysis/structural/pencil.ts";
import { definiteSigns } from "../../../src/methods/analysis/structural/signs.ts";
import { Random } from "../../../src/numerics/random.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { minorsOf, randomPattern, realization, termsOf } from "../../support/patterns.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(structural);

function smallPattern(random) {
  const sizes = { n: 1 + random.integer(6), m: 1 + random.integer(3), p: 1 + random.integer(3) };
  return randomPattern(random, sizes, random.uniform(0.2, 0.6));
}

const analysed = (pattern) => answer(structural, { pattern, signed: true }).result;
const warningsOf = (request) => answer(structural, request).warnings.map(({ code }) => code);
const widthsOf = (terms, n) => [...new Set(terms.map(({ power }) => n - power))].sort((a, b) => a - b);
const signsAt = (terms, k) => terms.filter(({ power }) => power === k).map(({ sign }) => sign);
const definiteAt = (terms, k) => (new Set(signsAt(terms, k)).size === 1 ? signsAt(terms, k)[0] : 0);

/** The tests on a whole determinant, which those block by block must match or beat. */
function failsHurwitz(terms, n, level) {
  const isCertain = { structural: (k) => signsAt(terms, k).length > 0, strong: (k) => signsAt(terms, k).length === 1 };
  const certain = range(n + 1).filter(isCertain[level] ?? ((k) => definiteAt(terms, k)));
  const hasGap = range(certain.at(-1) ?? 0).some((k) => signsAt(terms, k).length === 0);
  return hasGap || (level === "sign" && new Set(certain.map((k) => definiteAt(terms, k))).size > 1);
}

describe("against the list of all families", () => {
  it("finds the rank, the widths, and every verdict that a whole minor gives", () => {
    forRandom(250, (random) => {
      const pattern = smallPattern(random);
      const n = pattern.A.rows;
      const { normalRank, normalRankIsStrong, zeroStructure, poleStructure } = analysed(pattern);
      const [{ rank, minors }, cycles] = [minorsOf(pattern), termsOf(pattern)];
      expect(normalRank).toBe(rank);
      expect(zeroStructure.widths).toEqual(widthsOf(minors.flat(), n));
      expect([0, ...poleStructure.widths]).toEqual(widthsOf(cycles, n));
      if (minors.some((terms) => range(n + 1).some((k) => signsAt(terms, k).length === 1))) {
        expect(normalRankIsStrong).toBe(true);
      }
      const constants = minors.filter((terms) => terms.every(({ power }) => power === 0));
      expect(zeroStructure.strong === "minimum-phase").toBe(constants.some((terms) => terms.length === 1));
      expect(zeroStructure.sign === "minimum-phase").toBe(constants.some((terms) => definiteAt(terms, 0)));
      for (const level of ["structural", "strong", "sign"]) {
        if (level !== "structural" && failsHurwitz(cycles, n, level)) expect(poleStructure[level]).toBe("not-stable");
        if (minors.length === 1 && failsHurwitz(minors[0], n, level)) {
          expect(zeroStructure[level]).toBe("non-minimum-phase");
        }
      }
    });
  });

  it("finds the coefficients whose families have one sign", () => {
    forRandom(300, (random) => {
      const pattern = randomPattern(random, { n: 1 + random.integer(8), m: 0, p: 0 }, random.uniform(0.1, 0.5));
      const { signs } = definiteSigns(polePencil(pattern.A));
      const terms = termsOf(pattern);
      expect(signs.map((sign) => sign * signs.at(-1) + 0)).toEqual(signs.map((_, k) => definiteAt(terms, k)));
    });
  });
});

describe("against plants of the pattern", () => {
  function systemZeros(plant) {
    const minimal = minimalRealization(plant);
    return [...invariantZeros(minimal.plant).zeros, ...minimal.uncontrollable, ...minimal.unobservable];
  }

  it("has the generic counts, and no verdict that a plant contradicts", () => {
    const seen = new Set();
    forRandom(400, (random) => {
      const pattern = smallPattern(random);
      const { zeroStructure, poleStructure, normalRank } = analysed(pattern);
      for (const level of ["structural", "strong", "sign"]) {
        const plant = realization(random, pattern, level === "sign");
        const zeros = systemZeros(plant);
        expect([invariantZeros(plant).normalRank, zeros.length]).toEqual([normalRank, zeroStructure.count]);
        if (zeroStructure[level] === "minimum-phase") expect(zeros).toEqual([]);
        if (zeroStructure[level] === "non-minimum-phase") expect(abscissa(zeros)).toBeGreaterThan(-1e-7);
        if (poleStructure[level] === "not-stable") expect(abscissa(eigenvalues(plant.A))).toBeGreaterThan(-1e-7);
        seen.add(zeroStructure.reasons[level]?.cause);
      }
    });
    expect([...seen]).toEqual(expect.arrayContaining(["origin", "gap", "opposite-signs", "no-zeros"]));
  });
});

const [pendulum, ball] = structural.examples.map(({ request }) => request);

it("names the states and the powers at fault", () => {
  const { strong } = answer(structural, ball).result.poleStructure.reasons;
  expect(strong).toMatchObject({ cause: "gap", states: [0, 1], powers: [1, 2] });
  expect(strong.message).toContain("gap, speed");
});

it("answers what a part of a plant allows", () => {
  const { A, B, C } = pendulum.pattern;
  const fieldsOf = (request) => Object.keys(answer(structural, request).result).sort();
  expect(fieldsOf({ pattern: { A } })).toEqual(["pattern", "poleStructure"]);
  expect(fieldsOf({ pattern: { A, B } })).toEqual(["controllable", "pattern", "poleStructure"]);
  expect(fieldsOf({ pattern: { A, C } })).toEqual(["observable", "pattern", "poleStructure"]);
  expect(fieldsOf({ model: { states: ["x"], derivatives: ["-x"] }, state: [0] })).toEqual(["pattern", "poleStructure"]);
});

describe("large blocks", () => {
  it("tests the signs along a chain of 30 states in full", () => {
    const A = Matrix.build(30, 30, (i, j) => (i === j ? 1 : Math.abs(i - j) === 1 ? i - j : 0));
    const { result, warnings } = answer(structural, { pattern: { A }, signed: true });
    expect([result.poleStructure.sign, warnings]).toEqual(["not-stable", []]);
  });

  it("falls back on the signs of the unique coefficients", () => {
    const withTrace = (sign) => Matrix.build(24, 24, (i, j) => (i === j ? Number(i === 0) * sign : 1));
    expect(analysed({ A: withTrace(1) }).poleStructure).toMatchObject({ strong: "inconclusive", sign: "not-stable" });
    expect(warningsOf({ pattern: { A: withTrace(-1) }, signed: true })).toEqual(["sign-test-partial"]);
  });

  it("stops the search among too many choices", () => {
    const pattern = randomPattern(new Random(), { n: 5, m: 4, p: 16 }, 1);
    const { result, warnings } = answer(structural, { pattern });
    expect([result.normalRankIsStrong, result.zeroStructure.strong]).toEqual([false, "inconclusive"]);
    expect(warnings.map(({ code }) => code)).toContain("choice-search-partial");
  });
});

it("warns of generic verdicts and of doubtful points", () => {
  const scalar = (derivative) => ({ states: ["x", "y"], derivatives: [derivative, "-y"] });
  expect(warningsOf({ pattern: { A: [[1]], B: [[1]], C: [[1]] } })).toEqual([]);
  expect(warningsOf({ pattern: randomPattern(new Random(), { n: 3, m: 1, p: 2 }, 1) })).toEqual(["generic-only"]);
  expect(warningsOf(ball)).toEqual([]);
  expect(warningsOf({ ...ball, input: [3] })).toEqual(["not-an-equilibrium"]);
  expect(warningsOf({ model: scalar("1e-14*y - x"), state: [0, 0] })).toEqual(["entries-dropped"]);
  expect(warningsOf({ model: scalar("-t*x") })).toEqual(["time-varying"]);
});

it.each([
  ["/pattern", {}],
  ["/model", { ...pendulum, model: ball.model }],
  ["/state", { ...pendulum, state: [0, 0, 0, 0] }],
  ["/state", { ...ball, state: [0, 0, 1] }],
  ["/state", { ...ball, state: [1] }],
  ["/input", { model: ball.model, input: [1] }],
  ["/signed", { model: ball.model, signed: true }],
  ["/pattern/D", { pattern: { A: [[1]], D: [[1]] } }],
  ["/pattern/B", { pattern: { A: [[1]], B: Matrix.zeros(1, 31) } }],
])("refuses a bad %s", (pointer, request) => {
  expect(refusal(structural, request).errors[0].pointer).toBe(pointer);
});

describe("the checks", () => {
  const zeros = (change) => (result) => ({ zeroStructure: { ...result.zeroStructure, ...change } });
  const poles = (change) => (result) => ({ poleStructure: { ...result.poleStructure, ...change } });
  const claim = (cause, powers, rows) => ({ cause, powers, block: { rows, columns: rows } });

  it.each([
    ["normal-rank", () => ({ normalRank: 0 })],
    ["rank-verdicts", () => ({ degenerate: true })],
    ["controllable", () => ({ controllable: false })],
    ["observable", () => ({ observable: false })],
    ["families", () => ({ paths: [{ input: 0, states: [3, 0], output: 0 }] })],
    ["extreme-widths", zeros({ widths: [2] })],
    ["zero-widths", zeros({ widths: [2, 3, 4] })],
    ["zero-count", zeros({ count: 1 })],
    ["zeros-at-origin", zeros({ atOrigin: 1 })],
    ["unfounded-zero-verdicts", zeros({ structural: "minimum-phase" })],
    ["pole-widths", poles({ widths: [1] })],
    ["poles-at-origin", poles({ atOrigin: 0 })],
    ["unfounded-pole-verdicts", poles({ reasons: { strong: claim("gap", [1, 2], [2, 3]) } })],
  ])("%s fails on a spoilt result", (name, spoil) => {
    expect(failedChecks(structural, pendulum, spoil)).toContain(name);
  });

  it("see that two signs are not opposite", () => {
    const spoil = poles({ sign: "not-stable", reasons: { sign: claim("opposite-signs", [0, 1], [0]) } });
    expect(failedChecks(structural, { pattern: { A: [[-1]] }, signed: true }, spoil)).toEqual([
      "unfounded-pole-verdicts",
    ]);
  });
});
