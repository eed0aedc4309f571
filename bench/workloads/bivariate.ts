import { sum } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import type { Workload } from "../workload.ts";

/** A dense filter whose leading coefficient outweighs the rest. Stable ones take the most work. */
function stableFilter(kind: Workload["kind"], degree: number): Workload {
  const request = () => {
    const coefficients = new Random(1).matrix(degree + 1);
    coefficients.set(0, 0, 0.6 * sum(coefficients.abs().data));
    return { discrete: true, coefficients };
  };
  return { route: "stability/bivariate", kind, size: `degrees ${degree} and ${degree}`, request };
}

export const workloads: Workload[] = [stableFilter("usual", 8), stableFilter("limit", 20)];
