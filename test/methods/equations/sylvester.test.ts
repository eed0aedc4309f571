import { describe, expect, it } from "vitest";
import { sylvester } from "../../../src/methods/equations/sylvester.ts";
import { expectNear } from "../../support/matchers.ts";
import { answer, failedChecks, refusal, testExamplesAndCases } from "../../support/methods.ts";
import { forRandom } from "../../support/plants.ts";

testExamplesAndCases(sylvester);

describe("equations/sylvester", () => {
  it.each([false, true])("recovers a planted solution of any shape (discrete: %s)", (discrete) => {
    forRandom(8, (random) => {
      const [n, m] = [1 + random.integer(60), 1 + random.integer(60)];
      const [A, B, X] = [random.matrix(n), random.matrix(m), random.matrix(n, m)];
      const C = discrete ? A.mul(X).mul(B).sub(X) : A.mul(X).add(X.mul(B));
      expectNear(answer(sylvester, { A, B, C, discrete }).result.X, X, 1e-9);
    });
  });

  it("refuses A and −B with a common eigenvalue, even where a solution exists", () => {
    expect(
      refusal(sylvester, {
        A: [
          [1, 2],
          [0, 3],
        ],
        B: -3,
        C: [0, 0],
      }).code,
    ).toBe("singular-equation");
  });

  it("fails its check for a spoilt X", () => {
    const failed = failedChecks(sylvester, sylvester.examples[0].request, ({ X }) => ({ X: X.shift(1e-6) }));
    expect(failed).toContain("sylvester-residual");
  });
});
