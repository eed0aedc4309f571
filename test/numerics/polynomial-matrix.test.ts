import { expect, it } from "vitest";
import { range } from "../../src/linalg/index.ts";
import { PolynomialMatrix } from "../../src/numerics/polynomial-matrix.ts";
import { gapBetween, randomPoint, valueAt } from "../support/fractions.ts";
import { forRandom } from "../support/plants.ts";

it("multiplies and subtracts as its values do", () => {
  forRandom(10, (random) => {
    const drawn = (count, rows, cols) => new PolynomialMatrix(range(count).map(() => random.matrix(rows, cols)));
    const [P, Q, R, s] = [drawn(3, 2, 3), drawn(2, 3, 2), drawn(5, 2, 2), randomPoint(random)];
    const rows = P.mul(Q).sub(R).padRows([4, 4]);
    expect(gapBetween(valueAt(rows, s), P.at(s).mul(Q.at(s)).sub(R.at(s)))).toBeLessThan(1e-13);
  });
});

it("finds degrees past leading zeros, and pads by columns", () => {
  const P = PolynomialMatrix.fromRows([
    [[0, 0, 1, 2], [3], [0]],
    [[4], [5, 6, 7], [0, 0]],
  ]);
  expect(P.columnDegrees()).toEqual([1, 2, -1]);
  expect(P.leading([1, 2, 0]).toRows()).toEqual([
    [1, 0, 0],
    [0, 5, 0],
  ]);
  expect(P.trailing([1, 2, 0]).toRows()).toEqual([
    [2, 3, 0],
    [4, 7, 6],
  ]);
  expect(P.padColumns([1, 2, 0])[0]).toEqual([[1, 2], [0, 0, 3], [0]]);
});
