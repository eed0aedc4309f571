import type { z } from "zod";
import type { Check } from "./checks.ts";

/** What a design may tell its caller while it runs. */
export interface Context {
  /** `fraction` runs from 0 to 1. It is cheap, so call it as often as is natural. */
  progress(fraction: number, stage: string): void;
  /** `code` is kebab-case and stable. */
  warn(code: string, message: string): void;
}

/** A context whose progress covers the part from `start` to `end` of the whole. */
export const partOf = ({ progress, warn }: Context, start: number, end: number): Context => ({
  progress: (fraction, stage) => progress(start + (end - start) * fraction, stage),
  warn,
});

/** The largest sizes that a route takes, by name. An operator can set each one. */
export type Limits = Readonly<Record<string, number>>;

export interface Example {
  readonly name: string;
  /** As it is posted. */
  readonly request: Readonly<Record<string, unknown>>;
}

/** A route. Its HTTP handler, OpenAPI entry, jobs, CLI command, client types and workbench page all follow from this. */
export interface Method<Fields = unknown, Request = unknown, Result = unknown, L extends Limits = Limits> {
  /** `group/name` */
  readonly route: string;
  readonly summary: string;
  /** A few sentences of Markdown: the equation, the signs, what is guaranteed. */
  readonly description: string;
  readonly request: z.ZodType<Fields>;
  readonly result: z.ZodType<Result>;
  readonly examples: readonly Example[];
  readonly limits: L;
  /** The route also takes a file's bytes as its body: they become the field `file`, and the query the other fields. */
  readonly acceptsFile?: boolean;
  /** Reads the fields against each other: sizes, limits, defaults, the plant's form. It designs nothing. */
  prepare(fields: Fields, limits: L): Request;
  /** Throws a Refusal where there is no result. */
  design(request: Request, context: Context): Result;
  /** The certificate, from the request and the result alone and by another road than the design's. */
  verify(request: Request, result: Result): Check[];
}

export function defineMethod<Fields, Request, Result, L extends Limits>(
  method: Omit<Method<Fields, Request, NoInfer<Result>, L>, "result"> & { readonly result: z.ZodType<Result> },
): Method<Fields, Request, Result, L> {
  return method;
}
