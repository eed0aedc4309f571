// Periodic systems x⁺ = Aₖx + Bₖu, y = Cₖx + Dₖu, as the list of the h steps of one period.
import { Householder, hcat, Matrix, norm, sum, vcat } from "../../linalg/index.ts";
import { unlessRefused } from "../../numerics/trial.ts";
import { gramianFactor } from "../lyapunov.ts";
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

/** A factor of the same BBᵀ with at most twice as many columns as rows. */
const narrowed = (B: Matrix): Matrix => (B.cols > 2 * B.rows ? new Householder(B.t()).R.t() : B);

/** A factor of the state's covariance after this step, under white noise at the inputs. */
const spreadAfter = (spread: Matrix, { A, B }: Step): Matrix => narrowed(hcat(A.mul(spread), B));

/** The lifted A, and the lifted B turned by an orthogonal matrix into at most 2n columns. */
export function liftedPair(steps: readonly Step[]): { A: Matrix; B: Matrix } {
  return { A: monodromy(steps.map(({ A }) => A)), B: steps.reduce(spreadAfter, Matrix.zeros(steps[0].A.rows, 0)) };
}

/**
 * The lifted H2 norm over √h: the root of the mean of ‖y‖² under white noise at the inputs; ∞ unless the system is
 * stable. The lifted Lyapunov equation gives the covariance at step 0. It is kept as a factor, because the output of
 * a good loop is a small difference of large states.
 */
export function periodicH2Norm(steps: readonly Step[]): number {
  const n = steps[0].A.rows;
  // The state at each step is flow·x₀ + spread·(the noise since step 0), and the two parts are independent.
  let [flow, spread, sight] = [Matrix.identity(n), Matrix.zeros(n, 0), Matrix.zeros(n, 0)];
  const rms = unlessRefused(() => {
    const fromNoise = steps.map((step) => {
      const size = Math.hypot(step.C.mul(spread).norm(), step.D.norm());
      sight = narrowed(hcat(sight, step.C.mul(flow).t()));
      [flow, spread] = [step.A.mul(flow), spreadAfter(spread, step)];
      return size;
    });
    return (
      norm([...fromNoise, sight.tMul(gramianFactor(flow, new Householder(spread.t()).R.t(), true)).norm()]) /
      Math.sqrt(steps.length)
    );
  });
  return rms ?? Infinity;
}
