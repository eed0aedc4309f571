// Seeded plants for property tests and benchmarks.
import fc from "fast-check";
import { rescale } from "../../src/control/balance.ts";
import { series } from "../../src/control/connect.ts";
import { project } from "../../src/control/plant.ts";
import { abscissa, spectralRadius } from "../../src/control/stability.ts";
import { block, eigenvalues, hcat, Matrix, range, vcat } from "../../src/linalg/index.ts";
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

/** The same plant in a random orthogonal basis and other units, where no pattern of zeros shows its structure. */
export function disguised(random, plant) {
  return inOtherUnits(random, project(plant, random.orthonormal(plant.A.rows)), 3, true);
}

/** A tall plant with `count` stable zeros, which come from a filter at its inputs. */
export function plantWithZeros(random, sizes, count) {
  const inverse = randomPlant(random, { n: count, m: sizes.m, p: sizes.m, dt: sizes.dt, stable: true });
  const filter = { ...inverse, A: inverse.A.add(inverse.B.mul(inverse.C)), D: Matrix.identity(sizes.m) };
  return { plant: series(filter, randomPlant(random, sizes)), zeros: eigenvalues(inverse.A) };
}

/** A minimal plant with two modes added that no input moves, and a Jordan pair at −0.5 that no output sees. */
export function plantWithHiddenModes(random, sizes) {
  const { n, m, p } = sizes;
  const core = randomPlant(random, sizes);
  const [undriven, unseen] = [
    random.matrix(2).scale(5),
    Matrix.fromRows([
      [-0.5, 1],
      [0, -0.5],
    ]),
  ];
  const A = block([
    [core.A, random.matrix(n, 2), 0],
    [0, undriven, 0],
    [random.matrix(2, n), random.matrix(2), unseen],
  ]);
  const B = vcat(core.B, Matrix.zeros(2, m), random.matrix(2, m));
  const C = hcat(core.C, random.matrix(p, 2), Matrix.zeros(p, 2));
  return { plant: { ...core, A, B, C }, uncontrollable: eigenvalues(undriven), unobservable: [-0.5, -0.5] };
}

/** Numbers of inputs and outputs, for `describe.each`. */
export const SHAPES = [
  { shape: "fat", m: 3, p: 2 },
  { shape: "square", m: 2, p: 2 },
  { shape: "tall", m: 2, p: 3 },
];
