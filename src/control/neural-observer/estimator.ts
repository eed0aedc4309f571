import { Matrix, maxAbs } from "../../linalg/index.ts";
import { type FixedStep, rungeKutta4 } from "../../numerics/ode/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { clip } from "./constraint.ts";
import { type Gain, gainOf } from "./gain.ts";
import { Learning } from "./learning.ts";
import { Network } from "./network.ts";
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
  private readonly step: FixedStep;
  private readonly gain: Gain;
  private readonly learning: Learning;
  private readonly projection: Projection;
  private readonly z: Float64Array;
  private readonly v: Float64Array;
  private readonly slope: Float64Array;
  private readonly correction: Float64Array;
  private readonly psi: Float64Array;
  private time?: number;
  private isInputNew = true;

  constructor(observer: NeuralObserver, { adapt, initialEstimate, checkpoint }: EstimationOptions) {
    const { C, scaling } = observer;
    const [n, m] = [C.cols, scaling.inputOffset.length];
    this.observer = observer;
    this.adapt = adapt;
    this.time = checkpoint?.time;
    this.x = Float64Array.from(checkpoint?.estimate ?? initialEstimate ?? observer.initialEstimate);
    this.u = Float64Array.from(checkpoint?.input ?? scaling.inputOffset);
    this.C = scaledOutputMatrix(observer);
    this.outputOffset = C.apply(scaling.stateOffset);
    this.network = new Network(observer.activations);
    this.step = rungeKutta4((_, z, out) => this.network.rate(z, out), n);
    this.gain = gainOf(observer, checkpoint?.S);
    this.learning = new Learning(observer, checkpoint);
    this.projection = new Projection(observer.constraint, scaling);
    const lengths = [n, n, n, m, C.rows, this.learning.W.cols];
    [this.z, this.slope, this.correction, this.v, this.e, this.psi] = lengths.map((k) => new Float64Array(k));
  }

  /** Takes in sample k: predict, correct, learn, project. */
  take({ times, inputs, outputs }: Measurements, k: number): void {
    const { x, u, z, v, e, correction } = this;
    const { stateOffset, stateScale, inputOffset, inputScale } = this.observer.scaling;
    for (let i = 0; i < z.length; i++) z[i] = (x[i] - stateOffset[i]) / stateScale[i];
    for (let j = 0; j < v.length; j++) v[j] = (u[j] - inputOffset[j]) / inputScale[j];
    const h = this.time === undefined ? this.observer.dt : times[k] - this.time;
    if (this.time !== undefined) this.predict(h);
    this.innovate(outputs, k);
    this.gain.correct(e, h, correction);
    this.learning.watch(e);
    if (this.adapt && this.time !== undefined) this.learn(h);
    for (let i = 0; i < z.length; i++) z[i] += correction[i];
    this.projection.apply(z, this.gain.covariance.data);
    for (let i = 0; i < z.length; i++) x[i] = stateOffset[i] + stateScale[i] * z[i];
    if (!Number.isFinite(maxAbs(x))) throw diverged(times[k]);
    clip(this.observer.constraint, x);
    for (let j = 0; j < u.length; j++) {
      this.isInputNew ||= u[j] !== inputs.get(k, j);
      u[j] = inputs.get(k, j);
    }
    this.time = times[k];
  }

  checkpoint(time: number): Checkpoint {
    const { W, mismatch, sampleCount } = this.learning;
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
    const { network, z, slope } = this;
    const steps = stepsOver(h, this.observer.maxStep);
    if (this.isInputNew || this.learning.hasMoved) network.hold(this.observer.A, this.learning.W, this.v);
    this.isInputNew = false;
    for (let taken = 0; taken < steps; taken++) {
      network.rate(z, slope);
      this.gain.follow(network, h / steps);
      this.step(0, z, h / steps, slope);
    }
  }

  private innovate(outputs: Matrix, k: number): void {
    const { C, z, e } = this;
    for (let j = 0; j < e.length; j++) {
      e[j] = (outputs.get(k, j) - this.outputOffset[j]) / this.observer.scaling.outputScale[j];
      for (let i = 0; i < z.length; i++) e[j] -= C.get(j, i) * z[i];
    }
  }

  private learn(h: number): void {
    if (this.learning.rate > 0) {
      this.network.activate(this.z);
      this.network.features(this.v, this.psi);
    }
    this.learning.learn(this.correction, this.psi, h);
  }
}

function diverged(time: number): Refusal {
  const message = `The observer's prediction overflowed on the way to t = ${time}. Check the units of the signals, and start anew after a long gap between samples.`;
  return new Refusal("simulation-diverged", message, { evidence: { time } });
}

/** Runs the observer over the measurements. Refuses with `simulation-diverged` if its network blows up. */
export function runObserver(observer: NeuralObserver, measured: Measurements, options: EstimationOptions): Estimation {
  const { times } = measured;
  const { outputScale } = observer.scaling;
  const estimator = new Estimator(observer, options);
  const { x, e } = estimator;
  const estimates = Matrix.zeros(times.length, x.length);
  const innovations = Matrix.zeros(times.length, e.length);
  for (let k = 0; k < times.length; k++) {
    estimator.take(measured, k);
    for (let i = 0; i < x.length; i++) estimates.set(k, i, x[i]);
    for (let j = 0; j < e.length; j++) innovations.set(k, j, e[j] * outputScale[j]);
    if (k % 1024 === 0) options.progress?.(k / times.length);
  }
  return { estimates, innovations, checkpoint: estimator.checkpoint(times[times.length - 1]) };
}
