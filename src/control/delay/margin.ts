// How much more delay a system bears. Extra delay h multiplies E by e^(−jωh), so a root reaches the boundary at jω
// just when an eigenvalue μ of (jωI − A)⁻¹E(jω) has modulus 1 and ωh = arg μ.
import {
  attempt,
  type Complex,
  ComplexMatrix,
  cAbs,
  cArg,
  complex,
  complexEigenvalues,
  complexSolve,
  cPolar,
  eigenvalues,
  largest,
  range,
  smallest,
} from "../../linalg/index.ts";
import { climb } from "../../numerics/brent.ts";
import { badField, Refusal } from "../../numerics/refusal.ts";
import { continuousPoles } from "../frequency.ts";
import { countRoots, rootBounds } from "./count.ts";
import { delayedDirections } from "./generator.ts";
import { insideBoundary } from "./roots.ts";
import { Characteristic, withExtraDelay } from "./system.ts";

/** A root is on the boundary at this frequency under this extra delay, and again every 2π/frequency later. */
export interface Crossing {
  readonly frequency: number;
  readonly extraDelay: number;
}

/** The most extra samples that are tried. */
export const MOST_SAMPLES = 1000;
/** A gain that is 1 in the steady state must not cross by rounding. */
const UNIT = 1 + 1e-12;

type Gains = (frequency: number) => Complex[];

function loopGains(delta: Characteristic): Gains {
  const { A, discrete } = delta.system;
  const V = delayedDirections(delta.system);
  const at = (frequency: number) => {
    const s = discrete ? cPolar(1, frequency) : complex(0, frequency);
    return complexEigenvalues(complexSolve(ComplexMatrix.pencil(s, A), delta.delayed(s).mul(V)).premul(V.t()));
  };
  return (frequency) => attempt(() => at(frequency)) ?? at(frequency * (1 + 1e-12));
}

/** Even in the frequency and in its logarithm, and dense around each resonance of A. */
function frequencyGrid(delta: Characteristic): number[] {
  const { A, terms, discrete } = delta.system;
  const top = discrete ? Math.PI : 1.01 * rootBounds(delta, 0).height;
  const spread = delta.longest - smallest(terms.map(({ delay }) => delay));
  const count = Math.min(20_000, 100 + Math.ceil(3 * top * spread));
  const resonances = continuousPoles(eigenvalues(A), Number(discrete)).filter(({ im }) => im > 0);
  const around = resonances.flatMap(({ re, im }) =>
    [-8, -2, -0.7, 0, 0.7, 2, 8].map((k) => im + k * Math.max(Math.abs(re), 1e-9 * im)),
  );
  const points = [
    ...range(count).map((k) => (top * (k + 1)) / count),
    ...range(1, 180).map((k) => top * 10 ** (-k / 15)),
    ...around,
  ];
  return [...new Set(points)].filter((frequency) => frequency > 0 && frequency <= top).sort((a, b) => a - b);
}

const outside = (gains: Complex[]) => gains.filter((gain) => cAbs(gain) > UNIT).length;

/** The grid with the tips of the peaks and troughs that come near the unit circle, which may cross it between points. */
function sampledGains(gains: Gains, grid: number[]): { frequency: number; gains: Complex[] }[] {
  const samples = grid.map((frequency) => ({ frequency, gains: gains(frequency) }));
  const sorted = (values: Complex[]) => values.map(cAbs).sort((a, b) => b - a);
  const tips = range(1, grid.length - 1).flatMap((k) => {
    const [before, here, after] = [k - 1, k, k + 1].map((i) => sorted(samples[i].gains));
    const firstInside = outside(samples[k].gains);
    return [1, -1].flatMap((sign) => {
      const i = sign > 0 ? firstInside : firstInside - 1;
      const isTip =
        Math.abs(here[i] - 1) < 0.3 && sign * (here[i] - before[i]) > 1e-12 && sign * (here[i] - after[i]) >= 0;
      if (!isTip) return [];
      const height = (frequency: number) => sign * sorted(gains(frequency))[i];
      const { x } = climb(
        height,
        grid[k - 1],
        grid[k + 1],
        { x: grid[k], value: sign * here[i] },
        1e-6 * (grid[k + 1] - grid[k - 1]),
      );
      return [{ frequency: x, gains: gains(x) }];
    });
  });
  return [...samples, ...tips].sort((a, b) => a.frequency - b.frequency);
}

/** The crossings between two frequencies with these numbers of gains outside the unit circle. */
function bisect(gains: Gains, low: number, high: number, counts: [number, number]): Crossing[] {
  if (counts[0] === counts[1]) return [];
  const frequency = (low + high) / 2;
  const values = gains(frequency);
  if (high - low > 1e-14 * high) {
    const count = outside(values);
    return [
      ...bisect(gains, low, frequency, [counts[0], count]),
      ...bisect(gains, frequency, high, [count, counts[1]]),
    ];
  }
  const nearest = values
    .sort((a, b) => Math.abs(cAbs(a) - 1) - Math.abs(cAbs(b) - 1))
    .slice(0, Math.abs(counts[0] - counts[1]));
  return nearest.map((gain) => ({ frequency, extraDelay: ((cArg(gain) + 2 * Math.PI) % (2 * Math.PI)) / frequency }));
}

export interface Crossings {
  /** The least extra delay first. */
  readonly crossings: Crossing[];
  /** A gain is outside the unit circle at the highest frequency, which only a discrete system allows. */
  readonly isHighAtTop: boolean;
}

export function findCrossings(delta: Characteristic): Crossings {
  if (delta.system.terms.length === 0) return { crossings: [], isHighAtTop: false };
  const gains = loopGains(delta);
  const samples = sampledGains(gains, frequencyGrid(delta)).map(({ frequency, gains }) => ({
    frequency,
    count: outside(gains),
  }));
  const crossings = samples
    .slice(1)
    .flatMap((to, k) => bisect(gains, samples[k].frequency, to.frequency, [samples[k].count, to.count]));
  return {
    crossings: crossings.sort((a, b) => a.extraDelay - b.extraDelay),
    isHighAtTop: (samples.at(-1)?.count ?? 0) > 0,
  };
}

/** The roots that are not stable under an extra delay; NaN if they cannot be counted. */
export function unstableCountWith(delta: Characteristic, extra: number, room?: number): number {
  const later = new Characteristic(withExtraDelay(delta.system, extra));
  return countRoots(later, insideBoundary(later), room);
}

/** For a stable discrete system: the most extra samples k for which 0 … k are all stable, up to MOST_SAMPLES. */
export function sampleMargin(delta: Characteristic, { crossings, isHighAtTop }: Crossings): number {
  if (crossings.length === 0 && !isHighAtTop) return Infinity;
  // Nothing changes before the first crossing, unless a gain at z = −1 is large enough for its change of sign to tell.
  const first = isHighAtTop ? 1 : Math.max(1, Math.floor(crossings[0].extraDelay));
  return (
    (range(first, MOST_SAMPLES + 1).find((extra) => unstableCountWith(delta, extra) !== 0) ?? MOST_SAMPLES + 1) - 1
  );
}

const MOST_CROSSINGS = 100_000;

/** For a continuous system whose terms all have one `delay`: the intervals of it in [0, maxDelay] that are stable. */
export function stableIntervals(
  delta: Characteristic,
  { crossings }: Crossings,
  delay: number,
  maxDelay: number,
): number[][] {
  if (
    largest(crossings.map(({ frequency }) => (crossings.length * frequency * maxDelay) / (2 * Math.PI))) >
    MOST_CROSSINGS
  ) {
    throw badField(
      "/maxDelay",
      `spans more than ${MOST_CROSSINGS} crossings of the stability boundary`,
      "limit-exceeded",
    );
  }
  const repeats = crossings.flatMap(({ frequency, extraDelay }) => {
    const period = (2 * Math.PI) / frequency;
    return range(maxDelay / period + 1).map((k) => ((delay + extraDelay) % period) + k * period);
  });
  const ends = [0, ...repeats.filter((end) => end < maxDelay).sort((a, b) => a - b), maxDelay];
  const intervals: number[][] = [];
  for (let k = 0; k + 1 < ends.length; k++) {
    const [from, to] = [ends[k], ends[k + 1]];
    if (to - from <= 1e-9 * to) continue;
    const count = unstableCountWith(delta, (from + to) / 2 - delay);
    if (Number.isNaN(count))
      throw new Refusal(
        "not-converged",
        `The roots could not be counted at the delay ${(from + to) / 2}. Lower maxDelay.`,
      );
    if (count === 0) intervals.push([from, to]);
    // A crossing takes back one pair of roots at most, so the next pieces cannot be stable.
    k += Math.max(0, Math.ceil(count / 2) - 1);
  }
  return intervals;
}
