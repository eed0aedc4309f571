import { atMost, type Check, holds } from "../../../../contract/index.ts";
import { estimateChecks } from "../../../../contract/neural-observer/checks.ts";
import type { Estimation } from "../../../../control/neural-observer/estimator.ts";
import { standardized, stepsOver } from "../../../../control/neural-observer/observer.ts";
import { referenceRate } from "../../../../control/neural-observer/reference.ts";
import { finalOf } from "../../../../control/simulate.ts";
import { largest, Matrix, maxAbs } from "../../../../linalg/index.ts";
import { rungeKutta4 } from "../../../../numerics/ode/index.ts";
import { type EstimationRequest, weightChangeLimit, weightChangeOf } from "./request.ts";

/** Over more steps than this, a prediction may amplify rounding without bound. */
const MOST_CHECKED_STEPS = 40;

/**
 * Repeats the first prediction of the run, the one whose weights the request holds, with the network written plainly,
 * and compares the innovation. The limit leaves rounding room for large weights that nearly cancel.
 */
function predictionCheck(request: EstimationRequest, { estimates, innovations }: Estimation): Check[] {
  const { observer, checkpoint, times, inputs, outputs } = request;
  const k = checkpoint ? 0 : 1;
  if (k >= times.length) return [];
  const start = checkpoint ?? { ...observer, time: times[0], input: inputs.getRow(0), estimate: estimates.getRow(0) };
  const h = times[k] - start.time;
  const steps = stepsOver(h, observer.maxStep);
  if (steps > MOST_CHECKED_STEPS) return [];
  const { stateOffset, stateScale, inputOffset, inputScale, outputScale } = observer.scaling;
  const z = standardized(Matrix.row(start.estimate), stateOffset, stateScale).data;
  const v = standardized(Matrix.row(start.input), inputOffset, inputScale).data;
  const step = rungeKutta4((_, at, out) => out.set(referenceRate({ ...observer, ...start }, at, v).data), z.length);
  for (let taken = 0; taken < steps; taken++) step(0, z, h / steps);
  const predicted = observer.C.apply(stateOffset.map((offset, i) => offset + stateScale[i] * z[i]));
  const sizes = observer.C.abs().apply(stateOffset.map((offset, i) => Math.abs(offset) + stateScale[i] * maxAbs(z)));
  const gaps = outputs.getRow(k).map((y, j) => {
    return Math.abs(y - predicted[j] - innovations.get(k, j)) / (outputScale[j] + sizes[j] + Math.abs(y));
  });
  return [atMost("first-prediction", largest(gaps), 1e-7)];
}

export function verifyEstimation(request: EstimationRequest, result: Estimation & { weightChange: number }): Check[] {
  const { observer, times } = request;
  const { estimates, checkpoint } = result;
  const weightChange = Math.max(result.weightChange, weightChangeOf(observer, checkpoint));
  const endsTheRun =
    checkpoint.time === times.at(-1) &&
    checkpoint.sampleCount === (request.checkpoint?.sampleCount ?? 0) + times.length &&
    finalOf(estimates).every((x, i) => x === checkpoint.estimate[i]);
  return [
    ...estimateChecks(observer.constraint, estimates),
    atMost("weight-change-bounded", weightChange, weightChangeLimit(observer)),
    holds("checkpoint-ends-the-run", endsTheRun),
    ...predictionCheck(request, result),
  ];
}
