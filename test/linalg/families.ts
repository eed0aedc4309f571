// The kinds of matrix on which factorizations go wrong.
import { expect, test } from "vitest";
import { EPS, Matrix, range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";

const grades = (n, decades) => range(n).map((i) => 10 ** ((-decades * i) / Math.max(1, n - 1)));
const jordan = (n) => Matrix.build(n, n, (i, j) => Number(j === i + 1));

export const FAMILIES = {
  random: (random, n) => random.matrix(n),
  zero: (_, n) => Matrix.zeros(n),
  integer: (random, n) => Matrix.build(n, n, () => (random.integer(2) ? random.integer(3) - 1 : 0)),
  nilpotent: (_, n) => jordan(n).t(),
  permutation: (random, n) => Matrix.identity(n).pickCols(random.shuffled(range(n))),
  cyclic: (_, n) => Matrix.build(n, n, (i, j) => Number(i === (j + 1) % n)),
  defective: (random, n) => {
    const Q = random.orthonormal(n);
    return Q.mul(jordan(n).shift(2)).mulT(Q);
  },
  skew: (random, n) => {
    const A = random.matrix(n);
    return A.sub(A.t());
  },
  graded: (random, n) => random.matrix(n).scaleRows(grades(n, 12)).scaleCols(grades(n, 12).reverse()),
  "steeply graded": (random, n) => random.matrix(n).scaleRows(grades(n, pickDecades(random))),
  "rank-deficient": (random, n) => random.matrix(n, n >> 1).mul(random.matrix(n >> 1, n)),
  tiny: (random, n) => random.matrix(n).scale(1e-290),
  huge: (random, n) => random.matrix(n).scale(1e300),
};

const pickDecades = (random) => [100, 160, 300][random.integer(3)];

/** One test per family, over the empty matrix and orders on both sides of the kernels' thresholds. */
export function testFamilies(name, check, orders = [0, 1, 2, 2, 3, 4, 5, 8, 13, 35]) {
  test.each(Object.keys(FAMILIES))(`${name}: %s`, (family) => {
    const random = new Random(1);
    for (const n of orders) check(FAMILIES[family](random, n), random);
  });
}

/** The difference is what rounding leaves on data of this size. */
export function expectRounding(actual, expected, size = expected.norm()) {
  const order = Math.max(1, expected.rows, expected.cols);
  expect(actual.sub(expected).norm()).toBeLessThanOrEqual(30 * order * EPS * size);
}

export function expectOrthonormal(Q) {
  expectRounding(Q.tMul(Q), Matrix.identity(Q.cols), 1);
}
