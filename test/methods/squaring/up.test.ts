import { expect, it } from "vitest";
import { dual, systemMatrix } from "../../../src/control/plant.ts";
import { blockDiagonal, complex, Matrix, pencilEigenvalues, quotient, range } from "../../../src/linalg/index.ts";
import { squaringUp } from "../../../src/methods/squaring/up/index.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { disguised, forRandom, plantWithZeros, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(squaringUp);

/** The finite eigenvalues of the whole system pencil, with no staircase. */
function pencilZeros(plant) {
  const E = blockDiagonal(Matrix.identity(plant.A.rows), Matrix.zeros(plant.D.rows));
  return pencilEigenvalues(systemMatrix(plant), E)
    .map(quotient)
    .filter(({ re, im }) => Math.hypot(re, im) < 1e5);
}

it.each([0, 0.1])("keeps the plant's zeros and assigns the others, with dt = %d", (dt) => {
  forRandom(12, (random) => {
    const planted = plantWithZeros(random, { n: 7, m: 2, p: 4, dt }, 2);
    const plant = random.integer(2) ? planted.plant : dual(planted.plant);
    const allowFeedthrough = random.integer(2) === 1;
    const extra = allowFeedthrough ? [complex(-0.1), complex(-0.7)] : [];
    const zeros = [complex(-0.5, 0.4), complex(-0.5, -0.4), complex(-0.25), ...extra];
    const { result } = answer(squaringUp, { plant, zeros, allowFeedthrough });
    expectSpectrum(pencilZeros(result.plant), [...planted.zeros, ...zeros], 1e-6);
    expectSpectrum(result.fixedZeros, planted.zeros, 1e-8);
  });
});

it.each([0, 0.1])("meets a decay rate on a badly scaled plant, with dt = %d", (dt) => {
  forRandom(10, (random) => {
    const plant = disguised(
      random,
      randomPlant(random, { n: 12, m: 4, p: 2, dt, feedthrough: random.integer(2) === 1 }),
    );
    const { result } = answer(squaringUp, { plant, decayRate: 0.8 });
    expect(result.plant.C.sliceRows(0, 2)).toEqual(plant.C);
    expect(result.zeros).toHaveLength(plant.D.maxAbs() > 0 ? 10 : 8);
    for (const { re, im } of result.zeros) expect(dt ? Math.log(Math.hypot(re, im)) / dt : re).toBeLessThan(-0.8);
  });
});

it("makes the zeros faster under a heavier Q", () => {
  const { plant } = squaringUp.examples[0].request;
  const rate = (Q) => -answer(squaringUp, { plant, weights: { Q } }).result.zeros[0].re;
  expect(rate(100)).toBeGreaterThan(5 * rate(1));
});

it("assigns a repeated zero", () => {
  const { result } = answer(squaringUp, { ...squaringUp.examples[2].request, zeros: [-2, -2, -2] });
  expectSpectrum(pencilZeros(result.plant), [-2, -2, -2], 1e-3);
});

it("returns a square plant as it is, and judges it the same way", () => {
  const { result } = answer(squaringUp, { plant: { A: [[-1]], B: [[1]], C: [[1]], D: [[1]] } });
  expect(result).toMatchObject({ added: "none", placedZeros: [], zeros: [complex(-2)] });
  expect(refusal(squaringUp, { plant: { num: [1, 0], den: [1, 1] } }).code).toBe("unstable-zero");
  expect(refusal(squaringUp, { plant: { num: [1], den: [1, 1] }, zeros: [-1] }).evidence).toEqual({ placeable: 0 });
});

it("refuses an unstable mode that every square plant would have as a zero", () => {
  const A = Matrix.diagonal([-1, -2, 3]);
  const plant = { A, B: Matrix.identity(3).sliceCols(0, 2), C: Matrix.row([1, 1, 1]), D: Matrix.zeros(1, 2), dt: 0 };
  expect(refusal(squaringUp, { plant })).toMatchObject({ code: "not-stabilizable", evidence: { modes: [complex(3)] } });
  expect(refusal(squaringUp, { plant: dual(plant) }).code).toBe("not-detectable");
});

it("names dependent channels, and mends dependent inputs with a feedthrough", () => {
  const plant = {
    A: [
      [-1, 0],
      [0, -2],
    ],
    B: [
      [1, 2, 0],
      [0, 0, 1],
    ],
    C: [[1, 1]],
  };
  const problem = refusal(squaringUp, { plant });
  expect(problem).toMatchObject({ code: "rank-deficient", evidence: { normalRank: 1, dependentInputs: [0, 1] } });
  expect(problem.detail).toContain("allowFeedthrough");
  expect(answer(squaringUp, { plant, allowFeedthrough: true }).result.minimumPhase).toBe(true);
  const rateOfTheFirst = {
    A: [
      [0, 1],
      [-1, -1],
    ],
    B: [
      [0, 0, 0],
      [1, 2, 3],
    ],
    C: [
      [1, 0],
      [0, 1],
    ],
  };
  expect(refusal(squaringUp, { plant: rateOfTheFirst }).evidence).toEqual({ normalRank: 1, dependentOutputs: [0, 1] });
});

it("refuses wanted zeros that are unstable or lack a conjugate", () => {
  const codeFor = (zeros) => refusal(squaringUp, { ...squaringUp.examples[2].request, zeros }).code;
  expect(codeFor([-1, -2, 3])).toBe("unstable-design");
  expect(codeFor([-1, -2, complex(-1, 1)])).toBe("invalid-request");
});

it("sees a spoiled result", () => {
  const spoiled = (spoil) => failedChecks(squaringUp, squaringUp.examples[2].request, spoil);
  const withEntry =
    (row) =>
    ({ plant }) => ({ plant: { ...plant, C: plant.C.map((x, i, j) => (i === row && j === 0 ? 1.01 * x : x)) } });
  expect(spoiled(withEntry(0))).toContain("given-channels-untouched");
  expect(spoiled(withEntry(1))).toContain("zeros-are-fixed-and-placed");
  expect(spoiled(() => ({ zeros: range(3).map((k) => complex(-1.1 - k)) }))).toContain("zeros-as-listed");
});
