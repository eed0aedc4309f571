import { expect, it } from "vitest";
import { largest, Matrix, range, symmetricEigenvalues } from "../../../src/linalg/index.ts";
import { fuzzy } from "../../../src/methods/feedback/fuzzy/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(fuzzy);

const { request } = fuzzy.examples[0];
const memberships = {
  variables: [{ name: "z", min: 0, max: 1 }],
  plantGrades: ["z + 0.1*sin(6*z)^2", "1 - z"],
  controllerGrades: ["z", "1 - z"],
};

it.each(["samples", "bands"])("makes xᵀPx fall at the rate asked for under the method %s", (method) => {
  forRandom(4, (random) => {
    const { A, B } = randomPlant(random, { n: 3, m: 2 });
    const rules = [
      { A, B },
      { A: A.add(random.matrix(3), 0.2), B: B.add(random.matrix(3, 2), 0.1) },
    ];
    const { gains, P } = answer(fuzzy, { rules, memberships, method, decayRate: 0.2 }).result;
    for (const z of range(41).map((k) => k / 40)) {
      const first = z + 0.1 * Math.sin(6 * z) ** 2;
      const w = first / (first + 1 - z);
      const K = gains[0][0]
        .scale(z * z)
        .add(gains[0][1], 2 * z * (1 - z))
        .add(gains[1][1], (1 - z) ** 2);
      const F = rules[0].A.sub(rules[0].B.mul(K))
        .scale(w)
        .add(rules[1].A.sub(rules[1].B.mul(K)), 1 - w);
      expect(largest(symmetricEigenvalues(P.mul(F.shift(0.2)).symmetricPart()))).toBeLessThan(0);
    }
  });
});

it("returns the ordinary law as averages, and a linear law for one grade", () => {
  const { gains } = answer(fuzzy, { ...request, enhanced: false }).result;
  expectNear(gains[0][1], gains[0][0].add(gains[1][1]).scale(0.5), 1e-12);
  const linear = answer(fuzzy, { ...request, memberships: { ...request.memberships, controllerGrades: ["1"] } }).result;
  expect([linear.verdict, linear.gains.length]).toEqual(["feasible", 1]);
});

it("takes bands of no width, which say m = w", () => {
  const bands = { slope: [1, 1], offset: [0, 0], widthSlope: [0, 0], widthOffset: [0, 0] };
  expect(answer(fuzzy, { rules: request.rules, bands }).result.verdict).toBe("feasible");
});

it("finds no design where the input changes sign", () => {
  const rules = [
    { A: [[1]], B: [[1]] },
    { A: [[1]], B: [[-1]] },
  ];
  for (const method of ["samples", "bands"])
    expect(answer(fuzzy, { rules, memberships, method }).result.verdict).toBe("inconclusive");
  expect(answer(fuzzy, { rules }).result.verdict).toBe("inconclusive");
});

it.each([
  ["invalid-request", { method: "matched" }],
  ["invalid-request", { method: "samples", memberships: undefined }],
  ["invalid-request", { memberships: { ...memberships, plantGrades: ["1"] } }],
  ["invalid-membership", { memberships: { ...memberships, plantGrades: ["z", "z"] } }],
  ["invalid-membership", { memberships: { ...memberships, controllerGrades: ["1/z"] } }],
  ["not-continuous", { rules: request.rules.map((rule) => ({ ...rule, dt: 1 })) }],
  [
    "limit-exceeded",
    {
      rules: range(8).map(() => request.rules[0]),
      memberships: undefined,
      bands: Object.fromEntries(["slope", "offset", "widthSlope", "widthOffset"].map((name) => [name, range(8)])),
    },
  ],
])("refuses with %s", (code, change) => {
  expect(refusal(fuzzy, { ...request, ...change }).code).toBe(code);
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(fuzzy, request, spoil);
  expect(spoiled(({ gains }) => ({ gains: gains.map((row) => row.map((K) => K.scale(0.05))) }))).toContain("abscissa");
  expect(spoiled(() => ({ P: Matrix.identity(2) }))).toContain("certified-decay-rate");
  expect(spoiled(({ P }) => ({ P: P.neg() }))).toEqual(["p-positive-definite"]);
});
