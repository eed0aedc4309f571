import type { Limits, Method } from "../contract/method.ts";
import { validate } from "../contract/validate.ts";

/** A body as the request that `design` and `verify` take. `overrides` replace the route's own limits. */
export function readRequest<Request>(method: Method<unknown, Request>, body: unknown, overrides: Limits = {}): Request {
  return method.prepare(validate(method.request, body), { ...method.limits, ...overrides });
}
