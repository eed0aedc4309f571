import { evenTimes } from "../../src/control/simulate.ts";
import { Random } from "../../src/numerics/random.ts";
import type { Workload } from "../workload.ts";

/** Dense and stable, with poles in about the unit disc around −1.3. */
function stablePlant(n: number, channels: number, seed = 1) {
  const random = new Random(seed);
  const A = random
    .matrix(n)
    .scale(1 / Math.sqrt(n))
    .shift(-1.3);
  return { A, B: random.matrix(n, channels), C: random.matrix(channels, n) };
}

/** Rows at the usual order, at ten times that, and at the limit. The largest are taken with one input and output. */
function rows(route: string, request: (n: number, channels: number) => unknown, note = ""): Workload[] {
  const sizes = [
    ["usual", 50, 2],
    ["tenfold", 500, 2],
    ["limit", 1000, 1],
  ] as const;
  return sizes.map(([kind, n, channels]) => ({
    route,
    kind,
    size: `n = ${n}, m = p = ${channels}${note}`,
    request: () => request(n, channels),
  }));
}

const plantAlone = (n: number, channels: number) => ({ plant: stablePlant(n, channels) });

export const workloads: Workload[] = [
  ...rows("models/convert", (n, channels) => ({ ...plantAlone(n, channels), to: n <= 50 ? "tf" : "ss" })),
  ...rows("models/discretize", (n, channels) => ({ ...plantAlone(n, channels), dt: 0.1 })),
  ...rows("models/connect", (n, channels) => ({
    ...plantAlone(n, channels),
    other: stablePlant(4, channels, 2),
    type: "feedback",
  })),
  ...rows("analysis/norms", plantAlone),
  ...rows(
    "analysis/frequency-response",
    (n, channels) => ({ ...plantAlone(n, channels), frequencies: evenTimes(10, 200) }),
    ", 200 frequencies",
  ),
  ...rows("analysis/margins", plantAlone),
  ...rows(
    "simulation/response",
    (n, channels) => ({ ...plantAlone(n, channels), input: "step", times: evenTimes(20, 2000) }),
    ", 2000 samples",
  ),
];
