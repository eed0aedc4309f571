// Runs of a discrete plant under a state feedback that may change with the sample, or saturate.
import { hcat, Matrix, maxAbs } from "../../linalg/index.ts";
import type { Plant } from "../plant.ts";
import { diverged, type Run, sampleTimes } from "../simulate.ts";
import type { Task } from "./cost.ts";

/** The input at sample k, from the state. */
export type Law = (k: number, x: number[]) => number[];

export type Surroundings = Pick<Task, "initialState" | "stateDisturbance" | "outputDisturbance">;

/** Row k is the signal's row k + `advance`, or past its end its last row. */
export function ahead(signal: Matrix, advance: number): Matrix {
  return signal.map((_, k, j) => signal.get(Math.min(k + advance, signal.rows - 1), j));
}

/** −Kx + f */
export function affineInput(K: Matrix, x: number[], f: number[]): number[] {
  return K.apply(x).map((value, i) => f[i] - value);
}

/** x⁺ = Ax + Bu + d and y = Cx + Du + s under the law. Refuses a run that overflows with `simulation-diverged`. */
export function runLaw({ A, B, C, D, dt }: Plant, surroundings: Surroundings, law: Law): Run {
  const { stateDisturbance: d, outputDisturbance: s } = surroundings;
  const times = sampleTimes(d.rows, dt);
  const [states, inputs] = [Matrix.zeros(d.rows, A.rows), Matrix.zeros(d.rows, B.cols)];
  const transition = hcat(A, B);
  let x = surroundings.initialState;
  for (const [k, time] of times.entries()) {
    if (!Number.isFinite(maxAbs(x))) throw diverged(time);
    const u = law(k, x);
    states.setBlock(k, 0, Matrix.row(x));
    inputs.setBlock(k, 0, Matrix.row(u));
    x = transition.apply(x.concat(u)).map((value, i) => value + d.get(k, i));
  }
  const outputs = states.mulT(C).add(inputs.mulT(D)).add(s);
  if (!outputs.isFinite() || !inputs.isFinite()) throw diverged(times[times.length - 1]);
  return { times, states, inputs, outputs };
}
