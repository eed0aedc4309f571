import { runBatch } from "../../jobs/batch.ts";
import { bytesOf, type Outcome, type Payload } from "../../jobs/pool/protocol.ts";
import { compute, supervise } from "../compute.ts";
import { bodyOf } from "../plugins/body.ts";
import { NOT_JSON } from "../plugins/problems.ts";
import { sendFailure, sendJson } from "../send.ts";
import type { Plugin } from "../services.ts";

/** Splices the finished JSON of the items together, without reading it. */
function joinAnswers(outcomes: readonly Outcome<Payload>[]): Buffer {
  const items = outcomes.flatMap((outcome) => [",", outcome.ok ? outcome.value : outcome.body]).slice(1);
  return Buffer.concat(['{"answers":[', ...items, "]}"].map(bytesOf));
}

export const batch: Plugin = (app, services) => {
  const { pool, settings, metrics, log } = services;
  // Two items a thread, so that none of them waits for the event loop.
  const options = { width: 2 * settings.WORKERS, mostBytes: settings.MAX_QUEUE_BYTES };

  app.post("/v1/batch", async (request, reply) => {
    const start = performance.now();
    const { bytes, isFile } = bodyOf(request);
    if (isFile) return sendFailure(reply, NOT_JSON);
    const input = { body: bytes, most: settings.MAX_BATCH };
    const split = await compute(services, reply, { name: "splitBatch", input });
    if (!split.ok) return sendFailure(reply, split);

    const { route, items } = split.value;
    const all = await supervise(services, reply, runBatch(pool, route, items, options), performance.now() - start);
    if (!all.ok) return sendFailure(reply, all);
    for (const failure of all.value.filter((outcome) => !outcome.ok)) {
      metrics.countRefusal(route, failure);
      if (failure.fault) log.error({ requestId: request.id, route, fault: failure.fault }, "batch item failed");
    }
    return sendJson(reply, joinAnswers(all.value));
  });
};
