import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { answerRequest } from "../contract/answer.ts";
import type { Context, Method } from "../contract/method.ts";
import { problemOf } from "../contract/problem.ts";
import { readJson } from "../formats/json.ts";
import { readRequest } from "../formats/request.ts";
import { checkLimits, type Settings } from "../http/settings.ts";
import { limitsInForce } from "../jobs/pool/limits.ts";
import { methods } from "../methods/registry.ts";
import { formatJson } from "./json.ts";
import { methodOf } from "./methods.ts";
import { UsageError } from "./usage.ts";

const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

async function readInput(path: string): Promise<Uint8Array> {
  try {
    return await (path === "-" ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    throw new UsageError(`Cannot read ${path} (${(error as NodeJS.ErrnoException).code}).`);
  }
}

/** The body that the arguments after the route stand for. */
async function readBody(method: Method, args: string[]): Promise<unknown> {
  if (args.length !== 1) throw new UsageError(`Usage: loopsmith run ${method.route} <file|->`);
  return readJson(await readInput(args[0]));
}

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
    const request = readRequest(method, await readBody(method, args), limitsInForce(method, settings.LIMITS));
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
