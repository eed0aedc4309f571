// Plants with exact structure (chains, repeated zeros, terms that cancel), of which a design meets only the rounding.
import { expect, it } from "vitest";
import { type Plant, project } from "../../src/control/plant.ts";
import { Matrix } from "../../src/linalg/index.ts";
import { subspaceZeros } from "../../src/methods/analysis/subspace-zeros.ts";
import { multipurpose } from "../../src/methods/compensators/multipurpose/index.ts";
import { decoupling } from "../../src/methods/feedback/decoupling/index.ts";
import { stateDerivative } from "../../src/methods/feedback/state-derivative.ts";
import { mfd } from "../../src/methods/models/mfd/index.ts";
import { piLtr } from "../../src/methods/observers/pi-ltr/index.ts";
import { reducedOrderObserver } from "../../src/methods/observers/reduced-order.ts";
import { nonOvershooting } from "../../src/methods/tracking/non-overshooting/index.ts";
import { expectNear, expectSpectrum } from "../support/matchers.ts";
import { answer, refusal } from "../support/methods.ts";
import { disguised, forRandom, inOtherUnits } from "../support/plants.ts";

const matrix = (text: string) => Matrix.fromRows(text.split(";").map((row) => row.trim().split(" ").map(Number)));

function plantOf(dt: number, ...texts: string[]): Plant {
  const [A, B, C, D = Matrix.zeros(C.rows, B.cols)] = texts.map(matrix);
  return { A, B, C, D, dt };
}

const rotated = (random, plant) => project(plant, random.orthonormal(plant.A.rows));

it("finds no Markov parameter where the inputs' chain ends before any output", () => {
  const plant = plantOf(1, "0 0 0 0; -1 0 0 0; 0 0 2 1; 0 0 -3 1", "3; 0; 0; 0", "0 0 1 0; 0 0 0 0");
  forRandom(20, (random) => {
    expect(refusal(subspaceZeros, { plant: rotated(random, plant) }).evidence).toEqual({ rank: 0 });
  });
});

it("finds the relative degree in any units of the channels", () => {
  const plant = plantOf(1, "0.5 0; 0 0.2", "1e7 0; 0 1e-7", "1e-7 0; 0 1e7");
  const { result } = answer(subspaceZeros, { plant });
  expect(result.relativeDegree).toBe(1);
  expectNear(result.markovParameter, Matrix.identity(2), 1e-14);
});

it("cancels no copy of a triple zero on the boundary", () => {
  const plant = plantOf(0, "0 1 0 0; 0 0 1 0; 0 0 0 1; -1 -2 1 -2", "0; 0; 0; 1", "0 0 0 1");
  forRandom(10, (random) => {
    const { result } = answer(decoupling, { plant: disguised(random, plant) });
    expect([result.cancelledZeros, result.poleCounts]).toEqual([[], [4]]);
  });
});

it("names a double zero on the unit circle", () => {
  const plant = plantOf(1, "0 1 0 0 0; 0 0 1 0 0; 0 0 0 1 0; 0 0 0 0 1; -2 -2 -2 0 2", "0; 0; 0; 0; 1", "1 0 2 0 1");
  forRandom(10, (random) => {
    expect(refusal(piLtr, { plant: rotated(random, plant), R: 0 }).code).toBe("zero-on-unit-circle");
  });
});

it("gives the denominator (z − 1)³ of three accumulators", () => {
  const plant = plantOf(1, "1 1 0; 0 1 1; 0 0 1", "0; 0; 1", "1 0 0");
  forRandom(10, (random) => {
    expectNear(answer(mfd, { plant: rotated(random, plant) }).result.right.D[0][0], [1, -3, 3, -1], 1e-12);
  });
});

it("gives the denominator of three accumulators behind a delay", () => {
  const plant = plantOf(1, "1 1 0 0; 0 1 1 0; 0 0 1 1; 0 0 0 0", "0; 0; 0; 1", "1 0 0 0");
  forRandom(10, (random) => {
    expectNear(answer(mfd, { plant: rotated(random, plant) }).result.right.D[0][0], [1, -3, 3, -1, 0], 1e-12);
  });
});

it("gives a reduced-order filter whose best gain is zero", () => {
  const plant = plantOf(1, "0 1; -1 0", "0; 1", "1 0");
  forRandom(10, (random) => {
    const { result } = answer(reducedOrderObserver, { plant: rotated(random, plant), direct: [0], noise: { Q: 1 } });
    expectSpectrum(result.poles, [0], 1e-12);
  });
});

it("names the mode that feedback of the derivative cannot move", () => {
  const plant = plantOf(0, "3 0 0 0; 2 0 -2 -3; 0 -2 -3 -1; -3 0 1 2", "0; -2; 0; 3", "1 0 0 0");
  forRandom(20, (random) => {
    const request = { plant: inOtherUnits(random, plant, 3), poles: [-1, -2, -3, -4] };
    expectSpectrum(refusal(stateDerivative, request).evidence.modes, [3], 1e-12);
  });
});

it("hides a double zero at the origin from a discrete plant's outputs", () => {
  const plant = plantOf(
    1,
    "-3 0 3 0; -2 0 0 -2; 0 0 0 0; 0 -3 0 0",
    "0 -3 -3; 0 0 0; 0 0 1; 0 0 3",
    "0 0 0 3; -2 0 0 0",
  );
  expectSpectrum(answer(nonOvershooting, { plant, outputPoles: 0.55 }).result.hiddenPoles, [0, 0], 1e-6);
});

it("finds the loops of sampled double integrators", () => {
  const plant = plantOf(0, "0 1 0 0; 0 0 0 0; 0 0 0 1; 0 0 0 0", "0 0; 1 0; 0 0; 0 1", "1 0 0 0; 0 0 1 1");
  const { result } = answer(multipurpose, { plant, dt: 0.1, poles: 0.6 });
  expectSpectrum(result.zeros, [-1, 0.95 / 1.05], 1e-9);
});

it("finds the zeros that a feedthrough gives to one loop of accumulators", () => {
  const A = "1 1 0 0 0 0; 0 1 0 0 0 0; 0 0 1 1 0 0; 0 0 0 1 0 0; 0 0 0 0 1 1; 0 0 0 0 0 1";
  const [B, C] = ["0 0 0; 1 0 0; 0 0 0; 0 1 0; 0 0 0; 0 0 1", "1 0 0 0 0 0; 0 0 1 0 0 0; 0 0 0 0 1 0"];
  const { result } = answer(multipurpose, { plant: plantOf(1, A, B, C, "0 2 -1; 0 0 0; 0 0 1"), poles: 0.6 });
  expect(result.loops.map(({ zeros }) => zeros.length)).toEqual([0, 0, 2]);
});

it("rejects disturbances at once through a feedthrough", () => {
  const A = "-1 0 0 0 1 0; 1 0 0 1 0 -2; 0 0 2 2 2 0; 2 0 0 2 0 0; 0 0 3 0 1 0; 0 1 2 0 0 0";
  const [B, C] = ["-3 0 0; 0 0 0; 0 0 0; 3 0 -2; -2 0 0; 0 -2 -3", "-1 -3 0 0 -2 0; 0 -2 3 0 2 0"];
  const { result } = answer(multipurpose, { plant: plantOf(0, A, B, C, "0 0 -1; -2 0 0"), dt: 0.1, poles: 0.6 });
  expectNear(result.offset, Matrix.zeros(2, 3), 1e-10);
});
