import { expect, it } from "vitest";
import { Matrix } from "../../src/linalg/index.ts";
import { levenbergMarquardt, unitStandardErrors } from "../../src/numerics/least-squares.ts";
import { expectNear } from "../support/matchers.ts";

it("follows Rosenbrock's valley to its minimum", () => {
  const problem = {
    cost: ([x, y]) => 100 * (x * x - y) ** 2 + (1 - x) ** 2,
    linearize: ([x, y]) =>
      Matrix.fromRows([
        [-20 * x, 10, 10 * (x * x - y)],
        [1, 0, 1 - x],
      ]),
  };
  expectNear(
    levenbergMarquardt(problem, [-1.2, 1], { tolerance: 0, floor: 1e-14, maxIterations: 100 }).x,
    [1, 1],
    1e-12,
  );
});

it("gives the standard errors of a straight line in any units, and none for dependent columns", () => {
  const errors = unitStandardErrors(
    Matrix.fromColumns([
      [1, 1, 1],
      [0, 1e20, 2e20],
    ]),
  );
  expectNear([errors[0], 1e20 * errors[1]], [Math.sqrt(5 / 6), Math.sqrt(1 / 2)], 1e-14);
  expect(
    unitStandardErrors(
      Matrix.fromColumns([
        [1, 1, 1],
        [2, 2, 2],
      ]),
    ),
  ).toBeUndefined();
});
