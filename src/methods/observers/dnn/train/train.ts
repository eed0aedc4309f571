import type { Context } from "../../../../contract/index.ts";
import { FORMAT_VERSION } from "../../../../contract/neural-observer/schema.ts";
import { violationOf } from "../../../../control/neural-observer/constraint.ts";
import { type NeuralObserver, scaledOutputMatrix } from "../../../../control/neural-observer/observer.ts";
import { dependsOnTime } from "../../../../control/nonlinear-model.ts";
import { eigenvalues, largest, type Matrix, range } from "../../../../linalg/index.ts";
import { Random } from "../../../../numerics/random.ts";
import { evenlySpread } from "../../../../numerics/statistics.ts";
import { contractionOf } from "./certificate.ts";
import {
  enclosingBox,
  initialCovarianceOf,
  initialEstimateOf,
  measured,
  noiseVariances,
  scalingOf,
  type TrainingData,
  trainingData,
} from "./data.ts";
import { runExperiment } from "./experiment.ts";
import { type Identified, identify, jacobiansAt } from "./identify.ts";
import { replaysOf } from "./replay.ts";
import type { TrainingRequest } from "./request.ts";
import type { TrainingResult } from "./schema.ts";
import { tune, type Untuned } from "./tuning.ts";
import { validate } from "./validation.ts";

/** The part of the progress that each stage spans. */
const STAGES = {
  simulating: [0, 0.1],
  "fitting the network": [0.1, 0.4],
  "tuning the gain": [0.4, 0.9],
  certifying: [0.9, 0.95],
  validating: [0.95, 1],
};

const CERTIFIED_SAMPLES = 200;

/** Above these, a warning is given. `violation` is how far the data lie outside the set, over its width. */
const TOLERATED = { fitError: 0.2, nrmse: 0.3, violation: 0.05 };

/** The training runs, and the run to validate on, each with its outputs. */
function gather(
  { source, C, outputNoise, validation }: TrainingRequest,
  random: Random,
  progress: (part: number) => void,
) {
  const recordings = "recordings" in source ? source.recordings : runExperiment(source.experiment, random, progress);
  const scaling = scalingOf(recordings, C);
  const noise = outputNoise ?? scaling.outputScale.map((scale) => 0.01 * scale);
  const runs = recordings.map((recording) => measured(recording, C, noise, random));
  // A generator of its own keeps the observer the same whether or not, and on what, it is validated.
  const aside = new Random(random.integer(2 ** 32));
  const unseen = validation ?? ("experiment" in source && runExperiment({ ...source.experiment, runs: 1 }, aside)[0]);
  return { data: trainingData(runs, scaling), unseen: unseen ? measured(unseen, C, noise, aside) : undefined };
}

function untunedObserver({ C, constraint }: TrainingRequest, data: TrainingData, identified: Identified): Untuned {
  const { dynamics, maxStep, pace } = identified;
  const R = noiseVariances(data, C);
  return {
    C,
    constraint: constraint ?? enclosingBox(data),
    initialEstimate: initialEstimateOf(data),
    dt: data.dt,
    maxStep,
    scaling: data.scaling,
    ...dynamics,
    R,
    initialCovariance: initialCovarianceOf(data),
    adaptation: { rate: 0.3 * pace, leak: 0.01 * pace, maxWeightChange: 0.5 * pace, innovationScale: R.map(Math.sqrt) },
  };
}

/** The certificate, and the metric P that goes with it. */
function certify(
  observer: NeuralObserver,
  data: TrainingData,
): { P: Matrix; certificate: TrainingResult["certificate"] } {
  const poles = eigenvalues(observer.A.sub(observer.K.mul(scaledOutputMatrix(observer))));
  const samples = evenlySpread(data.Z.rows, CERTIFIED_SAMPLES);
  const proof = contractionOf(observer, jacobiansAt(observer, data, samples));
  if (!proof) return { P: observer.P, certificate: { verdict: "inconclusive", poles } };
  const { stateOffset, stateScale, inputOffset, inputScale } = data.scaling;
  const states = data.Z.pickRows(samples).map((z, _, i) => stateOffset[i] + stateScale[i] * z);
  const inputs = data.V.pickRows(samples).map((v, _, j) => inputOffset[j] + inputScale[j] * v);
  const points = { states, inputs: inputs.isEmpty ? undefined : inputs };
  return { P: proof.P, certificate: { verdict: "contracting", contraction: proof.contraction, poles, ...points } };
}

function warnOf(
  { source, constraint }: TrainingRequest,
  data: TrainingData,
  training: TrainingResult["training"],
  warn: Context["warn"],
) {
  const model = "experiment" in source ? source.experiment.model : undefined;
  const listed = (errors: number[], limit: number) =>
    range(errors.length)
      .filter((i) => errors[i] > limit)
      .map((i) => `${model?.states[i] ?? `state ${i}`} (${errors[i].toPrecision(2)})`)
      .join(", ");
  const [misfit, hidden] = [listed(training.fitError, TOLERATED.fitError), listed(training.nrmse, TOLERATED.nrmse)];
  if (misfit)
    warn(
      "poor-fit",
      `The network misses much of the rate of ${misfit}. Sample faster, or record more; and if an input acts through u² or the like, make that the input.`,
    );
  if (hidden) {
    warn("poorly-observable", `Even on the training runs the error is large in ${hidden}. Measure another state.`);
  }
  if (constraint && largest(data.runs.map(({ states }) => violationOf(constraint, states))) > TOLERATED.violation) {
    warn("data-outside-constraint", "The training runs leave the constraint, and no estimate can follow them there.");
  }
  if (model && dependsOnTime(model)) {
    warn("time-varying-model", "The model names t, which the network cannot see. Make the forcing an input.");
  }
}

export function train(request: TrainingRequest, { progress, warn }: Context): TrainingResult {
  const stage = (name: keyof typeof STAGES) => {
    const [from, to] = STAGES[name];
    return (part: number) => progress(from + part * (to - from), name);
  };
  const random = new Random(request.seed);
  const { data, unseen } = gather(request, random, stage("simulating"));
  const identified = identify(data, request.neurons, random, stage("fitting the network"));
  const untuned = untunedObserver(request, data, identified);
  const tuned = tune(untuned, identified.modelNoise, request.gain, replaysOf(data, untuned), stage("tuning the gain"));
  stage("certifying")(0);
  const { P, certificate } = certify(tuned.observer, data);
  const innovationScale = tuned.score.innovations.map((size, j) => Math.max(size, Math.sqrt(untuned.R[j])));
  const observer = { ...tuned.observer, P, adaptation: { ...untuned.adaptation, innovationScale } };
  const training = { fitError: identified.fitError, nrmse: tuned.score.nrmse };
  warnOf(request, data, training, warn);
  stage("validating")(0);
  const validation = unseen && validate(observer, unseen, request);
  return { observer: { formatVersion: FORMAT_VERSION, ...observer }, certificate, training, validation };
}
