import { type Complex, cAbs, EPS, NumericalError, norm2, range } from "../linalg/index.ts";
import { climb, type Sample } from "../numerics/brent.ts";
import { levelCandidates } from "./crossings.ts";
import { continuousPoles, highestFrequency } from "./frequency.ts";
import type { Plant } from "./plant.ts";

export interface Peak {
  readonly gain: number;
  /** In rad/s; ∞ where a continuous plant's gain rises to that of D. */
  readonly frequency: number;
}

/** No frequency has a gain above the peak's by more than this fraction. */
export const PEAK_TOLERANCE = 1e-9;

const MAXIMUM_LEVELS = 40;

/** Another hill is worth climbing if a sample on it is above this fraction of the best so far. */
const RIVAL = 0.9;

/** How many of the least damped poles are tried for a first peak, and how many frequencies across all poles. */
const RESONANCES = 12;
const SPREAD = 6;

/** Frequencies at which a peak is likely, rising: the sharpest resonances, and a spread over all the poles. */
export function likelyPeaks(poles: readonly Complex[], dt: number): number[] {
  const modes = continuousPoles(poles, dt).filter(({ im }) => im >= 0);
  const damping = (mode: Complex) => Math.abs(mode.re) / cAbs(mode);
  const resonant = modes.filter((mode) => damping(mode) < 0.7).sort((a, b) => damping(a) - damping(b));
  const sizes = modes.map(cAbs).sort((a, b) => a - b);
  const nyquist = highestFrequency(dt);
  const high = Math.min(0.9 * nyquist, 2 * (sizes.at(-1) ?? Infinity));
  const low = Math.min(high / 8, (sizes[0] ?? Infinity) / 2);
  const spread = range(SPREAD).map((k) => low * (high / low) ** (k / (SPREAD - 1)));
  const all = [...resonant.slice(0, RESONANCES).map(({ im }) => im), ...spread];
  return [...new Set(all.filter((w) => w > 0 && w < nyquist))].sort((a, b) => a - b);
}

/** The top of the hill on which the highest of these rising frequencies lies, unless that is the hill of `known`. */
function highestNear(
  frequencies: readonly number[],
  gainAt: (w: number) => number,
  nyquist: number,
  known: Sample,
): Sample {
  const samples = frequencies.map((x) => ({ x, value: gainAt(x) }));
  const k = samples.reduce((best, sample, i) => (sample.value > samples[best].value ? i : best), 0);
  const start = samples[k];
  const [low, high] = [frequencies[k - 1] ?? 0, frequencies[k + 1] ?? Math.min(nyquist, 10 * start.x)];
  const isKnownHill = known.x >= low && (known.x <= high || k === frequencies.length - 1);
  if (start.value <= known.value * (isKnownHill ? 1 + 64 * EPS : RIVAL)) return start;
  return climb(gainAt, low, high, start, Math.max(4 * EPS * start.x, 1e-8 * Math.min(high - low, start.x)));
}

/** Midway between two crossings there may be an undamped pole, so midpoints lie a little to one side. */
const OFF_CENTRE = 0.493;

/** The frequencies with one between each two, and one beyond each end. */
export function withMidpoints(frequencies: readonly number[], nyquist: number): number[] {
  const last = frequencies.at(-1);
  if (last === undefined) return [];
  const before = (k: number) =>
    k === 0 ? frequencies[0] / 2 : frequencies[k - 1] * (frequencies[k] / frequencies[k - 1]) ** OFF_CENTRE;
  return [...frequencies.flatMap((w, k) => [before(k), w]), Math.min(2 * last, (last + nyquist) / 2)];
}

/**
 * The largest singular value over all frequencies, of a plant with no pole on the stability boundary (Bruinsma and
 * Steinbuch, 1990). Eigenvalues tell where the gain crosses a level just above the best so far; if it is higher between
 * two crossings, the level rises. Each best is first climbed to its local top, so one level mostly settles it.
 */
export function peakGain(plant: Plant, poles: readonly Complex[], gainAt: (frequency: number) => number): Peak {
  const nyquist = highestFrequency(plant.dt);
  const higher = (a: Sample, b: Sample) => (b.value > a.value * (1 + 64 * EPS) ? b : a);
  const end = { x: nyquist, value: plant.dt > 0 ? gainAt(nyquist) : norm2(plant.D) };
  let best = higher({ x: 0, value: gainAt(0) }, end);
  let frequencies = likelyPeaks(poles, plant.dt);
  for (let count = 0, level = -1; count < MAXIMUM_LEVELS; count++) {
    if (frequencies.length > 0) best = higher(best, highestNear(frequencies, gainAt, nyquist, best));
    if (best.value <= level || best.value === 0) return { gain: best.value, frequency: best.x };
    level = best.value * (1 + PEAK_TOLERANCE);
    frequencies = withMidpoints(levelCandidates(plant, level), nyquist);
  }
  throw new NumericalError("the search for the peak gain did not settle");
}
