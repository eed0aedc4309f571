import { type Complex, cAbs, largest, range, smallest } from "../linalg/index.ts";
import { continuousPoles, highestFrequency } from "./frequency.ts";

const POINTS_PER_DECADE = 25;
const MOST_DECADES = 16;

/** Where a resonance is sampled, in multiples of its half-width from its centre. */
const OFFSETS = [-4, -1.5, -0.6, 0, 0.6, 1.5, 4];

/** Roots damped less than this get points of their own; one damped less than the second is taken as undamped. */
const RESONANT = 0.3;
const UNDAMPED = 1e-7;

/** Roots slower than this fraction of the fastest are taken for integrators that rounding has moved. */
const SLOWEST = 1e-12;

/** The most frequencies that `resolvingGrid` gives for this many roots. */
export function largestGrid(roots: number): number {
  return POINTS_PER_DECADE * MOST_DECADES + 1 + OFFSETS.length * Math.ceil(roots / 2);
}

function aroundResonance(root: Complex): number[] {
  const width = Math.abs(root.re);
  if (width > UNDAMPED * root.im) return OFFSETS.map((offset) => root.im + offset * width);
  return OFFSETS.filter(Boolean).map((offset) => root.im * (1 + 1e-3 * offset));
}

/**
 * Rising frequencies for a plot: whole decades from below the slowest root to above the fastest, or up to the Nyquist
 * frequency, and points across each lightly damped root. No point falls on an undamped one.
 */
export function resolvingGrid(roots: readonly Complex[], dt: number): number[] {
  const modes = continuousPoles(roots, dt);
  const nyquist = highestFrequency(dt);
  const fastest = dt > 0 ? nyquist : Math.max(0, largest(modes.map(cAbs))) || 1;
  const slowest = Math.min(fastest, smallest(modes.map(cAbs).filter((size) => size > SLOWEST * fastest)));
  const first = Math.floor(Math.log10(slowest)) - 1;
  const decades = Math.min(MOST_DECADES, Math.ceil(Math.log10(fastest)) + 1 - first);
  const even = range(decades * POINTS_PER_DECADE + 1).map((k) => 10 ** (first + k / POINTS_PER_DECADE));
  const resonant = modes.filter((mode) => mode.im >= slowest / 2 && Math.abs(mode.re) < RESONANT * cAbs(mode));
  const undamped = resonant.filter(({ re, im }) => Math.abs(re) <= UNDAMPED * im);
  const isClear = (w: number) => undamped.every(({ im }) => Math.abs(w - im) > 10 * UNDAMPED * im);
  const inside = [...even, ...resonant.flatMap(aroundResonance)].filter((w) => w > 0 && w < nyquist);
  return [...new Set(dt > 0 ? [...inside, nyquist] : inside)].filter(isClear).sort((a, b) => a - b);
}
