import { NumericalError } from "../linalg/index.ts";
import { CAUSES, type Cause, type FieldError, Refusal } from "../numerics/refusal.ts";
import type { Check } from "./checks.ts";
import { encodeEvidence, type Json } from "./encode.ts";

/** The refusals that concern the call and not its content. All others have the status 422. */
export const CALL_CAUSES = {
  "malformed-body": { status: 400, title: "The body cannot be read" },
  unauthorized: { status: 401, title: "Valid credentials are needed" },
  "not-found": { status: 404, title: "Not found" },
  "body-too-large": { status: 413, title: "The body is too large" },
  "unsupported-media-type": { status: 415, title: "The content type is not served" },
  "rate-limited": { status: 429, title: "Too many calls" },
  "internal-error": { status: 500, title: "The service failed" },
  overloaded: { status: 503, title: "No room for more work" },
  "deadline-exceeded": { status: 504, title: "Time ran out" },
} as const;

export type CallCause = keyof typeof CALL_CAUSES;

/** A refusal as RFC 9457 has it. */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly code: Cause | CallCause;
  readonly errors?: readonly FieldError[];
  readonly evidence?: Json;
  readonly checks?: Json;
}

export class CallRefusal extends Error {
  override readonly name = "CallRefusal";
  readonly code: CallCause;

  constructor(code: CallCause, message: string) {
    super(message);
    this.code = code;
  }
}

export class VerificationFailure extends Refusal {
  readonly checks: readonly Check[];

  constructor(checks: readonly Check[]) {
    const failed = checks.filter(({ passed }) => !passed).map(({ name }) => name);
    super(
      "verification-failed",
      `The result failed its own checks (${failed.join(", ")}), so it is withheld. The problem is too ill-conditioned for double precision: ask for less, or reduce or rescale the model.`,
    );
    this.checks = checks;
  }
}

const typeOf = (code: string) => `urn:loopsmith:problem:${code}`;

export function callProblem(code: CallCause, detail: string): Problem {
  const { status, title } = CALL_CAUSES[code];
  return { type: typeOf(code), title, status, detail, code };
}

/** The problem that an error stands for, or `undefined` if it is a bug. */
export function problemOf(error: unknown): Problem | undefined {
  if (error instanceof CallRefusal) return callProblem(error.code, error.message);
  if (error instanceof NumericalError) {
    const detail = `The computation broke down: ${error.message}. Rescaling the data to moderate sizes may mend it.`;
    return problemOf(new Refusal("not-converged", detail));
  }
  if (!(error instanceof Refusal)) return undefined;
  const { code, message: detail, details } = error;
  return {
    ...{ type: typeOf(code), title: CAUSES[code], status: 422, detail, code },
    ...(details.errors && { errors: details.errors }),
    ...(details.evidence && { evidence: encodeEvidence(details.evidence) }),
    ...(error instanceof VerificationFailure && { checks: encodeEvidence(error.checks) }),
  };
}
