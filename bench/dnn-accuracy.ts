// The accuracy of the neural observer with its default settings, beside a linear observer identified from the same
// data and an extended Kalman filter that knows the true model.
import { encodeResult } from "../src/contract/encode.ts";
import { runObserver } from "../src/control/neural-observer/estimator.ts";
import type { NeuralObserver } from "../src/control/neural-observer/observer.ts";
import { readRequest } from "../src/formats/request.ts";
import { largest, Matrix, range } from "../src/linalg/index.ts";
import { measured, type Run } from "../src/methods/observers/dnn/train/data.ts";
import { runExperiment } from "../src/methods/observers/dnn/train/experiment.ts";
import { dnnTrain } from "../src/methods/observers/dnn/train/index.ts";
import { normalizedErrors } from "../src/methods/observers/dnn/train/validation.ts";
import { Random } from "../src/numerics/random.ts";
import { median, rms } from "../src/numerics/statistics.ts";
import { unlessRefused } from "../src/numerics/trial.ts";
import { extendedKalman } from "./dnn/extended-kalman.ts";
import { type Estimator, linearObservers } from "./dnn/linear.ts";
import { type BenchPlant, plants } from "./dnn/plants.ts";

/** Each seed draws its own training runs, neurons and test runs. */
const SEEDS = [0, 1, 2];
const TEST_RUNS = 10;

/** The runs to train on, fresh ones to test on, and fresh ones of the plant with one parameter off. */
function runsOf({ request, drift: [name, factor] }: BenchPlant, seed: number) {
  const { source, C } = readRequest(dnnTrain, request);
  if (!("experiment" in source)) throw new Error("a benchmark plant has a model");
  const { model, runs } = source.experiment;
  const parameters = new Map(model.parameters).set(name, factor * request.model.parameters[name]);
  const random = new Random(seed);
  const [training, tests, drifted] = [
    { runs },
    { runs: TEST_RUNS },
    { runs: TEST_RUNS, model: { ...model, parameters } },
  ].map((changes) =>
    runExperiment({ ...source.experiment, ...changes }, random).map((run) =>
      measured(run, C, request.outputNoise, random),
    ),
  );
  return { model, C, training, tests, drifted };
}

function trainOn(trajectories: Run[], { request: { C, constraint } }: BenchPlant, gain: string, seed: number) {
  const request = readRequest(dnnTrain, encodeResult({ C, trajectories, constraint, gain, seed }));
  return dnnTrain.design(request, { progress: () => {}, warn: () => {} }).observer;
}

const neural =
  (observer: NeuralObserver, adapt = true): Estimator =>
  (run, initialEstimate) =>
    runObserver(observer, run, { adapt, initialEstimate }).estimates;

/** For each observer of the plant, the NRMSE of the unmeasured states on each test run. */
export function measureAccuracy(plant: BenchPlant, seed: number) {
  const { model, C, training, tests, drifted } = runsOf(plant, seed);
  const [observer, constant] = ["auto", "constant"].map((gain) => trainOn(training, plant, gain, seed));
  const { stateScale } = observer.scaling;
  const unmeasured = range(C.cols).filter((i) => C.getCol(i).every((entry) => entry === 0));
  const errorsOf = (estimate: Estimator, runs = tests) =>
    runs.map((run, i) => {
      const estimates = unlessRefused(() => estimate(run, runs[(i + 1) % runs.length].states.getRow(0)));
      if (!estimates?.isFinite()) return Infinity;
      const errors = normalizedErrors(
        estimates,
        run.states,
        stateScale,
        Math.floor((plant.skipped ?? 0.25) * run.times.length),
      );
      return rms(unmeasured.map((state) => errors[state]));
    });
  const bestOf = (estimators: Estimator[]) =>
    estimators.map((estimate) => errorsOf(estimate)).reduce((a, b) => (median(b) < median(a) ? b : a));
  const R = Matrix.diagonal(plant.request.outputNoise.map((size) => size ** 2));
  const spread = (observer.initialCovariance ?? Matrix.identity(C.cols)).scaleRows(stateScale).scaleCols(stateScale);
  const prior = { spread, constraint: observer.constraint };
  return {
    neural: errorsOf(neural(observer)),
    constant: errorsOf(neural(constant)),
    linear: bestOf(linearObservers(training, C, R)),
    extended: bestOf([1e-9, 1e-7, 1e-5].map((slack) => extendedKalman(model, C, R, prior, slack))),
    frozen: errorsOf(neural(observer, false), drifted),
    adapting: errorsOf(neural(observer), drifted),
  };
}

const figure = (error: number) => error.toPrecision(2);
const withWorst = (errors: number[]) => `${figure(median(errors))} (${figure(largest(errors))})`;

function tableRow(plant: BenchPlant): string[] {
  const { name, target, drift } = plant;
  const trainings = SEEDS.map((seed) => measureAccuracy(plant, seed));
  const pooled = (column: keyof (typeof trainings)[0]) => trainings.flatMap((errors) => errors[column]);
  const [frozen, adapting] = [pooled("frozen"), pooled("adapting")].map((errors) => figure(median(errors)));
  return [
    name,
    withWorst(pooled("neural")),
    target === undefined ? "held out" : `${target}${median(pooled("neural")) <= target ? "" : " **missed**"}`,
    figure(median(pooled("constant"))),
    withWorst(pooled("linear")),
    withWorst(pooled("extended")),
    `${drift[0]} +${Math.round(100 * (drift[1] - 1))}%: ${frozen} → ${adapting}`,
  ];
}

/** The table as Markdown. Each figure is the median, and in brackets the worst, over the test runs. */
export function dnnAccuracyTable(): string {
  const head = [
    "plant, measured state",
    "neural observer",
    "target",
    "constant gain",
    "linear",
    "EKF, true model",
    "parameter off: frozen → adapting",
  ];
  return [head, head.map(() => "---"), ...plants.map(tableRow)].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
