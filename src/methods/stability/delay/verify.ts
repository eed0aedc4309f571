import { atMost, below, type Check, equals, holds } from "../../../contract/index.ts";
import { affordablePoints, countRoots, rootBounds } from "../../../control/delay/count.ts";
import { MOST_SAMPLES, unstableCountWith } from "../../../control/delay/margin.ts";
import { Characteristic, growthOf, loopsOf, withExtraDelay } from "../../../control/delay/system.ts";
import { complex, largest } from "../../../linalg/index.ts";
import { verdictOf } from "./design.ts";
import type { Request, Verdict } from "./schema.ts";

/** Another contour than the design's, with other steps. */
const ROOM = 0.17;

function marginChecks(delta: Characteristic, { delayMargin, crossingFrequency }: Verdict): Check[] {
  if (delayMargin === undefined) return [];
  const stableWith = (extra: number) => equals("stable-within-margin", unstableCountWith(delta, extra, ROOM), 0);
  if (delta.system.discrete) {
    if (delayMargin === Infinity) return [stableWith(2 * delta.longest + 7)];
    if (delayMargin === MOST_SAMPLES) return [stableWith(delayMargin)];
    return [stableWith(delayMargin), holds("margin", unstableCountWith(delta, delayMargin + 1, ROOM) !== 0)];
  }
  // A count takes points in proportion to the delay, so a margin of very many turns is tried part of the way.
  const height = rootBounds(delta, 0).height || 1;
  const affordable = affordablePoints(delta) / (20 * height);
  if (delayMargin === Infinity) return [stableWith(Math.min(affordable, 2 * delta.longest + 20 / height))];
  const atMargin = new Characteristic(withExtraDelay(delta.system, delayMargin));
  return [
    atMost("margin", atMargin.residual(complex(0, crossingFrequency ?? Number.NaN)), 1e-9),
    stableWith(Math.min(affordable, 0.99 * delayMargin)),
  ];
}

/** Each interval is stable near both its ends. */
function intervalChecks({ system }: Request, delta: Characteristic, intervals: Verdict["stableIntervals"]): Check[] {
  if (!intervals) return [];
  const delay = system.terms[0]?.delay ?? 0;
  const inside = intervals.flatMap(([from, to]) => [0.01, 0.99].map((share) => from + share * (to - from)));
  return [
    equals(
      "intervals-stable",
      largest([0, ...inside.map((value) => unstableCountWith(delta, value - delay, ROOM))]),
      0,
    ),
  ];
}

export function verifyDelays(request: Request, result: Verdict): Check[] {
  const { roots, completeAbove } = result;
  const { discrete } = request.system;
  const delta = new Characteristic(loopsOf(request.system));
  const { verdict, unstableCount } = verdictOf(delta, roots);
  const listed = result.abscissa ?? result.spectralRadius;
  const isWorstListed = roots.length === 0 || listed === largest(roots.map((root) => growthOf(root, discrete)));
  return [
    atMost("root-residual", largest([0, ...roots.map((root) => delta.residual(root))]), 1e-9),
    equals("root-count", countRoots(delta, completeAbove, ROOM), roots.length),
    below("count-covers-boundary", completeAbove, discrete ? 1 : 0),
    holds("verdict-follows", verdict === result.verdict && unstableCount === result.unstableCount && isWorstListed),
    ...marginChecks(delta, result),
    ...intervalChecks(request, delta, result.stableIntervals),
  ];
}
