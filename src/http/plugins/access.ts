// Who may call, and how often.
import { createHash, timingSafeEqual } from "node:crypto";
import { CallRefusal } from "../../contract/problem.ts";
import type { Plugin } from "../services.ts";

const digestOf = (key: string) => createHash("sha256").update(key).digest();

/** Sets `request.owner`. Digests have one length and every key is compared, so the time tells nothing. */
export const identify: Plugin = (app, { settings }) => {
  app.decorateRequest("owner", "");
  const keys = settings.API_KEYS.map(digestOf);
  if (keys.length === 0) return;
  app.addHook("onRequest", (request, _reply, done) => {
    const given = digestOf(/^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1] ?? "");
    if (keys.filter((key) => timingSafeEqual(key, given)).length > 0) request.owner = given.toString("hex");
    done();
  });
};

/** It runs before `requireKey`, so that guessing keys is limited too. */
export const limitRate: Plugin = async (app, { settings: { RATE_LIMIT } }) => {
  if (RATE_LIMIT === 0) return;
  await app.register(import("@fastify/rate-limit"), {
    global: false,
    max: RATE_LIMIT,
    timeWindow: 60_000,
    keyGenerator: (request) => request.owner || request.ip,
    addHeadersOnExceeding: { "x-ratelimit-limit": false, "x-ratelimit-remaining": false, "x-ratelimit-reset": false },
    errorResponseBuilder: (_request, { after }) =>
      new CallRefusal("rate-limited", `The limit is ${RATE_LIMIT} calls a minute. Try again in ${after}.`),
  });
  app.addHook("onRequest", app.rateLimit());
};

export const requireKey: Plugin = (app, { settings }) => {
  if (settings.API_KEYS.length === 0) return;
  app.addHook("onRequest", (request, reply, done) => {
    if (request.owner) return done();
    reply.header("www-authenticate", "Bearer");
    done(new CallRefusal("unauthorized", "Send a valid API key in the header Authorization: Bearer <key>."));
  });
};
