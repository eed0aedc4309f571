// The file format of a neural observer. The same fields go out of training and come into estimation; only the kind of
// their matrices differs, so each schema is made from the kind.
import { z } from "zod";
import * as field from "../field.ts";

/** Rises when a file of the new format would mean something else to a reader of the old one. */
export const FORMAT_VERSION = 1;

type MatrixKind<M> = (description: string) => z.ZodType<M>;

export const constraintSchema = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("box").describe("Each state lies between two bounds."),
    min: field.vector("The least value of each state."),
    max: field.vector("The largest value of each state."),
  }),
  z.strictObject({
    type: z.literal("simplex").describe("The states are not negative, and have a fixed sum."),
    total: z.number().positive().default(1).describe("The sum of the states."),
  }),
]);

const scalingSchema = z.strictObject({
  stateOffset: field.vector("n numbers: z = (x − stateOffset)/stateScale."),
  stateScale: field.vector("n positive numbers."),
  inputOffset: field.vector("m numbers: v = (u − inputOffset)/inputScale."),
  inputScale: field.vector("m positive numbers."),
  outputScale: field.vector("p positive numbers: ỹ = (y − C·stateOffset)/outputScale."),
});

const adaptationSchema = z.strictObject({
  rate: z.number().min(0).describe("How fast the weights learn, in 1/time."),
  leak: z.number().min(0).describe("How fast they return to the trained ones, in 1/time."),
  maxWeightChange: z.number().min(0).describe("The bound on ‖ΔW‖, in the Frobenius norm."),
  innovationScale: field.vector("The usual size of each scaled innovation. Learning starts well above it."),
});

export function observerSchema<M>(matrix: MatrixKind<M>) {
  return z.strictObject({
    formatVersion: z.literal(FORMAT_VERSION).default(1).describe("The version of this format. Absent means 1."),
    gain: z.enum(["constant", "scheduled"]).describe("The constant gain K, or one that follows the covariance S."),
    C: matrix("The output matrix in y = Cx, p × n, in the plant's units."),
    constraint: constraintSchema.describe("The set in which every estimate lies, in the plant's units."),
    initialEstimate: field.vector("Where estimation starts by default, in the plant's units."),
    dt: z.number().positive().describe("The period of the samples that the observer expects."),
    maxStep: z.number().positive().describe("The longest Runge-Kutta step of a prediction."),
    scaling: scalingSchema.describe("The scaled variables z, v and ỹ = C̃z, on which all that follows acts."),
    activations: z
      .strictObject({
        weights: matrix("H, N × n."),
        biases: field.vector("b, N numbers."),
        inputNeurons: z.int().min(0).describe("q: the first q neurons also multiply each input."),
      })
      .describe("The neurons in σ = [1; z; tanh(Hz + b)]. φ is the first 1 + n + q entries of σ."),
    A: matrix("The linear part in ż = Az + W₁σ + W₂[v₁φ; …; vₘφ], n × n."),
    driftWeights: matrix("W₁, n × (1 + n + N)."),
    inputWeights: matrix("W₂, n × m(1 + n + q)."),
    K: matrix("The constant gain, n × p."),
    P: matrix("The metric in which the constant gain projects, n × n and positive definite."),
    Q: matrix("For a scheduled gain: the intensity of the model's error, n × n.").optional(),
    R: field.vector("For a scheduled gain: the variance of each output's noise.").optional(),
    initialCovariance: matrix("For a scheduled gain: S at the start, n × n.").optional(),
    adaptation: adaptationSchema.describe("The on-line learning law."),
  });
}

export function checkpointSchema<M>(matrix: MatrixKind<M>) {
  return z.strictObject({
    time: z.number().describe("The instant of the last sample."),
    input: field.vector("The input that is held since then, in the plant's units."),
    estimate: field.vector("The estimate at that instant, in the plant's units."),
    driftWeights: matrix("W₁, as adapted."),
    inputWeights: matrix("W₂, as adapted."),
    S: matrix("The error covariance of a scheduled gain.").optional(),
    mismatch: z.number().min(0).describe("The recent squared innovations over their usual size. Above 2, it learns."),
    sampleCount: z.int().min(0).describe("The samples that were taken in so far."),
  });
}

export type GivenObserver = z.output<ReturnType<typeof observerSchema<field.GivenMatrix>>>;
export type GivenCheckpoint = z.output<ReturnType<typeof checkpointSchema<field.GivenMatrix>>>;
