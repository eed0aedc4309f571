// Holds an observer, and the signals that it is fed, against their sizes.
import type { Constraint } from "../../control/neural-observer/constraint.ts";
import type { NeuralObserver, Scaling } from "../../control/neural-observer/observer.ts";
import { type Activations, featureCounts, Matrix } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import type { GivenMatrix } from "../field.ts";
import { shaped, sized, weightOf, withinLimit } from "../shape.ts";
import type { GivenObserver } from "./schema.ts";

export const OBSERVER_LIMITS = { states: 12, inputs: 6, neurons: 400, samples: 100_000, steps: 1_000_000 };

export type ObserverLimits = typeof OBSERVER_LIMITS;

/** Two lists of this length, of which no entry of the first is above its partner. */
export function requireRange(min: number[], max: number[], pointers: readonly [string, string], length: number): void {
  sized(max, pointers[1], length);
  const i = sized(min, pointers[0], length).findIndex((low, k) => low > max[k]);
  if (i >= 0) throw badField(`${pointers[0]}/${i}`, `must not be above the largest value, ${max[i]}`);
}

export function readConstraint(constraint: Constraint, pointer: string, n: number): Constraint {
  if (constraint.type === "box") requireRange(constraint.min, constraint.max, [`${pointer}/min`, `${pointer}/max`], n);
  return constraint;
}

/** A signal with a row for each instant. One without channels may be left out. */
export function readSamples(given: GivenMatrix | undefined, pointer: string, rows: number, cols: number): Matrix {
  if (cols > 0 && !given) throw badField(pointer, `is required, with ${cols} ${cols === 1 ? "column" : "columns"}`);
  if (cols === 0 && given && !given.entries.isEmpty)
    throw badField(pointer, "must be left out: the plant has no inputs");
  return given && cols > 0 ? shaped(given, pointer, { rows, cols }) : Matrix.zeros(rows, 0);
}

function positive(values: number[], pointer: string, length: number): number[] {
  const i = sized(values, pointer, length).findIndex((value) => value <= 0);
  if (i >= 0) throw badField(`${pointer}/${i}`, "must be above 0");
  return values;
}

function sizesOf(scaling: Scaling, limits: ObserverLimits) {
  const at = "/observer/scaling";
  const [n, m, p] = [scaling.stateOffset.length, scaling.inputOffset.length, scaling.outputScale.length];
  if (n === 0 || p === 0) throw badField(`${at}/${n === 0 ? "stateOffset" : "outputScale"}`, "must not be empty");
  withinLimit(n, limits.states, `${at}/stateOffset`, "states");
  withinLimit(m, limits.inputs, `${at}/inputOffset`, "inputs");
  withinLimit(p, limits.states, `${at}/outputScale`, "outputs");
  positive(scaling.stateScale, `${at}/stateScale`, n);
  positive(scaling.inputScale, `${at}/inputScale`, m);
  positive(scaling.outputScale, `${at}/outputScale`, p);
  return { n, m, p };
}

function readActivations(given: GivenObserver["activations"], n: number, limits: ObserverLimits): Activations {
  const at = "/observer/activations";
  const N = given.biases.length;
  withinLimit(N, limits.neurons, `${at}/biases`, "neurons");
  if (given.inputNeurons > N) throw badField(`${at}/inputNeurons`, `must be at most the number of neurons, ${N}`);
  return { ...given, weights: shaped(given.weights, `${at}/weights`, { rows: N, cols: n }) };
}

function readSchedule({ gain, Q, R, initialCovariance }: GivenObserver, n: number, p: number) {
  const [missing] = Object.entries({ Q, R, initialCovariance }).find(([, value]) => !value) ?? [];
  if (missing && gain === "scheduled") throw badField(`/observer/${missing}`, "is required for a scheduled gain");
  return {
    Q: Q && weightOf(Q, "/observer/Q", n, "semidefinite"),
    R: R && positive(R, "/observer/R", p),
    initialCovariance:
      initialCovariance && weightOf(initialCovariance, "/observer/initialCovariance", n, "semidefinite"),
  };
}

export function readObserver(given: GivenObserver, limits: ObserverLimits): NeuralObserver {
  const { n, m, p } = sizesOf(given.scaling, limits);
  const activations = readActivations(given.activations, n, limits);
  const { sigma, phi } = featureCounts(activations, m);
  positive(given.adaptation.innovationScale, "/observer/adaptation/innovationScale", p);
  return {
    ...given,
    ...readSchedule(given, n, p),
    activations,
    constraint: readConstraint(given.constraint, "/observer/constraint", n),
    initialEstimate: sized(given.initialEstimate, "/observer/initialEstimate", n),
    C: shaped(given.C, "/observer/C", { rows: p, cols: n }),
    A: shaped(given.A, "/observer/A", { rows: n, cols: n }),
    driftWeights: shaped(given.driftWeights, "/observer/driftWeights", { rows: n, cols: sigma }),
    inputWeights: shaped(given.inputWeights, "/observer/inputWeights", { rows: n, cols: m * phi }),
    K: shaped(given.K, "/observer/K", { rows: n, cols: p }),
    P: weightOf(given.P, "/observer/P", n, "definite"),
  };
}
