import { expect, it } from "vitest";
import { series } from "../../../src/control/connect.ts";
import { sampleWithHold } from "../../../src/control/discretize.ts";
import { dual, responseAt, systemMatrix } from "../../../src/control/plant.ts";
import { realize } from "../../../src/control/realize.ts";
import {
  ComplexMatrix,
  complex,
  Matrix,
  modularGcd,
  modularPencilPolynomial,
  range,
} from "../../../src/linalg/index.ts";
import { zeros } from "../../../src/methods/analysis/zeros/index.ts";
import { polyFromRoots } from "../../../src/numerics/polynomial.ts";
import { Random } from "../../../src/numerics/random.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, plantWithHiddenModes, plantWithZeros, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(zeros);

it.each([4, 15, 50])("finds the zeros planted in a non-square plant of order %i, and in its dual", (n) => {
  forRandom(5, (random) => {
    const planted = plantWithZeros(random, { n, m: 2, p: 3, dt: 0.1 * random.integer(2) }, 3);
    const plant = disguised(random, planted.plant);
    for (const form of [plant, dual(plant)]) {
      const { result } = answer(zeros, { plant: form });
      expectSpectrum(result.zeros, planted.zeros, 1e-7);
      expect(result).toMatchObject({ normalRank: 2, infiniteZeroOrders: [1, 1], minimumPhase: true });
    }
  });
});

it("tells decoupling zeros from transmission zeros", () => {
  forRandom(8, (random) => {
    const { plant, uncontrollable, unobservable } = plantWithHiddenModes(random, { n: 10, m: 2, p: 3 });
    const { result } = answer(zeros, { plant: disguised(random, plant) });
    expectSpectrum(result.inputDecouplingZeros, uncontrollable, 1e-8);
    expectSpectrum(result.outputDecouplingZeros, unobservable, 1e-5);
    const stabilizable = uncontrollable.every(({ re }) => re < 0);
    expect(result).toMatchObject({ transmissionZeros: [], controllable: false, detectable: true, stabilizable });
  });
});

it("makes no huge zeros out of the rounding in a high relative degree", () => {
  forRandom(10, (random) => {
    const den = polyFromRoots(range(10).map(() => complex(-random.uniform(0.5, 3))));
    const plant = disguised(random, realize({ num: [[[1, 3, 2.5]]], den: [[den]], dt: 0 }));
    const { result } = answer(zeros, { plant });
    expectSpectrum(result.zeros, [complex(-1.5, 0.5), complex(-1.5, -0.5)], 1e-5);
    expect(result.infiniteZeroOrders).toEqual([8]);
  });
});

it("finds the sampling zeros of a quadruple integrator, the roots of z³ + 11z² + 11z + 1", () => {
  const plant = sampleWithHold(realize({ num: [[[1]]], den: [[[1, 0, 0, 0, 0]]], dt: 0 }), 1e-4);
  const { result } = answer(zeros, { plant });
  expectSpectrum(result.zeros, [-1, -5 - Math.sqrt(24), -5 + Math.sqrt(24)], 1e-8);
  expect(result).toMatchObject({ stable: false, minimumPhase: false });
});

it("finds the normal rank and the zeros of a plant whose channels pass through a bottleneck", () => {
  forRandom(8, (random) => {
    const planted = plantWithZeros(random, { n: 8, m: 2, p: 3 }, 2);
    const plant = series(randomPlant(random, { n: 8, m: 3, p: 2 }), planted.plant);
    const { result } = answer(zeros, { plant: disguised(random, plant) });
    expect(result.normalRank).toBe(2);
    expectSpectrum(result.zeros, planted.zeros, 1e-6);
  });
});

it("gives directions that the transfer matrix blocks", () => {
  forRandom(5, (random) => {
    const { plant } = plantWithZeros(random, { n: 5, m: 2, p: 3 }, 2);
    const [tall, fat] = [plant, dual(plant)].map((form) => answer(zeros, { plant: form }).result);
    for (const i of range(2)) {
      expect(
        responseAt(plant, tall.zeros[i]).mul(ComplexMatrix.column(tall.zeroDirections[i].input)).norm(),
      ).toBeLessThan(1e-9);
      expect(
        responseAt(plant, fat.zeros[i]).mul(ComplexMatrix.column(fat.zeroDirections[i].output)).norm(),
      ).toBeLessThan(1e-9);
    }
  });
});

it("takes a static gain, and a plant that is all zeros", () => {
  expect(answer(zeros, { plant: { num: [2], den: [1] } }).result).toMatchObject({
    poles: [],
    zeros: [],
    normalRank: 1,
  });
  const { result } = answer(zeros, { plant: { A: [[0]], B: [[0]], C: [[0]] } });
  expect(result).toMatchObject({ normalRank: 0, stable: false, stabilizable: false, detectable: false });
  expectSpectrum(result.zeros, [0], 0);
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(zeros, zeros.examples[0].request, spoil);
  expect(spoiled(() => ({ zeros: [complex(1.001)] }))).toEqual(["zero-directions", "zeros-fit-determinant"]);
  expect(spoiled(() => ({ zeros: [], zeroDirections: [] }))).toEqual(["zero-count", "zeros-fit-determinant"]);
  expect(spoiled(({ poles }) => ({ poles: [complex(-1.01), ...poles.slice(1)] }))).toEqual(["poles-fit-determinant"]);
  expect(spoiled(() => ({ minimumPhase: true }))).toEqual(["unfounded-verdicts"]);
  expect(spoiled(() => ({ normalRank: 1 }))).toContain("normal-rank");
});

/** Whole numbers, mostly 0: full of Jordan chains, dead ends and deficient ranks. */
function sparsePlant(random) {
  const [n, m, p] = [8, 3, 3].map((most) => 1 + random.integer(most));
  const sparse = (rows, cols) => Matrix.build(rows, cols, () => (random.uniform() < 0.3 ? random.integer(7) - 3 : 0));
  return { A: sparse(n, n), B: sparse(n, m), C: sparse(p, n), D: Matrix.zeros(p, m), dt: 0 };
}

/** Exactly: the invariant zeros are those that no feedback, injection or squaring down to the normal rank moves. */
function exactZeroCount(random, { A, B, C }, rank) {
  const draw = (rows, cols) => Matrix.build(rows, cols, () => random.integer(10_000));
  const [n, m, p] = [A.rows, B.cols, C.rows];
  const determinants = range(3).map(() => {
    const moved = A.add(B.mul(draw(m, n))).add(draw(n, p).mul(C));
    const squared = { A: moved, B: B.mul(draw(m, rank)), C: draw(rank, p).mul(C), D: Matrix.zeros(rank), dt: 0 };
    return modularPencilPolynomial(
      systemMatrix(squared),
      range(n).map((i) => [i, i] as const),
    );
  });
  return determinants.reduce(modularGcd).length - 1;
}

it("counts the zeros of sparse plants as exact arithmetic does, plain and in disguise", () => {
  // The later seeds give chains that rounding scatters, harmful balancing, and a block that drives nothing.
  for (const seed of [...range(200), 507, 726, 1654, 2432, 3735, 3743, 3800, 9397]) {
    const random = new Random(seed);
    const plant = sparsePlant(random);
    const results = [plant, disguised(random, plant)].map((form) => answer(zeros, { plant: form }).result);
    const count = exactZeroCount(random, plant, results[0].normalRank);
    expect(
      results.map((result) => result.zeros.length),
      `seed ${seed}`,
    ).toEqual([count, count]);
  }
});

it.each([
  [
    "seven zeros a thousand times slower than the poles",
    range(1, 8).map((k) => -k / 1000),
    range(8).map((k) => -1.37 - k),
  ],
  ["a slow zero beside three integrators", [-1e-3], [0, 0, 0, -1.37, -2.37, -4.37, -6.37, -8.37]],
])("keeps %s", (_, wanted, poles) => {
  const [num, den] = [wanted, poles].map((roots) => polyFromRoots(roots.map((root) => complex(root))));
  const { result } = answer(zeros, { plant: { num, den } });
  expect([result.poles.length, result.observable]).toEqual([8, true]);
  expectSpectrum(result.transmissionZeros, wanted, 1e-11);
});
