import { z } from "zod";
import { type FieldError, Refusal } from "../numerics/refusal.ts";
import { kindOf } from "./decode.ts";

const MOST_ERRORS = 8;
const LONGEST_NAME = 80;

export function pointerOf(path: readonly PropertyKey[]): string {
  return path
    .map((key) => `/${String(key).slice(0, LONGEST_NAME).replaceAll("~", "~0").replaceAll("/", "~1")}`)
    .join("");
}

const TYPES: Record<string, string> = {
  number: "a finite number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
  record: "an object",
};

function describeBound(word: string, bound: number | bigint, origin: string): string {
  if (origin === "array") return `must have ${word} ${bound} entries`;
  return origin === "string" ? `must have ${word} ${bound} characters` : `must be ${word} ${bound}`;
}

/** Words an issue so that it reads on from the field's name. */
const wording: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return "is required";
  const choices = (values: readonly unknown[]) => `must be one of ${values.map((v) => JSON.stringify(v)).join(", ")}`;
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPES[issue.expected] ?? issue.expected}, not ${kindOf(issue.input)}`;
    case "too_small":
      return describeBound(issue.inclusive === false ? "above" : "at least", issue.minimum, issue.origin);
    case "too_big":
      return describeBound(issue.inclusive === false ? "below" : "at most", issue.maximum, issue.origin);
    case "invalid_value":
      return choices(issue.values);
    case "invalid_union":
      return Array.isArray(issue.options) ? choices(issue.options) : "has none of the forms that this field takes";
    default:
      return "is not valid";
  }
};

// Set once: options on each parse would cost a small request more than the parse itself.
z.config({ customError: wording });

function errorsOf(issue: z.core.$ZodIssue, parent: readonly PropertyKey[] = []): FieldError[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    return issue.keys
      .slice(0, MOST_ERRORS)
      .map((key) => ({ pointer: pointerOf([...path, key]), detail: "is not a known field" }));
  }
  if (issue.code === "invalid_union") {
    // The form that was read furthest is the one that the caller meant.
    const depth = (issues: z.core.$ZodIssue[]) =>
      Math.min(...issues.slice(0, MOST_ERRORS).map((inner) => inner.path.length));
    const [meant] = issue.errors.filter((issues) => depth(issues) > 0).sort((a, b) => depth(b) - depth(a));
    if (meant) return meant.slice(0, MOST_ERRORS).flatMap((inner) => errorsOf(inner, path));
  }
  return [{ pointer: pointerOf(path), detail: issue.message }];
}

/** The value as its schema reads it, or an `invalid-request` that names the first few bad fields. */
export function validate<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const errors = parsed.error.issues
    .slice(0, MOST_ERRORS)
    .flatMap((issue) => errorsOf(issue))
    .slice(0, MOST_ERRORS);
  const detail = errors.map(({ pointer, detail }) => `${pointer || "The request"} ${detail}`).join("; ");
  throw new Refusal("invalid-request", `${detail}.`, { errors });
}
