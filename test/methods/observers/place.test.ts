import { describe, expect, it } from "vitest";
import { responseAt } from "../../../src/control/plant.ts";
import { ComplexMatrix, complex, complexSolve, eigenvalues, Matrix, vcat } from "../../../src/linalg/index.ts";
import { placeObserver } from "../../../src/methods/observers/place.ts";
import { expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(placeObserver);

describe("observers/place", () => {
  it("gives an observer that has the poles and reproduces the state", () => {
    forRandom(10, (random) => {
      const plant = randomPlant(random, { n: 4, m: 2, p: 2, feedthrough: true });
      const [poles, s] = [[-1, -2, complex(-3, 1), complex(-3, -1)], complex(0.3, 2)];
      const { observer } = answer(placeObserver, { plant, poles }).result;
      expectSpectrum(eigenvalues(observer.A), poles, 1e-8);
      const y = responseAt(plant, s);
      const signals = new ComplexMatrix(vcat(Matrix.identity(2), y.re), vcat(Matrix.zeros(2), y.im));
      const state = complexSolve(ComplexMatrix.pencil(s, plant.A), plant.B);
      expect(responseAt(observer, s).mul(signals).sub(state).norm()).toBeLessThan(1e-9);
    });
  });

  it("refuses a mode that no output sees", () => {
    const problem = refusal(placeObserver, {
      plant: {
        A: [
          [1, 0],
          [0, 2],
        ],
        B: [1, 1],
        C: [1, 0],
      },
      poles: [-1, -2],
    });
    expect(problem.code).toBe("not-observable");
    expectSpectrum(problem.evidence.modes, [2], 1e-12);
  });

  it("fails a check for a spoilt gain or observer", () => {
    const failed = (spoil) => failedChecks(placeObserver, placeObserver.examples[0].request, spoil);
    expect(failed(({ L }) => ({ L: L.scale(1.1) }))).toContain("poles-placed");
    expect(failed(({ observer }) => ({ observer: { ...observer, B: observer.B.neg() } }))).toEqual([
      "observer-follows-state",
    ]);
  });
});
