import { expect, test } from "vitest";
import { addKroneckerSum, type Matrix, range } from "../../src/linalg/index.ts";
import { Layout } from "../../src/lmi/layout.ts";
import { Random } from "../../src/numerics/random.ts";

const random = new Random(1);
const layouts = [
  new Layout("symmetric", 7, 7),
  new Layout("skew", 5, 5),
  new Layout("diagonal", 4, 4),
  new Layout("full", 6, 1),
  new Layout("full", 2, 9),
];

const member = (basis: Layout, k: number) => basis.unpack(new Float64Array(basis.count).fill(1, k, k + 1), 0);

test.each(layouts.flatMap((X) => layouts.map((Y) => [X.structure, Y.structure, X, Y] as const)))(
  "a Kronecker sum between %s and %s matrices has the entries of its definition",
  (_x, _y, X, Y) => {
    const terms = range(1 + random.integer(3));
    const draw = (rows: number, cols: number) => terms.map(() => random.matrix(rows, cols));
    const [A, B, C, D] = [draw(X.rows, Y.rows), draw(X.cols, Y.cols), draw(X.rows, Y.cols), draw(X.cols, Y.rows)];
    const map = (M: Matrix) =>
      terms.map((k) => A[k].mul(M).mulT(B[k]).add(C[k].mulT(M).mulT(D[k]))).reduce((total, term) => total.add(term));
    const left = X === Y ? 1 : 1 + X.count;
    const H = random.matrix(left + Y.count);
    const expected = H.map((entry, i, j) =>
      i >= 1 && i <= X.count && j >= left && i <= j ? entry - member(X, i - 1).dot(map(member(Y, j - left))) : entry,
    );
    addKroneckerSum(H, 1, left, { weight: -1, A, B, C, D }, X, Y);
    expect(H.sub(expected).maxAbs()).toBeLessThan(1e-13);
  },
);
