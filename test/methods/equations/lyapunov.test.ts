import { describe, expect, it } from "vitest";
import { kron, Matrix, solve } from "../../../src/linalg/index.ts";
import { lyapunov } from "../../../src/methods/equations/lyapunov.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(lyapunov);

describe("equations/lyapunov", () => {
  it.each([false, true])("agrees with the Kronecker form for any A, in any units (discrete: %s)", (discrete) => {
    forRandom(15, (random) => {
      const n = 1 + random.integer(6);
      const [A, Q, I] = [random.matrix(n), random.matrix(n).symmetricPart(), Matrix.identity(n)];
      const operator = discrete ? kron(A, A).shift(-1) : kron(I, A).add(kron(A, I));
      const expected = new Matrix(n, n, solve(operator, Matrix.column(Q.neg().data)).data);
      const units = I.getDiagonal().map(() => 10 ** random.uniform(-5, 5));
      const back = units.map((unit) => 1 / unit);
      const request = { A: A.scaleRows(units).scaleCols(back), Q: Q.scaleRows(units).scaleCols(units), discrete };
      expectNear(answer(lyapunov, request).result.X.scaleRows(back).scaleCols(back), expected, 1e-9);
    });
  });

  it("refuses an equation without a unique solution, and names the modes", () => {
    const problem = refusal(lyapunov, {
      A: [
        [0, 1],
        [-4, 0],
      ],
      Q: 1,
    });
    expect(problem.code).toBe("singular-equation");
    expectNear(Math.abs(problem.evidence.modes[0].im), 2, 1e-12);
    expect(
      refusal(lyapunov, {
        A: [
          [2, 1],
          [0, 0.5],
        ],
        Q: 1,
        discrete: true,
      }).code,
    ).toBe("singular-equation");
  });

  it("refuses a chain of integrators in any basis, also where it has many solutions", () => {
    forRandom(20, (random) => {
      const n = 2 + random.integer(4);
      const U = random.orthonormal(n);
      const A = U.mul(Matrix.build(n, n, (i, j) => Number(j === i + 1))).mulT(U);
      for (const Q of [1, 0, A.symmetricPart()]) expect(refusal(lyapunov, { A, Q }).code).toBe("singular-equation");
    });
  });

  it("gives X = 0 for Q = 0", () => {
    expect(answer(lyapunov, { A: Matrix.diagonal([-1, 3]), Q: 0 }).result.X.maxAbs()).toBe(0);
  });

  it("warns where the rounding of the data moves X", () => {
    const { warnings } = answer(lyapunov, {
      A: [
        [-1, 1],
        [1, -1 - 1e-11],
      ],
      Q: 1,
    });
    expect(warnings.map(({ code }) => code)).toEqual(["ill-conditioned"]);
  });

  it("names a Q that is not symmetric", () => {
    expect(
      refusal(lyapunov, {
        A: [
          [-1, 0],
          [0, -1],
        ],
        Q: [
          [1, 1],
          [0, 1],
        ],
      }).errors[0].pointer,
    ).toBe("/Q");
  });

  it("fails its check for a spoilt X", () => {
    const failed = failedChecks(lyapunov, lyapunov.examples[0].request, ({ X }) => ({ X: X.scale(1 + 1e-6) }));
    expect(failed).toContain("lyapunov-residual");
  });
});
