import type { z } from "zod";
import type { Limits, Method } from "../contract/method.ts";
import { validate } from "../contract/validate.ts";
import { Refusal } from "../numerics/refusal.ts";
import { respell } from "./respell.ts";

/** The plain form is read at once. Only a body that it refuses is searched for other spellings. */
function readFields(schema: z.ZodType, body: unknown): unknown {
  try {
    return validate(schema, body);
  } catch (refusal) {
    const plain = refusal instanceof Refusal ? respell(schema, body) : body;
    if (plain === body) throw refusal;
    return validate(schema, plain);
  }
}

/** A body as the request that `design` and `verify` take. `overrides` replace the route's own limits. */
export function readRequest<Request>(method: Method<unknown, Request>, body: unknown, overrides: Limits = {}): Request {
  return method.prepare(readFields(method.request, body), { ...method.limits, ...overrides });
}
