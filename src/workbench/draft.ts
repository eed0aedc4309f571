import type { Fields } from "../formats/json-schema.ts";

/** A request as it is being written. */
export interface Draft {
  readonly request: Fields;
  /** It changes when the request is replaced as a whole, which lays the form out afresh. */
  readonly edition: number;
  /** The name of the example that it still is. */
  readonly example?: string;
  /** Where it came from. */
  readonly notice?: string;
  /** The states of a recording, which the request has no field for, to plot estimates against. */
  readonly trueStates?: number[][];
}

let editions = 0;

export function draftOf(source?: { name?: string; request: Fields }): Draft {
  return { request: source?.request ?? {}, example: source?.name, edition: editions++ };
}
