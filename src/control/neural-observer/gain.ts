// The two ways in which an observer turns an innovation e into a correction Le.
import { inverse, type Matrix, solveRight, type Uncertainty } from "../../linalg/index.ts";
import { type NeuralObserver, scaledOutputMatrix } from "./observer.ts";

export interface Gain {
  /** Σ, whose inverse is the metric of the projection. */
  readonly covariance: Matrix;
  /** What the prediction must carry along for this gain. */
  readonly uncertainty?: Uncertainty;
  /** Writes Le, for a sample that comes h after the last. */
  correct(e: Float64Array, h: number, correction: Float64Array): void;
}

/** L = K(I/h + C̃K)⁻¹: the injection Ke over a time h by the implicit Euler rule, which no large K can upset. */
export function sampledGain(K: Matrix, C: Matrix, h: number): Matrix {
  return solveRight(K, C.mul(K).shift(1 / h));
}

class ConstantGain implements Gain {
  readonly covariance: Matrix;
  private readonly observer: NeuralObserver;
  private readonly C: Matrix;
  private readonly usual: Matrix;

  constructor(observer: NeuralObserver) {
    this.observer = observer;
    this.C = scaledOutputMatrix(observer);
    this.usual = sampledGain(observer.K, this.C, observer.dt);
    this.covariance = inverse(observer.P).symmetricPart();
  }

  correct(e: Float64Array, h: number, correction: Float64Array): void {
    const { K, dt } = this.observer;
    const L = Math.abs(h - dt) <= 1e-9 * dt ? this.usual : sampledGain(K, this.C, h);
    correction.fill(0);
    for (let j = 0; j < L.cols; j++) for (let i = 0; i < L.rows; i++) correction[i] += L.get(i, j) * e[j];
  }
}

/** A scaled state has the variance 1 in the data; its error is never taken to have more than this. */
const LARGEST_VARIANCE = 4;

/** The gain of an extended Kalman filter on the network, with the error covariance S. */
class ScheduledGain implements Gain {
  readonly covariance: Matrix;
  readonly uncertainty: Uncertainty;
  private readonly C: Matrix;
  private readonly R: number[];
  private readonly Sc: Float64Array;

  constructor(C: Matrix, Q: Matrix, R: number[], S: Matrix) {
    [this.C, this.R, this.covariance] = [C, R, S.clone()];
    this.uncertainty = { S: this.covariance, Q, largestVariance: LARGEST_VARIANCE };
    this.Sc = new Float64Array(S.rows);
  }

  /** L = SC̃ᵀ(C̃SC̃ᵀ + R)⁻¹ and S ← S − LC̃S. R is diagonal, so the outputs can be taken in one at a time. */
  correct(e: Float64Array, _: number, correction: Float64Array): void {
    const { C, Sc } = this;
    const { rows: n, data: S } = this.covariance;
    correction.fill(0);
    for (let output = 0; output < e.length; output++) {
      let variance = this.R[output];
      let unexplained = e[output];
      for (let i = 0; i < n; i++) {
        Sc[i] = 0;
        for (let j = 0; j < n; j++) Sc[i] += S[i + j * n] * C.get(output, j);
        variance += C.get(output, i) * Sc[i];
        unexplained -= C.get(output, i) * correction[i];
      }
      for (let i = 0; i < n; i++) {
        correction[i] += (Sc[i] * unexplained) / variance;
        for (let j = 0; j <= i; j++) {
          S[i + j * n] = (S[i + j * n] + S[j + i * n]) / 2 - (Sc[i] * Sc[j]) / variance;
          S[j + i * n] = S[i + j * n];
        }
      }
    }
  }
}

/** The observer's gain; a scheduled one starts from the covariance S. */
export function gainOf(observer: NeuralObserver, S = observer.initialCovariance): Gain {
  if (observer.gain === "constant") return new ConstantGain(observer);
  const { Q, R } = observer;
  if (!Q || !R || !S) throw new RangeError("a scheduled gain needs Q, R and a covariance");
  return new ScheduledGain(scaledOutputMatrix(observer), Q, R, S);
}
