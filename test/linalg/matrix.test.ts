import { expect, test } from "vitest";
import { block, blockDiagonal, hcat, kron, Matrix, vcat } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { expectRounding } from "./families.ts";

const random = new Random(1);
const SIZES = [0, 1, 3, 9, 70];

test("products agree with their definition, whichever road they take", () => {
  for (const m of SIZES) {
    for (const k of SIZES) {
      const A = random.matrix(m, k);
      const times = (B) => Matrix.build(m, B.cols, (i, j) => A.sliceRows(i, i + 1).dot(B.sliceCols(j, j + 1)));
      const [B, At] = [random.matrix(k, 7), A.t()];
      for (const C of [A.mul(B), At.tMul(B), A.mulT(B.t())]) expectRounding(C, times(B));
      for (const C of [A.mulT(A), At.tMul(At)]) expectRounding(C, times(At));
    }
  }
});

test("slices join up to the matrix that they were cut from", () => {
  for (const m of SIZES) {
    for (const n of SIZES) {
      const A = random.matrix(m + 2, n + 3);
      const corner = A.slice(2, m + 2, 3, n + 3);
      expect(corner.toRows()).toEqual(Matrix.build(m, n, (i, j) => A.get(i + 2, j + 3)).toRows());
      const joined = block([
        [A.slice(0, 2, 0, 3), A.slice(0, 2, 3, n + 3)],
        [A.slice(2, m + 2, 0, 3), corner],
      ]);
      for (const M of [joined, hcat(A.sliceCols(0, n), A.sliceCols(n)), vcat(A.sliceRows(0, m), A.sliceRows(m))]) {
        expect(M.toRows()).toEqual(A.toRows());
      }
    }
  }
});

test("a Kronecker product with the identity is block diagonal", () => {
  const A = random.matrix(2, 3).abs();
  expect(kron(Matrix.identity(2), A).toRows()).toEqual(blockDiagonal(A, A).toRows());
});

test("sizes that do not fit are a RangeError", () => {
  const [A, B] = [Matrix.zeros(2, 3), Matrix.zeros(4, 5)];
  for (const misuse of [() => A.mul(B), () => A.add(B), () => hcat(A, B), () => vcat(A, B), () => A.sliceRows(3)]) {
    expect(misuse).toThrow(RangeError);
  }
});
