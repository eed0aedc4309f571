import { describe, expect, it } from "vitest";
import { solveLyapunov } from "../../../src/control/lyapunov.ts";
import { hcat } from "../../../src/linalg/index.ts";
import { kalman } from "../../../src/methods/observers/kalman.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(kalman);

describe("observers/kalman", () => {
  it.each([0, 0.1])("has the error covariance P, the least of any gain, under correlated noise (dt = %s)", (dt) => {
    forRandom(10, (random) => {
      const plant = randomPlant(random, { n: 5, p: 2, dt, feedthrough: true });
      const [G, root] = [random.matrix(5, 3), random.matrix(5, 8)];
      const [w, v] = [root.sliceRows(0, 3), root.sliceRows(3)];
      const covariance = (L) => {
        const drive = hcat(G, L.neg()).mul(root);
        return solveLyapunov(plant.A.sub(L.mul(plant.C)), drive.mulT(drive), dt > 0);
      };
      const { L, M, P } = answer(kalman, { plant, noiseInput: G, Q: w.mulT(w), R: v.mulT(v), N: w.mulT(v) }).result;
      expectNear(P, covariance(L), 1e-9);
      expect(covariance(L.add(random.matrix(5, 2), 1e-3)).trace()).toBeGreaterThan(P.trace());
      expect(M !== undefined).toBe(dt > 0);
    });
  });

  it("refuses an unstable mode that no output sees", () => {
    const problem = refusal(kalman, {
      plant: {
        A: [
          [-1, 0],
          [0, 2],
        ],
        B: [1, 1],
        C: [1, 0],
      },
      Q: 1,
      R: 1,
    });
    expect(problem.code).toBe("not-detectable");
    expectSpectrum(problem.evidence.modes, [2], 1e-12);
  });

  it("refuses an integrator that no noise drives, and covariances that no noise has", () => {
    const plant = { A: 0, B: 1, C: 1 };
    expect(refusal(kalman, { plant, Q: 0, R: 1 }).code).toBe("no-stabilizing-solution");
    expect(refusal(kalman, { plant, Q: 1, R: 1, N: 2 }).errors[0].pointer).toBe("/N");
  });

  it("fails a check for each spoilt field", () => {
    const failed = (spoil) => failedChecks(kalman, kalman.examples[0].request, spoil);
    expect(failed(({ L }) => ({ M: L }))).toEqual(["filter-gain"]);
    expect(failed(({ M }) => ({ L: M }))).toContain("gain-stationary");
    expect(failed(({ P }) => ({ P: P.scale(1.001) }))).toContain("riccati-residual");
    expect(failed(({ observer }) => ({ observer: { ...observer, dt: 0 } }))).toEqual(["observer-follows-state"]);
  });
});
