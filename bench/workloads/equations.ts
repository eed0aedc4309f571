import { eigenvalues, Matrix } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import type { Workload } from "../workload.ts";

/** Dense, with poles in about the unit disc, and as many outputs as inputs. */
function plantOf(n: number, m: number) {
  const random = new Random(n);
  return { A: random.matrix(n).scale(1 / Math.sqrt(n)), B: random.matrix(n, m), C: random.matrix(m, n) };
}

const stableMatrix = (n: number) => plantOf(n, 1).A.shift(-1.5);

function regulator(n: number) {
  const { A, B } = plantOf(n, n / 5);
  return { A, B, Q: Matrix.identity(n), R: Matrix.identity(n / 5) };
}

function placement(n: number) {
  const plant = plantOf(n, n / 5);
  return { plant, poles: eigenvalues(plant.A.shift(-1.2)) };
}

/** A row for each kind, at the orders given. */
function rows(route: string, usual: number, size: (n: number) => string, request: (n: number) => unknown): Workload[] {
  const orders = [
    ["usual", usual],
    ["tenfold", 10 * usual],
    ["limit", 1000],
  ] as const;
  return orders.map(([kind, n]) => ({ route, kind, size: size(n), request: () => request(n) }));
}

const withInputs = (n: number) => `n = ${n}, m = ${n / 5}`;
const withOutputs = (n: number) => `n = ${n}, p = ${n / 5}`;

export const workloads: Workload[] = [
  ...rows(
    "equations/lyapunov",
    50,
    (n) => `n = ${n}`,
    (n) => ({ A: stableMatrix(n), Q: 1 }),
  ),
  ...rows(
    "equations/sylvester",
    50,
    (n) => `n = m = ${n}`,
    (n) => ({ A: stableMatrix(n), B: stableMatrix(n).t(), C: new Random().matrix(n) }),
  ),
  ...rows(
    "equations/riccati",
    50,
    (n) => `${withInputs(n)}, discrete`,
    (n) => ({ ...regulator(n), discrete: true }),
  ),
  ...rows("feedback/lqr", 50, withInputs, (n) => {
    const { A, B, Q, R } = regulator(n);
    return { plant: { A, B }, Q, R };
  }),
  ...rows("observers/kalman", 50, withOutputs, (n) => ({ plant: plantOf(n, n / 5), Q: 1, R: 1 })),
  ...rows("feedback/place", 20, withInputs, placement),
  ...rows("observers/place", 20, withOutputs, placement),
];
