// The least H2 error within the limits, by exact penalties from several starts. The optimum is local.
import type { Context } from "../../../contract/index.ts";
import { abscissa } from "../../../control/stability.ts";
import { type Matrix, range, reciprocals, smallest } from "../../../linalg/index.ts";
import { minimizeByBfgs, type Objective } from "../../../numerics/bfgs.ts";
import { Random } from "../../../numerics/random.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { type Demands, type Objectives, objectivesOf } from "./objective.ts";
import type { Problem } from "./problem.ts";

/** A start is turned down by the first of these factors that makes its loop stable. */
const DETUNINGS = [1, 0.5, 0.25, 0.1, 0.01];
const PENALTIES = [1, 10, 100, 1000, 1e5];
/** Where no start leads anywhere: the tries at a stable loop, and how many of those found are followed. */
const TRIES = 20;
const MOST_FOLLOWED = 3;
/** A relative squared error at which the reference is matched. */
const MATCHED = 1e-13;
/** A descent ends at this rate of progress, and a point within the limits that is this near to its end is its result. */
const TOLERANCE = 1e-5;
const NEAR_ENOUGH = 1e-3;

/** A start gets this many evaluations, or fewer where they would exceed this work, in cubes of the order. */
const MOST_EVALUATIONS = 6000;
const MOST_WORK = 3e9;

function evaluationsPerStart({ drive, target }: Problem, { maxHinfNorm }: Demands): number {
  const [n, p] = [drive.A.rows, drive.C.rows];
  const gramians = n * n * (n + target.A.rows + p);
  // The peak takes the eigenvalues of a Hamiltonian matrix, and singular values at some dozens of frequencies.
  const work = maxHinfNorm ? 4 * gramians + 100 * p ** 3 : gramians;
  return Math.min(MOST_EVALUATIONS, Math.ceil(MOST_WORK / work));
}

/** A point within the limits. `isCutShort` tells that the descent which found it ran out of evaluations. */
interface Found {
  readonly x: Matrix;
  readonly error: number;
  readonly isCutShort?: boolean;
}

const better = (a: Found | undefined, b: Found | undefined) => (a && (!b || a.error <= b.error) ? a : b);

/** Raises the penalty until the minimum holds the limits. The result is the best point seen that does. */
function descend(objectives: Objectives, start: Matrix, budget: number, onSpent: (share: number) => void) {
  let best = undefined as Found | undefined;
  let [x, left, spent, isCutShort] = [start, budget, 0, false];
  for (const penalty of PENALTIES) {
    const penalized = objectives.penalized(penalty, (x, error) => {
      best = better(best, { x, error });
    });
    const reporting: Objective = (x, ceiling) => {
      onSpent(spent++ / budget);
      return penalized(x, ceiling);
    };
    const evaluations = Math.ceil(left / 2);
    const end = minimizeByBfgs(reporting, x, { evaluations, target: MATCHED, tolerance: TOLERANCE });
    [x, left, isCutShort] = [end.x, left - end.evaluations, end.evaluations === evaluations];
    if (best && best.error <= end.value * (1 + NEAR_ENOUGH) + MATCHED) break;
  }
  return best && { ...best, isCutShort };
}

function detuned(objectives: Objectives, start: Matrix): Matrix | undefined {
  const isStable = (x: Matrix) => (objectives.abscissa(x, 0)?.value ?? 0) < 0;
  return DETUNINGS.map((factor) => start.scale(factor)).find(isStable);
}

/** Stabilizing gains can lie decades from their units, each its own way, so many points are drawn for one try. */
function bestDraw(objectives: Objectives, random: Random, size: number, draws: number): Matrix {
  const points = range(draws).map(() => {
    const common = random.uniform(-2, 2);
    return random.matrix(size, 1).map((entry) => entry * 10 ** (common + random.uniform(-1.5, 1.5)));
  });
  const values = points.map((x) => objectives.abscissa(x, Infinity)?.value ?? Infinity);
  return points[values.indexOf(smallest(values))];
}

/** Minima of the abscissa with a stable loop, the fastest first: from the starts, and then from random points. */
function stabilized(
  objectives: Objectives,
  starts: Matrix[],
  budget: number,
  seed: number,
  onSpent: (share: number) => void,
) {
  const random = new Random(seed);
  const limits = { evaluations: Math.ceil(budget / 10), target: 2 * objectives.wantedAbscissa, tolerance: 1e-3 };
  const ends = [];
  for (const k of range(TRIES)) {
    onSpent(k / TRIES);
    const start = starts[k] ?? bestDraw(objectives, random, starts[0].rows, Math.ceil(budget / 100));
    ends.push(minimizeByBfgs(objectives.abscissa, start, limits));
    if (ends.filter(({ value }) => value <= objectives.wantedAbscissa).length === MOST_FOLLOWED) break;
  }
  const stable = ends.filter(({ value }) => value < 0).sort((a, b) => a.value - b.value);
  return stable.slice(0, MOST_FOLLOWED);
}

/** `fastestDecay`, of the fastest stable loop that was found, tells which limit stands in the way. */
function nothingFound({ decayRate, maxHinfNorm }: Demands, fastestDecay: number | undefined): Refusal {
  const bound = maxHinfNorm ? ` and a peak gain of at most ${maxHinfNorm}` : "";
  const advice = () => {
    if (fastestDecay === undefined) return "No stable loop was found at all: enrich the structure";
    if (fastestDecay < decayRate)
      return `The fastest loop found decays at ${fastestDecay.toPrecision(3)}: ask for less`;
    return `The decay rate alone can be held: ${maxHinfNorm ? "raise maxHinfNorm" : "rescale the plant"}`;
  };
  return new Refusal(
    "not-converged",
    `No gains were found that give the decay rate ${decayRate.toPrecision(3)}${bound}, which does not prove that there are none. ${advice()}, or try another seed.`,
    { evidence: { decayRate, maxHinfNorm, fastestDecay } },
  );
}

export interface Search extends Demands {
  readonly starts: Matrix[];
  readonly units: number[];
  readonly seed: number;
}

/** The tuned numbers. Refuses with `not-converged` if none are found within the limits. */
export function searchGains(problem: Problem, search: Search, { progress, warn }: Context): Matrix {
  const objectives = objectivesOf(problem, search.units, search);
  const budget = evaluationsPerStart(problem, search);
  const bestFrom = (points: Matrix[], from: number, to: number) =>
    points.reduce<Found | undefined>((best, point, k) => {
      if (best && best.error <= MATCHED) return best;
      const stage = `descending from start ${k + 1} of ${points.length}`;
      const onSpent = (share: number) => progress(from + ((to - from) * (k + share)) / points.length, stage);
      return better(best, descend(objectives, point, budget, onSpent));
    }, undefined);
  const starts = search.starts.map((x) => x.scaleRows(reciprocals(search.units)));
  const stableStarts = starts.flatMap((start) => detuned(objectives, start) ?? []);
  const onTry = (share: number) => progress(0.6 + 0.1 * share, "looking for a stable loop");
  const afterStabilizing = () => {
    const ends = stabilized(objectives, starts, budget, search.seed, onTry);
    const best = bestFrom(
      ends.map(({ x }) => x),
      0.7,
      0.95,
    );
    if (!best) throw nothingFound(search, ends[0] && ends[0].value * abscissa(problem.targetPoles));
    return best;
  };
  const found = bestFrom(stableStarts, 0.05, 0.6) ?? afterStabilizing();
  if (found.isCutShort) {
    warn(
      "search-cut-short",
      "The search ran out of steps while the error was still falling. The gains hold the limits, but a lower error is within reach: tune fewer numbers, or a smaller model.",
    );
  }
  return found.x.scaleRows(search.units);
}
