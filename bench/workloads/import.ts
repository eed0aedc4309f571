import { range } from "../../src/linalg/index.ts";
import { Random } from "../../src/numerics/random.ts";
import type { Workload } from "../workload.ts";

function script(n: number): string {
  const random = new Random(1);
  const literal = (rows: number, cols: number) =>
    `[${random
      .matrix(rows, cols)
      .toRows()
      .map((row) => row.join(" "))
      .join("\n")}];`;
  return `A = ${literal(n, n)}\nB = ${literal(n, 2)}\nC = ${literal(2, n)}\n`;
}

const recording = (samples: number) =>
  [
    "t,u,x,y",
    ...range(samples).map((k) => `${k / 100},${k % 7},${Math.cos(k).toFixed(5)},${Math.sin(k).toFixed(5)}`),
  ].join("\n");

const route = "models/import";

export const workloads: Workload[] = [
  { route, kind: "usual", size: "a script, n = 20", request: () => ({ file: script(20) }) },
  { route, kind: "tenfold", size: "a script, n = 200", request: () => ({ file: script(200) }) },
  { route, kind: "limit", size: "a recording, 4 × 499,000", request: () => ({ file: recording(499_000) }) },
];
