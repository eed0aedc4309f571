import { CallRefusal } from "../contract/problem.ts";

/** Reads a body as JSON. */
export function readJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new CallRefusal("malformed-body", `The body is not JSON: ${(error as Error).message}.`);
  }
}
