import { expect, it } from "vitest";
import { closeLoop, steadyStateGain } from "../../../src/control/connect.ts";
import { responseAt } from "../../../src/control/plant.ts";
import { ComplexMatrix, complex, complexSolve, Matrix } from "../../../src/linalg/index.ts";
import { connect } from "../../../src/methods/models/connect.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(connect);

const s = complex(0.4, 1.7);
const expectResponse = (plant, wanted) =>
  expect(responseAt(plant, s).sub(wanted).norm()).toBeLessThan(1e-9 * wanted.norm());
const lag = { num: [1], den: [1, 1] };

it("connects as the transfer matrices do", () => {
  forRandom(10, (random) => {
    const dt = random.integer(2);
    const draw = (m, p) => inOtherUnits(random, randomPlant(random, { n: 3, m, p, dt, feedthrough: true }), 3);
    const [plant, other, twin] = [draw(2, 3), draw(3, 2), draw(2, 3)];
    const [G, H] = [responseAt(plant, s), responseAt(other, s)];
    const joined = (fields) => answer(connect, { plant, other, ...fields }).result.plant;
    expectResponse(joined({ type: "series" }), H.mul(G));
    expectResponse(joined({ type: "parallel", other: twin }), G.add(responseAt(twin, s)));
    for (const sign of [-1, 1]) {
      expectResponse(
        joined({ type: "feedback", sign }),
        complexSolve(new ComplexMatrix(Matrix.identity(3)).add(G.mul(H), -sign), G),
      );
    }
  });
});

it("closes a loop around a controller with the inputs [r; y]", () => {
  forRandom(5, (random) => {
    const plant = randomPlant(random, { n: 3, m: 2, p: 2, feedthrough: true });
    const controller = randomPlant(random, { n: 2, m: 3, p: 2, feedthrough: true });
    const loop = responseAt(plant, s).mul(responseAt(controller, s));
    const [fromReference, fromOutput] = [loop.mapParts((M) => M.sliceCols(0, 1)), loop.mapParts((M) => M.sliceCols(1))];
    expectResponse(
      closeLoop(plant, controller),
      complexSolve(new ComplexMatrix(Matrix.identity(2)).sub(fromOutput), fromReference),
    );
  });
});

it("finds a steady-state gain beside a hidden integrator, and none for one that shows", () => {
  const plant = {
    A: Matrix.diagonal([0, -2]),
    B: Matrix.column([1, 1]),
    C: Matrix.row([0, 1]),
    D: Matrix.zeros(1),
    dt: 0,
  };
  expectNear(steadyStateGain(plant), [[0.5]], 1e-14);
  expect(steadyStateGain({ ...plant, C: Matrix.row([1, 1]) })).toBeUndefined();
});

it("lets a static gain take the other side's period", () => {
  const { plant } = answer(connect, {
    type: "series",
    plant: { num: [2], den: [1] },
    other: { ...lag, dt: 0.1 },
  }).result;
  expect(plant.dt).toBe(0.1);
});

it("refuses an algebraic loop, sizes that do not fit, and mixed time bases", () => {
  const loop = { type: "feedback", plant: { num: [0.1, 0], den: [0.3, 1] }, other: { num: [3], den: [1] }, sign: 1 };
  expect(refusal(connect, loop).code).toBe("algebraic-loop");
  expect(
    refusal(connect, { type: "parallel", plant: lag, other: { num: [[[1], [1]]], den: [1] } }).errors[0].pointer,
  ).toBe("/other");
  expect(refusal(connect, { type: "series", plant: lag, other: { ...lag, dt: 1 } }).errors[0].pointer).toBe(
    "/other/dt",
  );
});

it("catches a wrong result", () => {
  const spoil = ({ plant }) => ({ plant: { ...plant, A: plant.A.shift(1e-4) } });
  expect(failedChecks(connect, { type: "feedback", plant: lag, other: lag }, spoil)).toEqual(["same-response"]);
});
