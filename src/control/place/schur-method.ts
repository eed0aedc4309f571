// Pole placement by the Schur method of Varga (1981), for poles of any multiplicity.
import {
  attempt,
  type Complex,
  cDistance,
  cMul,
  leastSquares,
  Matrix,
  NumericalError,
  orderSchur,
  type Schur,
  schur,
  solve,
  svd,
} from "../../linalg/index.ts";

/** The gain that gives a 2 × 2 block these poles through the strongest direction of its inputs alone. */
function gainByOneInput(T: Matrix, B: Matrix, [first, second]: Complex[]): Matrix {
  const { U, values, V } = svd(B, "full");
  const H = U.tMul(T.mul(U));
  const trace = H.trace() - first.re - second.re;
  const shifted = (pole: Complex) => ({ re: H.get(1, 1) - pole.re, im: -pole.im });
  const corner = H.get(0, 1) + cMul(shifted(first), shifted(second)).re / H.get(1, 0);
  return V.sliceCols(0, 1).mul(Matrix.row([trace / values[0], corner / values[0]]).mulT(U));
}

/** The gain that makes a 2 × 2 block a normal matrix with these poles. It takes two independent inputs. */
function gainByTwoInputs(T: Matrix, B: Matrix, [first, second]: Complex[]): Matrix {
  const turn = Math.abs(first.im) * (T.get(0, 1) >= T.get(1, 0) ? 1 : -1);
  const target = Matrix.fromRows([
    [first.re, turn],
    [-turn, second.re],
  ]);
  const { U, values, V } = svd(B);
  return V.mul(solve(Matrix.diagonal(values), U.tMul(T.sub(target))));
}

/** A small gain that gives a block of order 1 or 2 these poles. */
function blockGain(T: Matrix, B: Matrix, poles: Complex[]): Matrix {
  if (T.rows === 1) return leastSquares(B, T.shift(-poles[0].re));
  const ways = B.cols > 1 ? [gainByOneInput, gainByTwoInputs] : [gainByOneInput];
  const gains = ways.flatMap((way) => attempt(() => way(T, B, poles)) ?? []).filter((gain) => gain.isFinite());
  if (gains.length === 0) throw new NumericalError("a mode is out of the inputs' reach");
  return gains.reduce((least, gain) => (gain.norm() < least.norm() ? gain : least));
}

/** Takes from `wanted` the poles for the last block: those nearest to its own, which keeps the gain small. */
function takeNearest(wanted: Complex[], own: Complex): Complex[] {
  const take = (fits: (pole: Complex) => boolean, near: Complex) => {
    const nearest = wanted.filter(fits).reduce((a, b) => (cDistance(b, near) < cDistance(a, near) ? b : a));
    return wanted.splice(wanted.indexOf(nearest), 1)[0];
  };
  const isReal = (pole: Complex) => pole.im === 0;
  const reals = wanted.filter(isReal).length;
  if (isReal(own) && reals > 0) return [take(isReal, own)];
  if (reals === wanted.length) return [take(isReal, own), take(isReal, own)];
  const lower = take((pole) => pole.im < 0, own);
  return [lower, take((pole) => pole.im > 0, { re: lower.re, im: -lower.im })];
}

/** Makes the last two rows a block of their own, where a real eigenvalue is last and a complex pair is before it. */
function withTwoLast(form: Schur): Schur {
  const n = form.T.rows;
  return form.values[n - 2].im === 0 ? form : orderSchur(form, (_, i) => i < n - 3 || i === n - 1);
}

/** The form of A − B·gain·U₂ᵀ, where U₂ are the last columns of U: only the last block's eigenvalues change. */
function withFeedback({ T, U, values }: Schur, B: Matrix, gain: Matrix): Schur {
  const [n, top] = [T.rows, T.rows - gain.cols];
  const columns = T.sliceCols(top).sub(U.tMul(B.mul(gain)));
  const last = schur(columns.sliceRows(top));
  T.setBlock(0, top, columns.mul(last.U)).setBlock(top, top, last.T);
  U.setBlock(0, top, U.slice(0, n, top, n).mul(last.U));
  return { T, U, values: [...values.slice(0, top), ...last.values] };
}

/** Moves the last block of the Schur form to its poles, swaps it up to those that are placed, and repeats. */
export function placeBySchur(A: Matrix, B: Matrix, poles: readonly Complex[]): Matrix {
  const n = A.rows;
  const wanted = [...poles];
  let form = schur(A);
  let K = Matrix.zeros(B.cols, n);
  while (wanted.length > 0) {
    const placed = n - wanted.length;
    const chosen = takeNearest(wanted, form.values[n - 1]);
    const top = n - chosen.length;
    if (chosen.length === 2 && form.values[n - 1].im === 0) form = withTwoLast(form);
    const basis = form.U.sliceCols(top);
    const gain = blockGain(form.T.slice(top, n, top, n), basis.tMul(B), chosen);
    K = K.add(gain.mulT(basis));
    form = orderSchur(withFeedback(form, B, gain), (_, i) => i < placed || i >= top);
  }
  return K;
}
