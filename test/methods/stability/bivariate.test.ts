import { describe, expect, it } from "vitest";
import { cAbs, complex, cPolar, largest, Matrix, range } from "../../../src/linalg/index.ts";
import { bivariate } from "../../../src/methods/stability/bivariate/index.ts";
import { complexPolyRoots } from "../../../src/numerics/complex-polynomial.ts";
import { polyComplexValue, polyMul } from "../../../src/numerics/polynomial.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(bivariate);

const judged = (coefficients, discrete = true) => answer(bivariate, { coefficients, discrete }).result;
const separable = (p, q) => Matrix.column(p).mul(Matrix.row(q));

/** The largest |z₁| of a zero, with z₂ sampled on a circle. */
function sampledRadius(B, radius) {
  const slices = range(100).map((k) => B.toRows().map((row) => polyComplexValue(row, cPolar(radius, k / 31.5))));
  return largest(slices.flatMap(complexPolyRoots).map(cAbs));
}

describe("the verdict", () => {
  it("agrees with sampled roots", () => {
    const seen = new Set();
    forRandom(30, (random) => {
      const B = random.matrix(2 + random.integer(3), 2 + random.integer(3));
      B.set(0, 0, random.uniform(0.5, 2.5) * B.norm());
      const { verdict, spectralRadii } = judged(B);
      seen.add(verdict);
      for (const [k, side] of [B, B.t()].entries()) {
        expect(sampledRadius(side, 1)).toBeLessThanOrEqual(spectralRadii[k] * (1 + 1e-9));
        if (verdict !== "stable") continue;
        expect(sampledRadius(side, 1)).toBeGreaterThan(0.98 * spectralRadii[k]);
        for (const radius of [1.05, 1.5, 10]) expect(sampledRadius(side, radius)).toBeLessThan(1);
      }
    });
    expect([...seen].sort()).toEqual(["stable", "unstable"]);
  });

  it("follows the signs of a continuous bilinear polynomial, in any units", () =>
    forRandom(20, (random) => {
      const A = Matrix.build(2, 2, () => random.uniform(-0.3, 1));
      const units = () => [10 ** random.uniform(-9, 9), 1];
      const expected = A.data.every((entry) => entry * A.get(0, 0) > 0) ? "stable" : "unstable";
      expect(judged(A.scaleRows(units()).scaleCols(units()), false).verdict).toBe(expected);
    }));

  it.each([
    [
      "z₁ + z₂, whose radii are both 1",
      [
        [0, 1],
        [1, 0],
      ],
      true,
      "unstable",
    ],
    [
      "s₁ − s₂",
      [
        [0, 1],
        [-1, 0],
      ],
      false,
      "unstable",
    ],
    [
      "s₁ + s₂",
      [
        [0, 1],
        [1, 0],
      ],
      false,
      "marginal",
    ],
    [
      "z₁z₂ − 1",
      [
        [1, 0],
        [0, -1],
      ],
      true,
      "marginal",
    ],
    ["a triple root on the circle", separable([1, -3, 3, -1], [1, 0.5]), true, "marginal"],
    ["a factor in z₂ on the circle", separable([1, -0.5], [1, -1, 1]), true, "marginal"],
    ["s₁³(s₂ + 1)", separable([1, 0, 0, 0], [1, 1]), false, "marginal"],
    ["s₁ − 2, whose image has its root at infinity", [[1], [-2]], false, "unstable"],
    ["(s₁ − 3)(s₂ + 7)", separable([1, -3], [1, 7]), false, "unstable"],
    ["repeated stable factors", separable([1, -1.8, 0.81], [1, -1.5, 0.75, -0.125]), true, "stable"],
    ["a constant", [[3]], true, "stable"],
    [
      "z₁z₂",
      [
        [1, 0],
        [0, 0],
      ],
      true,
      "stable",
    ],
  ])("of %s", (_name, coefficients, discrete, verdict) => expect(judged(coefficients, discrete).verdict).toBe(verdict));

  it("finds a narrow resonance behind a repeated factor in z₁", () => {
    const columns = [
      [1, -0.000176779448624754],
      [-1.07931834507687, 0],
      [0.99980001, 0],
    ];
    const { verdict, spectralRadii } = judged(Matrix.fromColumns(columns.map((p) => polyMul(p, [1, -1.8, 0.81]))));
    expect(verdict).toBe("unstable");
    expectNear(spectralRadii[0], 1.05, 1e-5);
  });
});

describe("refusals", () => {
  it.each([
    ["invalid-request", [[1, 2], [3]]],
    ["limit-exceeded", [range(1, 23)]],
  ])("%s", (code, coefficients) => expect(refusal(bivariate, { coefficients, discrete: true }).code).toBe(code));
});

describe("the checks", () => {
  const unstable = {
    discrete: true,
    coefficients: [
      [1, -0.7],
      [0.6, 0],
    ],
  };
  it.each([
    ["schur-cohn", { verdict: "stable" }],
    ["witness", { witness: [complex(2), complex(2)] }],
    ["witness-in-region", { witness: [complex(0), complex(0)] }],
    ["spectral-radii", { spectralRadii: [1.9, 1.75] }],
  ])("%s sees a spoilt result", (name, spoilt) =>
    expect(failedChecks(bivariate, unstable, () => spoilt)).toContain(name),
  );

  it("discrete-coefficients sees a transposed image", () => {
    const spoil = (result) => ({ discreteCoefficients: result.discreteCoefficients.t() });
    expect(failedChecks(bivariate, bivariate.examples[1].request, spoil)).toEqual(["discrete-coefficients"]);
  });
});
