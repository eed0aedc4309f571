import { atMost, type Check, holds } from "../../../contract/index.ts";
import { gainChecks } from "../../../contract/tracker/gains.ts";
import {
  figuresCheck,
  followsLawCheck,
  followsPlantCheck,
  magnitudeOf,
  outputTerms,
  type Term,
} from "../../../contract/tracker/run-checks.ts";
import { rmsOf } from "../../../control/simulate.ts";
import { ahead } from "../../../control/tracker/run.ts";
import { largest, type Matrix, range, smallest } from "../../../linalg/index.ts";
import { type Box, isInterior } from "../../../numerics/bounded-least-squares.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";

function limitsCheck({ min, max }: Box, inputs: Matrix): Check {
  return atMost("limits-kept", inputs.map((u, _, j) => Math.max(0, min[j] - u, u - max[j])).maxAbs(), 0);
}

/** Wherever no limit acts, the last trial ran the law with the c that its error e then took to `compensation`. */
function lawCheck({ task, inputLimits }: Request, result: Result, compensation: Matrix): Check {
  const { K, E, inputGain, advance, response } = result;
  const isFree = (u: number[]) => !inputLimits || u.every((_, j) => isInterior(u, inputLimits, j));
  const free = range(response.inputs.rows).filter((k) => isFree(response.inputs.getRow(k)));
  const terms: Term[] = [
    [response.states, K.neg()],
    [ahead(task.reference, advance), E],
    [ahead(compensation, advance), E.neg()],
    [ahead(response.outputs.sub(task.reference), advance), E],
    [task.inputReference, inputGain],
  ];
  return followsLawCheck(
    response.inputs.pickRows(free),
    terms.map(([signal, gain]) => [signal.pickRows(free), gain]),
  );
}

/** No trial multiplied the error by more than `contraction`, beyond the rounding of the outputs; nor is the rate above it. */
function contractionCheck({ actual, task, inputLimits }: Request, result: Result, contraction: number): Check {
  const { trialErrors, asymptoticRate = Infinity, response } = result;
  const size = rmsOf(magnitudeOf([...outputTerms(actual, task, response), [task.reference]])) + largest(trialErrors);
  const excesses = trialErrors.slice(1).map((error, i) => (error - contraction * trialErrors[i]) / (size || 1));
  const worst = Math.max(asymptoticRate - contraction, inputLimits ? 0 : largest(excesses));
  return atMost("contraction-holds", worst / (1 + contraction), 1e-6);
}

function verdictCheck({ tolerance, task }: Request, { verdict, trialErrors }: Result): Check {
  const [first, last] = [trialErrors[0], trialErrors[trialErrors.length - 1]];
  const isSmall = last <= tolerance * rmsOf(task.reference);
  const meanings = {
    converged: isSmall,
    improved: !isSmall && last < first,
    "not-improved": !isSmall && last >= first,
  };
  return holds("verdict-follows-errors", meanings[verdict]);
}

export function verify(request: Request, result: Result): Check[] {
  const { actual, task, inputLimits } = request;
  const { response, trialErrors, advance, compensation, contraction } = result;
  const { inputs, outputs, inputRange } = response;
  return [
    ...gainChecks(request, result),
    followsPlantCheck(actual, task, response),
    figuresCheck([
      [trialErrors[trialErrors.length - 1], rmsOf(outputs.sub(task.reference).sliceRows(advance))],
      ...inputRange.min.map((least, j) => [least, smallest(inputs.getCol(j))] as const),
      ...inputRange.max.map((most, j) => [most, largest(inputs.getCol(j))] as const),
    ]),
    verdictCheck(request, result),
    ...(inputLimits ? [limitsCheck(inputLimits, inputs)] : []),
    ...(compensation ? [lawCheck(request, result, compensation)] : []),
    ...(contraction === undefined ? [] : [contractionCheck(request, result, contraction)]),
  ];
}
