import { describe, expect, it } from "vitest";
import { cAbs, complex, largest, range } from "../../../src/linalg/index.ts";
import { polynomialFamily } from "../../../src/methods/stability/polynomial-family/index.ts";
import { polyFromRoots, polyRoots } from "../../../src/numerics/polynomial.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(polynomialFamily);

const over = (min, max, polynomial, rest = {}) => ({ parameters: [{ name: "q", min, max }], polynomial, ...rest });
const outcome = (request) => {
  const { result, warnings } = answer(polynomialFamily, request);
  return [result.verdict, ...warnings.map(({ code }) => code)];
};

const REGIONS = [
  { region: { type: "disc", center: -0.6, radius: 0.7 }, excess: (s) => Math.hypot(s.re + 0.6, s.im) - 0.7 },
  { region: { type: "half-plane", maxRe: -0.1 }, excess: (s) => s.re + 0.1 },
  { region: { type: "half-plane", minDamping: 0.4 }, excess: (s) => s.re + 0.4 * cAbs(s) },
];

describe("the verdict", () => {
  it("agrees with a grid of roots", () => {
    const tally = { stable: 0, unstable: 0 };
    forRandom(45, (random) => {
      const { region, excess } = REGIONS[random.integer(3)];
      const pair = complex(-random.uniform(0.4, 0.8), random.uniform(0.1, 0.4));
      const nominal = polyFromRoots([pair, complex(-0.5), complex(-0.9)].slice(0, 1 + random.integer(3)));
      const terms = nominal.map((c) => [c, ...range(4).map(() => 0.05 * c * random.normal())]);
      const coefficients = terms.map(([c, x, y, xy, xx]) => `${c} + ${x}*a + ${y}*b + ${xy}*a*b^2 + ${xx}*a^2`);
      const parameters = ["a", "b"].map((name) => ({ name, min: -1, max: 1 }));
      const worstAt = (a, b) => {
        const member = terms.map(([c, x, y, xy, xx]) => c + x * a + y * b + xy * a * b * b + xx * a * a);
        return largest(polyRoots(member).map(excess));
      };
      const { verdict, witness } = answer(polynomialFamily, { parameters, coefficients, region }).result;
      tally[verdict]++;
      if (witness) expect(worstAt(witness.parameters.a, witness.parameters.b)).toBeGreaterThan(0);
      else
        expect(largest(range(225).map((k) => worstAt((k % 15) / 7 - 1, Math.floor(k / 15) / 7 - 1)))).toBeLessThan(0);
    });
    expect(Math.min(tally.stable, tally.unstable)).toBeGreaterThan(8);
    expect(tally.stable + tally.unstable).toBe(45);
  });

  it("finds an unstable sliver wherever it lies, and proves its closing, in any unit of time", () =>
    forRandom(8, (random) => {
      const [at, w] = [random.uniform(0.1, 0.9), 10 ** random.uniform(-6, 6)];
      const family = (gap) => over(0, 1, `(s^2 + ((q - ${at})^2 + ${gap})*${w}*s + (1 + q)*${w}^2)*(s + 2*${w})`);
      expect(Math.abs(answer(polynomialFamily, family(-1e-10)).result.witness.parameters.q - at)).toBeLessThan(1.01e-5);
      expect(outcome(family(1e-6))).toEqual(["stable"]);
    }));

  it.each([
    ["a repeated uncertain lag", over(0.2, 5, "(q*s + 1)^4*(s + 2)*(s + 3)"), ["stable"]],
    ["an interval of six decades", over(1e-3, 1e3, "(s + q)^3*(s + 1)"), ["stable"]],
    ["a narrow interval far from 0", over(1e6, 1e6 + 1, "s^2 + ((q - 1000000.5)^2 + 0.01)*s + 1"), ["stable"]],
    ["a function of a fixed parameter", over(4, 4, "s^2 + sqrt(q)*s + 1/q"), ["stable"]],
    ["leading terms that cancel", over(1, 2, "s^2 + s + q - s^2"), ["stable"]],
    ["a constant", { parameters: [], coefficients: [0, 2] }, ["stable"]],
    ["a triple root outside", over(1, 1, "(s - q)^3"), ["unstable"]],
    ["damping that ends at 0", over(0, 1, "(s^2 + q*s + 2)*(s + 3)"), ["unstable", "root-on-boundary"]],
    ["a stiffness that touches 0", over(-1, 2, "s^2 + s + q^2"), ["unstable", "root-on-boundary"]],
    ["an integrator", over(1, 2, "s*(s + q)"), ["unstable", "root-on-boundary"]],
    ["a double root on the circle", over(0, 0.5, "(z - 1)^2*(z - q)", { dt: 1 }), ["unstable", "root-on-boundary"]],
    [
      "a stable root that rounding scatters",
      over(0.99, 0.991, "(z - q)^9", { dt: 1, maxBoxes: 200 }),
      ["inconclusive", "lost-in-rounding"],
    ],
    ["too few boxes", over(0.2, 5, "(q*s + 1)^4", { maxBoxes: 2 }), ["inconclusive", "budget-spent"]],
  ])("for %s", (_name, request, expected) => expect(outcome(request)).toEqual(expected));
});

describe("a value set", () => {
  it("warns where a ridge outlasts the budget, and still holds", () => {
    const parameters = ["a", "b", "c", "d"].map((name) => ({ name, min: 0, max: 1 }));
    const valueSets = { frequencies: [0], directionCount: 2 };
    const request = { parameters, polynomial: "s + 9 - (a + b - c - d)^2", valueSets };
    expect(outcome(request)).toEqual(["stable", "loose-value-set"]);
  });

  it("is tight where the extreme is inside the interval", () => {
    const request = over(0, 1, "(1 + q)*s + 2 - (q - 0.3)^2", { valueSets: { frequencies: [1], directionCount: 2 } });
    expectNear(answer(polynomialFamily, request).result.valueSets[0].support, [2, 2, -1.51, -1], 2e-5);
  });
});

describe("refusals", () => {
  it.each([
    ["not-polynomial", over(1, 2, "s + 1/q")],
    ["not-polynomial", over(1, 2, "s + q^0.5")],
    ["not-polynomial", over(1, 2, "s + 2^q")],
    ["degree-drop", over(0, 1, "(q - 0.3)^2*s + 1")],
    ["zero-polynomial", over(0, 1, "q*s - s*q")],
    ["invalid-request", over(0, 1, "s + r")],
    ["invalid-request", over(0, 1, "s + z")],
    ["invalid-request", over(0, 1, "q + 1")],
    ["invalid-request", over(0, 1, "s + q/0")],
    ["invalid-request", over(1, 0, "s + q")],
    ["invalid-request", over(0, 1, "s + q", { coefficients: [1] })],
    ["invalid-request", over(0, 1, undefined)],
    ["limit-exceeded", over(0, 1, "(s + q)^31")],
    ["limit-exceeded", over(0, 1, "s + q^1e9")],
  ])("%s for %j", (code, request) => expect(refusal(polynomialFamily, request).code).toBe(code));
});

describe("the checks", () => {
  const request = over(-1, 2, "s^2 + q*s + 1", { valueSets: { frequencies: [2] } });
  const witnessWith = (fields) => (result) => ({ witness: { ...result.witness, ...fields } });
  it.each([
    ["nominal-roots", () => ({ nominalRoots: [complex(-1), complex(-1)] })],
    ["witness", witnessWith({ root: complex(1) })],
    ["witness-in-box", witnessWith({ parameters: { q: -2 }, polynomial: [1, -2, 1], root: complex(1) })],
    ["witness-outside", witnessWith({ parameters: { q: 2 }, polynomial: [1, 2, 1], root: complex(-1) })],
    ["samples-stable", () => ({ verdict: "stable" })],
    ["cover", () => ({ verdict: "stable" })],
    ["value-set", ({ valueSets: [set] }) => ({ valueSets: [{ ...set, support: set.support.map((h) => h - 0.01) }] })],
  ])("%s sees a spoilt result", (name, spoil) =>
    expect(failedChecks(polynomialFamily, request, spoil)).toContain(name),
  );
});
