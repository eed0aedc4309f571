import { Random } from "../../src/numerics/random.ts";
import { echoRecord, randomEchoes } from "../../test/support/echoes.ts";
import type { Workload } from "../workload.ts";

function record(count: number, echoes: number) {
  const random = new Random(1);
  return { samples: echoRecord(random, randomEchoes(random, echoes, count), { count, noise: 0.05 }), dt: 0.01 };
}

const route = "identification/echo";

export const workloads: Workload[] = [
  { route, kind: "usual", size: "5000 samples, 3 echoes to be found", request: () => record(5000, 3) },
  { route, kind: "limit", size: "20000 samples, 16 echoes", request: () => ({ ...record(20_000, 16), count: 16 }) },
];
