// What passes between the event loop and its threads. Bodies cross as bytes, and are read only on the far side.
import type { Example, Limits } from "../../contract/method.ts";
import { type CallCause, callProblem, type Problem } from "../../contract/problem.ts";
import type { LimitOverride } from "./limits.ts";

/** Finished JSON. A short one crosses threads fastest as text, a long one as bytes that are moved and not copied. */
export type Payload = string | Uint8Array;

/** From this many bytes on, moving is cheaper than copying. */
export const MOVE_FROM = 1 << 15;

export interface MethodEntry {
  readonly route: string;
  readonly summary: string;
  readonly description: string;
  readonly acceptsFile: boolean;
  /** As they are in force. */
  readonly limits: Limits;
  readonly examples: readonly Example[];
}

/** What a thread can be asked. A long `body` is moved to the thread, and is empty afterwards. */
export interface Tasks {
  /** With `query`, the body is a file and not JSON. */
  answer(input: { route: string; body: Uint8Array; query?: Record<string, unknown> }): Payload;
  splitBatch(input: { body: Uint8Array; most: number }): { route: string; items: Uint8Array[] };
  answerItem(input: { route: string; body: Uint8Array }): Payload;
  /** Validates `{method, request}` without designing. Equal submissions have equal fingerprints. */
  admitJob(input: { submission: Uint8Array }): { route: string; fingerprint: string };
  answerJob(input: { body: Uint8Array }): Payload;
  listMethods(input: object): MethodEntry[];
  openApi(input: object): Payload;
}

export type TaskName = keyof Tasks;
export type TaskValue<Name extends TaskName> = ReturnType<Tasks[Name]>;

export interface Task<Name extends TaskName = TaskName> {
  readonly name: Name;
  readonly input: Parameters<Tasks[Name]>[0];
}

export interface Failure {
  readonly ok: false;
  readonly status: number;
  readonly code: Problem["code"];
  /** The problem document. */
  readonly body: string;
  /** For the log alone: the stack of a bug, or why a thread died. */
  readonly fault?: string;
  /** The thread died, so another try may go better. */
  readonly crashed?: boolean;
}

export type Outcome<Value> = { readonly ok: true; readonly value: Value } | Failure;

export interface Report {
  /** Of the first tasks, or of all. */
  readonly outcomes: Outcome<unknown>[];
  /** The thread holds so much memory that it should be replaced. */
  readonly bloated: boolean;
}

export interface Progress {
  readonly fraction: number;
  readonly stage: string;
}

export interface ThreadData {
  readonly limits: readonly LimitOverride[];
  readonly recycleMb: number;
  /** Shared memory: the index of the task in hand. The event loop sets it to −1 to keep the thread from the next. */
  readonly cursor: Int32Array;
}

export function failureOf(problem: Problem): Failure {
  return { ok: false, status: problem.status, code: problem.code, body: JSON.stringify(problem) };
}

export const callFailure = (code: CallCause, detail: string): Failure => failureOf(callProblem(code, detail));

export function bugFailure(error: unknown): Failure {
  const detail = "This is a bug in the service, not in the request. Please report it together with the request.";
  return { ...callFailure("internal-error", detail), fault: (error instanceof Error && error.stack) || String(error) };
}

export const bytesOf = (payload: Payload): Buffer =>
  typeof payload === "string" ? Buffer.from(payload) : Buffer.from(payload.buffer, payload.byteOffset, payload.length);
