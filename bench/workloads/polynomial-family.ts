import { range } from "../../src/linalg/index.ts";
import type { Workload } from "../workload.ts";

/** Uncertain lags and fixed ones in series, in a loop of unit gain. Each parameter enters with this power. */
function lagsInALoop(count: number, power: number, degree: number) {
  const parameters = range(count).map((i) => ({ name: `q${i}`, min: 0.9 + 0.05 * i, max: 1.1 + 0.05 * i }));
  const lags = parameters.map(({ name }) => `(${name}^${power}*s + 1)`);
  return { parameters, polynomial: `${lags.join("*")}*(0.5*s + 1)^${degree - count} + 1` };
}

const route = "stability/polynomial-family";

export const workloads: Workload[] = [
  { route, kind: "usual", size: "degree 10, 7 parameters of degree 2", request: () => lagsInALoop(7, 2, 10) },
  { route, kind: "tenfold", size: "degree 10, 7 parameters of degree 3", request: () => lagsInALoop(7, 3, 10) },
  {
    route,
    kind: "limit",
    size: "degree 30, 12 parameters, 200 polygons of 128 sides",
    request: () => ({
      ...lagsInALoop(12, 1, 30),
      valueSets: { frequencies: range(200).map((k) => 0.01 * k), directionCount: 64 },
    }),
  },
];
