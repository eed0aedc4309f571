import { dot, type Matrix } from "../../linalg/index.ts";
import { type Adaptation, type Checkpoint, joinedWeights, type NeuralObserver } from "./observer.ts";

/** The weights stay put while the first samples settle the estimate. */
const SETTLING_SAMPLES = 50;

/** They also stay put unless the innovations have this many times their variance in training. */
const MISMATCH_GATE = 2;

/**
 * The learning law ΔW ← e^(−leak·h)ΔW + g·(Le)ψᵀ/(ψᵀψ), within ‖ΔW‖ ≤ maxWeightChange. It is gated by the mismatch
 * ν, since on an unchanged plant it would only learn the noise.
 */
export class Learning {
  /** The weights [W₁ W₂] as they are now. */
  readonly W: Matrix;
  /** ν: a running mean of the squared innovations, in units of `innovationScale`. */
  mismatch: number;
  sampleCount: number;
  /** g, for the last sample. */
  rate = 0;
  /** Whether W has ever left the trained weights. */
  hasMoved: boolean;
  private readonly trained: Float64Array;
  private readonly adaptation: Adaptation;

  constructor(observer: NeuralObserver, checkpoint?: Checkpoint) {
    this.W = joinedWeights(checkpoint ?? observer);
    this.trained = joinedWeights(observer).data;
    this.adaptation = observer.adaptation;
    this.mismatch = checkpoint?.mismatch ?? 1;
    this.sampleCount = checkpoint?.sampleCount ?? 0;
    this.hasMoved = this.W.data.some((weight, k) => weight !== this.trained[k]);
  }

  /** Takes note of an innovation, and sets the rate g from it. */
  watch(e: Float64Array): void {
    const { rate, innovationScale } = this.adaptation;
    let r = 0;
    for (let j = 0; j < e.length; j++) r += (e[j] / innovationScale[j]) ** 2 / e.length;
    this.mismatch += 0.1 * (Math.min(r, 100) - this.mismatch);
    this.sampleCount++;
    const isOpen = this.sampleCount > SETTLING_SAMPLES && this.mismatch > MISMATCH_GATE;
    this.rate = isOpen ? (rate * (1 - MISMATCH_GATE / this.mismatch)) / Math.max(1, Math.sqrt(r) / 3) : 0;
  }

  /** One step of the law. `psi` counts only while the rate is above zero. */
  learn(correction: Float64Array, psi: Float64Array, h: number): void {
    this.hasMoved ||= this.rate > 0;
    if (!this.hasMoved) return;
    const { trained } = this;
    const { rows: n, data: W } = this.W;
    const kept = Math.exp(-this.adaptation.leak * h);
    const step = this.rate > 0 ? this.rate / dot(psi, psi) : 0;
    let squares = 0;
    for (let i = 0; i < n; i++) {
      const push = step * correction[i];
      for (let j = 0, k = i; j < psi.length; j++, k += n) {
        const change = kept * (W[k] - trained[k]) + push * psi[j];
        W[k] = trained[k] + change;
        squares += change * change;
      }
    }
    const shrink = this.adaptation.maxWeightChange / Math.sqrt(squares);
    if (shrink < 1) for (let k = 0; k < W.length; k++) W[k] = trained[k] + shrink * (W[k] - trained[k]);
  }
}
