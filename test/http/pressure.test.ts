import { request as httpRequest } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { denseDesign, hungry, quick, SLOW_ROUTE, slow } from "../support/loads.ts";
import { cleanUp, startService, until } from "../support/service.ts";

afterAll(cleanUp);

const reaches = (service, name, value) => until(async () => (await service.metric(`loopsmith_${name}`)) === value);

describe("a service with one thread and a short queue", () => {
  let service;
  beforeAll(async () => {
    service = await startService({ MAX_QUEUE: 2, MAX_QUEUE_BYTES: 100_000 });
  });
  afterAll(() => service.stop("SIGKILL"));

  it("refuses calls beyond its queue, and frees the thread when a caller hangs up", async () => {
    const caller = new AbortController();
    const hog = service.post(SLOW_ROUTE, slow(30), caller).catch((error) => error.name);
    await reaches(service, "threads_busy", 1);
    const waiting = [service.post("feedback/lqr", quick), service.post("feedback/lqr", quick)];
    await reaches(service, "queue_depth", 2);

    const { status, body, headers } = await service.post("feedback/lqr", quick);
    expect([status, body.code, headers.get("retry-after")]).toEqual([503, "overloaded", "1"]);
    expect((await service.send("/healthz")).status).toBe(200);

    caller.abort();
    expect(await hog).toBe("AbortError");
    expect((await Promise.all(waiting)).map((reply) => reply.status)).toEqual([200, 200]);
    expect(await service.metric("loopsmith_threads_replaced")).toBe(1);
  });

  it("bounds the bytes in progress, and gets them back from a caller who leaves", async () => {
    const headers = { "content-type": "application/json", "content-length": 95_000 };
    const upload = httpRequest(`${service.url}/v1/feedback/lqr`, { method: "POST", headers }).on("error", () => {});
    upload.write(" ".repeat(90_000));
    await reaches(service, "queue_bytes", 90_000);
    expect((await service.post("feedback/lqr", denseDesign(80))).body.code).toBe("overloaded");
    expect((await service.post("feedback/lqr", quick)).status).toBe(200);

    upload.destroy();
    await reaches(service, "queue_bytes", 0);
    expect((await service.post("feedback/lqr", denseDesign(80))).status).toBe(200);
  });

  it("bounds the answers of a batch", async () => {
    const { answers } = (await service.post("batch", { method: "feedback/lqr", requests: Array(500).fill(quick) }))
      .body;
    expect([answers.length, answers[0].method, answers[499].code]).toEqual([500, "feedback/lqr", "overloaded"]);
  });

  it("answers direct calls while jobs keep every job thread busy", async () => {
    const submit = async () => (await service.post("jobs", { method: SLOW_ROUTE, request: slow(30) })).body.id;
    const ids = [await submit(), await submit()];
    await until(async () => (await service.jobWhen(ids[0], "running")).progress > 0);
    expect((await service.post("feedback/lqr", quick)).status).toBe(200);
    const jobs = await Promise.all(ids.map((id) => service.send(`/v1/jobs/${id}`)));
    expect(jobs.map(({ body }) => body.status)).toEqual(["running", "queued"]);
  });
});

it("gives a computation a deadline, and keeps what a batch has done by then", async () => {
  const service = await startService({ DEADLINE_MS: 1500 });
  const batch = await service.post("batch", { method: SLOW_ROUTE, requests: [slow(0), slow(30), slow(0), slow(0)] });
  expect(batch.body.answers.map((item) => item.status ?? 200)).toEqual([200, 504, 504, 504]);
  const { body } = await service.post(SLOW_ROUTE, slow(30));
  expect(body).toMatchObject({ status: 504, code: "deadline-exceeded", detail: expect.stringContaining("/v1/jobs") });
  await until(async () => (await service.post("feedback/lqr", quick)).status === 200);
  await service.stop("SIGKILL");
});

it("replaces a thread that runs out of memory, and one that has grown large", async () => {
  const service = await startService({ WORKER_HEAP_MB: 64, WORKER_RECYCLE_MB: 1 });
  expect((await service.post(hungry.method, hungry.request)).body).toMatchObject({
    code: "limit-exceeded",
    detail: expect.stringContaining("memory"),
  });
  const before = await service.metric("loopsmith_threads_replaced");
  expect(before).toBeGreaterThan(0);
  expect((await service.post(SLOW_ROUTE, slow(0.3))).status).toBe(200);
  expect(await service.metric("loopsmith_threads_replaced")).toBe(before + 1);
  expect((await service.post("feedback/lqr", quick)).status).toBe(200);
  await service.stop("SIGKILL");
});

describe("SIGTERM", () => {
  it("lets running and waiting calls finish", async () => {
    const service = await startService();
    const calls = [service.post(SLOW_ROUTE, slow(0.6)), service.post(SLOW_ROUTE, slow(0.6))];
    await reaches(service, "queue_depth", 1);
    const exited = service.stop();
    expect((await Promise.all(calls)).map(({ status }) => status)).toEqual([200, 200]);
    expect(await exited).toBe(0);
    expect(service.lines.at(-1)).toContain("stopped");
  });

  it("refuses what outlasts the drain", async () => {
    const service = await startService({ DRAIN_MS: 100 });
    const call = service.post(SLOW_ROUTE, slow(30));
    await reaches(service, "threads_busy", 1);
    expect(await service.stop()).toBe(0);
    expect((await call).status).toBe(503);
  });
});
