import {
  attempt,
  block,
  defaultTolerance,
  EPS,
  Householder,
  Matrix,
  NumericalError,
  range,
  schur,
  solveUpper,
  vcat,
} from "../../linalg/index.ts";
import { solveRiccati } from "../riccati.ts";

/** P = SᵀS; the gain K; and the triangular T with TᵀT = DᵀD + BᵀPB. */
export interface SquareRootSolution {
  readonly S: Matrix;
  readonly K: Matrix;
  readonly T: Matrix;
  /** The last relative change of K, which estimates its error. */
  readonly error: number;
}

const MAXIMUM_STEPS = 100;
const MAXIMUM_DOUBLINGS = 60;
const SETTLED = 1e-13;
/** Below this, a change of K that does not shrink is rounding. */
const NEAR = 1e-5;

/**
 * The triangular factor. Rows that are heavy in the first `leading` columns go first, so that the light ones keep their
 * digits (Powell and Reid, 1969). A heavy row that is zero there must not be a pivot: it would leak into the others.
 */
export function triangularize(M: Matrix, leading = M.cols): Matrix {
  const order = range(M.rows);
  const sizes = order.map((i) => {
    let most = 0;
    for (let j = 0; j < leading; j++) most = Math.max(most, Math.abs(M.get(i, j)));
    return most;
  });
  return new Householder(M.pickRows(order.sort((a, b) => sizes[b] - sizes[a]))).R;
}

/** A factor of Σₖ (WFᵏ)ᵀ(WFᵏ) for a stable F, doubling the number of terms at each step. */
function factorByDoubling(W: Matrix, F: Matrix): Matrix {
  let [S, power] = [W, F];
  for (let step = 0; step < MAXIMUM_DOUBLINGS; step++) {
    S = triangularize(vcat(S, S.mul(power)));
    power = power.mul(power);
    if (power.norm() <= EPS ** 2) return S;
  }
  throw new NumericalError("the loop's poles came too near the unit circle");
}

/**
 * S with SᵀS = WᵀW + (SF)ᵀ(SF). Squaring F as it stands keeps its pattern of zeros, but if it is far from normal moves
 * its eigenvalues, even out of the circle. Its Schur form keeps those, and is tried where a residual is left.
 */
function costFactor(W: Matrix, F: Matrix): Matrix {
  const residual = (S: Matrix) => {
    const next = vcat(W, S.mul(F));
    return S.tMul(S).sub(next.tMul(next)).norm();
  };
  const direct = attempt(() => factorByDoubling(W, F));
  if (direct && residual(direct) <= SETTLED * direct.norm() ** 2) return direct;
  const { U, T } = schur(F);
  const rotated = factorByDoubling(W.mul(U), T).mulT(U);
  return direct && residual(direct) <= residual(rotated) ? direct : rotated;
}

/**
 * Minimizes Σ‖Cx + Du‖² for x⁺ = Ax + Bu, where D has full column rank: Hewer's iteration (1971) on square roots. No
 * weight is ever squared, so it keeps its digits where the weights lie many decades apart. For the output weight Q and
 * the input weight R, pass C = [Q^½C; 0] and D = [Q^½D; R^½]. Refuses a pair that is not stabilizable.
 */
export function solveSquareRootRiccati(A: Matrix, B: Matrix, C: Matrix, D: Matrix): SquareRootSolution {
  const [n, m] = [B.rows, B.cols];
  let { K } = solveRiccati({ A, B, Q: Matrix.identity(n), R: Matrix.identity(m), discrete: true });
  for (let step = 0, previous = Infinity; step < MAXIMUM_STEPS; step++) {
    const S = costFactor(C.sub(D.mul(K)), A.sub(B.mul(K)));
    const triangle = triangularize(
      block([
        [D, C],
        [S.mul(B), S.mul(A)],
      ]),
      m,
    );
    if (triangle.rows < m) throw new NumericalError("an input costs nothing");
    const T = triangle.slice(0, m, 0, m);
    const gain = solveUpper(T, triangle.slice(0, m, m, m + n));
    // Where the best gain is zero, as for a pure delay, K is only rounding, and no change is small beside it.
    const size = Math.max(gain.norm(), K.norm());
    const error = B.norm() * size <= defaultTolerance(n) * A.norm() ? 0 : gain.sub(K).norm() / size;
    if (error <= SETTLED || (error <= NEAR && error >= previous)) return { S, K: gain, T, error };
    [K, previous] = [gain, error];
  }
  throw new NumericalError("the square-root Riccati iteration did not converge");
}
