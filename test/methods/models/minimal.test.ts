import { expect, it } from "vitest";
import { series } from "../../../src/control/connect.ts";
import { realize } from "../../../src/control/realize.ts";
import { transferMatrix } from "../../../src/control/transfer.ts";
import { block, complex, eigenvalues, hcat, Matrix, vcat } from "../../../src/linalg/index.ts";
import { minimal } from "../../../src/methods/models/minimal.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, plantWithHiddenModes, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(minimal);

it.each([3, 12, 40])("finds the modes that a change of basis hides among %i others", (n) => {
  forRandom(6, (random) => {
    const { plant, uncontrollable, unobservable } = plantWithHiddenModes(random, { n, m: 1 + random.integer(2), p: 2 });
    const { result } = answer(minimal, { plant: disguised(random, plant) });
    expect(result.order).toBe(n);
    expectSpectrum(result.uncontrollable, uncontrollable, 1e-8);
    expectSpectrum(result.unobservable, unobservable, 1e-5);
  });
});

it("realizes a transfer matrix at its McMillan degree", () => {
  forRandom(10, (random) => {
    const plant = transferMatrix(randomPlant(random, { n: 5, m: 3, p: 3 }));
    expect(answer(minimal, { plant }).result.order).toBe(5);
  });
});

it("keeps every mode of a cascade whose poles span eight decades", () => {
  const A = Matrix.build(9, 9, (i, j) => (i === j ? -(10 ** i) : Number(i === j + 1)));
  const plant = { A, B: Matrix.identity(9).sliceCols(0, 1), C: Matrix.identity(9).sliceRows(8) };
  expect(answer(minimal, { plant }).result.plant.A).toEqual(A);
});

it("lists a mode that is neither driven nor seen as both", () => {
  const { result } = answer(minimal, {
    plant: {
      A: [
        [-1, 0],
        [0, -2],
      ],
      B: [[1], [0]],
      C: [[1, 0]],
    },
  });
  expectSpectrum(result.uncontrollable, [-2], 1e-14);
  expectSpectrum(result.unobservable, [-2], 1e-14);
});

it("cancels a near pole-zero pair only under a tolerance that says so", () => {
  const plant = {
    A: [
      [-1, 0],
      [0, -2],
    ],
    B: [[1], [1e-7]],
    C: [[1, 1e-7]],
  };
  expect(answer(minimal, { plant }).result.order).toBe(2);
  expect(answer(minimal, { plant, tolerance: 1e-5 }).result.order).toBe(1);
});

it("reduces a plant with no path from input to output to its feedthrough", () => {
  const { result } = answer(minimal, {
    plant: {
      A: [
        [-1, 0],
        [0, -2],
      ],
      B: [[1], [0]],
      C: [[0, 1]],
      D: [[3]],
    },
  });
  expect(result.order).toBe(0);
  expect(answer(minimal, { plant: result.plant }).result.plant.D.toRows()).toEqual([[3]]);
});

it("cancels an integrator against a washout, exactly or in disguise", () => {
  const [integrator, washout] = [
    [[1], [1, 0]],
    [
      [1, 0],
      [1, 3],
    ],
  ].map(([num, den]) => realize({ num: [[num]], den: [[den]], dt: 0 }));
  const plant = series(washout, integrator);
  expect(answer(minimal, { plant }).result.order).toBe(1);
  forRandom(5, (random) => expect(answer(minimal, { plant: disguised(random, plant) }).result.order).toBe(1));
});

it("drops the states that the pattern cuts off from either side before it rotates", () => {
  forRandom(5, (random) => {
    const [driven, core, seen] = [6, 8, 6].map((n) => randomPlant(random, { n, m: 2, p: 2 }));
    const coupling = (rows, cols) => random.matrix(rows, cols).scale(1e3);
    const A = block([
      [driven.A, coupling(6, 8), coupling(6, 6)],
      [Matrix.zeros(8, 6), core.A, coupling(8, 6)],
      [Matrix.zeros(6, 6), Matrix.zeros(6, 8), seen.A],
    ]);
    const plant = { A, B: vcat(driven.B, core.B, Matrix.zeros(6, 2)), C: hcat(Matrix.zeros(2, 6), core.C, seen.C) };
    const { result } = answer(minimal, { plant });
    expect(result.order).toBe(8);
    expectSpectrum(result.uncontrollable, eigenvalues(seen.A), 1e-9);
    expectSpectrum(result.unobservable, eigenvalues(driven.A), 1e-9);
  });
});

it("sees a spoiled result", () => {
  const { request } = minimal.examples[0];
  expect(failedChecks(minimal, request, ({ plant }) => ({ plant: { ...plant, B: plant.B.scale(1.001) } }))).toEqual([
    "same-response",
  ]);
  expect(failedChecks(minimal, request, () => ({ uncontrollable: [complex(-1)] }))).toEqual([
    "uncontrollable-rank-drop",
  ]);
  expect(failedChecks(minimal, request, () => ({ unobservable: [] }))).toEqual(["modes-accounted-for"]);
});
