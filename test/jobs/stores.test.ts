// What is particular to each engine's store.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import Database from "libsql";
import pino from "pino";
import { afterEach, expect, it } from "vitest";
import { JobDatabase } from "../../src/jobs/embedded/database.ts";
import { RedisEngine } from "../../src/jobs/redis/engine.ts";
import { SCRIPTS } from "../../src/jobs/redis/scripts.ts";
import { quick } from "../support/loads.ts";
import { hasRedis, startRedis } from "../support/redis.ts";
import { cleanUp, root, startService, temporaryFolder, until } from "../support/service.ts";

const options = { ttlMs: 60_000, leaseMs: 500, mostJobs: 10, mostBytes: 1000 };
const job = { id: "one", method: "feedback/lqr", owner: "", fingerprint: "" };
const body = Buffer.from("{}");
const progress = { fraction: 0.5, stage: "half" };

afterEach(cleanUp);

// The fixture is never made anew: a later format gets a fixture of its own beside it.
it("takes up a saved store of format 1", async () => {
  const DATA_DIR = temporaryFolder();
  copyFileSync(join(root, "test/fixtures/jobs-format-1.db"), join(DATA_DIR, "jobs.db"));
  const service = await startService({ DATA_DIR });
  const headers = { "idempotency-key": "saved" };
  const saved = (await service.post("jobs", { method: "feedback/lqr", request: quick }, { headers })).body;
  expect([saved.status, saved.answer.meta.version]).toEqual(["succeeded", "0.1.0"]);
  expect((await service.send("/v1/jobs/was-cancelled")).body.status).toBe("cancelled");
  for (const id of ["was-running", "was-queued"]) {
    expect((await service.jobWhen(id, "succeeded")).answer.result.K[0][0]).toBeCloseTo(1);
  }
});

it("does not start on a store of a later format", async () => {
  const DATA_DIR = temporaryFolder();
  new Database(join(DATA_DIR, "jobs.db")).exec("PRAGMA user_version = 99");
  await expect(startService({ DATA_DIR })).rejects.toThrow(/ended with 2:\n.*its format is 99/);
});

it("heeds only the latest attempt, and the first end", () => {
  const database = new JobDatabase({ ...options, leaseMs: 0, path: join(temporaryFolder(), "jobs.db") });
  database.create(job, body);
  const [silent, heir] = [database.claim(), database.claim()];
  database.release(silent, true);
  expect([database.beat(silent, progress), database.beat(heir, progress), heir.attempt]).toEqual([false, true, 2]);
  database.finish(job.id, "cancelled", body);
  database.finish(job.id, "succeeded", body);
  expect([database.read(job.id).status, database.beat(heir, progress)]).toEqual(["cancelled", false]);
});

it("deletes an expired job with its outcome", () => {
  const database = new JobDatabase({ ...options, ttlMs: 0, path: join(temporaryFolder(), "jobs.db") });
  database.create(job, body);
  database.finish(job.id, "succeeded", body);
  database.expire();
  expect([database.read(job.id), database.payload(job.id)]).toEqual([undefined, undefined]);
});

it.skipIf(!hasRedis)("runs a job whose server died between storing it in Redis and telling BullMQ", async () => {
  const { url } = await startRedis();
  const redis = new Redis(url);
  const keys = ["job:one", "backlog", "outbox"].map((key) => `loopsmith:1:${key}`);
  await redis.eval(SCRIPTS.create, 3, ...keys, job.id, job.method, "", "", body, 10, 1000);
  redis.disconnect();

  const engine = await new RedisEngine(url, options, pino({ level: "silent" })).connect();
  const stop = engine.dispatch(1, ({ id }) => engine.finish(id, "succeeded", body));
  await until(async () => (await engine.read(job.id)).status === "succeeded");
  expect(await engine.unfinished()).toBe(0);
  stop();
  await engine.close();
});
