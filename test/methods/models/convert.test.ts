import { expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { complex } from "../../../src/linalg/index.ts";
import { convert } from "../../../src/methods/models/convert.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(convert);

const toTransfer = (plant) => answer(convert, { plant, to: "tf" }).result.plant;

it("goes to a transfer matrix and back, in any units and both time bases", () => {
  forRandom(20, (random) => {
    const plant = randomPlant(random, {
      n: 4,
      m: 1 + random.integer(2),
      p: 2,
      dt: random.integer(2),
      feedthrough: random.integer(2),
    });
    const back = answer(convert, { plant: toTransfer(inOtherUnits(random, plant, 6)), to: "ss" }).result.plant;
    const [wanted, found] = [plant, back].map((system) => responseAt(system, complex(0.3, 2)));
    expect(found.sub(wanted).norm()).toBeLessThan(1e-8 * wanted.norm());
  });
});

it("gives each entry in lowest terms", () => {
  const { num, den } = toTransfer({
    A: [
      [-1, 0],
      [0, -2],
    ],
    B: [
      [1, 0],
      [0, 1],
    ],
    C: [
      [3, 0],
      [1, 1],
    ],
    D: [
      [0, 0],
      [0, 1],
    ],
  });
  expectNear(
    num,
    [
      [[3], [0]],
      [[1], [1, 3]],
    ],
    1e-12,
  );
  expectNear(
    den,
    [
      [[1, 1], [1]],
      [
        [1, 1],
        [1, 2],
      ],
    ],
    1e-12,
  );
  expectNear(toTransfer({ num: [2, 2], den: [2, 6, 4] }).den, [[[1, 2]]], 1e-12);
});

it("keeps an integrator exact when a mode is cancelled", () => {
  const { num, den } = toTransfer({
    A: [
      [4, 3],
      [-4.5, -3.5],
    ],
    B: [[1], [-1]],
    C: [[3, 2]],
    dt: 1,
  });
  expect(den).toEqual([[[1, -1]]]);
  expectNear(num, [[[1]]], 1e-9);
});

it("takes a static gain", () =>
  expect(toTransfer({ num: [6], den: [2] })).toEqual({ num: [[[3]]], den: [[[1]]], dt: 0 }));

it("warns of coefficients that do not determine the response", () => {
  const A = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j ? 1 - 1e-3 * (i + 1) : 0)));
  const { warnings } = answer(convert, { plant: { A, B: [1, 1, 1, 1], C: [1, 1, 1, 1], dt: 1 }, to: "tf" });
  expect(warnings[0].code).toBe("ill-conditioned-polynomials");
});

it("refuses an improper transfer function", () => {
  expect(refusal(convert, { plant: { num: [1, 0], den: [1] }, to: "ss" }).code).toBe("improper");
});

it("catches a wrong result", () => {
  const plant = { num: [1], den: [1, 3, 2] };
  expect(
    failedChecks(convert, { plant, to: "tf" }, (result) => ({ plant: { ...result.plant, num: [[[1.0001]]] } })),
  ).toEqual(["same-response"]);
  expect(
    failedChecks(convert, { plant, to: "ss" }, (result) => ({
      plant: { ...result.plant, B: result.plant.B.scale(1.0001) },
    })),
  ).toEqual(["same-response"]);
});
