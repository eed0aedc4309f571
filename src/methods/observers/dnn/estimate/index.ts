import { z } from "zod";
import { defineMethod, out } from "../../../../contract/index.ts";
import { OBSERVER_LIMITS } from "../../../../contract/neural-observer/read.ts";
import { checkpointSchema } from "../../../../contract/neural-observer/schema.ts";
import { runObserver } from "../../../../control/neural-observer/estimator.ts";
import { sampleTimes } from "../../../../control/simulate.ts";
import { readEstimation, requestSchema, weightChangeOf } from "./request.ts";
import { verifyEstimation } from "./verify.ts";

/** Innovations at about three times their size in training, once the estimate has had time to settle. */
const ALARMING = { mismatch: 10, sampleCount: 50 };

const exampleTimes = sampleTimes(120, 0.05);

export const dnnEstimate = defineMethod({
  route: "observers/dnn/estimate",
  summary: "Estimate the states of a nonlinear plant with a neural observer",
  description:
    "Runs a projectional differential neural network observer over measured inputs and outputs. At each sample it predicts with the network, corrects by the output, adapts its weights if the plant has changed, and projects onto the physical set, which no estimate ever leaves. Chunks chained by `checkpoint` give exactly the estimates of one call.",
  request: requestSchema,
  result: z.strictObject({
    times: out.times("The instants of the samples."),
    estimates: out.signal("The estimate of the state after each sample."),
    innovations: out.signal("y − Cx̂ before each sample was used."),
    weightChange: z.number().describe("How far the weights have moved from the observer's, in the Frobenius norm."),
    checkpoint: checkpointSchema(out.matrix).describe("Send it with the next samples to go on from here."),
  }),
  examples: [
    {
      name: "A hand-written observer learns an offset",
      request: {
        observer: {
          gain: "constant",
          C: [[1]],
          constraint: { type: "box", min: [-5], max: [5] },
          initialEstimate: [0],
          dt: 0.05,
          maxStep: 0.05,
          scaling: { stateOffset: [0], stateScale: [1], inputOffset: [], inputScale: [], outputScale: [1] },
          activations: { weights: [], biases: [], inputNeurons: 0 },
          A: [[-1]],
          driftWeights: [[0, 0]],
          inputWeights: [[]],
          K: [[2]],
          P: [[1]],
          adaptation: { rate: 3, leak: 0.01, maxWeightChange: 5, innovationScale: [0.03] },
        },
        times: exampleTimes,
        outputs: exampleTimes.map(() => [1]),
      },
    },
  ],
  limits: OBSERVER_LIMITS,
  prepare: readEstimation,
  design: (request, { progress, warn }) => {
    const { observer, times } = request;
    const run = runObserver(observer, request, { ...request, progress: (part) => progress(part, "estimating") });
    const { mismatch, sampleCount } = run.checkpoint;
    if (mismatch > ALARMING.mismatch && sampleCount > ALARMING.sampleCount) {
      const message = `The latest innovations are ${Math.sqrt(mismatch).toFixed(1)} times their size in training. The plant or its noise has changed, or the observer has lost the state: distrust the unmeasured estimates.`;
      warn("model-mismatch", message);
    }
    return { times, ...run, weightChange: weightChangeOf(observer, run.checkpoint) };
  },
  verify: verifyEstimation,
});
