import { expect, it } from "vitest";
import { closeLoopWithInputs } from "../../../src/control/connect.ts";
import { responseAt } from "../../../src/control/plant.ts";
import { cPolar, Matrix } from "../../../src/linalg/index.ts";
import { rcac } from "../../../src/methods/tracking/rcac/index.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(rcac);

const { request } = rcac.examples[0];

it("learns a controller that, frozen, rejects the tone", () => {
  const { result } = answer(rcac, { ...request, steps: 3000 });
  const { A, B, C } = request.plant;
  const plant = { A: Matrix.fromRows(A), B: Matrix.fromRows(B), C: Matrix.fromRows(C), D: Matrix.zeros(1, 2), dt: 1 };
  const toOutput = (system) =>
    responseAt(system, cPolar(1, 0.5))
      .mapParts((part) => part.sliceRows(0, 1))
      .norm();
  expect(result.verdict).toBe("stable");
  expect(toOutput(closeLoopWithInputs(plant, result.controller))).toBeLessThan(0.01 * toOutput(plant));
});

it("takes the first step that the cost gives in closed form", () => {
  // z = 1 throughout until u acts, so f = [0, 1], g = 1 and ϑ = −H·f/(H² + 1/β) with H = 2 and β = 1.
  const lag = { plant: { A: [[0]], B: [[2]], C: [[1]], dt: 1 }, reference: ["-1"], lagCount: 1, steps: 3 };
  for (const update of ["cumulative", "instantaneous"]) {
    expectNear(answer(rcac, { ...lag, update }).result.response.inputs, [[0], [0], [-0.4]], 1e-15);
  }
});

it.each(["cumulative", "instantaneous"])("verifies the %s update on fat, square and tall plants", (update) => {
  forRandom(12, (random) => {
    const [m, p] = [1 + random.integer(3), 1 + random.integer(3)];
    const plant = randomPlant(random, { n: 4, m, p, dt: 0.5, stable: true });
    const fields = { disturbance: random.matrix(80, m), reference: random.matrix(1, p), inputPenaltySlope: 0.1 };
    const { result } = answer(rcac, { plant, update, controllerInput: "output-and-reference", ...fields });
    expect(result.controller.B.cols).toBe(2 * p);
    expect(result.response.times.length === 80).toBe(result.verdict !== "diverged");
  });
});

it("warns of an unstable subspace zero, which an estimate of H can move", () => {
  const plant = {
    num: [
      [
        [1, -0.5],
        [2, -3],
      ],
    ],
    den: [1, -0.2, -0.1, 0.3],
    dt: 1,
  };
  expect(answer(rcac, { plant, steps: 5 }).warnings[0]).toMatchObject({ code: "unstable-subspace-zero" });
  const { result, warnings } = answer(rcac, { plant, steps: 5, markovParameter: [[1, 0]] });
  expectNear(result.subspaceZeros, [0.5], 1e-12);
  expect(warnings).toEqual([]);
});

it("holds a disturbance at the state of a continuous plant as it holds the input", () => {
  const fields = {
    plant: { A: [[-1]], B: [[3]], C: [[1]] },
    dt: 1,
    disturbance: ["1"],
    disturbanceToState: [[2]],
    steps: 2,
  };
  expectNear(answer(rcac, fields).result.response.errors, [[0], [2 * (1 - Math.exp(-1))]], 1e-14);
});

it.each([
  ["/reference", { disturbance: [[1], [2], [3]], reference: [[1], [2]], steps: undefined }],
  ["/steps", { disturbance: [[1], [2], [3]] }],
  ["/inputPenalty", { inputPenalty: -1 }],
  ["/lagCount", { lagCount: 200 }],
  ["/disturbanceToState", { plant: { num: [1], den: [1, 0.5, 0], dt: 1 } }],
  ["/referenceModel/dt", { referenceModel: { num: [1], den: [1, 0.5], dt: 2 } }],
])("names the bad field %s", (pointer, change) => {
  expect(refusal(rcac, { ...request, ...change }).errors[0].pointer).toBe(pointer);
});

it.each(["cumulative", "instantaneous"])("sees a spoiled result of the %s update", (update) => {
  const spoiled = (spoil) => failedChecks(rcac, { ...request, update, steps: 40 }, spoil);
  expect(spoiled(({ N }) => ({ N: N.map((term) => term.scale(1.001)) }))).toEqual([
    "cost-minimized",
    "last-input",
    "controller-realization",
  ]);
  const offRange = ({ response }) => ({ response: { ...response, inputs: response.inputs.scaleCols([1, 1.001]) } });
  expect(spoiled(offRange)).toEqual(expect.arrayContaining(["input-subspace", "run-follows-plant"]));
  expect(spoiled(() => ({ verdict: "diverged" }))).toEqual(["verdict-follows"]);
});
