import { z } from "zod";
import { field, shaped, sized, weightOf, withinLimit } from "../../../../contract/index.ts";
import { type ObserverLimits, readObserver, readSamples } from "../../../../contract/neural-observer/read.ts";
import { checkpointSchema, type GivenCheckpoint, observerSchema } from "../../../../contract/neural-observer/schema.ts";
import {
  type Checkpoint,
  joinedWeights,
  type Measurements,
  type NeuralObserver,
  totalSteps,
  type Weights,
} from "../../../../control/neural-observer/observer.ts";
import { EPS } from "../../../../linalg/index.ts";
import { badField } from "../../../../numerics/refusal.ts";

export const requestSchema = z.strictObject({
  observer: observerSchema(field.matrix).describe("An observer from `observers/dnn/train`, or one written by hand."),
  times: field.times("The instants of the samples, at any spacing."),
  inputs: field.signal("The input u at each instant, held until the next. None for a plant without inputs.").optional(),
  outputs: field.signal("The measured output y at each instant."),
  adapt: z.boolean().default(true).describe("Let the weights learn while the innovations are unusually large."),
  initialEstimate: field.vector("The estimate before the first sample. The observer's own by default.").optional(),
  checkpoint: checkpointSchema(field.matrix)
    .optional()
    .describe("The `checkpoint` of an earlier answer, to go on from there. It takes the place of `initialEstimate`."),
});

export interface EstimationRequest extends Measurements {
  readonly observer: NeuralObserver;
  readonly adapt: boolean;
  readonly initialEstimate?: number[];
  readonly checkpoint?: Checkpoint;
}

/** ‖ΔW‖ */
export const weightChangeOf = (observer: NeuralObserver, adapted: Weights): number =>
  joinedWeights(adapted).sub(joinedWeights(observer)).norm();

/** `maxWeightChange`, with the rounding of a norm and of adding ΔW to the trained weights. */
export const weightChangeLimit = (observer: NeuralObserver): number =>
  observer.adaptation.maxWeightChange * (1 + 1e-11) + 2 * EPS * joinedWeights(observer).norm();

function readCheckpoint(given: GivenCheckpoint, observer: NeuralObserver): Checkpoint {
  const n = observer.A.rows;
  if (observer.gain === "scheduled" && !given.S) throw badField("/checkpoint/S", "is required for a scheduled gain");
  const checkpoint = {
    ...given,
    input: sized(given.input, "/checkpoint/input", observer.scaling.inputOffset.length),
    estimate: sized(given.estimate, "/checkpoint/estimate", n),
    driftWeights: shaped(given.driftWeights, "/checkpoint/driftWeights", observer.driftWeights),
    inputWeights: shaped(given.inputWeights, "/checkpoint/inputWeights", observer.inputWeights),
    S: given.S && weightOf(given.S, "/checkpoint/S", n, "semidefinite"),
  };
  if (weightChangeOf(observer, checkpoint) <= weightChangeLimit(observer)) return checkpoint;
  throw badField(
    "/checkpoint",
    "has weights beyond this observer's maxWeightChange, so it belongs to another observer",
  );
}

export function readEstimation(fields: z.output<typeof requestSchema>, limits: ObserverLimits): EstimationRequest {
  const { times, adapt } = fields;
  const observer = readObserver(fields.observer, limits);
  withinLimit(times.length, limits.samples, "/times", "samples");
  if (fields.checkpoint && fields.initialEstimate) {
    throw badField("/initialEstimate", "must be left out when a checkpoint is sent, which holds the estimate");
  }
  const checkpoint = fields.checkpoint && readCheckpoint(fields.checkpoint, observer);
  if (checkpoint && times[0] <= checkpoint.time) {
    throw badField("/times/0", `must be later than the checkpoint's time, ${checkpoint.time}`);
  }
  const steps = totalSteps(checkpoint ? [checkpoint.time, ...times] : times, observer.maxStep);
  withinLimit(steps, limits.steps, "/times", `prediction steps of at most ${observer.maxStep}`);
  return {
    observer,
    times,
    inputs: readSamples(fields.inputs, "/inputs", times.length, observer.scaling.inputOffset.length),
    outputs: readSamples(fields.outputs, "/outputs", times.length, observer.C.rows),
    adapt,
    initialEstimate: fields.initialEstimate && sized(fields.initialEstimate, "/initialEstimate", observer.A.rows),
    checkpoint,
  };
}
