import { Matrix } from "./matrix.ts";
import { expectRows, orderOf, readMatrix } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/** Up to this order, plain loops are faster than a call into WASM. */
const SMALL_ORDER = 6;

const scratch = new Float64Array(SMALL_ORDER);

/** Replaces a square matrix by its symmetric part, for the code that made it. */
export function symmetrize(M: Matrix): Matrix {
  const { rows: n, data } = M;
  for (let j = 1; j < n; j++) {
    for (let i = 0, above = j * n, below = j; i < j; i++, above++, below += n) {
      const mean = data[above] / 2 + data[below] / 2;
      data[above] = mean;
      data[below] = mean;
    }
  }
  return M;
}

function smallCongruence({ rows: n, cols: m, data: t }: Matrix, { data: s }: Matrix): Matrix {
  const result = new Matrix(m, m);
  for (let j = 0; j < m; j++) {
    for (let a = 0; a < n; a++) {
      let total = 0;
      for (let b = 0; b < n; b++) total += s[b + a * n] * t[b + j * n];
      scratch[a] = total;
    }
    for (let i = 0; i <= j; i++) {
      let total = 0;
      for (let a = 0; a < n; a++) total += t[a + i * n] * scratch[a];
      result.data[i + j * m] = total;
      result.data[j + i * m] = total;
    }
  }
  return result;
}

/** TᵀST for a symmetric S. The result is exactly symmetric, and the product between is never copied. */
export function congruence(T: Matrix, S: Matrix): Matrix {
  const [n, m] = [orderOf(S), T.cols];
  expectRows(T, n);
  if (n === 0 || m === 0 || Math.max(n, m) <= SMALL_ORDER)
    return m * n === 0 ? new Matrix(m, m) : smallCongruence(T, S);
  return withWorkspace((space) => {
    const [t, s, half, product] = [space.copy(T.data), space.copy(S.data), space.reals(n * m), space.reals(m * m)];
    const [one, zero] = [space.scalar(1), space.scalar(0)];
    space.blas("dgemm", "N", "N", n, m, n, one, s, n, t, n, zero, half, n);
    space.blas("dgemm", "T", "N", m, m, n, one, t, n, half, n, zero, product, m);
    return symmetrize(readMatrix(space, product, m, m));
  });
}
