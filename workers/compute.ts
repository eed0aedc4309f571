// The entry point of a computing thread.
import { getHeapStatistics } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { move, transferableSymbol, valueSymbol } from "piscina";
import { problemOf } from "../src/contract/problem.ts";
import { openApiDocument } from "../src/http/openapi/document.ts";
import type { Outcome, Progress, Report, Task, Tasks, ThreadData } from "../src/jobs/pool/protocol.ts";
import { bugFailure, failureOf } from "../src/jobs/pool/protocol.ts";
import { createTasks, payloadOf } from "../src/jobs/pool/tasks.ts";
import { Matrix, singularValues } from "../src/linalg/index.ts";

const PROGRESS_EVERY_MS = 50;
/** Memory is measured after this much work, so that short tasks do not pay for it. */
const MEASURE_EVERY_MS = 50;

const { limits, recycleMb } = workerData as ThreadData;
let reportedAt = 0;
let unmeasuredMs = 0;

function reportProgress(fraction: number, stage: string): void {
  const now = performance.now();
  if (now - reportedAt < PROGRESS_EVERY_MS) return;
  reportedAt = now;
  parentPort?.postMessage({ fraction: Math.min(1, Math.max(0, fraction || 0)), stage } satisfies Progress);
}

const tasks: Tasks = {
  ...createTasks(limits, reportProgress),
  openApi: () => payloadOf(openApiDocument()),
};

function perform({ name, input }: Task): Outcome<unknown> {
  try {
    return { ok: true, value: tasks[name](input as never) };
  } catch (error) {
    const problem = problemOf(error);
    return problem ? failureOf(problem) : bugFailure(error);
  }
}

/** WASM memory never shrinks, so one large problem would leave the thread large for good. */
function isBloated(workedMs: number): boolean {
  unmeasuredMs += workedMs;
  if (unmeasuredMs < MEASURE_EVERY_MS) return false;
  unmeasuredMs = 0;
  const { total_physical_size, external_memory } = getHeapStatistics();
  return total_physical_size + external_memory > recycleMb * 2 ** 20;
}

// The first factorization instantiates LAPACK, which no caller should wait for.
singularValues(Matrix.identity(3));

/** Without a task it only shows that the thread is warm. */
export default function work(task?: Task): unknown {
  if (!task) return undefined;
  const start = performance.now();
  const outcome = perform(task);
  const report: Report = { outcome, bloated: isBloated(performance.now() - start) };
  if (!outcome.ok || !(outcome.value instanceof Uint8Array)) return report;
  return move({ [transferableSymbol]: [outcome.value.buffer], [valueSymbol]: report } as never);
}
