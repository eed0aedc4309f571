import { describe, expect, it } from "vitest";
import { closeLoop } from "../../../src/control/connect.ts";
import { frequencyPoint } from "../../../src/control/frequency.ts";
import { pickInputs, project, responseAt } from "../../../src/control/plant.ts";
import { rootRatio } from "../../../src/control/transfer.ts";
import { ComplexMatrix, complex, eigenvalues, largest, Matrix, range } from "../../../src/linalg/index.ts";
import { modelMatching } from "../../../src/methods/compensators/model-matching/index.ts";
import { companion } from "../../../src/numerics/polynomial.ts";
import { plantWithRows, polesFor } from "../../support/decoupling.ts";
import { gapBetween, leftAt, randomPoint } from "../../support/fractions.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";
import { disturbanceResponse, limitedRun, perturbed, stepAndSine } from "../../support/signal-loops.ts";

testExamplesAndCases(modelMatching);

const [levels, position] = modelMatching.examples.map(({ request }) => request);

const randomRequest = (random, dt) => ({
  plant: plantWithRows(
    random,
    [
      { zeros: [-0.8], degree: 2 },
      { zeros: [], degree: 1 },
    ],
    dt,
  ),
  modelFeedback: { rowPoles: polesFor(random, [2, 1], dt), scaling: "monic" },
  feedback: { Q: 1, R: 1 },
  observer: { noise: { Q: 1, R: 1 } },
  signal: stepAndSine(1.5, dt),
  signalPoles: polesFor(random, [3, 3], dt),
});

describe.each([0, 0.5])("with dt = %s", (dt) => {
  it("follows the model, with its poles and those of the feedback loop", () => {
    forRandom(4, (random) => {
      const request = randomRequest(random, dt);
      const { controller, poles, modelPoles, feedforward } = answer(modelMatching, request).result;
      const [loop, s] = [closeLoop(request.plant, controller), randomPoint(random)];
      const diagonal = request.modelFeedback.rowPoles.map((row) => rootRatio([], row, s));
      const wanted = ComplexMatrix.build(2, 2, (i, j) => (i === j ? diagonal[i] : complex(0)));
      expect(gapBetween(responseAt(loop, s), wanted)).toBeLessThan(1e-8);
      expect(
        gapBetween(
          responseAt(feedforward, s).mapParts((part) => part.sliceRows(2)),
          wanted,
        ),
      ).toBeLessThan(1e-8);
      expectSpectrum(eigenvalues(loop.A), [...poles, ...modelPoles], 1e-4);
    });
  });

  it("rejects the modelled signals on a plant that is not the model, and has its fraction for its feedback", () => {
    forRandom(4, (random) => {
      const request = randomRequest(random, dt);
      const { controller, fraction } = answer(modelMatching, request).result;
      const [actual, s] = [perturbed(random, request.plant, 0.002), randomPoint(random)];
      const remainder = (frequency) => disturbanceResponse(actual, controller, frequencyPoint(frequency, dt)).norm();
      expect(Math.max(remainder(0), remainder(1.5))).toBeLessThan(1e-9 * remainder(0.7));
      expect(
        gapBetween(leftAt(fraction, s), responseAt(pickInputs(controller, [2, 3]), s).scale(complex(-1))),
      ).toBeLessThan(1e-7);
    });
  });
});

it("recovers from an input limit that the model knows nothing of", () => {
  const plant = { A: Matrix.fromRows([[0.95]]), B: Matrix.fromRows([[0.05]]), C: Matrix.identity(1), dt: 1 };
  const parts = { modelFeedback: { rowPoles: [[0]] }, feedback: { poles: [0.7] }, observer: { poles: [0.3] } };
  const { antiWindup, controller } = answer(modelMatching, { plant, ...parts, signalPoles: [[0.6]] }).result;
  const run = (form, load) => limitedRun(plant, form, { setpoint: [1], limit: 1.5, load, steps: 200 }).flat();
  expect(largest(run(antiWindup, 0))).toBeLessThan(1 + 1e-12);
  expect(largest(run(controller, 0))).toBeGreaterThan(1.2);
  expect(run(antiWindup, -0.3).at(-1)).toBeCloseTo(1, 10);
});

it("takes a gain whose triple pole at the origin rounding scatters across the boundary", () => {
  forRandom(5, (random) => {
    const chain = {
      A: companion([1, 2, 3, 4]),
      B: Matrix.column([1, 0, 0]),
      C: Matrix.row([0, 0, 1]),
      D: Matrix.zeros(1),
      dt: 0,
    };
    const basis = random.orthonormal(3);
    const modelFeedback = { K: Matrix.row([-2, -3, -4]).mul(basis), M: [[1]] };
    const parts = { feedback: { poles: [-1, -2, -3] }, observer: { poles: [-4, -5, -6] } };
    const { modelPoles } = answer(modelMatching, { plant: project(chain, basis), modelFeedback, ...parts }).result;
    expectSpectrum(
      modelPoles,
      range(3).map(() => 0),
      1e-4,
    );
  });
});

it("scales a model that is given by its gain, and has no signal model without signal poles", () => {
  const { result, warnings } = answer(modelMatching, { ...position, modelFeedback: { K: [[2, 1]] }, signal: [1, 0] });
  expect(result.modelM.get(0, 0)).toBeCloseTo(2, 12);
  expect([result.order, result.signalGain, result.closedLoop]).toEqual([3, undefined, undefined]);
  expect(warnings.map(({ code }) => code)).toEqual(["signal-ignored"]);
});

it.each([
  ["no law", {}, "invalid-request"],
  ["both laws", { rowPoles: [[-1, -2]], K: [[1, 1]] }, "invalid-request"],
  ["M beside row poles", { rowPoles: [[-1, -2]], M: [[1]] }, "invalid-request"],
  ["an integrating gain without M", { K: [[0, 1]] }, "invalid-request"],
  ["too few poles", { rowPoles: [[-1]] }, "wrong-count"],
  ["a growing row pole", { rowPoles: [[-1, 1e-9]] }, "unstable-design"],
  ["a gain with a growing pole", { K: [[-1e-6, 1]], M: [[1]] }, "unstable-design"],
])("refuses a model with %s", (_, modelFeedback, code) => {
  expect(refusal(modelMatching, { ...position, modelFeedback }).code).toBe(code);
});

const slower = () => answer(modelMatching, { ...levels, modelFeedback: { rowPoles: [[-3], [-2]] } }).result;

it.each([
  ["model-poles-placed", slower],
  ["model-feedforward", () => ({ feedforward: slower().feedforward })],
  ["reference-response", () => ({ controller: slower().controller })],
  [
    "model-open-loop",
    ({ antiWindup }) => ({ antiWindup: { ...antiWindup, B: antiWindup.B.map((value) => value || 1e-3) } }),
  ],
  ["poles-of-loop", ({ poles }) => ({ poles: [complex(-9), ...poles.slice(1)] })],
  ["state-gain", ({ K }) => ({ stateGain: K })],
])("fails %s on a spoiled result", (name, spoil) => {
  expect(failedChecks(modelMatching, levels, spoil)).toContain(name);
});
