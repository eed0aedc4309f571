import { kron, Matrix } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { lagPlant } from "../../test/support/tuning.ts";
import type { Workload } from "../workload.ts";

const PID = { type: "pid", filterTime: 0.1 };
const FULL_PI = { type: "pi", pattern: "full" };

/** 4/(s² + 1.2s + 4) in each loop. Its peak of 1.75 is above the bound, which so shapes the gains. */
function resonant(p: number) {
  const inEachLoop = (...rows: number[][]) => kron(Matrix.identity(p), Matrix.fromRows(rows));
  return { A: inEachLoop([0, 1], [-4, -1.2]), B: inEachLoop([0], [4]), C: inEachLoop([1, 0]) };
}

const tuning = (n: number, p: number, structure: object) => () => ({
  plant: lagPlant(new Random(n), n, p),
  structure,
  referenceLoop: { closedLoop: resonant(p) },
  maxHinfNorm: 1.1,
});

const route = "compensators/fixed-structure";

export const workloads: Workload[] = [
  { route, kind: "usual", size: "n = 20, 4 PID loops, peak bound", budgetMs: 5000, request: tuning(20, 4, PID) },
  { route, kind: "tenfold", size: "n = 40, full PI of 32 gains, peak bound", request: tuning(40, 4, FULL_PI) },
  { route, kind: "limit", size: "n = 60, full PI of 98 gains, peak bound", request: tuning(60, 7, FULL_PI) },
];
