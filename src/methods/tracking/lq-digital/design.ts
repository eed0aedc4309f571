import type { Context } from "../../../contract/index.ts";
import { designTrackerAndWarn } from "../../../contract/tracker/gains.ts";
import { type Run, rmsOf } from "../../../control/simulate.ts";
import { costOf, type Task, type TrackingProblem } from "../../../control/tracker/cost.ts";
import { advanceOf, trackingLoop } from "../../../control/tracker/gains.ts";
import { optimalStages } from "../../../control/tracker/horizon.ts";
import { affineInput, ahead, runLaw } from "../../../control/tracker/run.ts";
import { Matrix, solve } from "../../../linalg/index.ts";
import type { Request, Response, Result } from "./schema.ts";

function optimize(problem: TrackingProblem, task: Task, { progress }: Context) {
  const stages = optimalStages(problem, task, (fraction) => progress(fraction, "finite-horizon sweep"));
  return { stages, run: runLaw(problem.plant, task, (k, x) => affineInput(stages[k].K, x, stages[k].f)) };
}

function summarize(problem: TrackingProblem, task: Task, run: Run, optimal: Run): Response {
  const [cost, optimalCost] = [run, optimal].map((each) => costOf(problem, task, each));
  return { ...run, cost, optimalCost, rmsError: rmsOf(run.outputs.sub(task.reference)) };
}

function finiteHorizon(problem: TrackingProblem, task: Task, context: Context): Result {
  const { stages, run } = optimize(problem, task, context);
  return {
    schedule: { K: stages.map(({ K }) => K), feedforward: Matrix.fromRows(stages.map(({ f }) => f)) },
    response: summarize(problem, task, run, run),
  };
}

export function design(request: Request, context: Context): Result {
  if (request.horizon === "finite") return finiteHorizon(request, request.task, context);
  const { plant, task } = request;
  const { gains } = designTrackerAndWarn(request, context);
  const advance = request.advance ?? advanceOf(plant);
  const loop = trackingLoop(plant, gains.K, gains.E);
  const law = { ...gains, advance, dcGain: loop.D.sub(loop.C.mul(solve(loop.A.shift(-1), loop.B))) };
  if (!task) return law;
  const feedforward = ahead(task.reference.sub(task.outputDisturbance), advance)
    .mulT(gains.E)
    .add(task.stateDisturbance.mulT(gains.disturbanceGain))
    .add(task.inputReference.mulT(gains.inputGain));
  const run = runLaw(plant, task, (k, x) => affineInput(gains.K, x, feedforward.getRow(k)));
  return { ...law, response: summarize(request, task, run, optimize(request, task, context).run) };
}
