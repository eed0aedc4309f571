import { describe, expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import {
  block,
  cAbs,
  cDiv,
  complex,
  complexSolve,
  cPolar,
  cSub,
  Matrix,
  range,
  vcat,
} from "../../../src/linalg/index.ts";
import { piShaped } from "../../../src/methods/tracking/pi-shaped/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant, SHAPES } from "../../support/plants.ts";

testExamplesAndCases(piShaped);

/** The output after 2³⁰ samples under the controller, for constant r and d. */
function settledOutput({ A, B, C }, controller, r, d) {
  const n = A.rows;
  const [ofState, ofReference] = [(M) => M.sliceCols(0, n), (M) => M.sliceCols(n).mul(vcat(r, r))];
  let step = block([
    [A.add(B.mul(ofState(controller.D))), B.mul(controller.C), B.mul(ofReference(controller.D)).add(d)],
    [ofState(controller.B), controller.A, ofReference(controller.B)],
    [0, 0, Matrix.identity(1)],
  ]);
  for (const _ of range(30)) step = step.mul(step);
  return C.mul(step.slice(0, n, step.cols - 1, step.cols));
}

describe.each(SHAPES)("on a $shape plant", ({ m, p }) => {
  it("leaves no steady error under an unknown disturbance and a model error", () => {
    forRandom(p > m ? 4 : 12, (random) => {
      const plant = randomPlant(random, { n: 3 + random.integer(5), m, p, dt: 0.1 });
      const { controller, outputMixer } = answer(piShaped, { plant, Q: 100 }).result;
      const [r, d] = [random.matrix(p, 1), random.matrix(plant.A.rows, 1)];
      const y = settledOutput({ ...plant, B: plant.B.scale(1.001) }, controller, r, d);
      expectNear(outputMixer.mul(y), outputMixer.mul(r), 1e-7);
    });
  });

  it("has a loop gain of 1 at each crossover, and less above it", () => {
    forRandom(5, (random) => {
      const plant = randomPlant(random, { n: 4, m, p, dt: 0.1, stable: true });
      const { K, crossover, controller } = answer(piShaped, { plant, Q: 0.1, outputMixer: random.matrix(2, p) }).result;
      const gainAt = (frequency, i) => {
        const z = cPolar(1, 0.1 * frequency);
        const states = responseAt({ ...plant, C: Matrix.identity(4), D: Matrix.zeros(4, m) }, z);
        const feedback = responseAt(controller, z).mapParts((part) => part.sliceCols(0, 4).neg());
        const S = complexSolve(feedback.mul(states).add(Matrix.identity(K.rows)), Matrix.identity(m));
        return cAbs(cSub(cDiv(complex(1), S.get(i, i)), complex(1)));
      };
      for (const [i, frequency] of crossover.control.entries()) {
        const rest = Math.PI / 0.1 - frequency;
        if (frequency > 0 && rest > 0) expect(gainAt(frequency, i)).toBeCloseTo(1, 6);
        if (rest > 0) for (const k of range(1, 20)) expect(gainAt(frequency + (k * rest) / 20, i)).toBeLessThan(1);
      }
    });
  });
});

it("follows a moving reference at a high weight, which the printed law does not", () => {
  const request = { plant: { num: [1, -0.2], den: [1, -1.2, 0.35], dt: 1 }, reference: ["sin(0.3*k)"], Q: 1e10 };
  const errorOf = (filterTarget) => {
    const { outputs } = answer(piShaped, { ...request, filterTarget }).result.response;
    return Math.abs(outputs.get(100, 0) - Math.sin(30));
  };
  expect(errorOf("zero")).toBeLessThan(1e-8);
  expect(errorOf("reference")).toBeGreaterThan(0.01);
});

it("searches a mixer for a tall plant with a delay, the same one for the same seed", () => {
  const plant = { num: [[[1, -2]], [[1, 0.5]]], den: [1, -0.9, 0.2, 0], dt: 1 };
  const [first, second] = [1, 1].map((seed) => answer(piShaped, { plant, seed }).result);
  expect(first.minimumPhase).toBe(true);
  expect(second.outputMixer).toEqual(first.outputMixer);
});

it("warns of an unstable zero", () => {
  const { warnings } = answer(piShaped, { plant: { num: [1, -1.5], den: [1, -1.2, 0.35], dt: 1 } });
  expect(warnings.map(({ code }) => code)).toEqual(["unstable-zero"]);
});

const pair = { A: Matrix.diagonal([1.2, 0.5]), B: Matrix.identity(2), C: Matrix.identity(2), dt: 1 };

it.each([
  ["not-stabilizable", { plant: { ...pair, B: [[0], [1]] } }],
  ["not-detectable", { plant: { ...pair, C: [[0, 1]] } }],
  ["zero-at-dc", { plant: { ...pair, C: Matrix.build(2, 2, () => 1) } }],
  ["rank-deficient", { outputMixer: Matrix.build(2, 2, () => 1) }],
  ["invalid-request", { targetZeros: [[0.3, 0.5]] }],
  ["invalid-request", { targetZeros: [[0.3, 0.5], [0.3]] }],
  ["invalid-request", { targetZeros: range(2).map(() => [0.3, 1]) }],
  ["invalid-request", { Q: 0 }],
])("refuses with %s (%#)", (code, fields) => {
  expect(refusal(piShaped, { plant: pair, ...fields }).code).toBe(code);
});

it("fails its checks on a spoilt result", () => {
  const failed = (spoil) => failedChecks(piShaped, piShaped.examples[0].request, spoil);
  expect(failed(({ K }) => ({ K: K.scale(1.001) }))).toContain("gain-stationary");
  expect(failed(({ referenceGain }) => ({ referenceGain: referenceGain.scale(1.001) }))).toEqual(["controller-is-law"]);
  expect(
    failed(({ controller }) => ({ controller: { ...controller, B: controller.B.scaleCols([1, 1, 1.01, 1]) } })),
  ).toContain("step-error-zero");
  expect(failed(() => ({ kd: [1] }))).toEqual(["filter-zeros"]);
  expect(failed(() => ({ transmissionZeros: [complex(0.1)] }))).toEqual(["zero-rank-drop"]);
  expect(failed(({ crossover }) => ({ crossover: { ...crossover, reference: [0.01] } }))).toEqual([
    "crossover-unit-gain",
  ]);
});
