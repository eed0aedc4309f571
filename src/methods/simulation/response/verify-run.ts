import { atMost, type Check } from "../../../contract/index.ts";
import { balanceStates, stateScales } from "../../../control/balance-states.ts";
import { Flow } from "../../../control/flow.ts";
import type { Plant } from "../../../control/plant.ts";
import { EPS, hcat, Matrix, range, reciprocals } from "../../../linalg/index.ts";
import { type Experiment, type HeldRun, heldRun } from "./experiment.ts";
import type { Result } from "./schema.ts";

/** A flow on this fraction of the usual unit shares no rung with the simulator's. */
export const OTHER_UNIT = 0.75;

/** The most numbers that go through a flow at once. */
const BATCH = 200_000;

/** The states of a discrete run by its recurrence, a row for each instant. */
export function recur({ A, B, dt }: Plant, { times, inputs, initialState }: Omit<HeldRun, "shown">): Matrix {
  const states = Matrix.zeros(times.length, A.rows);
  let x = Matrix.column(initialState);
  for (const k of range(times.length)) {
    const drive = k > 0 ? B.mulT(inputs.sliceRows(k - 1, k)) : x;
    for (let left = k > 0 ? Math.round((times[k] - times[k - 1]) / dt) : 0; left > 0; left--) x = A.mul(x).add(drive);
    states.setBlock(k, 0, x.t());
  }
  return states;
}

/** Each row [x u] of `starts` after its own time, by Taylor series. */
function flowRows({ A, B }: Plant, starts: Matrix, elapsed: number[]): Matrix {
  const flow = Flow.held(A, B, OTHER_UNIT);
  const states = Matrix.zeros(starts.rows, A.rows);
  const size = Math.ceil(BATCH / starts.cols);
  for (let top = 0; top < starts.rows; top += size) {
    const bottom = Math.min(starts.rows, top + size);
    const reached = flow.advance(starts.sliceRows(top, bottom).t(), elapsed.slice(top, bottom));
    states.setBlock(top, 0, reached.sliceRows(0, A.rows).t());
  }
  return states;
}

/** The states once more: a step's or an impulse's straight from t = 0, and a signal's each from the one before. */
function secondStates({ plant, input }: Experiment, run: HeldRun, { times, states }: Result): Matrix {
  if (plant.dt > 0) return recur(plant, run).pickRows(run.shown);
  const first = Matrix.row([...run.initialState, ...run.inputs.getRow(0)]);
  if (typeof input === "string") return flowRows(plant, first.pickRows(times.map(() => 0)), times);
  const before = range(times.length).map((k) => Math.max(0, k - 1));
  const elapsed = times.map((time, k) => time - times[before[k]]);
  return flowRows(plant, hcat(states, input).pickRows(before).setBlock(0, 0, first), elapsed);
}

/** The error estimate is relative to the peak of the balanced state. An exponential's condition is at least ‖A‖t. */
export function verifyRun(experiment: Experiment, result: Result): Check[] {
  const { plant } = experiment;
  const run = heldRun(experiment, result.times);
  const inputs = run.inputs.pickRows(run.shown);
  const perState = reciprocals(stateScales(plant));
  const second = secondStates(experiment, run, result).scaleCols(perState);
  const size = Math.max(second.maxAbs(), Matrix.row(run.initialState).scaleCols(perState).maxAbs());
  const stateError = result.states.scaleCols(perState).sub(second).maxAbs() / (size || 1);
  const span = (balanceStates(plant).A.norm1() * (run.times[run.times.length - 1] - run.times[0])) / (plant.dt || 1);

  const sizes = result.states.abs().mulT(plant.C.abs()).add(inputs.abs().mulT(plant.D.abs()));
  const outputs = hcat(result.states, inputs).mulT(hcat(plant.C, plant.D));
  const outputError = outputs.sub(result.outputs).map((gap, k, i) => gap / (sizes.get(k, i) + 1e-290));
  return [
    atMost("state-error-estimate", stateError, Math.min(1e-4, 1e-7 + 100 * EPS * span)),
    atMost("output-equation", outputError.maxAbs(), 4 * (plant.C.cols + plant.D.cols) * EPS),
  ];
}
