// CSDP (Debian's coinor-csdp) on the problems that `lmi/solve` is timed on.
import { spawnSync } from "node:child_process";
import { abscissa } from "../../src/control/stability.ts";
import { eigenvalues, Matrix, range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";

/** A dense stable matrix, the same for each order. */
export function stableMatrix(n: number): Matrix {
  const A = new Random(n).matrix(n).scale(1 / Math.sqrt(n));
  return A.shift(-abscissa(eigenvalues(A)) - 0.5);
}

/** Minimise trace P subject to AᵀP + PA ⪯ −I and P ⪰ 0, as a request to `lmi/solve`. */
export function lyapunovRequest(A: Matrix) {
  return {
    variables: { P: { type: "symmetric", size: A.rows } },
    data: { A: A.toRows() },
    constraints: ["A'*P + P*A <= -I", "P >= 0"],
    minimize: "trace(P)",
  };
}

/** The same problem as SDPA text, with one unknown for each entry of P's upper triangle. */
export function lyapunovSdpa(A: Matrix): string {
  const n = A.rows;
  const places = range(n).flatMap((j) => range(j + 1).map((i) => [i, j]));
  const linesOf = (matrix: number, block: number, F: Matrix) =>
    places.flatMap(([i, j]) => (F.get(i, j) === 0 ? [] : [`${matrix} ${block} ${i + 1} ${j + 1} ${F.get(i, j)}`]));
  const entries = places.flatMap(([i, j], k) => {
    const E = Matrix.build(n, n, (a, b) => Number((a === i && b === j) || (a === j && b === i)));
    return [...linesOf(k + 1, 1, E.mul(A).symmetricPart().scale(-2)), ...linesOf(k + 1, 2, E)];
  });
  const objective = places.map(([i, j]) => Number(i === j)).join(" ");
  return [places.length, 2, `${n} ${n}`, objective, ...linesOf(0, 1, Matrix.identity(n)), ...entries, ""].join("\n");
}

export interface CsdpRun {
  /** By the clock, the start of the process and the reading of the file included. */
  readonly ms: number;
  /** cᵀx, unless the problem is infeasible or unbounded. */
  readonly objective?: number;
  /** 0: solved; 1: unbounded; 2: infeasible; 3: solved to reduced accuracy; more: failed. */
  readonly exitCode: number;
}

/** Runs CSDP with one thread on a file in the SDPA format. `undefined` if it is not installed. */
export function runCsdp(file: string): CsdpRun | undefined {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const start = performance.now();
  const { stdout, status, error } = spawnSync("csdp", [file], { env, encoding: "utf8", timeout: 600_000 });
  const ms = performance.now() - start;
  if (error && "code" in error && error.code === "ENOENT") return undefined;
  if (error || status === null) throw error ?? new Error("csdp was ended by a signal");
  // CSDP calls the inequality in x its dual problem.
  const objective = /Dual objective value: (\S+)/.exec(stdout)?.[1];
  return { ms, objective: objective === undefined ? undefined : Number(objective), exitCode: status };
}
