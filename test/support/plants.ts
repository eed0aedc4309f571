// Seeded plants for property tests and benchmarks.
import fc from "fast-check";
import { rescale } from "../../src/control/balance.ts";
import { abscissa, spectralRadius } from "../../src/control/stability.ts";
import { eigenvalues, Matrix, range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";

/** Runs a property on `runs` seeded generators. A failure reports the seed. */
export function forRandom(runs, property) {
  const seeds = fc.noShrink(fc.nat());
  fc.assert(
    fc.property(seeds, (seed) => void property(new Random(seed))),
    { seed: 1, numRuns: runs },
  );
}

/** Dense, with poles in about the unit disc. `stable` moves them inside the stable region. */
export function randomPlant(random, { n, m = 1, p = 1, dt = 0, stable = false, feedthrough = false }) {
  let A = random.matrix(n).scale(1 / Math.sqrt(n));
  if (stable && dt > 0) A = A.scale(random.uniform(0.5, 0.95) / spectralRadius(eigenvalues(A)));
  if (stable && dt === 0) A = A.shift(-abscissa(eigenvalues(A)) - random.uniform(0.1, 0.6));
  const D = feedthrough ? random.matrix(p, m) : Matrix.zeros(p, m);
  return { A, B: random.matrix(n, m), C: random.matrix(p, n), D, dt };
}

/** The same plant with each state in another unit, up to `decades` either way; with `channels`, u and y too. */
export function inOtherUnits(random, plant, decades, channels = false) {
  const units = (count, spread) => range(count).map(() => 10 ** random.uniform(-spread, spread));
  const spread = channels ? decades : 0;
  return rescale(plant, units(plant.A.rows, decades), units(plant.B.cols, spread), units(plant.C.rows, spread));
}
