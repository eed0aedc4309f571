import type { ComplexMatrix } from "./complex-matrix.ts";
import { inverse } from "./lu.ts";
import type { Matrix } from "./matrix.ts";
import { sum } from "./vector.ts";
import { orderOf, readMatrix, writeComplex } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

const MAXIMUM_SWEEPS = 30;
/** Sweeps end when one lengthens the eigenvectors' independent parts by less than this on average. */
const LEAST_GAIN = 0.01;

/**
 * Raises the determinant of unit eigenvectors, each within its own subspace (Tits and Yang, 1996). A mode of width 1
 * is a column x of `start`, one of width 2 the columns Re x and Im x. `bases` has an equal number of orthonormal
 * columns for each mode.
 */
export function spreadEigenvectors(start: Matrix, widths: readonly number[], bases: ComplexMatrix): Matrix {
  const [n, m] = [orderOf(start), bases.cols / widths.length];
  return withWorkspace((space) => {
    const modes = [space.copyIntegers(widths), writeComplex(space, bases)];
    const [x, y, ratios, work] = [space.reals(n * n), space.reals(n * n), space.reals(n), space.reals(4 * (n + m))];
    let X = start;
    for (let count = 0; count < MAXIMUM_SWEEPS; count++) {
      const Y = inverse(X);
      space.view(y, n * n).set(Y.data);
      space.blas("eigenvectorSweep", n, m, ...modes, x, y, ratios, work);
      X = readMatrix(space, x, n, n);
      const growth = sum(space.readReals(ratios, n).map((ratio) => Math.log(Math.abs(ratio))));
      if (!(growth > LEAST_GAIN * n)) break;
    }
    return X;
  });
}
