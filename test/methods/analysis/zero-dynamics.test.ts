import { describe, expect, it } from "vitest";
import { series, staticGain } from "../../../src/control/connect.ts";
import { responseAt } from "../../../src/control/plant.ts";
import { complex, Matrix, pseudoInverse, range, rank, vcat } from "../../../src/linalg/index.ts";
import { structural } from "../../../src/methods/analysis/structural/index.ts";
import { zeroDynamics } from "../../../src/methods/analysis/zero-dynamics/index.ts";
import { Random } from "../../../src/numerics/random.ts";
import { expectationFaults, expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { randomPattern, realization } from "../../support/patterns.ts";
import {
  disguised,
  forRandom,
  inOtherUnits,
  plantWithHiddenModes,
  plantWithZeros,
  randomPlant,
  SHAPES,
} from "../../support/plants.ts";

testExamplesAndCases(zeroDynamics);

const split = (plant) => answer(zeroDynamics, { plant }).result;
const warningsOf = (plant) => answer(zeroDynamics, { plant }).warnings.map(({ code }) => code);
const expectAmong = (values, includes) =>
  expect(expectationFaults({ values }, { values: { includes, tol: 1e-5 } })).toEqual([]);

/** The first δ − 1 Markov parameters of each row vanish in whole numbers, so these are exact. */
function markovRows({ A, B, C }) {
  return range(C.rows).map((i) => {
    let row = C.pickRows([i]);
    for (let degree = 1; degree <= A.rows; degree++, row = row.mul(A)) {
      if (row.mul(B).maxAbs() > 0) return { degree, leading: row.mul(B), next: row.mul(A) };
    }
    return { degree: Infinity, leading: Matrix.zeros(1, B.cols) };
  });
}

function smallPattern(random) {
  const sizes = { n: 1 + random.integer(7), m: 1 + random.integer(3), p: 1 + random.integer(3) };
  return { ...randomPattern(random, sizes, random.uniform(0.2, 0.6)), D: Matrix.zeros(sizes.p, sizes.m) };
}

describe("against exact arithmetic", () => {
  it("finds the relative degrees and the gain of plants with entries ±1, which often cancel", () => {
    const seen = new Set();
    forRandom(150, (random) => {
      const plant = { ...smallPattern(random), dt: random.integer(2) };
      const [result, rows] = [split(plant), markovRows(plant)];
      const D = vcat(...rows.map(({ leading }) => leading));
      expect(result.relativeDegrees).toEqual(rows.map(({ degree }) => degree));
      expectNear(result.decouplingMatrix, D, 1e-12);
      expect(result.hasRelativeDegree).toBe(rank(D) === result.normalRank);
      seen.add(result.hasRelativeDegree);
      if (!result.hasRelativeDegree || result.normalRank === 0) return;
      const { chosenOutputs, normalForm, totalRelativeDegree } = result;
      const highest = vcat(...chosenOutputs.map((i) => rows[i].next));
      expectNear(result.K, pseudoInverse(D.pickRows(chosenOutputs)).mul(highest), 1e-10);
      const driven = normalForm.B.sliceRows(totalRelativeDegree)
        .toRows()
        .filter((row) => row.some((b) => Math.abs(b) > 1e-9));
      expect(driven).toHaveLength(rank(plant.B) - result.normalRank);
    });
    expect(seen.size).toBe(2);
  });

  it("counts the system zeros that the families of a pattern give, in any units", () => {
    forRandom(150, (random) => {
      const pattern = smallPattern(random);
      const { normalRank, zeroStructure } = answer(structural, { pattern }).result;
      const result = split(inOtherUnits(random, realization(random, pattern), 3, true));
      expect([result.normalRank, result.systemZeros.length]).toEqual([normalRank, zeroStructure.count]);
      if (zeroStructure.structural === "non-minimum-phase") expect(result.systemMinimumPhase).toBe(false);
    });
  });
});

describe.each(SHAPES)("a $shape plant in disguise", ({ m, p }) => {
  it("has its hidden modes among the system zeros and in the zero dynamics", () => {
    forRandom(20, (random) => {
      const { plant, uncontrollable, unobservable } = plantWithHiddenModes(random, {
        n: 5,
        m,
        p,
        dt: random.integer(2),
      });
      const result = split(disguised(random, plant));
      expectSpectrum(result.inputDecouplingZeros, uncontrollable, 1e-6);
      expectSpectrum(result.outputDecouplingZeros, unobservable, 1e-5);
      expectAmong(result.systemZeros, [...uncontrollable, ...unobservable]);
      expectAmong(result.zeroDynamics.eigenvalues, result.systemZeros);
    });
  });

  it("gets integrators where a lag hides an input from every output", () => {
    forRandom(20, (random) => {
      const lags = 1 + random.integer(3);
      const lagging = {
        A: Matrix.build(lags, lags, (i, j) => (i === j ? -1 - i : Number(i === j + 1))),
        B: Matrix.build(lags, m, (i, j) => Number(i === 0 && j > 0)),
        C: Matrix.build(m, lags, (i, j) => Number(i > 0 && j === lags - 1)),
        D: Matrix.build(m, m, (i, j) => Number(i + j === 0)),
        dt: 0,
      };
      const mixed = series(staticGain(random.orthonormal(m), 0), lagging);
      const plant = disguised(random, series(mixed, randomPlant(random, { n: 4, m, p })));
      const { integrators, totalRelativeDegree, extended, normalForm } = split(plant);
      expect([integrators, totalRelativeDegree]).toEqual([lags, 2 * (lags + 1)]);
      const [before, after] = [extended, normalForm].map((form) => responseAt(form, complex(0.3, 2)));
      expect(after.sub(before).norm()).toBeLessThan(1e-7 * before.norm());
    });
  });
});

it("keeps the zeros that a filter puts into a tall plant", () => {
  forRandom(20, (random) => {
    const { plant, zeros } = plantWithZeros(random, { n: 6, m: 2, p: 3, dt: random.integer(2) }, 3);
    const result = split(disguised(random, plant));
    expectSpectrum(result.systemZeros, zeros, 1e-6);
    expectAmong(result.zeroDynamics.eigenvalues, zeros);
    expect(result.systemMinimumPhase).toBe(true);
  });
});

it("takes the least gain in the units of the request", () => {
  const plant = inOtherUnits(new Random(), randomPlant(new Random(), { n: 4, m: 3, p: 1 }), 6, true);
  const D = plant.C.mul(plant.B);
  const K = D.tMul(plant.C.mul(plant.A)).scale(1 / D.dot(D));
  expectNear(
    split(plant).K.map((entry, i, j) => entry / K.get(i, j)),
    K.map(() => 1),
    1e-6,
  );
});

it("keeps an integrator beside constant states that the same output sees", () => {
  const A = Matrix.zeros(5).setBlock(0, 0, Matrix.row([1, 0, 1]));
  A.set(2, 4, -1);
  const plant = { A, B: Matrix.column([0, 0, 0, 0, 1]), C: Matrix.row([0, 1, 0, 1, 1]) };
  expect(split(plant)).toMatchObject({ normalRank: 1, relativeDegrees: [1] });
});

it("takes a slow output for a relative degree, though the quick ones have lower orders together", () => {
  const A = Matrix.build(6, 6, (i, j) => Number(i === j + 1 && i !== 2));
  const B = Matrix.identity(6).pickCols([0, 2]);
  const C = Matrix.fromRows([
    [1, 0, 0, 0, 0, 0],
    [1, 0, 0, 1, 0, 0],
    [0, 0, 0, 0, 0, 1],
  ]);
  expect(split({ A, B, C })).toMatchObject({ integrators: 0, chosenOutputs: [0, 2], totalRelativeDegree: 5 });
});

it("judges the zeros by the time base", () => {
  const isMinimumPhase = (zero, dt) => split({ num: [1, -zero], den: [1, 0.2, 0.1], dt }).systemMinimumPhase;
  expect([-2, 0, 0.5].map((zero) => isMinimumPhase(zero, 0))).toEqual([true, false, false]);
  expect([-2, 0, 0.5, 1].map((zero) => isMinimumPhase(zero, 1))).toEqual([false, true, true, false]);
});

describe("at the edge of rounding", () => {
  const lags = (leak) => ({
    A: [
      [-1, 0],
      [0, -2],
    ],
    B: [[1], [1]],
    C: [[1, leak - 1]],
  });

  it("takes a sum that cancels to ten digits for zero, and says so", () => {
    expect(split(lags(5e-11))).toMatchObject({ relativeDegrees: [2], zeros: [] });
    expect(warningsOf(lags(5e-11))).toEqual(["entries-dropped"]);
    expect(split(lags(-1e-6))).toMatchObject({ relativeDegrees: [1], systemMinimumPhase: false });
  });

  it("finds the zero dynamics behind a long chain, and warns of its transform", () => {
    const [n, measured] = [40, 36];
    const A = Matrix.build(n, n, (i, j) => (i === j ? -2 : Number(Math.abs(i - j) === 1)));
    const plant = { A, B: Matrix.identity(n).pickCols([0]), C: Matrix.identity(n).pickRows([measured]) };
    expectSpectrum(split(plant).zeroDynamics.eigenvalues, [-2 - Math.SQRT2, -2, -2 + Math.SQRT2], 1e-12);
    expect(warningsOf(plant)).toEqual(["ill-conditioned"]);
  });
});

it.each([
  ["not-strictly-proper", { num: [1, 1], den: [1, 2] }],
  ["limit-exceeded", { A: [[1]], B: Matrix.zeros(1, 31), C: [[1]] }],
  ["limit-exceeded", { A: [[1]], B: [[1]], C: Matrix.zeros(31, 1) }],
])("refuses with %s", (code, plant) => {
  expect(refusal(zeroDynamics, { plant }).code).toBe(code);
});

describe("the checks", () => {
  const nudged = (M) => M.map((entry) => entry + 1e-4);
  const dynamics =
    (change) =>
    ({ zeroDynamics }) => ({ zeroDynamics: { ...zeroDynamics, ...change(zeroDynamics) } });
  const wrong = [complex(3)];

  it.each([
    ["markov-parameters", () => ({ relativeDegrees: [2, 1] })],
    ["markov-parameters", ({ decouplingMatrix }) => ({ decouplingMatrix: nudged(decouplingMatrix) })],
    ["relative-degree", () => ({ hasRelativeDegree: true })],
    ["extension", ({ extension }) => ({ extension: { ...extension, C: nudged(extension.C) } })],
    ["chains", () => ({ chosenOutputs: [1, 0] })],
    ["normal-form", ({ transform }) => ({ transform: nudged(transform) })],
    ["outputs-held", ({ K }) => ({ K: nudged(K) })],
    ["basis", dynamics(({ basis }) => ({ basis: basis.scale(2) }))],
    ["invariance", dynamics(({ A }) => ({ A: nudged(A) }))],
    ["invariance-across-inputs", dynamics(({ A }) => ({ A: nudged(A) }))],
    ["holds-system-zeros", () => ({ systemZeros: wrong })],
    ["eigenvalues-fit-determinant", dynamics(() => ({ eigenvalues: wrong }))],
    ["zero-rank-drop", () => ({ zeros: wrong })],
    ["transmission-rank-drop", () => ({ transmissionZeros: wrong })],
    ["uncontrollable-rank-drop", () => ({ inputDecouplingZeros: wrong })],
    ["unobservable-rank-drop", () => ({ outputDecouplingZeros: wrong })],
    ["lost-modes", () => ({ transmissionZeros: [] })],
    ["minimum-phase", () => ({ systemZeros: wrong })],
    ["zero-count", () => ({ systemZeros: [] })],
  ])("%s fails on a spoilt result", (name, spoil) => {
    expect(failedChecks(zeroDynamics, zeroDynamics.examples[0].request, spoil)).toContain(name);
  });
});
