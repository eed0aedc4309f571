import { expect, it } from "vitest";
import { complex, range } from "../../../src/linalg/index.ts";
import { spectralFactor } from "../../../src/methods/equations/spectral-factor/index.ts";
import { polyFromRoots } from "../../../src/numerics/polynomial.ts";
import { PolynomialMatrix } from "../../../src/numerics/polynomial-matrix.ts";
import { randomFactor, spectrumOf } from "../../support/fractions.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(spectralFactor);

const transposed = (rows) => rows.map((_, j) => rows.map((row) => row[j]));

it("recovers a planted factor, on either side and in both time bases", () => {
  forRandom(20, (random) => {
    const [dt, degrees] = [random.integer(2), range(1 + random.integer(3)).map(() => random.integer(5))];
    const F = randomFactor(random, degrees, dt);
    const request = { spectrum: spectrumOf(F, dt), dt, degrees: dt ? degrees : undefined };
    expectNear(answer(spectralFactor, request).result.factor, F.padColumns(degrees), 1e-7);
    const left = { ...request, spectrum: transposed(request.spectrum), side: "left" };
    expectNear(answer(spectralFactor, left).result.factor, F.t().padRows(degrees), 1e-7);
  });
});

it("finds each coefficient where the zeros span eight decades", () => {
  const wanted = polyFromRoots(range(9).map((k) => complex(-(10 ** (k - 4)))));
  const { factor } = answer(spectralFactor, { spectrum: spectrumOf(PolynomialMatrix.fromRows([[wanted]])) }).result;
  for (const [k, value] of factor[0][0].entries()) expectNear(value / wanted[k], 1, 1e-9);
});

it("refuses a spectrum that is singular at one frequency in one direction", () => {
  forRandom(12, (random) => {
    const [dt, frequency] = [random.integer(2), random.uniform(0.3, 2.8)];
    const notch = dt ? [1, -2 * Math.cos(frequency), 1] : [1, 0, frequency ** 2];
    const F = randomFactor(random, [2, 2], dt)
      .mul(
        PolynomialMatrix.fromRows([
          [notch, [0]],
          [[0], [1, 0.5, 0.3]],
        ]),
      )
      .mul(random.matrix(2));
    expect(refusal(spectralFactor, { spectrum: spectrumOf(F, dt), dt }).code).toBe("not-positive");
  });
});

it.each([
  ["a double zero on the axis", { spectrum: [1, 0, 2, 0, 1] }, "not-positive"],
  ["a fourfold zero on the axis", { spectrum: [1, 0, 4, 0, 6, 0, 4, 0, 1] }, "not-positive"],
  ["a zero at the origin", { spectrum: [-1, 0, 0] }, "not-positive"],
  ["a negative leading term", { spectrum: [1, 0, 1] }, "not-positive"],
  [
    "a coupling that outgrows the diagonal",
    {
      spectrum: [
        [[1], [1, 0]],
        [[-1, 0], [1]],
      ],
    },
    "not-positive",
  ],
  ["zeros on the circle", { spectrum: [1, 0, 2, 0, 1], dt: 1 }, "not-positive"],
  ["a dip below zero on the circle", { spectrum: [1, 0, 1.5, 0, 1], dt: 1 }, "not-positive"],
  ["a negative constant", { spectrum: [-1], dt: 1 }, "not-positive"],
  ["nothing but zeros", { spectrum: [0] }, "not-positive"],
  ["an odd power", { spectrum: [-1, 1, 1] }, "not-para-hermitian"],
  ["a lopsided entry", { spectrum: [1, 3, 0], dt: 1 }, "not-para-hermitian"],
  ["an entry without a centre", { spectrum: [1, 1], dt: 1 }, "invalid-request"],
  ["too low a degree", { spectrum: [1, 3, 1], dt: 1, degrees: [0] }, "invalid-request"],
  ["too high a degree", { spectrum: [1, 3, 1], dt: 1, degrees: [101] }, "limit-exceeded"],
])("refuses %s", (_, request, code) => expect(refusal(spectralFactor, request).code).toBe(code));

it("notices a factor that is unstable, or of another spectrum", () => {
  const request = { spectrum: [-1, 0, 4] };
  expect(failedChecks(spectralFactor, request, () => ({ factor: [[[1, -2]]], zeros: [complex(2)] }))).toEqual([
    "factor-stable",
  ]);
  expect(failedChecks(spectralFactor, request, () => ({ factor: [[[1, 2.001]]] }))).toEqual([
    "product-coefficients",
    "product-on-boundary",
    "zeros-of-factor",
  ]);
});
