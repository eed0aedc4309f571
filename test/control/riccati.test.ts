import { describe, expect, it } from "vitest";
import { solveByDoubling } from "../../src/control/riccati/doubling.ts";
import { riccatiPencil, solveBySubspace } from "../../src/control/riccati/pencil.ts";
import { certify, refine } from "../../src/control/riccati/refine.ts";
import { solveSquareRootRiccati } from "../../src/control/riccati/square-root.ts";
import { solveRiccati } from "../../src/control/riccati.ts";
import { eigenvalues, Matrix, qz } from "../../src/linalg/index.ts";
import { expectNear } from "../support/matchers.ts";
import { forRandom, randomPlant } from "../support/plants.ts";

function randomEquation(random, discrete) {
  const { A, B } = randomPlant(random, { n: 6, m: 3 });
  const root = random.matrix(20, 9).scale(0.3);
  const [C, D] = [root.sliceCols(0, 6), root.sliceCols(6)];
  return { A, B, C, D, Q: C.tMul(C), R: D.tMul(D), S: C.tMul(D), discrete };
}

describe.each([false, true])("the Riccati methods (discrete: %s)", (discrete) => {
  it("agree without refinement", () => {
    forRandom(10, (random) => {
      const equation = randomEquation(random, discrete);
      const { M, E } = riccatiPencil(equation);
      expectNear(solveByDoubling(equation).X, solveBySubspace(equation, qz(M, E)).X, 1e-9);
    });
  });

  it("certify a right candidate, and refine a slightly wrong one", () => {
    forRandom(10, (random) => {
      const equation = randomEquation(random, discrete);
      const polesOf = (K) => eigenvalues(equation.A.sub(equation.B.mul(K)));
      const { X, K } = solveRiccati(equation);
      const wrong = { X: X.scale(1 + 1e-7), K };
      expect(certify(equation, { X, K }, polesOf)).toBeDefined();
      expect(certify(equation, wrong, polesOf)).toBeUndefined();
      expectNear(refine(equation, wrong, polesOf)?.X, X, 1e-11);
    });
  });
});

describe("solveRiccati", () => {
  it("takes the indefinite R of a game", () => {
    const [A, B, Q, R] = [Matrix.zeros(1), Matrix.row([1, 1]), Matrix.identity(1), Matrix.diagonal([1, -4])];
    expectNear(solveRiccati({ A, B, Q, R, discrete: false }).X, [[Math.sqrt(4 / 3)]], 1e-13);
  });

  it("is a Lyapunov equation where there are no inputs", () => {
    const [A, B, Q, R] = [Matrix.identity(1, -2), Matrix.zeros(1, 0), Matrix.identity(1), Matrix.zeros(0)];
    expectNear(solveRiccati({ A, B, Q, R, discrete: false }).X, [[0.25]], 1e-14);
  });
});

describe("solveSquareRootRiccati", () => {
  it("agrees with the general solver", () => {
    forRandom(10, (random) => {
      const equation = randomEquation(random, true);
      const { A, B, C, D, R } = equation;
      const [{ S, K, T }, expected] = [solveSquareRootRiccati(A, B, C, D), solveRiccati(equation)];
      expectNear(K, expected.K, 1e-10);
      expectNear(S.tMul(S), expected.X, 1e-10);
      expectNear(T.tMul(T), R.add(B.tMul(expected.X.mul(B))), 1e-10);
    });
  });
});
