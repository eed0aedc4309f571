// Turns a candidate into a solution whose error is known.
import { type Complex, cholesky, EPS, lu, type Matrix, smallest, Twofold } from "../../linalg/index.ts";
import { Random } from "../../numerics/random.ts";
import { stabilityMargin } from "../stability.ts";
import { balancedSchur, roundingNoise, solveWithForms, transposedSchur } from "../sylvester.ts";
import { type Candidate, loopWeight, type RiccatiEquation, type RiccatiSolution } from "./equation.ts";

/** A candidate that is proved to be this accurate is not refined. */
const PROVED = 1e-9;
const SETTLED = 1e-10;
/** A step takes seconds at n = 1000, so large equations get fewer. */
const maximumSteps = (n: number) => (n <= 600 ? 60 : 20);
/** So many steps in a row without a smaller correction show that rounding has taken over. */
const PATIENCE = 4;

/** The poles under a gain, if all are stable by more than rounding. */
export type StablePoles = (K: Matrix) => Complex[] | undefined;

const leastMargin = (poles: Complex[], discrete: boolean) =>
  smallest(poles.map((pole) => stabilityMargin(pole, Number(discrete))));

/**
 * The candidate as it is, if Cholesky factorizations bound its error. With F = A − BK stable, the error and X
 * solve the same Lyapunov equation, for the residual and for the loop's weight W. So a residual within ±ηW leaves an
 * error within ±ηX.
 */
export function certify(
  equation: RiccatiEquation,
  { X, K }: Candidate,
  stablePoles: StablePoles,
): RiccatiSolution | undefined {
  const { A, B, R, discrete } = equation;
  const F = A.sub(B.mul(K));
  const W = loopWeight(equation, K);
  const XF = X.mul(F);
  const residual = discrete ? F.tMul(XF).sub(X).add(W) : W.add(XF.symmetricPart(), 2);
  const rounding = EPS * (W.norm() + X.norm() * (discrete ? 1 + F.maxAbs() ** 2 : F.maxAbs()));
  const allowance = W.scale(PROVED).shift(-rounding);
  if (!cholesky(allowance.add(residual)) || !cholesky(allowance.sub(residual))) return undefined;
  // The gain is as good as X only if the matrix that it is solved from is far from singular.
  const curvature = discrete ? R.add(B.tMul(X.mul(B))) : R;
  if (R.rows > 1 && !cholesky(curvature.shift((-EPS / PROVED) * curvature.norm()))) return undefined;
  const poles = stablePoles(K);
  return poles && { X, K, poles, error: PROVED, sensitivity: 0 };
}

const closedLoop = ({ A, B }: RiccatiEquation, K: Matrix) => new Twofold(A).sub(new Twofold(B).mul(K));

/** FᵀX + XF + W, or FᵀXF − X + W. It is stationary in K, so the rounding of K does not show in it. */
function preciseResidual({ Q, R, S, discrete }: RiccatiEquation, F: Twofold, X: Twofold, K: Matrix): Matrix {
  const XF = X.tMul(F);
  const change = discrete ? F.tMul(XF).sub(X) : XF.add(XF.t());
  const total = change.add(Q).add(new Twofold(K).tMul(new Twofold(R).tMul(K)));
  if (!S) return total.high;
  const SK = new Twofold(S).mul(K);
  return total.sub(SK).sub(SK.t()).high;
}

/** The gain of X, reached from a nearby K by two corrections, which mend what an ill-conditioned R + BᵀXB loses. */
function preciseGain(equation: RiccatiEquation, X: Twofold, K: Matrix): Matrix {
  const { B, R, S, discrete } = equation;
  const BX = new Twofold(B).tMul(X);
  const curvature = lu(discrete ? BX.mul(B).add(R).high : R);
  const corrected = (gain: Matrix) => {
    const slope = (discrete ? BX.mul(closedLoop(equation, gain)) : BX).sub(new Twofold(R).tMul(gain));
    return gain.add(curvature.solve((S ? slope.add(S.t()) : slope).high));
  };
  return corrected(corrected(K));
}

/** What a rounding of A, B and Q adds to the residual, to first order. */
function residualOfRounding({ A, B, Q, discrete }: RiccatiEquation, { X, K }: Candidate): Matrix {
  const random = new Random();
  const change = X.mul(roundingNoise(A, random).sub(roundingNoise(B, random).mul(K)));
  return roundingNoise(Q, random).add(discrete ? A.sub(B.mul(K)).tMul(change) : change, 2);
}

/** The larger of the relative changes of X and K. One that is all but zero counts with √ε times its natural size. */
function relativeChange({ A, B, Q, S, discrete }: RiccatiEquation, changes: Candidate, { X, K }: Candidate): number {
  const relative = (change: Matrix, M: Matrix, natural: number) =>
    change.norm() / (Math.max(M.norm(), Math.sqrt(EPS) * natural) || 1);
  const speed = discrete ? 1 : A.norm() + B.norm() * K.norm();
  return Math.max(relative(changes.X, X, Q.norm() / speed), relative(changes.K, K, S?.norm() ?? 0));
}

/**
 * Newton's method (Kleinman, 1968; Hewer, 1971) from a stabilizing gain, with X and the residual in extra precision.
 * The last correction is the estimate of the error. Where the equation has no stabilizing solution but one with
 * poles on the boundary, each step halves their margin: that never counts as converged, and ends in `undefined`.
 */
export function refine(
  equation: RiccatiEquation,
  start: Candidate,
  stablePoles: StablePoles,
): RiccatiSolution | undefined {
  const { Q, discrete } = equation;
  let [X, K] = [new Twofold(start.X), start.K];
  for (let step = 0, least = Infinity, idle = 0; step < maximumSteps(Q.rows); step++) {
    const F = closedLoop(equation, K);
    const form = balancedSchur(F.high);
    const margin = leastMargin(form.values, discrete);
    if (!(margin > 0)) return undefined;
    const responseTo = (residual: Matrix) =>
      solveWithForms(transposedSchur(form), form, residual, discrete).symmetricPart();
    const correction = responseTo(preciseResidual(equation, F, X, K));
    X = X.sub(correction);
    const gain = preciseGain(equation, X, K);
    const solution = { X: X.high, K: gain };
    const error = relativeChange(equation, { X: correction, K: gain.sub(K) }, solution);
    K = gain;
    idle = error < least || error > 0.05 ? 0 : idle + 1;
    least = Math.min(least, error);
    if (error > SETTLED && idle < PATIENCE) continue;
    const poles = stablePoles(K);
    if (!poles) return undefined;
    if (leastMargin(poles, discrete) <= 0.9 * margin) continue;
    const drift = responseTo(residualOfRounding(equation, solution));
    const drifts = { X: drift, K: preciseGain(equation, X.sub(drift), K).sub(K) };
    return { ...solution, poles, error, sensitivity: relativeChange(equation, drifts, solution) };
  }
  return undefined;
}
