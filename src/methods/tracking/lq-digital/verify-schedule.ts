// The certificate of a finite horizon. J is strictly convex, so a run at which its gradient vanishes is the minimizer.
import { atMost, type Check } from "../../../contract/index.ts";
import { followsLawCheck, magnitudeOf, outputTerms } from "../../../contract/tracker/run-checks.ts";
import type { Run } from "../../../control/simulate.ts";
import { type Task, type TrackingProblem, terminalError, weightedPlant } from "../../../control/tracker/cost.ts";
import { Householder, hcat, Matrix, norm, range, vcat } from "../../../linalg/index.ts";
import { Random } from "../../../numerics/random.ts";
import type { Schedule } from "./schema.ts";

/**
 * The norm of ∂J/∂u(k) = Dᵀe(k) + Bᵀλ(k + 1) over all samples, for the weighted errors e. The costate
 * λ(k) = Cᵀe(k) + Aᵀλ(k + 1) − K(k)ᵀ·∂J/∂u(k) runs backward through the loop, since an unstable A would swamp it.
 */
function gradientNorm(problem: TrackingProblem, gains: Matrix[], errors: Matrix, finalCostate: Matrix): number {
  const { A, B, C, D } = weightedPlant(problem);
  const [toInput, toState] = [errors.mul(D), errors.mul(C)];
  let costate = finalCostate.t();
  const norms = range(gains.length)
    .reverse()
    .map((k) => {
      const gradient = toInput.sliceRows(k, k + 1).add(costate.mul(B));
      costate = toState
        .sliceRows(k, k + 1)
        .add(costate.mul(A))
        .sub(gradient.mul(gains[k]));
      return gradient.norm();
    });
  return norm(norms);
}

/** The gradient along the run, relative to the one that errors as large as the run's own terms would give. */
function stationaryCheck(problem: TrackingProblem, task: Task, { K }: Schedule, run: Run): Check {
  const { plant, rootQ, rootR } = problem;
  const { rootS, target } = task.terminal ?? { rootS: rootQ.scale(0), target: task.reference.getRow(0) };
  const gradientAt = (outputs: Matrix, inputs: Matrix, final: Matrix) =>
    gradientNorm(problem, K, hcat(outputs.mulT(rootQ), inputs.mulT(rootR)), rootS.mul(plant.C).tMul(rootS.mul(final)));
  const final = terminalError(plant, task, run, target);
  const found = gradientAt(run.outputs.sub(task.reference), run.inputs.sub(task.inputReference), final);

  const random = new Random();
  const scattered = (sizes: Matrix) => sizes.map((size) => size * random.normal());
  const outputSizes = magnitudeOf([...outputTerms(plant, task, run), [task.reference]]);
  const finalSizes = magnitudeOf([[final], [Matrix.column(target)], [outputSizes.sliceRows(K.length - 1).t()]]);
  const inputSizes = magnitudeOf([[run.inputs], [task.inputReference]]);
  const scale = gradientAt(scattered(outputSizes), scattered(inputSizes), scattered(finalSizes));
  return atMost("stationary", found === 0 ? 0 : found / scale, 1e-8);
}

/**
 * Each K(k) is optimal off the run too: Dᵀ(C − DK) + BᵀP(k + 1)(A − BK) = 0 for the weighted plant, where P = SᵀS is
 * the cost to go under the later gains.
 */
function scheduleCheck(problem: TrackingProblem, { terminal }: Task, schedule: Schedule): Check {
  const { A, B, C, D } = weightedPlant(problem);
  let S = terminal ? terminal.rootS.mul(problem.plant.C) : Matrix.zeros(0, A.rows);
  let worst = 0;
  for (const K of [...schedule.K].reverse()) {
    const ofInput = vcat(D, S.mul(B));
    const ofState = vcat(C.sub(D.mul(K)), S.mul(A.sub(B.mul(K))));
    const inputSizes = vcat(D.abs(), S.abs().mul(B.abs()));
    const stateSizes = vcat(C.abs(), S.abs().mul(A.abs())).add(inputSizes.mul(K.abs()));
    worst = Math.max(worst, ofInput.tMul(ofState).norm() / (inputSizes.tMul(stateSizes).norm() || 1));
    S = new Householder(ofState).R;
  }
  return atMost("gain-stationary", worst, 1e-8);
}

export function scheduleChecks(problem: TrackingProblem, task: Task, schedule: Schedule, run: Run): Check[] {
  const perSample = (product: (K: Matrix, x: Matrix) => Matrix) =>
    Matrix.fromRows(schedule.K.map((K, k) => product(K, Matrix.column(run.states.getRow(k))).data));
  const feedback = perSample((K, x) => K.mul(x).neg());
  const magnitude = perSample((K, x) => K.abs().mul(x.abs())).add(schedule.feedforward.abs());
  return [
    stationaryCheck(problem, task, schedule, run),
    scheduleCheck(problem, task, schedule),
    followsLawCheck(run.inputs, [[feedback], [schedule.feedforward]], magnitude),
  ];
}
