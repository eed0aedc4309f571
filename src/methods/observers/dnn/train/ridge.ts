// Ridge regression of several targets, each with its own cross-validated penalty, from the normal equations alone.
import { cholesky, Matrix, NumericalError, range, smallest, solveCholesky } from "../../../../linalg/index.ts";

/** The sums over some observations: of ψψᵀ, of ψDᵀ, and of each target's square. */
export interface Moments {
  readonly count: number;
  readonly gram: Matrix;
  readonly cross: Matrix;
  readonly squares: Matrix;
}

const PENALTIES = range(-10, 1).map((exponent) => 10 ** exponent);

/** A larger penalty is preferred while its error is within this factor of the least. */
const NEARLY_BEST = 1.05;

/** `features` has a column, and `targets` a row, for each observation. */
export function momentsOf(features: Matrix, targets: Matrix): Moments {
  const squares = Matrix.column(targets.tMul(targets).getDiagonal());
  return { count: targets.rows, gram: features.mulT(features), cross: features.mul(targets), squares };
}

/** a + sign·b */
export function combined(a: Moments, b: Moments, sign = 1): Moments {
  return {
    count: a.count + sign * b.count,
    gram: a.gram.add(b.gram, sign),
    cross: a.cross.add(b.cross, sign),
    squares: a.squares.add(b.squares, sign),
  };
}

/** A column of weights for each target; `undefined` where the penalty is lost in the rounding of the Gram matrix. */
function ridgeWeights({ count, gram, cross }: Moments, shares: number[], penalty: number): Matrix | undefined {
  const penalized = gram.clone();
  for (const [j, share] of shares.entries()) penalized.set(j, j, gram.get(j, j) + count * penalty * share);
  const factor = cholesky(penalized);
  return factor && solveCholesky(factor, cross);
}

/** Σ(D − wᵀψ)² of each target. */
function squaredErrors({ gram, cross, squares }: Moments, weights: Matrix): Matrix {
  return squares.add(Matrix.column(weights.tMul(gram.mul(weights).add(cross, -2)).getDiagonal())).abs();
}

export interface Ridge {
  /** A row for each target. */
  readonly weights: Matrix;
  /** The mean squared error of each target on the folds that were left out. */
  readonly errors: number[];
}

/** Feature j bears `shares[j]` of the penalty. */
export function crossValidatedRidge(folds: readonly Moments[], shares: number[]): Ridge {
  const all = folds.reduce((total, fold) => combined(total, fold));
  const rests = folds.map((fold) => combined(all, fold, -1));
  const trials = PENALTIES.flatMap((penalty) => {
    const [weights, ...fitted] = [all, ...rests].map((moments) => ridgeWeights(moments, shares, penalty));
    const errors = fitted.flatMap((found, f) => (found ? [squaredErrors(folds[f], found)] : []));
    if (!weights || errors.length < folds.length) return [];
    return [{ weights, errors: errors.reduce((total, error) => total.add(error)).scale(1 / all.count).data }];
  });
  const chosen = range(all.cross.cols).map((i) => {
    const least = smallest(trials.map(({ errors }) => errors[i]));
    const trial = trials.findLast(({ errors }) => errors[i] <= NEARLY_BEST * least);
    if (!trial || least === Infinity) throw new NumericalError("the regression overflowed");
    return { weights: trial.weights.getCol(i), error: trial.errors[i] };
  });
  return { weights: Matrix.fromRows(chosen.map(({ weights }) => weights)), errors: chosen.map(({ error }) => error) };
}
