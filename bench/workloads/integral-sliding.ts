import { range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import { randomPowerSystem } from "../../test/support/power-systems.ts";
import { randomBlockForm } from "../../test/support/sliding.ts";
import type { Workload } from "../workload.ts";

const tuning = (blocks: number) => ({
  decayRate: range(blocks).map((i) => 2 + i),
  slidingGain: range(blocks).map((i) => 10 ** i),
});

const nonlinear = (sizes: number[]) => () => ({ ...randomBlockForm(new Random(1), sizes), ...tuning(sizes.length) });

function linear(n: number, m: number) {
  const { A, B } = randomPlant(new Random(n), { n, m });
  const stateDisturbance = B.getCol(0).map((entry) => `${entry}*sin(t)`);
  return {
    plant: { A, B },
    initialState: range(n).map(() => 1),
    stateDisturbance,
    decayRate: 2,
    slidingGain: 10,
    boundaryLayer: 0.1,
  };
}

const faulted = (machines: number, buses: number, duration: number) => () => ({
  ...randomPowerSystem(new Random(1), machines, buses),
  duration,
  events: [{ type: "fault", bus: 1, time: 1, duration: 0.05 }],
});

const [SLIDING, POWER] = ["feedback/integral-sliding", "simulation/power-system"];

export const workloads: Workload[] = [
  { route: SLIDING, kind: "usual", size: "nonlinear, n = 8, 3 blocks", request: nonlinear([2, 3, 3]) },
  { route: SLIDING, kind: "tenfold", size: "nonlinear, n = 40, 2 blocks", request: nonlinear([20, 20]) },
  { route: SLIDING, kind: "limit", size: "linear, n = 40, 6 blocks", request: () => linear(40, 7) },
  {
    route: POWER,
    kind: "usual",
    size: "10 machines, 39 buses, 20,000 steps",
    budgetMs: 5000,
    request: faulted(10, 39, 20),
  },
  { route: POWER, kind: "tenfold", size: "10 machines, 39 buses, 200,000 steps", request: faulted(10, 39, 200) },
  { route: POWER, kind: "limit", size: "30 machines, 300 buses, 200,000 steps", request: faulted(30, 300, 200) },
];
