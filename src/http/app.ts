import Fastify, { type FastifyInstance } from "fastify";
import { identify, limitRate, requireKey } from "./plugins/access.ts";
import { body } from "./plugins/body.ts";
import { cors } from "./plugins/cors.ts";
import { drain } from "./plugins/drain.ts";
import { observe, requestId } from "./plugins/observe.ts";
import { problems, sendError } from "./plugins/problems.ts";
import { batch } from "./routes/batch.ts";
import { docs } from "./routes/docs.ts";
import { health, metrics } from "./routes/health.ts";
import { jobs } from "./routes/jobs.ts";
import { methods } from "./routes/methods.ts";
import { workbench } from "./routes/workbench.ts";
import type { Plugin, Services } from "./services.ts";

/** In the order of their hooks. These serve every call, and their routes need no key. */
const OPEN: Plugin[] = [observe, problems, cors, drain, health, docs, workbench];
const GUARDED: Plugin[] = [identify, limitRate, requireKey, body, methods, batch, jobs, metrics];

/** The time that a caller has to send a request. */
const UPLOAD_MS = 120_000;

/** Threads validate and serialize, so Fastify's own compilers are left unloaded. */
const unused = () => () => {
  throw new Error("Routes have no Fastify schemas.");
};

export async function buildApp(services: Services): Promise<FastifyInstance> {
  const { TRUSTED_PROXIES, DEADLINE_MS } = services.settings;
  const app = Fastify({
    genReqId: requestId,
    trustProxy: TRUSTED_PROXIES.length > 0 && TRUSTED_PROXIES,
    requestTimeout: UPLOAD_MS,
    // This drops a caller who never reads its answer.
    connectionTimeout: DEADLINE_MS + UPLOAD_MS,
    return503OnClosing: false,
    frameworkErrors: sendError,
    routerOptions: { ignoreTrailingSlash: true },
    schemaController: { compilersFactory: { buildValidator: unused, buildSerializer: unused } },
  });
  app.removeAllContentTypeParsers();
  for (const plugin of OPEN) await plugin(app, services);
  await app.register(async (guarded) => {
    for (const plugin of GUARDED) await plugin(guarded, services);
  });
  return app;
}
