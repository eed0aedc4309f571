import { ComplexMatrix } from "./complex-matrix.ts";
import { splitBlocks } from "./complex-schur.ts";
import { Matrix } from "./matrix.ts";
import { Householder } from "./qr.ts";
import type { Schur } from "./schur.ts";
import { range } from "./vector.ts";
import { expectRows, orderOf, readComplex, writeComplex } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/**
 * A real square L with LLᵀ = Re GᴴG. With the two parts of each row together and all read backwards, a G that is
 * nearly lower triangular has its zeros at the foot of each column, where the reflectors skip them.
 */
function realFactor({ re, im }: ComplexMatrix): Matrix {
  const n = re.rows;
  const stacked = Matrix.zeros(2 * n, n);
  for (let k = 0, last = n * n - 1; k <= last; k++) {
    stacked.data[2 * k] = re.data[last - k];
    stacked.data[2 * k + 1] = im.data[last - k];
  }
  return new Householder(stacked).R.t().pickRows(range(n).reverse());
}

/**
 * A square L with X = LLᵀ, where TX + XTᵀ + BBᵀ = 0 or TXTᵀ − X + BBᵀ = 0 for a stable real Schur form T, without
 * forming X (Hammarling, 1982).
 */
export function schurGramianFactor(form: Pick<Schur, "T" | "values">, B: Matrix, discrete: boolean): Matrix {
  const n = orderOf(form.T);
  expectRows(B, n);
  const { triangular, rotate, rotateBack } = splitBlocks(form);
  const inputs = rotate(new ComplexMatrix(B.t())).h();
  const factor = withWorkspace((space) => {
    const [t, b, f] = [writeComplex(space, triangular), writeComplex(space, inputs), space.reals(2 * n * n)];
    space.blas("gramianColumns", Number(discrete), n, B.cols, t, b, f, space.reals(2 * n));
    return readComplex(space, f, n, n);
  });
  return realFactor(rotateBack(factor.h()));
}
