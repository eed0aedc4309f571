import { describe, expect, it } from "vitest";
import { gramianFactor, solveLyapunov } from "../../src/control/lyapunov.ts";
import { balancedSchur, transposedSchur } from "../../src/control/sylvester.ts";
import { Matrix, singularValues } from "../../src/linalg/index.ts";
import { expectNear } from "../support/matchers.ts";
import { forRandom, randomPlant } from "../support/plants.ts";

describe("gramianFactor", () => {
  it.each([0, 1])("is a factor of the Gramian (dt = %s)", (dt) => {
    forRandom(15, (random) => {
      const { A, B } = randomPlant(random, { n: 1 + random.integer(12), m: 1 + random.integer(4), dt, stable: true });
      const L = gramianFactor(A, B, dt > 0);
      expectNear(L.mulT(L), solveLyapunov(A, B.mulT(B), dt > 0), 1e-11);
    });
  });

  it("shares one Schur form between the two Gramians", () => {
    forRandom(5, (random) => {
      const { A, C } = randomPlant(random, { n: 8, stable: true });
      const L = gramianFactor(A.t(), C.t(), false, transposedSchur(balancedSchur(A)));
      expectNear(L.mulT(L), solveLyapunov(A.t(), C.tMul(C)), 1e-11);
    });
  });

  it("takes a chain of delays, whose poles are all zero", () => {
    const L = gramianFactor(
      Matrix.build(3, 3, (i, j) => Number(j === i + 1)),
      Matrix.column([0, 0, 1]),
      true,
    );
    expectNear(L.mulT(L), Matrix.identity(3), 1e-14);
  });

  it("resolves a direction that the Gramian itself would round away", () => {
    const [A, B] = [Matrix.diagonal([-1, -1 - 2 ** -33]), Matrix.column([1, 1])];
    const [first, second] = singularValues(gramianFactor(A, B));
    expectNear(first * second * 2 ** 35, 1, 1e-4);
  });

  it("refuses an unstable matrix", () => {
    expect(() => gramianFactor(Matrix.identity(1), Matrix.identity(1))).toThrow(/not stable/);
  });
});
