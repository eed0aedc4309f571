// The two learning laws, each as the sequence of its trials.
import type { Run } from "../../../control/simulate.ts";
import type { Task } from "../../../control/tracker/cost.ts";
import type { TrackerDesign } from "../../../control/tracker/gains.ts";
import { optimalStages } from "../../../control/tracker/horizon.ts";
import { affineInput, ahead, runLaw } from "../../../control/tracker/run.ts";
import { Matrix } from "../../../linalg/index.ts";
import { projectOntoBox } from "../../../numerics/bounded-least-squares.ts";
import type { Request } from "./request.ts";

export interface Learner extends Request {
  readonly tracker: TrackerDesign;
  readonly advance: number;
}

export interface Trial {
  readonly run: Run;
  /** y − r, and 0 at the first samples, which no input reaches. */
  readonly error: Matrix;
  /** c for the next trial, under error compensation. */
  readonly compensation?: Matrix;
}

/** A run of the actual plant, where `wish` gives the input before the limits and the metric T of its projection. */
function runTrial(learner: Learner, wish: (k: number, x: number[]) => { u: number[]; T: Matrix }): Trial {
  const { actual, task, inputLimits, advance } = learner;
  const run = runLaw(actual, task, (k, x) => {
    const { u, T } = wish(k, x);
    return inputLimits ? projectOntoBox(T, u, inputLimits) : u;
  });
  return { run, error: run.outputs.sub(task.reference).setBlock(0, 0, Matrix.zeros(advance, actual.C.rows)) };
}

/** u = −Kx + E·(r − c)(k + a) + F_u·u*(k), and then c ← c + e. */
export function compensatedTrial(learner: Learner, compensation = learner.task.compensation): Trial {
  const { task, tracker, advance } = learner;
  const { K, E, inputGain } = tracker.gains;
  const feedforward = ahead(task.reference.sub(compensation), advance).mulT(E).add(task.inputReference.mulT(inputGain));
  const trial = runTrial(learner, (k, x) => ({ u: affineInput(K, x, feedforward.getRow(k)), T: tracker.T }));
  return { ...trial, compensation: compensation.add(trial.error) };
}

/** The change of the last trial that minimizes Σ(‖e + Δy‖²_Q + ‖Δu‖²_R) on the model. */
export function normOptimalTrial(learner: Learner, { run, error }: Trial, progress: (fraction: number) => void): Trial {
  const none = ({ rows, cols }: Matrix) => Matrix.zeros(rows, cols);
  const correction: Task = {
    reference: error.neg(),
    inputReference: none(run.inputs),
    stateDisturbance: none(run.states),
    outputDisturbance: none(error),
    initialState: learner.task.initialState.map(() => 0),
  };
  const stages = optimalStages(learner, correction, progress);
  return runTrial(learner, (k, x) => {
    const { K, f, T } = stages[k];
    const moved = x.map((value, i) => value - run.states.get(k, i));
    return { u: affineInput(K, moved, f).map((change, j) => run.inputs.get(k, j) + change), T };
  });
}
