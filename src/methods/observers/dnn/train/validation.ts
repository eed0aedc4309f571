import { withinLimit } from "../../../../contract/index.ts";
import { runObserver } from "../../../../control/neural-observer/estimator.ts";
import { type NeuralObserver, totalSteps } from "../../../../control/neural-observer/observer.ts";
import type { Matrix } from "../../../../linalg/index.ts";
import { rms } from "../../../../numerics/statistics.ts";
import { type Run, spreadsOf } from "./data.ts";
import type { TrainingRequest } from "./request.ts";

/** Each state's RMS error from sample `skip` on, over its standard deviation on the whole run, or else its scale. */
export function normalizedErrors(
  estimates: Matrix,
  states: Matrix,
  scales: number[],
  skip = Math.floor(states.rows / 4),
) {
  const errors = estimates.sub(states).sliceRows(skip);
  return spreadsOf(states).map((spread, i) => rms(errors.getCol(i)) / (spread || scales[i]));
}

/** What `observers/dnn/estimate` gives on this run. */
export function validate(observer: NeuralObserver, run: Run, { validation, stepLimit }: TrainingRequest) {
  const { times, inputs, outputs, states } = run;
  const steps = totalSteps(times, observer.maxStep);
  withinLimit(steps, stepLimit, "/validation/times", `prediction steps of at most ${observer.maxStep}`);
  const { estimates } = runObserver(observer, run, { adapt: true, initialEstimate: validation?.initialEstimate });
  return {
    nrmse: normalizedErrors(estimates, states, observer.scaling.stateScale, validation?.skipSamples),
    response: { times, states, inputs: inputs.isEmpty ? undefined : inputs, outputs, estimates },
  };
}
