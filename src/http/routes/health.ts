import { CallRefusal } from "../../contract/problem.ts";
import type { Plugin } from "../services.ts";

export const health: Plugin = (app, { pool }) => {
  app.get("/healthz", async () => ({ status: "ok" }));
  app.get("/readyz", async () => {
    if (pool.warm === 0) throw new CallRefusal("overloaded", "No worker is warm yet.");
    return { status: "ok" };
  });
};

export const metrics: Plugin = (app, { pool, metrics }) => {
  metrics.watch("queue_depth", "Tasks that wait for a thread.", () => pool.waiting);
  metrics.watch("threads_warm", "Threads for direct calls that are running.", () => pool.warm);
  metrics.watch("threads_busy", "Threads for direct calls that are computing.", () => pool.busy);
  metrics.watch("threads_replaced", "Threads for direct calls replaced since the start.", () => pool.replaced);
  app.get("/metrics", async (_request, reply) => {
    return reply.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });
};
