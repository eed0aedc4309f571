import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

const SIZES = [
  ["usual", 50],
  ["tenfold", 500],
  ["limit", 1000],
] as const;

export const workloads: Workload[] = ["squaring/up", "squaring/spr", "analysis/zeros", "models/minimal"].flatMap(
  (route) =>
    SIZES.map(([kind, n]) => ({
      route,
      kind,
      size: `n = ${n}, m = ${n / 10}, p = ${n / 5}`,
      request: () => ({ plant: randomPlant(new Random(n), { n, m: n / 10, p: n / 5, stable: true }) }),
    })),
);
