import { range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

function delayedTerms(n: number, delays: number[], dt: number) {
  const random = new Random(n);
  const { A } = randomPlant(random, { n, dt, stable: true });
  return { A, dt, delayed: delays.map((delay) => ({ A: random.matrix(n).scale(0.1 / Math.sqrt(n)), delay })) };
}

function ring(count: number, size: number) {
  const random = new Random(count);
  const link = (to: number, from: number) => ({
    to,
    from,
    A: random.matrix(size).scale(0.1),
    delay: random.uniform(0.2, 1),
  });
  return {
    subsystems: range(count).map(() => ({ A: randomPlant(random, { n: size, stable: true }).A })),
    links: range(count).flatMap((i) => [link(i, (i + 1) % count), link((i + 1) % count, i)]),
  };
}

const [single, network] = ["stability/time-delay", "stability/large-scale-delay"];

export const workloads: Workload[] = [
  { route: single, kind: "usual", size: "n = 20, 3 delays", request: () => delayedTerms(20, [0.3, 0.7, 1], 0) },
  { route: single, kind: "usual", size: "n = 3, 100 samples", request: () => delayedTerms(3, [100], 1) },
  { route: single, kind: "limit", size: "n = 100, 3 delays", request: () => delayedTerms(100, [0.3, 0.7, 1], 0) },
  { route: network, kind: "usual", size: "5 subsystems of 4 states", request: () => ring(5, 4) },
  { route: network, kind: "limit", size: "100 states, 200 links", request: () => ring(100, 1) },
];
