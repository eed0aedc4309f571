import { blockDiagonal, Matrix, range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

const plantOf = (n: number, m: number, p: number) => randomPlant(new Random(n), { n, m, p, stable: true });

/** The first m outputs are controlled, and read once a period. */
const pattern = (m: number, p: number, period: number) => ({
  dt: 0.05,
  outputEvery: range(p).map((i) => (i < m ? period : 1)),
});

const tracker = (n: number, m: number, p: number, period: number, ticks: number) => () => ({
  plant: plantOf(n, m, p),
  ...pattern(m, p, period),
  controlled: range(m),
  duration: 0.05 * ticks,
  setpointChanges: [{ time: 0, value: range(m).map(() => 1) }],
});

const scheduled = (n: number, m: number, p: number, period: number, count: number) => () => {
  const plant = plantOf(n, m, p);
  const points = range(count).map((at) => ({ at, plant: { ...plant, B: plant.B.scale(1 + (0.3 * at) / count) } }));
  return { points, ...pattern(m, p, period), controlled: range(m) };
};

const lifting = (n: number, m: number, p: number, period: number) => () => ({
  plant: plantOf(n, m, p),
  ...pattern(1, p, period),
});

/** A constant and sinusoids, or for an even order sinusoids alone. */
function generatorOf(order: number): Matrix {
  const sinusoids = range(1, 1 + (order >> 1)).map((k) =>
    Matrix.fromRows([
      [0, k],
      [-k, 0],
    ]),
  );
  return blockDiagonal(Matrix.zeros(order % 2), ...sinusoids);
}

const regulator = (n: number, m: number, order: number, points: number) => () => ({
  plant: plantOf(n, m, m),
  S: generatorOf(order),
  R: new Random().matrix(m, order),
  dt: 0.1,
  duration: (0.1 * points) / 8,
  initialGeneratorState: range(order).map(() => 1),
});

const rows: [route: string, kind: Workload["kind"], size: string, request: () => unknown][] = [
  ["tracking/multi-rate", "usual", "n = 15, m = 4, p = 12, h = 50, 1000 ticks", tracker(15, 4, 12, 50, 1000)],
  ["tracking/multi-rate", "limit", "n + m + d = 80, h = 80", tracker(68, 4, 12, 80, 1000)],
  ["tracking/multi-rate", "limit", "n = 15, h = 500, 200,000 ticks", tracker(15, 2, 4, 500, 200_000)],
  ["tracking/gain-scheduled", "usual", "n = 15, m = 4, p = 12, h = 50, 11 points", scheduled(15, 4, 12, 50, 11)],
  ["tracking/gain-scheduled", "limit", "n + m + d = 80, h = 10, 100 points", scheduled(68, 4, 12, 10, 100)],
  ["models/lift", "usual", "n = 15, m = 4, p = 12, h = 50", lifting(15, 4, 12, 50)],
  ["models/lift", "limit", "n = 200, m = 2, p = 3, h = 500", lifting(200, 2, 3, 500)],
  ["tracking/sampled-regulator", "usual", "n = 12, m = 3, S of order 9, 2000 points", regulator(12, 3, 9, 2000)],
  ["tracking/sampled-regulator", "limit", "n + mq = 150, S of order 40, 100,000 points", regulator(30, 3, 40, 100_000)],
];

export const workloads: Workload[] = rows.map(([route, kind, size, request]) => ({ route, kind, size, request }));
