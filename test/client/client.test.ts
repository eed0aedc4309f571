import { Matrix } from "ml-matrix";
import { afterAll, beforeAll, expect, it } from "vitest";
import { readEvents } from "../../src/client/events.ts";
import { createClient, JobCancelledError } from "../../src/client/index.ts";
import { quick, SLOW_ROUTE, slow } from "../support/loads.ts";
import { cleanUp, startService } from "../support/service.ts";

let service, client;
beforeAll(async () => {
  service = await startService({ API_KEYS: "secret" });
  client = createClient({ baseUrl: service.url, apiKey: "secret" });
});
afterAll(cleanUp);

it("runs a method, on rows or on an ml-matrix", async () => {
  const { answer } = await client.run("feedback/lqr", {
    ...quick,
    plant: { ...quick.plant, A: new Matrix(quick.plant.A) },
  });
  expect(answer.result.K[0][1]).toBeCloseTo(Math.sqrt(3), 12);
  expect((await client.methods()).methods.map(({ route }) => route)).toContain("feedback/lqr");
});

it("gives a refusal as a value", async () => {
  expect(await client.run("feedback/lqr", { ...quick, dt: Number.NaN })).toMatchObject({
    ok: false,
    problem: { code: "invalid-request", errors: [{ pointer: "/dt" }] },
  });
  expect((await createClient({ baseUrl: service.url }).methods()).problem.code).toBe("unauthorized");
  expect((await client.wait("unknown")).problem.code).toBe("not-found");
});

it("runs a batch", async () => {
  const { outcomes } = await client.batch("feedback/lqr", [quick, { ...quick, R: 0 }]);
  expect(outcomes).toMatchObject([{ ok: true, answer: { method: "feedback/lqr" } }, { ok: false }]);
});

it("posts a file", async () => {
  const file = new TextEncoder().encode("A = [0 1; -2 -3]; B = [0; 1]; C = [1 0];");
  expect((await client.runFile("models/import", file)).answer.result.plant.A).toEqual([
    [0, 1],
    [-2, -3],
  ]);
});

it("submits a job and waits for it with progress", async () => {
  const seen = [];
  const outcome = await client.runAsJob(SLOW_ROUTE, slow(0.8), { onProgress: (job) => seen.push(job.progress) });
  expect(outcome.answer.result.times).toHaveLength(161);
  expect(seen.some((fraction) => fraction > 0 && fraction < 1)).toBe(true);
  const refused = await client.runAsJob("feedback/lqr", { ...quick, plant: { A: [[1]], B: [[0]] } });
  expect(refused.problem.code).toBe("not-stabilizable");
});

it("cancels the job when its caller aborts, and throws when another cancels it", async () => {
  const caller = new AbortController();
  const abort = (job) => caller.abort(job.id);
  const id = await client
    .runAsJob(SLOW_ROUTE, slow(30), { signal: caller.signal, onProgress: abort })
    .catch(() => caller.signal.reason);
  expect((await client.job(id)).job.status).toBe("cancelled");
  const cancelled = client.runAsJob(SLOW_ROUTE, slow(30), {
    onProgress: (job) => job.status === "cancelled" || client.cancel(job.id),
  });
  await expect(cancelled).rejects.toThrow(JobCancelledError);
});

it("gives up waiting for a service that stays away", async () => {
  const away = createClient({ fetch: () => Promise.reject(new TypeError("fetch failed")) });
  await expect(away.wait("any", { patienceMs: 1 })).rejects.toThrow("fetch failed");
});

it("reads events that arrive in pieces", async () => {
  const bytes = new TextEncoder().encode('event: a\ndata: "é"\n\n:\n\ndata: [1]\n\n');
  const events = [];
  for await (const data of readEvents(ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)))))
    events.push(data);
  expect(events).toEqual(["é", [1]]);
});
