import { describe, expect, it } from "vitest";
import { rescale } from "../../../src/control/balance.ts";
import { solveLyapunov } from "../../../src/control/lyapunov.ts";
import { block, Matrix, range } from "../../../src/linalg/index.ts";
import { lqr } from "../../../src/methods/feedback/lqr.ts";
import { expectNear, expectSpectrum } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom, randomPlant } from "../../support/plants.ts";

testExamplesAndCases(lqr);

describe.each([0, 0.1])("feedback/lqr with dt = %s", (dt) => {
  it("costs P, and less than any gain nearby", () => {
    forRandom(10, (random) => {
      const plant = randomPlant(random, { n: 6, m: 2, dt });
      const cost = (K) => solveLyapunov(plant.A.sub(plant.B.mul(K)).t(), K.tMul(K).shift(1), dt > 0);
      const { K, P } = answer(lqr, { plant, Q: 1, R: 1 }).result;
      expectNear(P, cost(K), 1e-9);
      expect(cost(K.add(random.matrix(2, 6), 1e-3)).trace()).toBeGreaterThan(P.trace());
    });
  });

  it("gives the same law in any units", () => {
    forRandom(15, (random) => {
      const plant = randomPlant(random, { n: 7, m: 2, dt });
      const [states, inputs] = [7, 2].map((count) => range(count).map(() => 10 ** random.uniform(-6, 6)));
      const [Q, R] = [states, inputs].map((units) => Matrix.diagonal(units.map((unit) => unit ** 2)));
      const { K } = answer(lqr, { plant: rescale(plant, states, inputs, [1]), Q, R }).result;
      const expected = answer(lqr, { plant, Q: 1, R: 1 }).result.K;
      expectNear(K.scaleRows(inputs).scaleCols(states.map((unit) => 1 / unit)), expected, 1e-9);
    });
  });

  it.each([1, 0])("finds a hidden mode %s beyond the boundary, in any basis", (excess) => {
    forRandom(15, (random) => {
      const { A, B } = randomPlant(random, { n: 5, m: 2, dt });
      const [mode, U] = [excess + Number(dt > 0), random.orthonormal(6)];
      const hidden = block([
        [A, random.matrix(5, 1)],
        [0, Matrix.identity(1, mode)],
      ]);
      const problem = refusal(lqr, {
        plant: { A: U.mul(hidden).mulT(U), B: U.sliceCols(0, 5).mul(B), dt },
        Q: 1,
        R: 1,
      });
      expect(problem.code).toBe("not-stabilizable");
      expectSpectrum(problem.evidence.modes, [mode], 1e-8);
    });
  });
});

describe("feedback/lqr", () => {
  const plant = {
    A: [
      [0, 1],
      [0, 0],
    ],
    B: [0, 1],
  };

  it.each([1e-16, 1e-8, 1e8, 1e16])("has the closed form for the weight %s on a double integrator", (q) => {
    const { K } = answer(lqr, {
      plant,
      Q: [
        [q, 0],
        [0, 0],
      ],
      R: 1,
    }).result;
    expectNear([K.get(0, 0) / Math.sqrt(q), K.get(0, 1) / Math.sqrt(2 * Math.sqrt(q))], [1, 1], 1e-10);
  });

  it("shares the effort of two like inputs evenly under an extreme weight", () => {
    for (const Q of [1e8, 1e14, 1e20]) {
      const { K } = answer(lqr, { plant: { A: 2, B: [[1, 1]], dt: 1 }, Q, R: 1 }).result;
      expectNear(K, [[1], [1]], 1e-6);
    }
  });

  it("keeps the gain under a heavy output weight of low rank, and warns that rounding Q would move it", () => {
    forRandom(20, (random) => {
      const fat = randomPlant(random, { n: 6, m: 3, p: 2, dt: 1 });
      const C = fat.C.map((entry) => Math.round(4 * entry) * 2 ** 24);
      const { result, warnings } = answer(lqr, { plant: fat, Q: C.tMul(C), R: 1 });
      // At this weight the gain has long reached its limit, which a far lighter weight gives as well.
      const limit = answer(lqr, { plant: fat, Q: C.tMul(C).scale(2 ** -22), R: 1 }).result.K;
      expectNear(result.K, limit, 1e-6);
      expect(warnings.map(({ code }) => code)).toEqual(["ill-conditioned"]);
    });
  });

  it("names a weight that is not definite", () => {
    expect(refusal(lqr, { plant, Q: -1, R: 1 }).errors[0].pointer).toBe("/Q");
    expect(refusal(lqr, { plant, Q: 1, R: 0 }).errors[0].pointer).toBe("/R");
  });

  it("refuses a Q that leaves out an integrator", () => {
    expect(
      refusal(lqr, {
        plant,
        Q: [
          [0, 0],
          [0, 1],
        ],
        R: 1,
      }).code,
    ).toBe("no-stabilizing-solution");
    expect(
      refusal(lqr, {
        plant,
        dt: 0.1,
        Q: [
          [0, 0],
          [0, 1],
        ],
        R: 1,
      }).code,
    ).toBe("no-stabilizing-solution");
  });

  it("warns of a cross weight that makes the cost indefinite", () => {
    const { warnings } = answer(lqr, { plant: { A: -5, B: 1 }, Q: 1, R: 1, N: 2 });
    expect(warnings.map(({ code }) => code)).toEqual(["indefinite-cost"]);
  });

  it("fails its checks for a spoilt gain", () => {
    expect(failedChecks(lqr, { plant, Q: 1, R: 1 }, ({ K }) => ({ K: K.scale(1.000001) }))).toContain(
      "gain-stationary",
    );
  });
});
