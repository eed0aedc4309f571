import {
  atMost,
  below,
  type Check,
  independentEigenvalues,
  positiveDefiniteCheck,
  spectrumCheck,
  stableCheck,
} from "../../../../contract/index.ts";
import { estimateChecks } from "../../../../contract/neural-observer/checks.ts";
import { runObserver } from "../../../../control/neural-observer/estimator.ts";
import { type NeuralObserver, scaledOutputMatrix, standardized } from "../../../../control/neural-observer/observer.ts";
import { referenceRate } from "../../../../control/neural-observer/reference.ts";
import { spectralRadius } from "../../../../control/stability.ts";
import { hcat, largest, Matrix, range, solve } from "../../../../linalg/index.ts";
import { errorTransitions } from "./certificate.ts";
import { beginningOf } from "./replay.ts";
import type { TrainingRequest } from "./request.ts";
import type { TrainingResult } from "./schema.ts";
import { normalizedErrors } from "./validation.ts";

/** The step of the differences. Their error is of its fourth power, and rounding is divided by it. */
const STEP = 1e-3;

/** The most prediction steps that the check replays. */
const REPLAYED_STEPS = 20_000;

/** ∂F/∂z by central differences of order four. */
function differencedJacobian(observer: NeuralObserver, z: number[], v: number[]): Matrix {
  const columns = z.map((entry, i) => {
    const at = (steps: number) => referenceRate(observer, z.with(i, entry + steps * STEP), v);
    return at(1)
      .sub(at(-1))
      .scale(8)
      .sub(at(2).sub(at(-2)));
  });
  return hcat(...columns).scale(1 / (12 * STEP));
}

/** ρ² is the largest eigenvalue of P⁻¹ΦᵀPΦ over the points of the certificate. */
function contractionChecks({ observer, certificate }: TrainingResult): Check[] {
  if (certificate.verdict !== "contracting") return [];
  const { P, scaling } = observer;
  const { states = Matrix.zeros(0), inputs = Matrix.zeros(states.rows, 0), contraction = Number.NaN } = certificate;
  const Z = standardized(states, scaling.stateOffset, scaling.stateScale);
  const V = standardized(inputs, scaling.inputOffset, scaling.inputScale);
  const jacobians = range(Z.rows).map((k) => differencedJacobian(observer, Z.getRow(k), V.getRow(k)));
  const growths = errorTransitions(observer, jacobians).map((Phi) => solve(P, Phi.tMul(P.mul(Phi))));
  const rho = Math.sqrt(largest(growths.map((growth) => spectralRadius(independentEigenvalues(growth)))));
  return [below("contraction", rho, 1), atMost("contraction-as-stated", Math.abs(rho - contraction), 1e-4)];
}

/** Runs the returned observer anew: on the validation run, whose figures it must repeat, or else on a training run. */
function replayChecks(
  { source, validation: given, C }: TrainingRequest,
  { observer, validation }: TrainingResult,
): Check[] {
  const recording = validation?.response ?? ("recordings" in source ? source.recordings[0] : undefined);
  if (!recording) return [atMost("validation-as-stated", Infinity, 0)];
  const { times, states, inputs = Matrix.zeros(times.length, 0), outputs = states.mulT(C) } = recording;
  const run = beginningOf({ times, states, inputs, outputs }, observer.maxStep, REPLAYED_STEPS);
  const { estimates } = runObserver(observer, run, { adapt: true, initialEstimate: given?.initialEstimate });
  const checks = estimateChecks(observer.constraint, estimates);
  if (!validation) return checks;
  const replayed = validation.response.estimates.clone().setBlock(0, 0, estimates);
  const nrmse = normalizedErrors(replayed, states, observer.scaling.stateScale, given?.skipSamples);
  const gaps = nrmse.map((error, i) => Math.abs(error - validation.nrmse[i]) / Math.max(error, 1e-6));
  return [...checks, atMost("validation-as-stated", largest(gaps), 1e-9)];
}

export function verifyTraining(request: TrainingRequest, result: TrainingResult): Check[] {
  const { A, K, P } = result.observer;
  const loop = A.sub(K.mul(scaledOutputMatrix(result.observer)));
  const poles = independentEigenvalues(loop);
  return [
    stableCheck("linear-part-stable", loop, 0, poles),
    spectrumCheck("poles-as-stated", result.certificate.poles, poles, spectralRadius(poles)),
    positiveDefiniteCheck("metric-positive-definite", P),
    ...contractionChecks(result),
    ...replayChecks(request, result),
  ];
}
