// Periodic systems x⁺ = Aₖx + Bₖu, y = Cₖx + Dₖu, as the list of the h steps of one period.
import { congruence, hcat, Matrix, qr, sum, vcat } from "../../linalg/index.ts";
import { unlessRefused } from "../../numerics/trial.ts";
import { solveLyapunov } from "../lyapunov.ts";
import type { Plant } from "../plant.ts";

/** The numbers of inputs and outputs may change from step to step. */
export type Step = Omit<Plant, "dt">;

/** A_{h−1}···A₁A₀, whose eigenvalues are the multipliers. */
export function monodromy(transitions: readonly Matrix[]): Matrix {
  return transitions.reduce((product, A) => A.mul(product));
}

/** The steps of the dual system, which runs backwards. */
export function dualSteps(steps: readonly Step[]): Step[] {
  return steps.map(({ A, B, C, D }) => ({ A: A.t(), B: C.t(), C: B.t(), D: D.t() })).reverse();
}

/** The time-invariant plant that takes a whole period in one step, with its signals stacked by step, then channel. */
export function lift(steps: readonly Step[], dt: number): Plant {
  const n = steps[0].A.rows;
  const width = n + sum(steps.map(({ B }) => B.cols));
  // The state as a function of x₀ and the inputs so far.
  let state = Matrix.identity(n);
  const rows = steps.map(({ A, B, C, D }) => {
    const outputs = Matrix.zeros(C.rows, width).setBlock(0, 0, hcat(C.mul(state), D));
    state = hcat(A.mul(state), B);
    return outputs;
  });
  const outputs = vcat(...rows);
  const [A, B] = [state.sliceCols(0, n), state.sliceCols(n)];
  return { A, B, C: outputs.sliceCols(0, n), D: outputs.sliceCols(n), dt: steps.length * dt };
}

/** The lifted A, and the lifted B turned by an orthogonal matrix into at most 2n columns. */
export function liftedPair(steps: readonly Step[]): { A: Matrix; B: Matrix } {
  let reach = Matrix.zeros(steps[0].A.rows, 0);
  for (const { A, B } of steps) {
    reach = hcat(A.mul(reach), B);
    if (reach.cols > 2 * reach.rows) reach = qr(reach.t()).R.t();
  }
  return { A: monodromy(steps.map(({ A }) => A)), B: reach };
}

/** x⁺ = Ax + w with a white w of covariance `noise`, at the cost xᵀ·weight·x + `direct`. */
export interface NoisyStep {
  readonly A: Matrix;
  readonly noise: Matrix;
  readonly weight: Matrix;
  readonly direct: number;
}

/**
 * The root of the mean cost of a stable system in its steady state, which is the lifted H2 norm over √h. The lifted
 * Lyapunov equation gives the covariance at step 0. The result is ∞ where that equation cannot be solved.
 */
export function periodicH2Norm(steps: readonly NoisyStep[]): number {
  const advance = (X: Matrix, { A, noise }: NoisyStep) => congruence(A.t(), X).add(noise);
  const gathered = steps.reduce(advance, Matrix.zeros(steps[0].A.rows));
  let covariance = unlessRefused(() => solveLyapunov(monodromy(steps.map(({ A }) => A)), gathered, true));
  if (!covariance) return Infinity;
  let cost = 0;
  for (const step of steps) {
    cost += step.weight.dot(covariance) + step.direct;
    covariance = advance(covariance, step);
  }
  return Math.sqrt(Math.max(0, cost) / steps.length);
}
