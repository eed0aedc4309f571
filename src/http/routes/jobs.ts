import { Readable } from "node:stream";
import type { FastifyRequest } from "fastify";
import type { JobDesk } from "../../jobs/desk.ts";
import { isFinal, type JobRecord } from "../../jobs/engine.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { compute } from "../compute.ts";
import { bodyOf } from "../plugins/body.ts";
import { NOT_JSON } from "../plugins/problems.ts";
import { sendFailure, sendJson } from "../send.ts";
import type { Plugin } from "../services.ts";

type ById = { Params: { id: string } };

const LONGEST_KEY = 255;
/** Proxies close a stream that is silent for long. */
const KEEP_ALIVE_MS = 15_000;
const STREAM_HEADERS = { "content-type": "text/event-stream", "cache-control": "no-cache", "x-accel-buffering": "no" };

function idempotencyKeyOf({ headers }: FastifyRequest): string | undefined {
  const key = headers["idempotency-key"]?.toString();
  if (key === undefined || (key.length > 0 && key.length <= LONGEST_KEY)) return key;
  throw new Refusal("invalid-request", `The Idempotency-Key must have 1 to ${LONGEST_KEY} characters.`);
}

/** If the store is lost, the stream just ends: the caller connects again, and then gets the refusal. */
async function* eventsOf(desk: JobDesk, records: AsyncIterable<JobRecord>): AsyncGenerator<string | Buffer> {
  let last = { summary: "", at: 0 };
  try {
    for await (const record of records) {
      if (isFinal(record.status)) return yield* ["event: finished\ndata: ", await desk.describe(record), "\n\n"];
      const summary = desk.summarize(record);
      if (summary === last.summary && Date.now() - last.at < KEEP_ALIVE_MS) continue;
      yield summary === last.summary ? ":\n\n" : `event: progress\ndata: ${summary}\n\n`;
      last = { summary, at: Date.now() };
    }
  } catch {
    return;
  }
}

export const jobs: Plugin = (app, services) => {
  const { desk, metrics, draining } = services;
  metrics.watch("jobs_unfinished", "Jobs that are queued or running; NaN while the store is out of reach.", () =>
    desk.unfinished().catch(() => Number.NaN),
  );

  app.post("/v1/jobs", async (request, reply) => {
    const { bytes, isFile } = bodyOf(request);
    if (isFile) return sendFailure(reply, NOT_JSON);
    const key = idempotencyKeyOf(request);
    const admitted = await compute(services, reply, { name: "admitJob", input: { submission: bytes } });
    if (!admitted.ok) return sendFailure(reply, admitted);
    const { route: method, fingerprint } = admitted.value;
    const record = await desk.submit({ method, owner: request.owner, fingerprint }, bytes, key);
    const job = await desk.describe(record);
    return sendJson(reply.code(202).header("location", `/v1/jobs/${record.id}`), job);
  });

  app.get<ById>("/v1/jobs/:id", async ({ params, owner }, reply) => {
    return sendJson(reply, await desk.describe(await desk.find(params.id, owner)));
  });

  app.delete<ById>("/v1/jobs/:id", async ({ params, owner }, reply) => {
    return sendJson(reply, await desk.describe(await desk.cancel(params.id, owner)));
  });

  app.get<ById>("/v1/jobs/:id/events", { exposeHeadRoute: false }, async ({ params, owner }, reply) => {
    const records = desk.follow(await desk.find(params.id, owner), () => !draining.aborted && !reply.raw.destroyed);
    return reply.headers(STREAM_HEADERS).send(Readable.from(eventsOf(desk, records), { objectMode: false }));
  });
};
