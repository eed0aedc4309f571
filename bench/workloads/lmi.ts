import { range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { lyapunovRequest, stableMatrix } from "../peers/csdp.ts";
import type { Workload } from "../workload.ts";

/** One Lyapunov matrix for a polytope of plants. */
function polytope(n: number, count: number) {
  const [random, A] = [new Random(1), stableMatrix(n)];
  return {
    variables: { P: { type: "symmetric", size: n } },
    vertices: range(count).map(() => ({ A: A.add(random.matrix(n), 0.05 / Math.sqrt(n)) })),
    constraints: ["P > 0", "A'*P + P*A <= -I"],
    minimize: "trace(P)",
  };
}

const route = "lmi/solve";

export const workloads: Workload[] = [
  { route, kind: "usual", size: "n = 20, 16 vertices", request: () => polytope(20, 16) },
  { route, kind: "usual", size: "n = 20, 64 vertices", request: () => polytope(20, 64) },
  { route, kind: "tenfold", size: "n = 60, 1830 unknowns", request: () => lyapunovRequest(stableMatrix(60)) },
  { route, kind: "limit", size: "n = 109, 5995 unknowns", request: () => lyapunovRequest(stableMatrix(109)) },
];
