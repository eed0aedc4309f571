import { Matrix } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPattern } from "../../test/support/patterns.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

// Ten times the usual order of 30 is beyond the limit, so that row has ten times its channels and half the limit.
const SIZES = [
  ["usual", { n: 30, m: 2, p: 3 }],
  ["tenfold", { n: 100, m: 20, p: 30 }],
  ["limit", { n: 200, m: 20, p: 30 }],
] as const;

/** Every state decays and has a few neighbours, which gives one large block and keeps the searches going. */
function wiring(sizes: { n: number; m: number; p: number }) {
  const { A, B, C } = randomPattern(new Random(sizes.n), sizes, 5 / sizes.n);
  return { A: Matrix.build(sizes.n, sizes.n, (i, j) => (i === j ? -1 : A.get(i, j))), B, C };
}

export const workloads: Workload[] = SIZES.flatMap(([kind, sizes]) => {
  const size = `n = ${sizes.n}, m = ${sizes.m}, p = ${sizes.p}`;
  return [
    { route: "analysis/structural", kind, size, request: () => ({ pattern: wiring(sizes), signed: true }) },
    {
      route: "analysis/zero-dynamics",
      kind,
      size,
      request: () => ({ plant: randomPlant(new Random(sizes.n), sizes) }),
    },
  ];
});
