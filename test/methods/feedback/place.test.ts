import { describe, expect, it } from "vitest";
import { complex, eigenvalues, hcat, Matrix, range } from "../../../src/linalg/index.ts";
import { place } from "../../../src/methods/feedback/place.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, inOtherUnits, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(place);

const loopOf = ({ A, B }, K) => A.sub(B.mul(K));
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe("feedback/place", () => {
  it("places real and complex poles for any number of inputs, in any units", () => {
    forRandom(40, (random) => {
      const [n, m] = [1 + random.integer(6), 1 + random.integer(4)];
      const plant = inOtherUnits(random, randomPlant(random, { n, m }), 5, true);
      const poles = eigenvalues(random.matrix(n).shift(-1));
      expectSpectrum(eigenvalues(loopOf(plant, answer(place, { plant, poles }).result.K)), poles, 1e-6);
    });
  });

  it("makes a deadbeat loop nilpotent", () => {
    forRandom(25, (random) => {
      const n = 2 + random.integer(7);
      const plant = randomPlant(random, { n, m: 1 + random.integer(3), dt: 1 });
      const F = loopOf(plant, answer(place, { plant, poles: range(n).map(() => 0) }).result.K);
      expect(
        range(n - 1)
          .reduce((power) => power.mul(F), F)
          .norm(),
      ).toBeLessThan(1e-7);
    });
  });

  it("places a repeated complex pair", () => {
    const plant = { A: Matrix.build(4, 4, (i, j) => Number(j === i + 1)), B: [0, 0, 0, 1] };
    const poles = [1, -1, 1, -1].map((im) => complex(-1, im));
    expectNear(answer(place, { plant, poles }).result.K, [[4, 8, 8, 4]], 1e-10);
  });

  it("takes inputs that depend on each other", () => {
    forRandom(10, (random) => {
      const { A, B } = randomPlant(random, { n: 5, m: 2 });
      const plant = { A, B: hcat(B, B.mul(random.matrix(2, 1)), Matrix.zeros(5, 1)) };
      const poles = [-1, -2, -3, -4, -5];
      expectSpectrum(eigenvalues(loopOf(plant, answer(place, { plant, poles }).result.K)), poles, 1e-7);
    });
  });

  it("spends the freedom of several inputs on conditioning", () => {
    expect(answer(place, place.examples[0].request).result.conditioning).toBeLessThan(4.6);
    const plant = {
      A: [
        [1, 5, 0],
        [0, 2, 7],
        [3, 0, 1],
      ],
      B: Matrix.identity(3),
    };
    expectNear(answer(place, { plant, poles: [-1, complex(-2, 1), complex(-2, -1)] }).result.conditioning, 1, 1e-2);
  });

  it("needs a mode that no input moves to be among the poles", () => {
    const plant = {
      A: [
        [1, 1],
        [0, -3],
      ],
      B: [1, 0],
    };
    expectSpectrum(answer(place, { plant, poles: [-3, -2] }).result.poles, [-2, -3], 1e-12);
    const problem = refusal(place, { plant, poles: [-1, -2] });
    expect(problem.code).toBe("not-controllable");
    expectSpectrum(problem.evidence.modes, [-3], 1e-12);
  });

  it("refuses a wrong number of poles", () => {
    const problem = refusal(place, { plant: { A: 1, B: 1 }, poles: [-1, -2] });
    expect(problem).toMatchObject({ code: "wrong-count", evidence: { placeable: 1 } });
  });

  it("warns of unstable and of sensitive poles, and withholds a gain that misses", () => {
    const request = (n) => ({
      plant: { A: Matrix.diagonal(range(1, n + 1)), B: range(n).map(() => 1) },
      poles: range(1, n + 1).map((k) => -k),
    });
    expect(codesOf(answer(place, { plant: { A: 0, B: 1 }, poles: [1] }))).toEqual(["unstable-poles"]);
    expect(codesOf(answer(place, request(8)))).toEqual(["sensitive-poles"]);
    expect(refusal(place, request(20)).code).toBe("verification-failed");
  });

  it("fails a check for each spoilt field", () => {
    const failed = (spoil) => failedChecks(place, place.examples[0].request, spoil);
    expect(failed(({ K }) => ({ K: K.scale(1.05) }))).toContain("poles-placed");
    expect(failed(({ K }) => ({ K: K.scale(1.0001) }))).toContain("poles-of-loop");
    expect(failed(() => ({ conditioning: 1 }))).toEqual(["conditioning-bound"]);
  });
});
