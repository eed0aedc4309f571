import { expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { complex, hcat, Matrix, range } from "../../../src/linalg/index.ts";
import { mfd } from "../../../src/methods/models/mfd/index.ts";
import { polyFromRoots } from "../../../src/numerics/polynomial.ts";
import { PolynomialMatrix } from "../../../src/numerics/polynomial-matrix.ts";
import { Random } from "../../../src/numerics/random.ts";
import { gapBetween, leftAt, randomPoint, rightAt } from "../../support/fractions.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, plantWithHiddenModes, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(mfd);

const fractionsOf = (request) => answer(mfd, request).result;

it("gives fractions with the plant's response, the same in any units of the state", () => {
  forRandom(15, (random) => {
    const [n, m, p] = [1 + random.integer(9), 1 + random.integer(4), 1 + random.integer(4)];
    const plant = randomPlant(random, { n, m, p, dt: random.integer(2), feedthrough: true });
    const { right, left } = fractionsOf({ plant });
    const s = randomPoint(random);
    expect(gapBetween(rightAt(right, s), responseAt(plant, s))).toBeLessThan(1e-8);
    expect(gapBetween(leftAt(left, s), responseAt(plant, s))).toBeLessThan(1e-8);
    expectNear(fractionsOf({ plant: inOtherUnits(random, plant, 5) }).right, right, 1e-7);
  });
});

it("finds the same form behind a unimodular or a common factor", () => {
  forRandom(10, (random) => {
    const { right } = fractionsOf({ plant: randomPlant(random, { n: 4, m: 2, p: 2 }) });
    for (const [corner, coprime] of [
      [[1], true],
      [[1, 2], false],
    ]) {
      const shear = PolynomialMatrix.fromRows([
        [corner, [0.3, -1, 0.7]],
        [[0], [1]],
      ]).mul(random.orthonormal(2));
      const [N, D] = [right.N, right.D].map((rows) => PolynomialMatrix.fromRows(rows).mul(shear).padColumns([4, 4]));
      const found = fractionsOf({ fraction: { side: "right", N, D } });
      expect(found.given).toEqual({ degrees: [4, 4], reduced: false, coprime });
      expectNear(found.right, right, 1e-7);
    }
  });
});

it("drops hidden modes, and gives an input that repeats another the degree 0", () => {
  const { plant } = plantWithHiddenModes(new Random(1), { n: 3, m: 1, p: 2 });
  const { order, right } = fractionsOf({ plant: { ...plant, B: hcat(plant.B, plant.B.scale(2)), D: 0 } });
  expect([order, right.degrees]).toEqual([3, [3, 0]]);
  expectNear(right.D[0][1], [-2], 1e-12);
});

it("keeps the digits of the slow modes of a stiff plant", () => {
  const poles = range(7).map((k) => -(10 ** (k - 3)));
  const ones = Matrix.column(poles.map(() => 1));
  const found = fractionsOf({ plant: { A: Matrix.diagonal(poles), B: ones, C: ones.t() } }).right.D[0][0];
  for (const [k, wanted] of polyFromRoots(poles.map((pole) => complex(pole))).entries())
    expectNear(found[k] / wanted, 1, 1e-8);
});

it("takes a static gain", () => {
  const { order, left } = fractionsOf({ fraction: { side: "right", N: [3, 6], D: [1, 2] } });
  expect([order, left]).toEqual([0, { N: [[[3]]], D: [[[1]]], degrees: [0] }]);
});

it("refuses a singular denominator, and two plants at once", () => {
  const fraction = {
    side: "right",
    N: [[[1], [1]]],
    D: [
      [
        [1, 0.1],
        [1, 0.4, 0.03],
      ],
      [[1], [1, 0.3]],
    ],
  };
  expect(refusal(mfd, { fraction }).code).toBe("singular-denominator");
  expect(refusal(mfd, { fraction, plant: { num: [1], den: [1, 1] } }).code).toBe("invalid-request");
});

it("notices a spoiled result", () => {
  const { request } = mfd.examples[1];
  const scaled = (rows) => rows.map((row) => row.map((entry) => entry.map((value) => 1.001 * value)));
  expect(failedChecks(mfd, request, ({ left }) => ({ left: { ...left, N: scaled(left.N) } }))).toEqual([
    "left-response",
  ]);
  expect(
    failedChecks(mfd, request, ({ right }) => ({ right: { ...right, N: scaled(right.N), D: scaled(right.D) } })),
  ).toEqual(["right-popov-form"]);
  expect(failedChecks(mfd, request, ({ given }) => ({ given: { ...given, coprime: false } }))).toEqual([
    "given-not-coprime",
  ]);
});
