// The `response` of a result: a simulated run, in the same words on every route.
import { z } from "zod";
import * as out from "./out.ts";

/** Every field that runs share. A route picks those that it has. */
export const responseFields = {
  times: out.times("The instants of the samples."),
  states: out.signal("The state x at each instant."),
  inputs: out.signal("The input u at each instant."),
  outputs: out.signal("The output y at each instant."),
  errors: out.signal("The output minus the reference at each instant."),
  finalState: out.vector("The state at the last sample."),
  finalInput: out.vector("The input at the last sample."),
  finalOutput: out.vector("The output at the last sample."),
  finalError: out.vector("The error at the last sample."),
  peakError: z.number().describe("The largest magnitude of any error."),
  peakErrors: out.vector("The largest magnitude of each error."),
  peakInputs: out.vector("The largest magnitude of each input."),
  rmsError: z.number().describe("The root mean square of the error's norm."),
};

type Shared = typeof responseFields;

/** The schema of a run: `times`, the shared fields that are named, and the route's own. Describe it where it is used. */
export function responseSchema<Name extends keyof Shared, Own extends z.ZodRawShape>(names: readonly Name[], own: Own) {
  const picked = Object.fromEntries(["times" as const, ...names].map((name) => [name, responseFields[name]]));
  return z.strictObject({ ...(picked as Pick<Shared, Name | "times">), ...own });
}
