import { expect, test } from "vitest";
import {
  independentEigenvalues,
  independentSingularValues,
  independentSymmetricEigenvalues,
} from "../../src/contract/second-opinion.ts";
import {
  ComplexMatrix,
  complex,
  complexSingularValues,
  Matrix,
  NumericalError,
  range,
  singularValues,
  sum,
  symmetricEigenvalues,
} from "../../src/linalg/index.ts";
import { francisEigenvalues } from "../../src/numerics/francis.ts";
import { Random } from "../../src/numerics/random.ts";
import { expectRounding, testFamilies } from "../linalg/families.ts";
import { expectSpectrum } from "../support/matchers.ts";

/** Each value is an eigenvalue of a matrix within rounding of A, and together they give its trace. */
function checkEigenvalues(A) {
  const values = independentEigenvalues(A);
  expect(values).toHaveLength(A.rows);
  expect(Math.abs(sum(values.map(({ re }) => re)) - A.trace())).toBeLessThanOrEqual(1e-13 * A.norm());
  for (const value of values) {
    expect(complexSingularValues(ComplexMatrix.pencil(value, A)).at(-1)).toBeLessThanOrEqual(1e-13 * A.norm());
  }
}

testFamilies(
  "second opinions",
  (A) => {
    checkEigenvalues(A);
    const S = A.symmetricPart();
    expectRounding(Matrix.row(independentSymmetricEigenvalues(S)), Matrix.row(symmetricEigenvalues(S)));
    for (const M of [A, A.sliceCols(0, A.cols >> 1), A.sliceRows(0, A.rows >> 1)]) {
      expectRounding(Matrix.row(independentSingularValues(M)), Matrix.row(singularValues(M)));
    }
  },
  range(14),
);

test("matrices on which the textbook QR iteration cycles for ever", () => {
  checkEigenvalues(
    Matrix.fromRows([
      [0, -1, 1, 0, -1],
      [0, 0, 0, 0, 0],
      [-1, 0, 0, -1, 1],
      [0, 0, 1, 0, 0],
      [0, 1, 0, 0, -1],
    ]),
  );
  checkEigenvalues(
    Matrix.fromRows([
      [2, 0, 0, 0, 1, 0],
      [0, 0, 2, 1, 0, 0],
      [0, -2, 0, 0, 0, 0],
      [0, 0, 1, -2, 0, 0],
      [0, 0, -1, 0, 0, 2],
      [1, -1, 0, 0, -2, 0],
    ]),
  );
  // Weakly coupled swaps (Day, 1996).
  for (const n of [4, 8, 12]) {
    for (const decades of range(1, 15)) {
      const coupling = (i, j) => (Math.abs(i - j) === 1 ? (i - j) * 10 ** -decades : 0);
      checkEigenvalues(Matrix.build(n, n, (i, j) => ((i ^ 1) === j ? 1 : coupling(i, j))));
    }
  }
});

test("ordinary matrices are answered without LAPACK", () => {
  const random = new Random(1);
  for (const n of range(1, 13)) {
    const A = random.matrix(n);
    expect(francisEigenvalues(A)).toHaveLength(n);
    const roots = range(n).map((k) => complex(Math.cos((2 * Math.PI * k) / n), Math.sin((2 * Math.PI * k) / n)));
    expectSpectrum(francisEigenvalues(Matrix.build(n, n, (i, j) => Number(i === (j + 1) % n))), roots, 1e-14);
  }
});

test("what is not finite is refused, and stops the iterations at their caps", () => {
  for (const poison of [Number.NaN, Infinity]) {
    for (const compute of [independentEigenvalues, independentSymmetricEigenvalues, independentSingularValues]) {
      expect(() => compute(Matrix.identity(3, poison))).toThrow(NumericalError);
    }
  }
  expect(francisEigenvalues(Matrix.zeros(3).scale(Number.NaN))).toBeUndefined();
});
