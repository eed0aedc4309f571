import { atMost, type Check, holds, relativeGap } from "../../../contract/index.ts";
import { gainChecks } from "../../../contract/tracker/gains.ts";
import {
  figuresCheck,
  followsLawCheck,
  followsPlantCheck,
  magnitudeOf,
  outputTerms,
} from "../../../contract/tracker/run-checks.ts";
import { denseEvaluator } from "../../../control/frequency.ts";
import { rmsOf } from "../../../control/simulate.ts";
import { costOf, type Task, type TrackingProblem } from "../../../control/tracker/cost.ts";
import { type TrackerGains, trackingLoop } from "../../../control/tracker/gains.ts";
import { ahead } from "../../../control/tracker/run.ts";
import { complex, type Matrix } from "../../../linalg/index.ts";
import type { Request, Response, Result } from "./schema.ts";
import { scheduleChecks } from "./verify-schedule.ts";

/** The gain is the loop's frequency response at z = 1, up to the rounding of that. */
function dcGainCheck({ plant }: TrackingProblem, { K, E }: TrackerGains, dcGain: Matrix): Check {
  const { value, error } = denseEvaluator(trackingLoop(plant, K, E))(complex(1));
  return atMost("dc-gain", relativeGap(dcGain, value.re, 1 + error.norm() / 1e-8), 1e-8);
}

/** No law does better than the optimum. The root of 2J is a norm of the errors, and rounds as their terms do. */
function optimumCheck({ plant, rootQ }: TrackingProblem, task: Task, response: Response): Check {
  const [own, least] = [response.cost, response.optimalCost].map((cost) => Math.sqrt(2 * cost));
  const terms = magnitudeOf([[magnitudeOf(outputTerms(plant, task, response)), rootQ]]).norm();
  return atMost("optimal-cost-least", (least - own) / (own + terms || 1), 1e-8);
}

function responseChecks(problem: TrackingProblem, task: Task, response: Response): Check[] {
  return [
    followsPlantCheck(problem.plant, task, response),
    figuresCheck([
      [response.cost, costOf(problem, task, response)],
      [response.rmsError, rmsOf(response.outputs.sub(task.reference))],
    ]),
    optimumCheck(problem, task, response),
  ];
}

function constantLawChecks(request: Request, result: Result): Check[] {
  const { K, E, disturbanceGain, inputGain, P, poles, dcGain, advance, response } = result;
  if (!(K && E && disturbanceGain && inputGain && P && poles && dcGain) || advance === undefined)
    return [holds("gains-present", false)];
  const gains = { K, E, disturbanceGain, inputGain, P, poles };
  const checks = [...gainChecks(request, gains), dcGainCheck(request, gains, dcGain)];
  const { task } = request;
  if (!task || !response) return checks;
  const law = followsLawCheck(response.inputs, [
    [response.states, K.neg()],
    [ahead(task.reference.sub(task.outputDisturbance), advance), E],
    [task.stateDisturbance, disturbanceGain],
    [task.inputReference, inputGain],
  ]);
  return [...checks, law];
}

export function verify(request: Request, result: Result): Check[] {
  const { task } = request;
  const { schedule, response } = result;
  if (!task || !response) return constantLawChecks(request, result);
  const law = schedule ? scheduleChecks(request, task, schedule, response) : constantLawChecks(request, result);
  return [...law, ...responseChecks(request, task, response)];
}
