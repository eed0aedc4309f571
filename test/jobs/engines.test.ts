// One suite for both engines, through the service's own processes.
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { createClient } from "../../src/client/index.ts";
import { hungry, quick, SLOW_ROUTE, slow } from "../support/loads.ts";
import { contractOf } from "../support/openapi.ts";
import { hasRedis, startRedis } from "../support/redis.ts";
import { cleanUp, startService, startWorker, temporaryFolder, until } from "../support/service.ts";

/** Each gives the settings for a new, empty store. */
const ENGINES = {
  libsql: async () => ({ DATA_DIR: temporaryFolder() }),
  BullMQ: async () => ({ REDIS_URL: (await startRedis()).url }),
};

const FINAL = ["succeeded", "failed", "cancelled"];
const quickJob = { method: "feedback/lqr", request: quick };
const slowJob = (seconds) => ({ method: SLOW_ROUTE, request: slow(seconds) });
const submit = async (service, job) => (await service.post("jobs", job)).body.id;
const computing = (service, id) => until(async () => (await service.jobWhen(id, "running")).progress > 0);

for (const [engine, newStore] of Object.entries(ENGINES)) {
  const suite = describe.skipIf(engine === "BullMQ" && !hasRedis);

  suite(`jobs on ${engine}`, () => {
    let service, contract;
    beforeAll(async () => {
      service = await startService({ ...(await newStore()), MAX_JOBS: 3, MAX_JOB_BYTES: 60_000 });
      contract = contractOf((await service.send("/openapi.json")).body);
    });
    afterAll(cleanUp);
    const cancel = (id) => service.send(`/v1/jobs/${id}`, { method: "DELETE" });

    it("gives the answer of the direct route", async () => {
      const accepted = await service.post("jobs", quickJob);
      expect(contract.replyFaults("post", "/v1/jobs", accepted)).toEqual([]);
      expect([accepted.status, accepted.headers.get("location")]).toEqual([202, `/v1/jobs/${accepted.body.id}`]);
      const { result, checks } = (await service.post("feedback/lqr", quick)).body;
      const job = await service.jobWhen(accepted.body.id, ...FINAL);
      expect(job).toMatchObject({ status: "succeeded", progress: 1, answer: { result, checks } });
      const afterCancel = await cancel(job.id);
      expect(afterCancel.body).toEqual(job);
      expect(contract.replyFaults("delete", "/v1/jobs/{id}", afterCancel)).toEqual([]);
    });

    it("refuses an invalid request at once, and fails a job that has no design", async () => {
      for (const job of [
        { ...quickJob, request: {} },
        { ...quickJob, method: "no/such" },
        { ...quickJob, more: 1 },
      ]) {
        expect((await service.post("jobs", job)).body.code).toBe("invalid-request");
      }
      const id = await submit(service, { ...quickJob, request: { ...quick, plant: { A: [[1]], B: [[0]] } } });
      expect(await service.jobWhen(id, ...FINAL)).toMatchObject({
        status: "failed",
        problem: { code: "not-stabilizable" },
      });
      expect(await service.metric('loopsmith_refusals_total{code="not-stabilizable"}')).toBe(1);
      expect((await service.send("/v1/jobs/unknown")).body.code).toBe("not-found");
    });

    it("makes a retry with an Idempotency-Key safe", async () => {
      const post = (job) => service.post("jobs", job, { headers: { "idempotency-key": "order-1" } });
      const replies = await Promise.all([post(quickJob), post(quickJob), post(JSON.stringify(quickJob, null, 2))]);
      const { id } = replies[0].body;
      expect(replies.map(({ status, body }) => [status, body.id])).toEqual(Array(3).fill([202, id]));
      const job = await service.jobWhen(id, ...FINAL);
      expect((await post(quickJob)).body).toEqual(job);
      expect((await post({ ...quickJob, request: { ...quick, R: 2 } })).status).toBe(422);
    });

    it("streams progress, and then the finished job", async () => {
      const { headers, body } = await service.send(`/v1/jobs/${await submit(service, slowJob(0.8))}/events`);
      expect(headers.get("content-type")).toBe("text/event-stream");
      const events = [...body.matchAll(/event: (\w+)\ndata: (.*)\n\n/g)].map(([, name, data]) => ({
        name,
        ...JSON.parse(data),
      }));
      const fractions = events.map(({ progress }) => progress);
      expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
      expect(events.some(({ name, progress, stage }) => name === "progress" && progress > 0 && stage)).toBe(true);
      expect(events.at(-1)).toMatchObject({ name: "finished", status: "succeeded", answer: { method: SLOW_ROUTE } });
    });

    it("bounds the backlog in bytes and in count, and cancels queued and running jobs", async () => {
      const running = await submit(service, slowJob(30));
      await computing(service, running);
      const tooLarge = await service.post("jobs", slowJob(30));
      const [queued, behind] = [await submit(service, quickJob), await submit(service, quickJob)];
      for (const { status, headers } of [tooLarge, await service.post("jobs", quickJob)]) {
        expect([status, headers.get("retry-after")]).toEqual([503, "1"]);
      }
      for (const id of [queued, running]) expect((await cancel(id)).body.status).toBe("cancelled");
      expect((await service.jobWhen(behind, ...FINAL)).status).toBe("succeeded");
      await until(() => service.lines.join().includes("its task was cancelled"));
      for (const id of [queued, running]) expect(await service.jobWhen(id, ...FINAL)).not.toHaveProperty("answer");
      expect(await service.metric("loopsmith_jobs_unfinished")).toBe(0);
    });
  });

  suite(`faults of jobs on ${engine}`, () => {
    afterEach(cleanUp);

    it("finishes jobs after SIGKILL of the server, and a waiting client gets its answer", async () => {
      const settings = { ...(await newStore()), JOB_LEASE_MS: 1000 };
      const first = await startService(settings);
      const [running, queued] = [await submit(first, slowJob(0.8)), await submit(first, quickJob)];
      const waiting = createClient({ baseUrl: first.url }).wait(running);
      await computing(first, running);
      await first.stop("SIGKILL");
      const second = await startService({ ...settings, PORT: new URL(first.url).port });
      expect((await waiting).job.status).toBe("succeeded");
      expect((await second.jobWhen(queued, ...FINAL)).status).toBe("succeeded");
    });

    it("hands on the job of a worker that is stopped or killed, and fails one that outlives every worker", async () => {
      const settings = { ...(await newStore()), JOB_LEASE_MS: 1000, JOB_ATTEMPTS: 2, DRAIN_MS: 1 };
      const service = await startService({ ...settings, JOB_WORKERS: 0 });
      const id = await submit(service, slowJob(0.8));

      // An orderly stop is not counted, so the kill leaves the job its second attempt.
      for (const signal of ["SIGTERM", "SIGKILL"]) {
        await service.jobWhen(id, "queued");
        const worker = await startWorker(settings);
        await service.jobWhen(id, "running");
        expect(await worker.stop(signal)).toBe(signal === "SIGTERM" ? 0 : null);
      }
      const heir = await startWorker(settings);
      expect((await service.jobWhen(id, ...FINAL)).status).toBe("succeeded");

      const poison = await submit(service, slowJob(30));
      await service.jobWhen(poison, "running");
      await heir.stop("SIGKILL");
      await startWorker({ ...settings, JOB_ATTEMPTS: 1 });
      expect((await service.jobWhen(poison, ...FINAL)).problem.detail).toContain("worker died");
    });

    it("fails a job that kills its thread at each try, and goes on", async () => {
      const service = await startService({ ...(await newStore()), WORKER_HEAP_MB: 64, JOB_ATTEMPTS: 2 });
      const [poison, next] = [await submit(service, hungry), await submit(service, quickJob)];
      expect((await service.jobWhen(poison, ...FINAL)).problem.detail).toContain("memory");
      expect((await service.jobWhen(next, ...FINAL)).status).toBe("succeeded");
      expect(service.lines.filter((line) => line.includes("job put back"))).toHaveLength(1);
    });

    it("gives a job a deadline, and forgets it after its time", async () => {
      const service = await startService({ ...(await newStore()), JOB_DEADLINE_MS: 100, JOB_TTL_MS: 1000 });
      const post = (job) => service.post("jobs", job, { headers: { "idempotency-key": "used-twice" } });
      const { id } = (await post(slowJob(30))).body;
      expect((await service.jobWhen(id, ...FINAL)).problem.code).toBe("deadline-exceeded");
      await service.jobWhen(id, 404);
      expect((await post(quickJob)).status).toBe(202);
    });
  });
}

describe.skipIf(!hasRedis)("an outage of Redis", () => {
  afterEach(cleanUp);

  it("refuses job calls, spares direct ones, and loses no job", async () => {
    const redis = await startRedis();
    const service = await startService({ REDIS_URL: redis.url, JOB_LEASE_MS: 1000 });
    const ids = [await submit(service, slowJob(0.8)), await submit(service, quickJob)];
    await service.jobWhen(ids[0], "running");
    await redis.stop();

    for (const reply of [await service.post("jobs", quickJob), await service.send(`/v1/jobs/${ids[0]}`)]) {
      expect([reply.status, reply.body.code, reply.headers.get("retry-after")]).toEqual([503, "overloaded", "1"]);
    }
    expect((await service.post("feedback/lqr", quick)).status).toBe(200);
    for (const path of ["/readyz", "/metrics"]) expect((await service.send(path)).status).toBe(200);
    await until(() => service.lines.join().includes("outcome waits for the store"));

    await redis.restart();
    for (const id of ids) expect((await service.jobWhen(id, ...FINAL)).status).toBe("succeeded");
  });

  it("does not keep the server from starting or stopping", async () => {
    const redis = await startRedis();
    await redis.stop();
    const service = await startService({ REDIS_URL: redis.url });
    expect((await service.post("jobs", quickJob)).status).toBe(503);
    await redis.restart();
    const id = await until(() => submit(service, quickJob));
    expect((await service.jobWhen(id, ...FINAL)).status).toBe("succeeded");
    await redis.stop();
    expect(await service.stop()).toBe(0);
  });
});
