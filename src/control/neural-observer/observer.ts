// The projectional differential neural network observer of García, Poznyak, Chairez and Poznyak (2008).
//
//   σ = [1; z; tanh(Hz + b)]    φ = the first 1 + n + q entries of σ    ψ = [σ; v₁φ; …; vₘφ]
//   ż = F(z, v) = Az + [W₁ W₂]ψ
import { type Activations, hcat, type Matrix } from "../../linalg/index.ts";
import type { Constraint } from "./constraint.ts";

/** z = (x − stateOffset)/stateScale, v = (u − inputOffset)/inputScale, ỹ = (y − C·stateOffset)/outputScale. */
export interface Scaling {
  readonly stateOffset: number[];
  readonly stateScale: number[];
  readonly inputOffset: number[];
  readonly inputScale: number[];
  readonly outputScale: number[];
}

export interface Weights {
  /** W₁ */
  readonly driftWeights: Matrix;
  /** W₂ */
  readonly inputWeights: Matrix;
}

/** What F is made of. */
export interface Dynamics extends Weights {
  readonly A: Matrix;
  readonly activations: Activations;
}

export interface Adaptation {
  readonly rate: number;
  readonly leak: number;
  readonly maxWeightChange: number;
  readonly innovationScale: number[];
}

/** `C`, `constraint` and `initialEstimate` are in the plant's units; all else acts on z, v and ỹ. */
export interface NeuralObserver extends Dynamics {
  readonly gain: "constant" | "scheduled";
  readonly C: Matrix;
  readonly constraint: Constraint;
  readonly initialEstimate: number[];
  readonly dt: number;
  readonly maxStep: number;
  readonly scaling: Scaling;
  readonly K: Matrix;
  readonly P: Matrix;
  /** A scheduled gain needs these three. */
  readonly Q?: Matrix;
  readonly R?: number[];
  readonly initialCovariance?: Matrix;
  readonly adaptation: Adaptation;
}

/** Signals with a row for each instant. An input row is held until the next instant. */
export interface Measurements {
  readonly times: number[];
  readonly inputs: Matrix;
  readonly outputs: Matrix;
}

/** All that an observer remembers after a sample. */
export interface Checkpoint extends Weights {
  readonly time: number;
  readonly input: number[];
  readonly estimate: number[];
  readonly S?: Matrix;
  readonly mismatch: number;
  readonly sampleCount: number;
}

/** [W₁ W₂] */
export const joinedWeights = ({ driftWeights, inputWeights }: Weights): Matrix => hcat(driftWeights, inputWeights);

/** C̃ in ỹ = C̃z. */
export function scaledOutputMatrix({ C, scaling }: Pick<NeuralObserver, "C" | "scaling">): Matrix {
  return C.map((entry, i, j) => entry * (scaling.stateScale[j] / scaling.outputScale[i]));
}

/** Each row of a signal less `offset`, over `scale`. */
export const standardized = (signal: Matrix, offset: readonly number[], scale: readonly number[]): Matrix =>
  signal.map((value, _, j) => (value - offset[j]) / scale[j]);

/** The equal Runge-Kutta steps into which a time h between samples is cut. */
export const stepsOver = (h: number, maxStep: number): number => Math.max(1, Math.ceil(h / maxStep - 1e-9));

/** The steps that it takes to pass all these instants. */
export function totalSteps(times: readonly number[], maxStep: number): number {
  return times.reduce((steps, time, k) => (k === 0 ? 0 : steps + stepsOver(time - times[k - 1], maxStep)), 0);
}
