import { Matrix, maxAbs, type Network, withNetwork } from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { clip } from "./constraint.ts";
import { type Gain, gainOf } from "./gain.ts";
import { Learning } from "./learning.ts";
import { type Checkpoint, type Measurements, type NeuralObserver, scaledOutputMatrix, stepsOver } from "./observer.ts";
import { Projection } from "./projection.ts";

export interface EstimationOptions {
  readonly adapt: boolean;
  /** The observer's own by default. */
  readonly initialEstimate?: number[];
  /** Where an earlier run ended. */
  readonly checkpoint?: Checkpoint;
  readonly progress?: (fraction: number) => void;
}

export interface Estimation {
  /** x̂ after each sample. */
  readonly estimates: Matrix;
  /** y − Cx̂ before each sample. */
  readonly innovations: Matrix;
  readonly checkpoint: Checkpoint;
}

/**
 * A running observer. Between samples it keeps exactly what a checkpoint holds, in the same units, so a run that is
 * resumed from one continues to the last bit.
 */
class Estimator {
  /** The estimate and the held input, in the plant's units. */
  readonly x: Float64Array;
  readonly u: Float64Array;
  /** The innovation ỹ − C̃z of the last sample. */
  readonly e: Float64Array;
  private readonly observer: NeuralObserver;
  private readonly adapt: boolean;
  private readonly C: Matrix;
  private readonly outputOffset: number[];
  private readonly network: Network;
  private readonly gain: Gain;
  private readonly learning: Learning;
  private readonly projection: Projection;
  private readonly z: Float64Array;
  private readonly v: Float64Array;
  private readonly correction: Float64Array;
  private time?: number;
  private isInputNew = true;

  constructor(network: Network, observer: NeuralObserver, { adapt, initialEstimate, checkpoint }: EstimationOptions) {
    const { C, scaling } = observer;
    const [n, m] = [C.cols, scaling.inputOffset.length];
    this.observer = observer;
    this.adapt = adapt;
    this.time = checkpoint?.time;
    this.x = Float64Array.from(checkpoint?.estimate ?? initialEstimate ?? observer.initialEstimate);
    this.u = Float64Array.from(checkpoint?.input ?? scaling.inputOffset);
    this.C = scaledOutputMatrix(observer);
    this.outputOffset = C.apply(scaling.stateOffset);
    this.network = network;
    this.gain = gainOf(observer, checkpoint?.S);
    this.learning = new Learning(network, observer, checkpoint);
    this.projection = new Projection(observer.constraint, scaling);
    const lengths = [n, n, m, C.rows];
    [this.z, this.correction, this.v, this.e] = lengths.map((k) => new Float64Array(k));
  }

  /** Takes in sample k: predict, correct, learn, project. False if the prediction overflowed. */
  take({ times, inputs, outputs }: Measurements, k: number): boolean {
    const { x, u, z, v, e, correction } = this;
    const { stateOffset, stateScale, inputOffset, inputScale } = this.observer.scaling;
    for (let i = 0; i < z.length; i++) z[i] = (x[i] - stateOffset[i]) / stateScale[i];
    for (let j = 0; j < v.length; j++) v[j] = (u[j] - inputOffset[j]) / inputScale[j];
    const h = this.time === undefined ? this.observer.dt : times[k] - this.time;
    if (this.time !== undefined) this.predict(h);
    this.innovate(outputs, k);
    this.gain.correct(e, h, correction);
    this.learning.watch(e);
    if (this.adapt && this.time !== undefined) this.learning.learn(z, correction, h);
    for (let i = 0; i < z.length; i++) z[i] += correction[i];
    this.projection.apply(z, this.gain.covariance.data);
    for (let i = 0; i < z.length; i++) x[i] = stateOffset[i] + stateScale[i] * z[i];
    if (!Number.isFinite(maxAbs(x))) return false;
    clip(this.observer.constraint, x);
    for (let j = 0; j < u.length; j++) {
      this.isInputNew ||= u[j] !== inputs.get(k, j);
      u[j] = inputs.get(k, j);
    }
    this.time = times[k];
    return true;
  }

  checkpoint(time: number): Checkpoint {
    const { mismatch, sampleCount } = this.learning;
    const W = this.network.weights();
    const { driftWeights, gain } = this.observer;
    return {
      time,
      input: [...this.u],
      estimate: [...this.x],
      driftWeights: W.sliceCols(0, driftWeights.cols),
      inputWeights: W.sliceCols(driftWeights.cols),
      S: gain === "scheduled" ? this.gain.covariance : undefined,
      mismatch,
      sampleCount,
    };
  }

  private predict(h: number): void {
    const { network, z } = this;
    const steps = stepsOver(h, this.observer.maxStep);
    if (this.isInputNew || this.learning.hasMoved) network.hold(this.v);
    this.isInputNew = false;
    network.advance(z, steps, h / steps, this.gain.uncertainty);
  }

  private innovate(outputs: Matrix, k: number): void {
    const { C, z, e } = this;
    for (let j = 0; j < e.length; j++) {
      e[j] = (outputs.get(k, j) - this.outputOffset[j]) / this.observer.scaling.outputScale[j];
      for (let i = 0; i < z.length; i++) e[j] -= C.get(j, i) * z[i];
    }
  }
}

function diverged(time: number): Refusal {
  const message = `The observer's prediction overflowed on the way to t = ${time}. Check the units of the signals, and start anew after a long gap between samples.`;
  return new Refusal("simulation-diverged", message, { evidence: { time } });
}

/** Runs the observer over the measurements. Refuses with `simulation-diverged` if its network blows up. */
export function runObserver(observer: NeuralObserver, measured: Measurements, options: EstimationOptions): Estimation {
  const { times } = measured;
  const { inputScale, outputScale } = observer.scaling;
  const estimates = Matrix.zeros(times.length, observer.C.cols);
  const innovations = Matrix.zeros(times.length, observer.C.rows);
  // The refusal is thrown outside, since an exception that passes through the workspace makes the thread build a new one.
  const end = withNetwork(observer.activations, inputScale.length, (network) => {
    const estimator = new Estimator(network, observer, options);
    const { x, e } = estimator;
    for (let k = 0; k < times.length; k++) {
      if (!estimator.take(measured, k)) return diverged(times[k]);
      for (let i = 0; i < x.length; i++) estimates.set(k, i, x[i]);
      for (let j = 0; j < e.length; j++) innovations.set(k, j, e[j] * outputScale[j]);
      if (k % 1024 === 0) options.progress?.(k / times.length);
    }
    return estimator.checkpoint(times[times.length - 1]);
  });
  if (end instanceof Refusal) throw end;
  return { estimates, innovations, checkpoint: end };
}
