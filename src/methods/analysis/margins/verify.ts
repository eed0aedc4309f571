import { above, atMost, type Check, equals, holds, independentEigenvalues } from "../../../contract/index.ts";
import { denseEvaluator, preciseEvaluator } from "../../../control/frequency.ts";
import { resolvingGrid } from "../../../control/frequency-grid.ts";
import { ILL_CONDITIONED } from "../../../control/marginal.ts";
import {
  brokenLoop,
  hasSign,
  type LoopPoint,
  loopEnds,
  loopPoints,
  magnitudeExcess,
  phaseSine,
} from "../../../control/margins.ts";
import type { Plant } from "../../../control/plant.ts";
import { roundingSlack, stabilityMargin } from "../../../control/stability.ts";
import {
  type Complex,
  cAbs,
  cDistance,
  cMul,
  complex,
  cPolar,
  eigenvalues,
  largest,
  smallest,
  solve,
  sum,
} from "../../../linalg/index.ts";
import type { Crossing, LoopMargins, Margins } from "./schema.ts";

const TOLERANCE = 1e-7;

/** Up to this many states³ × crossings, the crossings are checked by dense solves. */
const DENSE_WORK = 2e9;

/** How far L stays from −1 when each margin of a crossing is used up. */
function miss(
  { value, error }: LoopPoint,
  { frequency, gainMargin, phaseMarginDegrees, delayMargin }: Crossing,
): number {
  const changes =
    gainMargin === undefined ? [cPolar(1, (-Math.PI / 180) * (phaseMarginDegrees ?? NaN))] : [complex(gainMargin)];
  if (delayMargin !== undefined && frequency > 0) changes.push(cPolar(1, -frequency * delayMargin));
  const allowance = 1 + (8 * error) / cAbs(value) / TOLERANCE;
  return largest(changes.map((change) => cDistance(cMul(value, change), complex(-1)))) / allowance;
}

function worstMiss(loop: Plant, crossings: Crossing[]): number {
  const evaluator = loop.A.rows ** 3 * crossings.length <= DENSE_WORK ? denseEvaluator : preciseEvaluator;
  const [at, ends] = [loopPoints(evaluator(loop), loop.dt), loopEnds(loop)];
  const pointAt = (frequency: number) => ends.find((end) => end.frequency === frequency) ?? at(frequency);
  return largest([0, ...crossings.map((crossing) => miss(pointAt(crossing.frequency), crossing))]);
}

/** How many crossings a sweep over a grid shows that are not in the list. */
function countMissed(loop: Plant, crossings: Crossing[]): number {
  const sweep = resolvingGrid(eigenvalues(loop.A), loop.dt).map(loopPoints(preciseEvaluator(loop), loop.dt));
  const missed = (
    type: Crossing["type"],
    measure: (L: Complex) => number,
    counts: (a: Complex, b: Complex) => boolean,
  ) => {
    const signed = sweep.filter((point) => hasSign(point, measure));
    return signed.slice(1).filter((right, k) => {
      const left = signed[k];
      const isListed = (crossing: Crossing) =>
        crossing.type === type && crossing.frequency >= left.frequency && crossing.frequency <= right.frequency;
      const changes = measure(left.value) > 0 !== measure(right.value) > 0;
      const isResolved = sweep.slice(sweep.indexOf(left), sweep.indexOf(right) + 1).every(isPrecise);
      return changes && counts(left.value, right.value) && isResolved && !crossings.some(isListed);
    }).length;
  };
  // A short way from one side of the negative axis to the other; a long one may go round by a pole or a zero.
  const isShortWay = (a: Complex, b: Complex) =>
    a.re < 0 && b.re < 0 && cDistance(a, b) < 0.5 * Math.min(cAbs(a), cAbs(b));
  return missed("gain", magnitudeExcess, () => true) + missed("phase", phaseSine, isShortWay);
}

const isPrecise = ({ value, error }: LoopPoint) => error < 1e-4 * cAbs(value);

/** The margins are those of listed crossings, and no crossing has a smaller one. */
function isLeast({
  gainMargin,
  phaseCrossover,
  phaseMarginDegrees,
  gainCrossover,
  delayMargin,
  crossings,
}: LoopMargins): boolean {
  const isListed = (name: "gainMargin" | "phaseMarginDegrees", margin: number, frequency?: number) =>
    margin === Infinity || crossings.some((crossing) => crossing[name] === margin && crossing.frequency === frequency);
  const isNoSmaller = (crossing: Crossing) =>
    Math.abs(Math.log(crossing.gainMargin ?? Infinity)) >= Math.abs(Math.log(gainMargin)) &&
    Math.abs(crossing.phaseMarginDegrees ?? Infinity) >= Math.abs(phaseMarginDegrees) &&
    (crossing.delayMargin ?? Infinity) >= delayMargin;
  return (
    isListed("gainMargin", gainMargin, phaseCrossover) &&
    isListed("phaseMarginDegrees", phaseMarginDegrees, gainCrossover) &&
    crossings.every(isNoSmaller)
  );
}

function verdictCheck({ A, B, C, D, dt }: Plant, isStable: boolean): Check {
  const closed = A.sub(B.mul(solve(D.shift(1), C)));
  const margin = smallest(independentEigenvalues(closed).map((pole) => stabilityMargin(pole, dt)));
  if (isStable) return above("closed-loop-stability-margin", margin, 0);
  return atMost("closed-loop-not-stable", margin, 2 * ILL_CONDITIONED * roundingSlack(closed));
}

export function verifyMargins(plant: Plant, result: Margins): Check[] {
  const loops = (result.loops ?? [result]).map(({ crossings }, index) => ({
    loop: brokenLoop(plant, index),
    crossings,
  }));
  return [
    atMost(
      "margins-reach-minus-one",
      largest(loops.map(({ loop, crossings }) => worstMiss(loop, crossings))),
      TOLERANCE,
    ),
    equals("crossings-missed-on-a-grid", sum(loops.map(({ loop, crossings }) => countMissed(loop, crossings))), 0),
    holds("least-margins-reported", [result, ...(result.loops ?? [])].every(isLeast)),
    verdictCheck(plant, result.closedLoopStable),
  ];
}
