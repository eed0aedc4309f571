import { expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { ComplexMatrix, complex, complexSolve, cPolar, Matrix } from "../../../src/linalg/index.ts";
import { piLtr } from "../../../src/methods/observers/pi-ltr/index.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(piLtr);

/** ‖S − S_T‖ from the two loop gains at the plant input. */
function sensitivityGap(plant, K, controller, z) {
  const I = Matrix.identity(K.rows);
  const target = responseAt({ ...plant, C: K, D: Matrix.zeros(K.rows) }, z).add(I);
  const actual = new ComplexMatrix(I).sub(responseAt(controller, z).mul(responseAt(plant, z)));
  return complexSolve(actual, I).sub(complexSolve(target, I)).norm();
}

it.each(["predicted", "current"])("recovers the loop at low frequency with the %s estimate", (estimate) => {
  forRandom(12, (random) => {
    const p = 2 + random.integer(2);
    const plant = inOtherUnits(random, randomPlant(random, { n: 6, m: 2, p, dt: 0.1, stable: true }), 3);
    const { K, piDesign, plainDesign } = answer(piLtr, { plant, estimate, R: 0.01, integralGain: 0.4 }).result;
    expect(sensitivityGap(plant, K, piDesign.controller, complex(1))).toBeLessThan(1e-9);
    expect(sensitivityGap(plant, K, piDesign.controller, cPolar(1, 1e-7))).toBeLessThan(1e-3);
    expect(sensitivityGap(plant, K, plainDesign.controller, complex(1))).toBeGreaterThan(1e-6);
  });
});

it("has the mirrored zeros, the eigenvalues of I − L₂ and the origin as its poles", () => {
  const plant = { num: [1, -2.5, 1], den: [1, 0, -0.1, 0.2], dt: 1 };
  const { piDesign } = answer(piLtr, { plant, integralGain: 0.3 }).result;
  expectSpectrum(piDesign.poles, [0.5, 0.5, 0.7, 0], 1e-6);
});

it("samples a continuous plant, and takes a zero on the circle once there is noise", () => {
  const request = { plant: { num: [1], den: [1, 0, 0] }, dt: 0.1 };
  expect(refusal(piLtr, request).code).toBe("zero-on-unit-circle");
  expect(answer(piLtr, { ...request, R: 1e-4 }).result.piDesign.timeRecovery).toBe(true);
});

const lags = { A: Matrix.diagonal([0.5, 2]), dt: 1 };

it.each([
  ["not-strictly-proper", { plant: { num: [1, 0], den: [1, 0.5], dt: 1 } }],
  ["not-detectable", { plant: { ...lags, B: [[1], [1]], C: [[1, 0]] } }],
  ["not-stabilizable", { plant: { ...lags, B: [[1], [0]], C: [[1, 1]] } }],
  [
    "not-left-invertible",
    {
      plant: {
        ...lags,
        B: [
          [1, 0],
          [0, 1],
        ],
        C: [[1, 1]],
      },
    },
  ],
  [
    "not-square",
    {
      plant: {
        ...lags,
        B: [[1], [1]],
        C: [
          [1, 0],
          [0, 1],
        ],
      },
    },
  ],
  ["invalid-request", { ...piLtr.examples[0].request, Q: 1 }],
  ["invalid-request", { ...piLtr.examples[0].request, integralGain: 2 }],
  ["invalid-request", { plant: piLtr.examples[0].request.plant, Q: Matrix.diagonal([1, 1, 1, 0]) }],
])("refuses with %s", (code, request) => {
  expect(refusal(piLtr, request).code).toBe(code);
});

it("sees a spoiled result", () => {
  const spoiled = (change) =>
    failedChecks(piLtr, piLtr.examples[0].request, ({ piDesign }) => ({
      piDesign: { ...piDesign, ...change(piDesign) },
    }));
  expect(spoiled(({ controller }) => ({ controller: { ...controller, C: controller.C.scale(1.001) } }))).toEqual([
    "pi-sensitivity-identity",
  ]);
  expect(spoiled(({ controller }) => ({ controller: { ...controller, C: controller.C.scale(-5) } }))).toContain(
    "pi-loop-stable",
  );
  expect(spoiled(({ P }) => ({ P: P.scale(1.001) }))).toContain("pi-riccati-residual");
  expect(spoiled(() => ({ dcRecovery: 1e-3 }))).toContain("pi-time-recovery");
});
