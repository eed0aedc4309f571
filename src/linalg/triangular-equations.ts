// Matrix equations whose coefficients are upper quasi-triangular: the second half of Bartels and Stewart (1972).
import { hcat, vcat } from "./blocks.ts";
import { NumericalError } from "./errors.ts";
import type { Matrix } from "./matrix.ts";
import { solveTriangularSylvester } from "./schur.ts";

/** Up to this order an equation is solved by substitution; above it, it is halved. */
const LEAF = 24;

/** Solves the system of this order, at most 4, in the rows of five entries [M | b]. The solution replaces b. */
function eliminate(system: Float64Array, order: number): void {
  for (let k = 0; k < order; k++) {
    let best = k;
    for (let i = k + 1; i < order; i++) if (Math.abs(system[5 * i + k]) > Math.abs(system[5 * best + k])) best = i;
    const pivot = system[5 * best + k];
    if (pivot === 0) throw new NumericalError("a Stein equation is singular");
    for (let j = k; j < 5; j++) {
      const entry = system[5 * best + j] / pivot;
      system[5 * best + j] = system[5 * k + j];
      system[5 * k + j] = entry;
    }
    for (let i = 0; i < order; i++) {
      const factor = i === k ? 0 : system[5 * i + k];
      for (let j = k; j < 5; j++) system[5 * i + j] -= factor * system[5 * k + j];
    }
  }
}

/** X with SXT − X = C, for one diagonal block T of order 1 or 2. */
function substituteStein(S: Matrix, T: Matrix, C: Matrix): Matrix {
  const X = C.clone();
  const system = new Float64Array(20);
  for (let end = S.rows, height = 1; end > 0; end -= height) {
    height = end > 1 && S.get(end - 1, end - 2) !== 0 ? 2 : 1;
    const top = end - height;
    const order = height * T.rows;
    const row = (k: number) => top + (k % height);
    const col = (k: number) => Math.floor(k / height);
    for (let i = 0; i < order; i++) {
      for (let j = 0; j < order; j++) system[5 * i + j] = S.get(row(i), row(j)) * T.get(col(j), col(i)) - +(i === j);
      system[5 * i + 4] = X.get(row(i), col(i));
    }
    eliminate(system, order);
    for (let k = 0; k < order; k++) {
      X.set(row(k), col(k), system[5 * k + 4]);
      for (let j = 0; j < T.rows; j++) {
        const factor = system[5 * k + 4] * T.get(col(k), j);
        for (let i = 0, from = row(k) * S.rows; i < top; i++) X.data[i + j * X.rows] -= S.data[from + i] * factor;
      }
    }
  }
  return X;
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
  if (!discrete && T.rows <= LEAF) return solveTriangularSylvester(S, T, C).X;
  if (T.rows === 1 || (T.rows === 2 && T.get(1, 0) !== 0)) return substituteStein(S, T, C);
  const { cut, first, coupling, second } = halves(T);
  const left = solveQuasiTriangular(S, first, C.sliceCols(0, cut), discrete);
  const known = (discrete ? S.mul(left) : left).mul(coupling);
  return hcat(left, solveQuasiTriangular(S, second, C.sliceCols(cut).sub(known), discrete));
}
