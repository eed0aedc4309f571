import { range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

type Sizes = { n: number; m: number; p: number; steps?: number };

function row(route: string, kind: Workload["kind"], sizes: Sizes, note = "", fields: object = {}): Workload {
  const { n, m, p, steps } = sizes;
  const size = [`n = ${n}, m = ${m}, p = ${p}`, steps && `${steps} steps`, note].filter(Boolean).join(", ");
  const request = () => ({
    plant: randomPlant(new Random(n), { n, m, p, dt: 0.1, stable: true }),
    ...(steps && { steps, reference: range(p).map((i) => `sin(t + ${i})`) }),
    ...fields,
  });
  return { route, kind, size, request };
}

const usual = { n: 20, m: 5, p: 3, steps: 1000 };
const largest = { n: 200, m: 30, p: 20 };
const finite = { horizon: "finite" };
const normOptimal = { law: "norm-optimal" };
const limited = { inputLimits: { min: range(5).map(() => -0.1), max: range(5).map(() => 0.1) } };

export const workloads: Workload[] = [
  row("tracking/lq-digital", "usual", usual),
  row("tracking/lq-digital", "usual", usual, "finite horizon", finite),
  row("tracking/lq-digital", "limit", { ...largest, steps: 724 }),
  row("tracking/lq-digital", "limit", { n: 45, m: 5, p: 3, steps: 20_000 }, "finite horizon", finite),
  row("tracking/pi-shaped", "usual", { ...usual, m: 3, p: 5 }, "with the search"),
  row("tracking/pi-shaped", "limit", { ...largest, p: 30, steps: 11_500 }),
  row("tracking/iterative-learning", "usual", usual, "10 trials, input limits", limited),
  row("tracking/iterative-learning", "usual", usual, "10 norm-optimal trials", normOptimal),
  row("tracking/iterative-learning", "limit", { ...largest, steps: 12_000 }, "5 trials", { trials: 5 }),
  row("tracking/iterative-learning", "limit", usual, "200 norm-optimal trials", { ...normOptimal, trials: 200 }),
  row("analysis/control-zeros", "usual", { n: 20, m: 5, p: 3 }),
  row("analysis/control-zeros", "limit", largest),
];
