import { describe, expect, it } from "vitest";
import { closeLoop } from "../../../src/control/connect.ts";
import { frequencyPoint } from "../../../src/control/frequency.ts";
import { pickInputs, responseAt } from "../../../src/control/plant.ts";
import { unstableValues } from "../../../src/control/stability.ts";
import { complex, eigenvalues, largest, Matrix, range } from "../../../src/linalg/index.ts";
import { internalModel } from "../../../src/methods/compensators/internal-model.ts";
import { polyDivide, polyMul } from "../../../src/numerics/polynomial.ts";
import { inTimeBase, plantWithRows, polesFor } from "../../support/decoupling.ts";
import { gapBetween, leftAt, randomPoint, randomPoles } from "../../support/fractions.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";
import { disturbanceResponse, limitedRun, perturbed, stepAndSine } from "../../support/signal-loops.ts";

testExamplesAndCases(internalModel);

const [motor, levels] = internalModel.examples.map(({ request }) => request);

/** Two rows without zeros, and a third sensor. */
function randomRequest(random, dt) {
  const core = plantWithRows(
    random,
    [
      { zeros: [], degree: 2 },
      { zeros: [], degree: 2 },
    ],
    dt,
  );
  const plant = {
    ...core,
    C: Matrix.fromRows([random.matrix(1, 4).getRow(0), ...core.C.toRows()]),
    D: Matrix.zeros(3, 2),
  };
  return {
    plant,
    controlled: [1, 2],
    feedback: { rowPoles: polesFor(random, [2, 2], dt) },
    observer: { direct: [1], poles: randomPoles(random, 3, dt) },
    signal: stepAndSine(1.5, dt),
    signalPoles: polesFor(random, [3, 3], dt),
  };
}

describe.each([0, 0.5])("with dt = %s", (dt) => {
  it("has the assigned poles, and shows the reference only those of the rows", () => {
    forRandom(4, (random) => {
      const request = randomRequest(random, dt);
      const { plant, feedback, observer, signalPoles } = request;
      const { controller, K, M } = answer(internalModel, request).result;
      const [loop, s] = [closeLoop(plant, controller), randomPoint(random)];
      expectSpectrum(
        eigenvalues(loop.A),
        [...feedback.rowPoles.flat(), ...observer.poles, ...signalPoles.flat()],
        1e-4,
      );
      const G = responseAt(loop, s);
      expect(
        gapBetween(G, responseAt({ ...plant, A: plant.A.sub(plant.B.mul(K)), B: plant.B.mul(M) }, s)),
      ).toBeLessThan(1e-8);
      expectNear([G.get(1, 1).re, G.get(2, 0).re], [0, 0], 1e-8 * G.norm());
    });
  });

  it("rejects the modelled signals, and no others, on a plant that is not the model", () => {
    forRandom(4, (random) => {
      const request = randomRequest(random, dt);
      const { controller } = answer(internalModel, request).result;
      const actual = perturbed(random, request.plant, 0.002);
      expect(unstableValues(eigenvalues(closeLoop(actual, controller).A), dt)).toEqual([]);
      const remainder = (frequency) =>
        disturbanceResponse(actual, controller, frequencyPoint(frequency, dt))
          .mapParts((part) => part.sliceRows(1))
          .norm();
      expect(Math.max(remainder(0), remainder(1.5))).toBeLessThan(1e-9 * remainder(0.7));
    });
  });

  it("has a fraction that is the controller, with the factor ψ in its denominator", () => {
    forRandom(4, (random) => {
      const request = randomRequest(random, dt);
      const { controller, fraction } = answer(internalModel, request).result;
      const s = randomPoint(random);
      const fromOutputs = responseAt(pickInputs(controller, range(2, 5)), s).scale(complex(-1));
      expect(gapBetween(leftAt(fraction, s), fromOutputs)).toBeLessThan(1e-7);
      for (const entry of fraction.D.flat()) expectNear(polyDivide(entry, request.signal).remainder, [0, 0, 0], 1e-7);
    });
  });
});

it("does not wind up: under a limit the reference meets the static law, and a load is still removed", () => {
  const plant = { A: Matrix.fromRows([[0.95]]), B: Matrix.fromRows([[0.05]]), C: Matrix.identity(1), dt: 1 };
  const request = { plant, feedback: { poles: [0.5] }, observer: { poles: [0.3] }, signalPoles: [[0.6]] };
  const { antiWindup, controller, plantWindup } = answer(internalModel, request).result;
  const run = (form, load) => limitedRun(plant, form, { setpoint: [1], limit: 1.5, load, steps: 200 }).flat();
  expect(plantWindup).toBe("excluded");
  expect(largest(run(antiWindup, 0))).toBeLessThan(1 + 1e-12);
  expect(largest(run(controller, 0))).toBeGreaterThan(1.2);
  expect(run(antiWindup, -0.3).at(-1)).toBeCloseTo(1, 10);
});

it("holds five roots that fast sampling crowds at z = 1", () => {
  forRandom(3, (random) => {
    const dt = 0.005;
    const signal = polyMul(stepAndSine(1, dt), [1, -2 * Math.cos(2 * dt), 1]);
    const signalPoles = [inTimeBase([-1, -1.2, -1.4, -1.6, -1.8], dt)];
    const request = {
      plant: randomPlant(random, { n: 3 }),
      dt,
      feedback: { Q: 1, R: 1 },
      observer: { noise: { Q: 1, R: 1 } },
    };
    const { poles } = answer(internalModel, { ...request, signal, signalPoles }).result;
    expectSpectrum(poles.slice(-5), signalPoles[0], 1e-8);
  });
});

it("takes a full signal denominator, and a signal that is not monic", () => {
  const signalDenominator = [
    [[1, 2], [1]],
    [[-1], [1, 2]],
  ];
  const { poles } = answer(internalModel, {
    ...levels,
    signal: [0, 3, 0],
    signalPoles: undefined,
    signalDenominator,
  }).result;
  expectSpectrum(poles.slice(-2), [complex(-2, 1), complex(-2, -1)], 1e-9);
});

const byDenominator = (signalDenominator) => ({ ...motor, signalPoles: undefined, signalDenominator });
const around = (plant, signal) => ({
  plant,
  feedback: { poles: [-1, -2, -3, -4, -5] },
  observer: { poles: [-6, -7, -8, -9, -10] },
  signal,
  signalPoles: [signal.slice(1).map(() => -1)],
});

it.each([
  ["no signal poles", { ...motor, signalPoles: undefined }, { code: "invalid-request" }],
  [
    "too few signal poles",
    { ...levels, signalPoles: [[-1], []] },
    { code: "wrong-count", evidence: { placeable: [1, 1] } },
  ],
  ["unstable signal poles", { ...levels, signalPoles: [[-1], [0]] }, { code: "unstable-design" }],
  ["an unstable signal denominator", byDenominator([1, 1, 1, 5]), { code: "unstable-design" }],
  ["a signal denominator of another degree", byDenominator([1, 1]), { code: "degree-structure" }],
  ["unstable row poles", { ...levels, feedback: { rowPoles: [[0], [-1]] } }, { code: "unstable-design" }],
  ["a constant signal", { ...motor, signal: [2] }, { errors: [{ pointer: "/signal" }] }],
  ["a zero signal", { ...motor, signal: [0] }, { code: "zero-polynomial" }],
  ["a signal above the limit", { ...motor, signal: range(1, 23) }, { code: "limit-exceeded" }],
  ["a signal root that is a pole of the loop", { ...levels, signal: [1, 1.5] }, { code: "singular-equation" }],
  ["no controlled outputs", { ...motor, controlled: [] }, { code: "not-square" }],
  [
    "a step against a zero at the origin",
    around({ num: [1, 0], den: [1, 1, 1, 1, 1, 2] }, [1, 0]),
    { code: "resonant-zero" },
  ],
  [
    "a repeated sine against its zero",
    around({ num: [1, 0, 2], den: [1, 1, 1, 1, 1, 2] }, [1, 0, 4, 0, 4]),
    { code: "resonant-zero" },
  ],
])("refuses %s", (_, request, problem) => {
  expect(refusal(internalModel, request)).toMatchObject(problem);
});

const designWith = (change) => () => answer(internalModel, { ...motor, ...change }).result;

it.each([
  ["disturbances-rejected", designWith({ signal: [1, 0, 25.1, 0] })],
  ["signal-denominator-response", designWith({ signalPoles: [[-6, -7, -8]] })],
  ["signal-transform", ({ signalTransform }) => ({ signalTransform: signalTransform.scale(1.001) })],
  ["signal-gain", ({ signalGain }) => ({ signalGain: signalGain.scale(1.001) })],
  ["state-gain", ({ stateGain }) => ({ stateGain: stateGain.scale(1.001) })],
])("fails %s on a spoiled result", (name, spoil) => {
  expect(failedChecks(internalModel, motor, spoil)).toContain(name);
});

it("notices a step model where a ramp was asked for", () => {
  const request = { ...motor, signal: [1, 0, 0], signalPoles: [[-5, -6]] };
  const other = () => answer(internalModel, { ...request, signal: [1, 0.1, 0] }).result;
  expect(failedChecks(internalModel, request, other)).toContain("disturbances-rejected");
});
