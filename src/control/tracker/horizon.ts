// The finite-horizon tracker, by a backward sweep on the square root of the cost to go, ½‖Sx + σ‖².
import { block, hcat, Matrix, solveUpper, vcat } from "../../linalg/index.ts";
import { sizesOf } from "../plant.ts";
import { triangularize } from "../riccati/square-root.ts";
import { type Task, type TrackingProblem, weightedPlant } from "./cost.ts";

/** The law u = −Kx + f of one sample. Straying from it by δ costs ½‖Tδ‖². */
export interface Stage {
  readonly K: Matrix;
  readonly f: number[];
  readonly T: Matrix;
}

/** The minimizer of J, a stage for each sample. It exists for any plant, as R is definite. */
export function optimalStages(problem: TrackingProblem, task: Task, progress: (fraction: number) => void): Stage[] {
  const { plant, rootQ, rootR } = problem;
  const { n, m } = sizesOf(plant);
  const { reference, outputDisturbance, inputReference, stateDisturbance, terminal } = task;
  const { C, D } = weightedPlant(problem);
  const offsets = hcat(outputDisturbance.sub(reference).mulT(rootQ), inputReference.mulT(rootR).neg());
  // Columns stand for [u; x; 1]. The last column of both matrices changes with the sample.
  const running = hcat(D, C, Matrix.zeros(C.rows, 1));
  const transition = block([
    [plant.B, plant.A, 0],
    [0, 0, Matrix.identity(1)],
  ]);
  let toGo = terminal
    ? terminal.rootS.mul(hcat(plant.C, Matrix.column(terminal.target).neg()))
    : Matrix.zeros(0, n + 1);
  const stages: Stage[] = [];
  for (let k = reference.rows - 1; k >= 0; k--) {
    running.setBlock(0, m + n, Matrix.column(offsets.getRow(k)));
    transition.setBlock(0, m + n, Matrix.column(stateDisturbance.getRow(k)));
    const triangle = triangularize(vcat(running, toGo.mul(transition)), m);
    const T = triangle.slice(0, m, 0, m);
    const law = solveUpper(T, triangle.slice(0, m, m, m + n + 1));
    stages.push({ K: law.sliceCols(0, n), f: law.getCol(n).map((value) => -value), T });
    toGo = triangle.slice(m, Math.min(triangle.rows, m + n), m, m + n + 1);
    progress(stages.length / reference.rows);
  }
  return stages.reverse();
}
