import type { Network } from "../../linalg/index.ts";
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
  /** ν: a running mean of the squared innovations, in units of `innovationScale`. */
  mismatch: number;
  sampleCount: number;
  /** g, for the last sample. */
  private rate = 0;
  /** Whether W has ever left the trained weights. */
  hasMoved: boolean;
  private readonly network: Network;
  private readonly adaptation: Adaptation;

  /** Loads the network with the weights to start from. */
  constructor(network: Network, observer: NeuralObserver, checkpoint?: Checkpoint) {
    const [W, trained] = [joinedWeights(checkpoint ?? observer), joinedWeights(observer)];
    network.load(observer.A, W, trained);
    this.network = network;
    this.adaptation = observer.adaptation;
    this.mismatch = checkpoint?.mismatch ?? 1;
    this.sampleCount = checkpoint?.sampleCount ?? 0;
    this.hasMoved = W.data.some((weight, k) => weight !== trained.data[k]);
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

  /** One step of the law, with ψ at z and the held input. */
  learn(z: Float64Array, correction: Float64Array, h: number): void {
    const { leak, maxWeightChange } = this.adaptation;
    this.hasMoved ||= this.rate > 0;
    if (this.hasMoved) this.network.learn(z, correction, Math.exp(-leak * h), this.rate, maxWeightChange);
  }
}
