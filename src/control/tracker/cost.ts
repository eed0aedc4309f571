// The tracking problem of Ebrahimzadeh, Tsai, Chung, Liao, Guo, Shieh and Wang: for x⁺ = Ax + Bu + d and
// y = Cx + Du + s, minimize J = ½Σ(‖y − r‖²_Q + ‖u − u*‖²_R) + ½‖Cx(N) − target‖²_S.
import { countRank, hcat, Matrix, norm, reciprocals, symmetricEigen, vcat } from "../../linalg/index.ts";
import type { Plant } from "../plant.ts";
import type { Run } from "../simulate.ts";

/** The weights by their factors, Q = rootQᵀ·rootQ and R = rootRᵀ·rootR. */
export interface TrackingProblem {
  readonly plant: Plant;
  readonly rootQ: Matrix;
  readonly rootR: Matrix;
}

/** What a run meets. Each signal has a row for each of the N samples. */
export interface Task {
  readonly reference: Matrix;
  readonly inputReference: Matrix;
  readonly stateDisturbance: Matrix;
  readonly outputDisturbance: Matrix;
  readonly initialState: number[];
  readonly terminal?: { readonly rootS: Matrix; readonly target: number[] };
}

/** A square factor F with FᵀF = W ⪰ 0. It is taken at a unit diagonal, and is exactly blind where W is singular. */
export function weightRoot(W: Matrix): Matrix {
  const sizes = W.getDiagonal().map((entry) => Math.sqrt(Math.max(0, entry)));
  const perSize = reciprocals(sizes.map((size) => size || 1));
  const { values, vectors } = symmetricEigen(W.scaleRows(perSize).scaleCols(perSize));
  const nullity = W.rows - countRank([...values].reverse(), W.rows);
  const roots = values.map((value, i) => (i < nullity ? 0 : Math.sqrt(value)));
  return vectors.scaleCols(roots).t().scaleCols(sizes);
}

/** The plant whose output [Q^½y; R^½u] has the running cost for its square. */
export function weightedPlant({ plant, rootQ, rootR }: TrackingProblem): Plant {
  const C = vcat(rootQ.mul(plant.C), Matrix.zeros(rootR.rows, plant.A.rows));
  return { ...plant, C, D: vcat(rootQ.mul(plant.D), rootR) };
}

/** Cx(N) − target, where x(N) follows from the last sample. */
export function terminalError({ A, B, C }: Plant, task: Task, { states, inputs }: Run, target: number[]): Matrix {
  const last = hcat(...[states, inputs, task.stateDisturbance].map((signal) => signal.sliceRows(signal.rows - 1)));
  const finalState = hcat(A, B, Matrix.identity(A.rows)).mulT(last);
  return C.mul(finalState).sub(Matrix.column(target));
}

/** J of a run. */
export function costOf({ plant, rootQ, rootR }: TrackingProblem, task: Task, run: Run): number {
  const terms = [run.outputs.sub(task.reference).mulT(rootQ), run.inputs.sub(task.inputReference).mulT(rootR)];
  if (task.terminal) terms.push(task.terminal.rootS.mul(terminalError(plant, task, run, task.terminal.target)));
  return norm(terms.map((term) => term.norm())) ** 2 / 2;
}
