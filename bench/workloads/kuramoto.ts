import { Random } from "../../src/numerics/random.ts";
import { randomGraph, ring } from "../../test/support/graphs.ts";
import type { Workload } from "../workload.ts";

const route = "stability/kuramoto";

/** A ring that is cut open. */
function chain(nodeCount: number, reach: number) {
  return { nodeCount, edges: ring(nodeCount, reach).edges.filter(([i, j]: number[]) => i < j) };
}

// No rule covers the random graph or the chain and they have no witness, so every start is tried.
export const workloads: Workload[] = [
  { route, kind: "usual", size: "200 nodes, about 600 edges", request: () => randomGraph(new Random(1), 200, 0.02) },
  { route, kind: "tenfold", size: "1000 nodes in a ring, with a witness", request: () => ring(1000) },
  {
    route,
    kind: "limit",
    size: "1000 nodes, 48725 edges, 2000 starts",
    request: () => ({ ...chain(1000, 50), starts: 2000 }),
  },
];
