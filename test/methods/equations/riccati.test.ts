import { describe, expect, it } from "vitest";
import { complex, Matrix } from "../../../src/linalg/index.ts";
import { riccati } from "../../../src/methods/equations/riccati.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(riccati);

/** An equation made to fit an indefinite X and a gain K that stabilizes. */
function plantedEquation(random, discrete) {
  const [n, m] = [1 + random.integer(8), 1 + random.integer(3)];
  const { A: F, B } = randomPlant(random, { n, m, dt: Number(discrete), stable: true });
  const [X, K, R] = [random.matrix(n).symmetricPart(), random.matrix(m, n), Matrix.identity(m, 2)];
  const A = F.add(B.mul(K));
  const curvature = discrete ? R.add(B.tMul(X.mul(B))) : R;
  const S = K.tMul(curvature).sub(discrete ? A.tMul(X.mul(B)) : X.mul(B));
  const change = discrete ? A.tMul(X.mul(A)).sub(X) : A.tMul(X).add(X.mul(A));
  return { request: { A, B, Q: K.tMul(curvature.mul(K)).sub(change).symmetricPart(), R, S, discrete }, X, K };
}

describe("equations/riccati", () => {
  it.each([false, true])("recovers a planted indefinite solution (discrete: %s)", (discrete) => {
    forRandom(25, (random) => {
      const { request, X, K } = plantedEquation(random, discrete);
      const { result } = answer(riccati, request);
      expectNear(result.X, X, 1e-7);
      expectNear(result.K, K, 1e-7);
    });
  });

  it("mirrors the unstable poles when Q is zero", () => {
    const { result } = answer(riccati, {
      A: [
        [3, 1],
        [0, -2],
      ],
      B: [1, 1],
      Q: 0,
      R: 1,
    });
    expectSpectrum(result.poles, [-3, -2], 1e-12);
  });

  it("keeps its digits where the input barely reaches an unstable mode", () => {
    const weak = 1e-7;
    const { result } = answer(riccati, {
      A: [
        [1, 0],
        [0, -2],
      ],
      B: [weak, 0],
      Q: [
        [1, 1],
        [1, 1],
      ],
      R: 1,
    });
    const root = Math.sqrt(1 + weak ** 2);
    expectNear(result.X.get(0, 0), (1 + root) / weak ** 2, 1e-12);
    expectNear(result.X.get(0, 1), 1 / (2 + root), 1e-12);
  });

  it.each([false, true])("refuses a boundary mode that Q does not see (discrete: %s)", (discrete) => {
    const problem = refusal(riccati, {
      A: [
        [0, 1],
        [-1, 0],
      ],
      B: [0, 1],
      Q: 0,
      R: 1,
      discrete,
    });
    expect(problem.code).toBe("no-stabilizing-solution");
    expectNear(Math.abs(problem.evidence.modes[0].im), 1, 1e-6);
  });

  it("refuses an equation without a real solution", () => {
    expect(refusal(riccati, { A: -1, B: 1, Q: -2, R: 1 }).code).toBe("no-stabilizing-solution");
  });

  it("refuses an input that costs nothing and does nothing", () => {
    const request = { A: 0.5, B: [[1, 0]], Q: 1, R: 0, discrete: true };
    expect(refusal(riccati, request).code).toBe("no-stabilizing-solution");
  });

  it("names an R that is singular in continuous time", () => {
    expect(refusal(riccati, { A: 1, B: 1, Q: 1, R: 0 }).errors[0].pointer).toBe("/R");
  });

  it("warns of a pole next to the boundary", () => {
    const { warnings } = answer(riccati, {
      A: [
        [0, 0],
        [0, -1],
      ],
      B: [1, 1],
      Q: [
        [1e-20, 0],
        [0, 1],
      ],
      R: 1,
    });
    expect(warnings.map(({ code }) => code)).toEqual(["barely-stable"]);
  });

  it("warns where the rounding of the data moves X, though the residual is small", () => {
    const A = [
      [-1, 1],
      [1, -1 - 1e-11],
    ];
    const { warnings } = answer(riccati, { A, B: [1, -1], Q: 1, R: 1e30 });
    expect(warnings.map(({ code }) => code)).toContain("ill-conditioned");
  });

  it("fails a check for each spoilt field, and for the solution that does not stabilize", () => {
    const failed = (spoil) => failedChecks(riccati, { A: 0, B: 1, Q: 1, R: 1 }, spoil);
    expect(failed(({ X }) => ({ X: X.shift(1e-6) }))).toContain("riccati-residual");
    expect(failed(({ K }) => ({ K: K.shift(1e-6) }))).toContain("gain-stationary");
    expect(failed(() => ({ poles: [complex(-1.001)] }))).toEqual(["poles-of-loop"]);
    expect(failed(({ X, K }) => ({ X: X.neg(), K: K.neg(), poles: [complex(1)] }))).toEqual(["closed-loop-stable"]);
  });
});
