import { range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

const plantOf = (n: number, m: number, p: number, dt: number) =>
  randomPlant(new Random(n), { n, m, p, dt, stable: true });

function rows(route: string, sizes: Record<"usual" | "limit", [size: string, request: () => unknown]>): Workload[] {
  return (["usual", "limit"] as const).map((kind) => ({ route, kind, size: sizes[kind][0], request: sizes[kind][1] }));
}

const stepResponse = (n: number, m: number, count: number) => () => ({
  plant: plantOf(n, m, m / 2, 0),
  outputPoles: -1,
  times: range(count).map((k) => (5 * k) / count),
});

const adaptiveRun = (n: number, lagCount: number, steps: number) => () => ({
  plant: plantOf(n, 3, 1, 1),
  disturbance: ["sin(k)", "0", "0"],
  inputPenalty: 10,
  lagCount,
  steps,
});

export const workloads: Workload[] = [
  ...rows("tracking/non-overshooting", {
    usual: ["n = 20, m = 6, 200 times", stepResponse(20, 6, 200)],
    limit: ["n = 200, m = 40, 10,000 times", stepResponse(200, 40, 10_000)],
  }),
  ...rows("observers/pi-ltr", {
    usual: ["n = 20, m = 4", () => ({ plant: plantOf(20, 4, 4, 1) })],
    limit: [
      "n = 190, m = 10, 2000 frequencies, 10,000 steps",
      () => ({ plant: plantOf(190, 10, 10, 1), R: 1, frequencies: range(2000).map((k) => k / 640), steps: 10_000 }),
    ],
  }),
  ...rows("analysis/subspace-zeros", {
    usual: ["n = 20, m = 4, p = 2", () => ({ plant: plantOf(20, 4, 2, 1) })],
    limit: ["n = 200, m = 20, p = 10", () => ({ plant: plantOf(200, 20, 10, 1) })],
  }),
  ...rows("tracking/rcac", {
    usual: ["n = 20, 20 lags, 5000 steps", adaptiveRun(20, 20, 5000)],
    limit: ["n = 64, 400 coefficients, 31,250 steps", adaptiveRun(64, 100, 31_250)],
  }),
];
