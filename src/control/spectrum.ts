import {
  type Complex,
  cAbs,
  cConj,
  cDistance,
  cMul,
  complex,
  cScale,
  cSub,
  largest,
  range,
  sum,
} from "../linalg/index.ts";

/** For each wanted value the index of a found one, nearest pairs first; −1 where none is left. */
export function matchValues(wanted: readonly Complex[], found: readonly Complex[]): number[] {
  const taken = found.map(() => false);
  const nearestFree = ({ re, im }: Complex) => {
    let [index, least] = [-1, Infinity];
    for (let j = 0; j < found.length; j++) {
      const gap = (re - found[j].re) ** 2 + (im - found[j].im) ** 2;
      if (taken[j] || (index >= 0 && !(gap < least))) continue;
      index = j;
      least = gap;
    }
    return { index, least };
  };
  const nearest = wanted.map(nearestFree);
  const matches = nearest.map(({ index }) => index);
  // Mostly no two values want the same one, and then the order does not matter.
  if (new Set(matches).size === matches.length) return matches;
  for (const i of range(wanted.length).sort((a, b) => nearest[a].least - nearest[b].least)) {
    matches[i] = nearestFree(wanted[i]).index;
    if (matches[i] >= 0) taken[matches[i]] = true;
  }
  return matches;
}

/** Groups the indices of values that are linked by steps no longer than the radius at either end. */
export function clusterValues(values: readonly Complex[], radius: (value: Complex) => number): number[][] {
  const radii = values.map(radius);
  const seen = values.map(() => false);
  const clusters: number[][] = [];
  for (let first = 0; first < values.length; first++) {
    if (seen[first]) continue;
    seen[first] = true;
    const cluster = [first];
    for (const i of cluster) {
      for (let j = first + 1; j < values.length; j++) {
        const reach = Math.max(radii[i], radii[j]);
        if (seen[j] || Math.abs(values[i].re - values[j].re) > reach || cDistance(values[i], values[j]) > reach)
          continue;
        seen[j] = true;
        cluster.push(j);
      }
    }
    clusters.push(cluster);
  }
  return clusters;
}

export function meanValue(values: readonly Complex[]): Complex {
  return complex(sum(values.map(({ re }) => re)) / values.length, sum(values.map(({ im }) => im)) / values.length);
}

/**
 * The relative distance between two spectra; ∞ if their counts differ. A perturbation δ scatters a k-fold value by
 * δ^(1/k) but moves its mean by δ, so a cluster of k wanted values counts with its mean's error and its scatter to
 * the power k. Values smaller than `floor` are compared relative to that.
 */
export function spectrumMismatch(wanted: readonly Complex[], found: readonly Complex[], floor: number): number {
  if (wanted.length !== found.length) return Infinity;
  const size = (value: Complex) => Math.max(cAbs(value), floor, Number.MIN_VALUE);
  const matches = matchValues(wanted, found);
  const errors = clusterValues(wanted, (value) => 1e-3 * size(value)).map((cluster) => {
    if (cluster.length === 1)
      return cDistance(wanted[cluster[0]], found[matches[cluster[0]]]) / size(wanted[cluster[0]]);
    const centre = meanValue(cluster.map((i) => wanted[i]));
    const drift = cDistance(centre, meanValue(cluster.map((i) => found[matches[i]])));
    const scatter = largest(cluster.map((i) => cDistance(wanted[i], found[matches[i]])));
    return Math.max(drift / size(centre), (scatter / size(centre)) ** cluster.length);
  });
  return Math.max(0, largest(errors));
}

/** The longest chain whose scattered values are gathered. */
const LONGEST_CHAIN = 32;

/** The copies of a k-fold value scatter to a ring, about whose mean the first k powers sum to nearly nothing. */
export function isScatteredValue(values: readonly Complex[], floor: number, noise: number): boolean {
  const centre = meanValue(values);
  const offsets = values.map((value) => cScale(cSub(value, centre), 1 / Math.max(cAbs(centre), floor)));
  let powers = offsets;
  return values.slice(1).every(() => {
    powers = powers.map((power, i) => cMul(power, offsets[i]));
    return cAbs(meanValue(powers)) <= noise;
  });
}

/**
 * Computed values, with the copies of a repeated one moved back to their mean. `noise` is the error that scattered
 * them, relative to their size or, if that is more, to `floor`.
 */
export function gatherRepeated(values: readonly Complex[], floor: number, noise: number): Complex[] {
  const gathered: Complex[] = [];
  const rest = [...values];
  while (rest.length > 0) {
    const [first] = rest;
    rest.sort((a, b) => cDistance(a, first) - cDistance(b, first));
    const counts = range(2, Math.min(LONGEST_CHAIN, rest.length) + 1);
    const copies = rest.splice(0, counts.findLast((k) => isScatteredValue(rest.slice(0, k), floor, noise)) ?? 1);
    gathered.push(...copies.map(() => meanValue(copies)));
  }
  return gathered;
}

/** Makes pairs that are conjugate up to rounding exactly so. `unpaired` is the index of a value without one, or −1. */
export function pairConjugates(given: readonly Complex[]): { values: Complex[]; unpaired: number } {
  const near = (a: Complex, b: Complex) => cDistance(a, b) <= 1e-9 * cAbs(a);
  const values = given.map((value) => (near(value, cConj(value)) ? complex(value.re) : value));
  const open = values.map(({ im }) => im !== 0);
  for (let i = 0; i < values.length; i++) {
    if (!open[i]) continue;
    const partner = values.findIndex((other, j) => j > i && open[j] && near(other, cConj(values[i])));
    if (partner < 0) return { values, unpaired: i };
    values[partner] = cConj(values[i]);
    open[partner] = false;
  }
  return { values, unpaired: -1 };
}

/** The first few values, for a message. */
export function describeValues(values: readonly Complex[]): string {
  const short = (x: number) => Number(x.toPrecision(5));
  const words = values.slice(0, 6).map(({ re, im }) => {
    return im === 0 ? `${short(re)}` : `${short(re)}${im < 0 ? "" : "+"}${short(im)}j`;
  });
  return words.join(", ") + (values.length > 6 ? ", …" : "");
}
