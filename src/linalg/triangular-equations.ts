// Matrix equations whose coefficients are upper quasi-triangular: the second half of Bartels and Stewart (1972).
import { hcat, vcat } from "./blocks.ts";
import { NumericalError } from "./errors.ts";
import type { Matrix } from "./matrix.ts";
import { readMatrix } from "./wasm/transfer.ts";
import { withWorkspace } from "./wasm/workspace.ts";

/** Up to this order an equation is solved by substitution; above it, it is halved. */
const LEAF = 100;

function substitute(S: Matrix, T: Matrix, C: Matrix, discrete: boolean): Matrix {
  const { rows: m, cols: n } = C;
  return withWorkspace((space) => {
    const [s, t, c] = [space.finite(S.data), space.finite(T.data), space.finite(C.data)];
    if (!space.blas("quasiTriangularSylvester", Number(discrete), m, n, s, t, c, space.reals(m * n))) {
      throw new NumericalError("a matrix equation is singular");
    }
    return readMatrix(space, c, m, n);
  });
}

/** The blocks of T, cut near the middle and between two diagonal blocks. */
function halves(T: Matrix): { cut: number; first: Matrix; coupling: Matrix; second: Matrix } {
  const [n, middle] = [T.rows, T.rows >> 1];
  const cut = T.get(middle, middle - 1) === 0 ? middle : middle + 1;
  return { cut, first: T.slice(0, cut, 0, cut), coupling: T.slice(0, cut, cut, n), second: T.slice(cut, n, cut, n) };
}

/**
 * X with SX + XT = C, or if `discrete` SXT − X = C. Halving turns most of the work into matrix products (Jonsson and
 * Kågström, 2002).
 */
export function solveQuasiTriangular(S: Matrix, T: Matrix, C: Matrix, discrete: boolean): Matrix {
  if (C.isEmpty) return C;
  if (S.rows > LEAF && S.rows >= T.rows) {
    const { cut, first, coupling, second } = halves(S);
    const lower = solveQuasiTriangular(second, T, C.sliceRows(cut), discrete);
    const known = coupling.mul(discrete ? lower.mul(T) : lower);
    return vcat(solveQuasiTriangular(first, T, C.sliceRows(0, cut).sub(known), discrete), lower);
  }
  if (T.rows <= LEAF) return substitute(S, T, C, discrete);
  const { cut, first, coupling, second } = halves(T);
  const left = solveQuasiTriangular(S, first, C.sliceCols(0, cut), discrete);
  const known = (discrete ? S.mul(left) : left).mul(coupling);
  return hcat(left, solveQuasiTriangular(S, second, C.sliceCols(cut).sub(known), discrete));
}
