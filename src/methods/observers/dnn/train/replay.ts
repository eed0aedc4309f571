// Scores a candidate observer by running it, with frozen weights, over the training runs.
import { runObserver } from "../../../../control/neural-observer/estimator.ts";
import { type NeuralObserver, stepsOver } from "../../../../control/neural-observer/observer.ts";
import { featureCounts, Matrix, norm, sum } from "../../../../linalg/index.ts";
import { badField } from "../../../../numerics/refusal.ts";
import { evenlySpread, rms } from "../../../../numerics/statistics.ts";
import { unlessRefused } from "../../../../numerics/trial.ts";
import type { Run, TrainingData } from "./data.ts";

const MOST_RUNS = 12;

/** About the arithmetic that scoring one candidate may take. Runs are cut short to fit. */
const MOST_OPERATIONS = 4e9;

export interface Replay {
  readonly run: Run;
  readonly initialEstimate: number[];
}

export interface Score {
  /** The RMS of the error in z past the first quarter of each run: over all states, and of each. */
  readonly total: number;
  readonly nrmse: number[];
  /** The RMS of each scaled innovation there. */
  readonly innovations: number[];
}

/** The longest beginning of a run that takes no more than this many prediction steps. */
export function beginningOf(run: Run, maxStep: number, mostSteps: number): Run {
  const { times, inputs, outputs, states } = run;
  let steps = 0;
  const end = times.findIndex((time, k) => {
    steps += k === 0 ? 0 : stepsOver(time - times[k - 1], maxStep);
    return steps > mostSteps;
  });
  if (end < 0) return run;
  const cut = (signal: Matrix) => signal.sliceRows(0, end);
  return { times: times.slice(0, end), inputs: cut(inputs), outputs: cut(outputs), states: cut(states) };
}

/** The first state of another run that lies farthest from this run's; with no other run, any state of its own. */
function farthestStart(run: Run, { runs, scaling }: TrainingData): number[] {
  const starts = runs.length > 1 ? runs.map(({ states }) => states.getRow(0)) : run.states.toRows();
  const distance = (x: number[]) => norm(x.map((entry, i) => (entry - run.states.get(0, i)) / scaling.stateScale[i]));
  return starts.reduce((farthest, x) => (distance(x) > distance(farthest) ? x : farthest));
}

/** Some of the runs, each from the default estimate and from one that is far off. */
export function replaysOf(
  data: TrainingData,
  { activations, maxStep, initialEstimate }: Pick<NeuralObserver, "activations" | "maxStep" | "initialEstimate">,
): Replay[] {
  const chosen = evenlySpread(data.runs.length, MOST_RUNS).map((i) => data.runs[i]);
  const n = data.Z.cols;
  const stepOperations = featureCounts(activations, 0).sigma * (n + 5) ** 2;
  const runs = chosen
    .map((run) => beginningOf(run, maxStep, MOST_OPERATIONS / (2 * chosen.length * stepOperations)))
    .filter(({ times }) => times.length >= 4);
  if (runs.length === 0) {
    throw badField("/trajectories", "have gaps that are too long to predict across: split each run at its gaps");
  }
  return runs.flatMap((run) => [initialEstimate, farthestStart(run, data)].map((x) => ({ run, initialEstimate: x })));
}

const skipOf = ({ times }: Run) => Math.floor(times.length / 4);

const columnSquares = (M: Matrix) => Matrix.column(M.tMul(M).getDiagonal());

/** `undefined` if the observer blows up, or as soon as its total is sure to be above `cutoff`. */
export function scoreOf(observer: NeuralObserver, replays: readonly Replay[], cutoff: number): Score | undefined {
  const { stateScale, outputScale } = observer.scaling;
  const count = sum(replays.map(({ run }) => run.times.length - skipOf(run)));
  const scaledSquares = (signal: Matrix, run: Run, scales: number[]) =>
    columnSquares(signal.sliceRows(skipOf(run)).map((value, _, j) => value / scales[j]));
  const rootMeans = (squares: Matrix) => squares.getCol(0).map((square) => Math.sqrt(square / count));
  let [errors, innovations] = [stateScale, outputScale].map(({ length }) => Matrix.zeros(length, 1));
  for (const { run, initialEstimate } of replays) {
    const found = unlessRefused(() => runObserver(observer, run, { adapt: false, initialEstimate }));
    if (!found) return undefined;
    errors = errors.add(scaledSquares(found.estimates.sub(run.states), run, stateScale));
    innovations = innovations.add(scaledSquares(found.innovations, run, outputScale));
    if (!(rms(rootMeans(errors)) <= cutoff)) return undefined;
  }
  return { total: rms(rootMeans(errors)), nrmse: rootMeans(errors), innovations: rootMeans(innovations) };
}
