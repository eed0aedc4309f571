import { answerRequest } from "../contract/answer.ts";
import type { Context } from "../contract/method.ts";
import { problemOf } from "../contract/problem.ts";
import { formatJson } from "../formats/format-json.ts";
import { readRequest } from "../formats/request.ts";
import { checkLimits, type Settings } from "../http/settings.ts";
import { limitsInForce } from "../jobs/pool/limits.ts";
import { methods } from "../methods/registry.ts";
import { readBody } from "./body.ts";
import { methodOf } from "./methods.ts";
import { UsageError } from "./usage.ts";

const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Runs `compute` with a progress line, if standard error is a terminal. */
function withProgress<T>(compute: (progress?: Context["progress"]) => T): T {
  if (!process.stderr.isTTY) return compute();
  let drawnAt = -Infinity;
  try {
    return compute((fraction, stage) => {
      if (performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      process.stderr.write(`${CLEAR_LINE}${String(Math.floor(100 * fraction)).padStart(3)}% ${stage}`);
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

/** Prints the answer or the problem as JSON. A problem's detail goes to standard error as well. */
export async function run([route, ...args]: string[], settings: Settings): Promise<number> {
  if (!route) throw new UsageError("Usage: loopsmith run <group/name> <file|->");
  const method = methodOf(route);
  checkLimits(settings, methods);
  try {
    const body = await readBody(method, args, settings);
    const request = readRequest(method, body, limitsInForce(method, settings.LIMITS));
    console.log(formatJson(withProgress((progress) => answerRequest(method, request, progress))));
    return 0;
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    console.log(formatJson(problem));
    console.error(`${problem.code}: ${problem.detail}`);
    return 1;
  }
}
