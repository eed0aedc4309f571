import { createRequire } from "node:module";
import { encodeEvidence, encodeResult, type Json } from "./encode.ts";
import type { Context, Method } from "./method.ts";
import { VerificationFailure } from "./problem.ts";

export const VERSION = (createRequire(import.meta.url)("#package") as { version: string }).version;

export interface Warning {
  readonly code: string;
  readonly message: string;
}

/** The body of a 200. */
export interface Answer {
  readonly method: string;
  readonly result: Json;
  readonly checks: Json;
  readonly warnings: readonly Warning[];
  readonly meta: { readonly version: string; readonly computeMs: number };
}

/** Designs and verifies a prepared request. A result without checks, or with one that fails, is never an answer. */
export function answerRequest(method: Method, request: unknown, progress: Context["progress"] = () => {}): Answer {
  const start = performance.now();
  const warnings: Warning[] = [];
  const result = method.design(request, { progress, warn: (code, message) => warnings.push({ code, message }) });
  const encoded = encodeResult(result);
  const checks = method.verify(request, result);
  if (checks.length === 0) throw new Error(`${method.route} gave a result without checks`);
  if (!checks.every(({ passed }) => passed)) throw new VerificationFailure(checks);
  const meta = { version: VERSION, computeMs: Math.round(1000 * (performance.now() - start)) / 1000 };
  return { method: method.route, result: encoded, checks: encodeEvidence(checks), warnings, meta };
}
