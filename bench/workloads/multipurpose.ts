import { range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

/** A fat plant with a Kalman predictor, for any signal with a period of q samples. */
const designFor = (n: number, m: number, p: number, q: number) => () => ({
  plant: randomPlant(new Random(n), { n, m, p, dt: 1, stable: true }),
  signal: [1, ...range(q - 1).map(() => 0), -1],
  poles: 0.1,
  observer: { noise: { Q: 1, R: 1 } },
});

const route = "compensators/multipurpose";

export const workloads: Workload[] = [
  { route, kind: "usual", size: "n = 15, m = 6, p = 4, q = 2", request: designFor(15, 6, 4, 2) },
  { route, kind: "tenfold", size: "n = 150, m = 6, p = 4, q = 2", request: designFor(150, 6, 4, 2) },
  { route, kind: "limit", size: "n = 200, m = 30, p = 20, q = 20", request: designFor(200, 30, 20, 20) },
];
