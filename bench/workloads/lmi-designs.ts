import { complex, eigenvalues, range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import { randomPlant } from "../../test/support/plants.ts";
import type { Workload } from "../workload.ts";

/** `count` small changes of one stable plant, of which `inputChanges` have a B of their own. */
function polytope(n: number, m: number, count: number, inputChanges: number) {
  const random = new Random(n);
  const { A, B } = randomPlant(random, { n, m, stable: true });
  const Bs = range(inputChanges).map(() => B.add(random.matrix(n, m), 0.02));
  return range(count).map((k) => ({ A: A.add(random.matrix(n), 0.01), B: Bs[k % inputChanges] }));
}

function placement(n: number, m: number) {
  const [plant] = polytope(n, m, 1, 1);
  return { plant, poles: eigenvalues(plant.A).map(({ re, im }) => complex(re - 0.5, im)) };
}

function blended(n: number, p: number, method: string) {
  const memberships = {
    variables: [{ name: "z", min: 0, max: p - 1 }],
    plantGrades: range(p).map((i) => `exp(-2*(z - ${i})^2)`),
    controllerGrades: range(p).map((i) => `max(0, 1 - abs(z - ${i}))`),
  };
  return { rules: polytope(n, 2, p, p), memberships, method };
}

const row = (route: string, kind: Workload["kind"], size: string, request: () => unknown): Workload => ({
  route: `feedback/${route}`,
  kind,
  size,
  request,
});

export const workloads: Workload[] = [
  row("state-derivative", "usual", "n = 12, m = 3", () => placement(12, 3)),
  row("state-derivative", "limit", "n = 100, m = 20", () => placement(100, 20)),
  row("state-derivative-lmi", "usual", "n = 8, 16 pairs", () => ({ vertices: polytope(8, 2, 8, 2), decayRate: 0.1 })),
  row("state-derivative-lmi", "limit", "n = 20, 256 pairs", () => ({
    vertices: polytope(20, 4, 16, 16),
    decayRate: 0.05,
  })),
  row("fuzzy", "usual", "samples, n = 4, p = 4", () => blended(4, 4, "samples")),
  row("fuzzy", "usual", "bands, n = 4, p = 2", () => blended(4, 2, "bands")),
  row("fuzzy", "limit", "samples, n = 12, p = 16", () => blended(12, 16, "samples")),
  row("fuzzy", "limit", "bands, n = 5, p = 3", () => blended(5, 3, "bands")),
];
