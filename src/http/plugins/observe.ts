import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { Plugin } from "../services.ts";

/** The status that proxies log for a caller who left before the answer. */
const HUNG_UP = 499;
const PROBES = new Set(["/healthz", "/readyz", "/metrics"]);

/** The caller's `X-Request-Id`, if it is fit for a log line, or else a new one. */
export function requestId({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[\w.:=-]{1,128}$/.test(given) ? given : randomUUID();
}

/** One log line and one measurement a call, once it is over. They name the route, and never its URL or body. */
export const observe: Plugin = (app, { log, metrics }) => {
  app.addHook("onRequest", (request, reply, done) => {
    const start = performance.now();
    reply.header("x-request-id", request.id);
    reply.raw.on("close", () => {
      const ms = Math.round(1000 * (performance.now() - start)) / 1000;
      const route = request.routeOptions.url ?? "unknown";
      const method = route.replace("/v1/", "");
      const { failure } = reply;
      const status = reply.raw.headersSent ? reply.statusCode : HUNG_UP;
      metrics.observeCall(method, status, ms / 1000);
      if (failure) metrics.countRefusal(method, failure);
      const line = { requestId: request.id, verb: request.method, route, status, ms, code: failure?.code };
      if (failure?.fault) log.error({ ...line, fault: failure.fault }, "call failed");
      else log[PROBES.has(route) ? "debug" : "info"](line, "call");
    });
    done();
  });
};
