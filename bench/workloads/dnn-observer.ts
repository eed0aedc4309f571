import { encodeResult } from "../../src/contract/encode.ts";
import { sampleTimes } from "../../src/control/simulate.ts";
import { readRequest } from "../../src/formats/request.ts";
import { Matrix, range } from "../../src/linalg/index.ts";
import { measured } from "../../src/methods/observers/dnn/train/data.ts";
import { runExperiment } from "../../src/methods/observers/dnn/train/experiment.ts";
import { dnnTrain } from "../../src/methods/observers/dnn/train/index.ts";
import { Random } from "../../src/numerics/random.ts";
import type { Workload } from "../workload.ts";

const DT = 0.04;

/** A chain of pendulums, joined by springs and driven at the first. */
function pendulums(count: number) {
  const spring = (i: number, j: number) => (j >= 0 && j < count ? ` + 2*(a${j} - a${i})` : "");
  return {
    states: range(count).flatMap((i) => [`a${i}`, `w${i}`]),
    inputs: ["u"],
    derivatives: range(count).flatMap((i) => [
      `w${i}`,
      `-9.81*sin(a${i}) - 0.4*w${i}${spring(i, i - 1)}${spring(i, i + 1)}${i === 0 ? " + u" : ""}`,
    ]),
  };
}

/** Runs of 250 samples, with the angle of every other pendulum measured. */
function training(count: number, samples: number) {
  const reach = range(2 * count).map(() => 1.5);
  return {
    model: pendulums(count),
    C: Matrix.build(Math.ceil(count / 2), 2 * count, (i, j) => Number(j === 4 * i)),
    experiment: {
      ...{ duration: 249 * DT, dt: DT, runs: samples / 250 },
      ...{ initialMin: reach.map((x) => -x), initialMax: reach, inputMin: [-2], inputMax: [2] },
    },
  };
}

/** The observer of two pendulums, and one long run of them. */
function estimation(samples: number) {
  const request = readRequest(dnnTrain, encodeResult(training(2, 5000)));
  const { observer } = dnnTrain.design(request, { progress: () => {}, warn: () => {} });
  if (!("experiment" in request.source)) throw new Error("the training request has a model");
  const random = new Random(1);
  const [run] = runExperiment({ ...request.source.experiment, runs: 1, samples }, random);
  const { times, inputs, outputs } = measured(run, request.C, [0.005], random);
  return { observer, times, inputs, outputs };
}

const linearization = (count: number) => ({ model: pendulums(count), state: range(2 * count).map(Math.cos) });

function simulation(count: number, samples: number) {
  const { model, state } = linearization(count);
  return { model, initialState: state, times: sampleTimes(samples, DT), input: ["sin(t)"] };
}

const rows: [route: string, kind: Workload["kind"], size: string, request: () => unknown, budgetMs?: number][] = [
  ["observers/dnn/train", "usual", "n = 4, 5,000 samples", () => training(2, 5000), 3000],
  ["observers/dnn/train", "tenfold", "n = 4, 50,000 samples", () => training(2, 50_000)],
  ["observers/dnn/train", "limit", "n = 12, 100,000 samples", () => training(6, 100_000)],
  ["observers/dnn/estimate", "usual", "n = 4, 10,000 samples", () => estimation(10_000), 200],
  ["observers/dnn/estimate", "limit", "n = 4, 100,000 samples", () => estimation(100_000)],
  ["models/linearize", "usual", "n = 50", () => linearization(25)],
  ["models/linearize", "tenfold", "n = 500", () => linearization(250)],
  ["models/linearize", "limit", "n = 1000", () => linearization(500)],
  ["simulation/nonlinear", "usual", "n = 50, 1,000 samples", () => simulation(25, 1000)],
  ["simulation/nonlinear", "tenfold", "n = 50, 10,000 samples", () => simulation(25, 10_000)],
  ["simulation/nonlinear", "limit", "n = 1000, 2,000 samples", () => simulation(500, 2000)],
];

export const workloads: Workload[] = rows.map(([route, kind, size, request, budgetMs]) => {
  return { route, kind, size, request, budgetMs };
});
