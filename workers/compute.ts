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
/** The outcomes of a bundle leave together, so the first should not wait much longer than this for the others. */
const BUNDLE_MS = 2;
/** Memory is measured after this much work, so that short tasks do not pay for it. */
const MEASURE_EVERY_MS = 50;

const { limits, recycleMb, cursor } = workerData as ThreadData;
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

/** Works through the tasks for as long as they are quick, and have not been recalled. */
export default function work(bundle: Task[]): unknown {
  const start = performance.now();
  const mayBegin = (k: number) =>
    k === 0 || (performance.now() - start < BUNDLE_MS && Atomics.compareExchange(cursor, 0, k - 1, k) === k - 1);
  const outcomes: Outcome<unknown>[] = [];
  for (let k = 0; k < bundle.length && mayBegin(k); k++) outcomes.push(perform(bundle[k]));

  const report: Report = { outcomes, bloated: isBloated(performance.now() - start) };
  const buffers = outcomes.flatMap((item) => (item.ok && item.value instanceof Uint8Array ? [item.value.buffer] : []));
  return buffers.length === 0 ? report : move({ [transferableSymbol]: buffers, [valueSymbol]: report } as never);
}
