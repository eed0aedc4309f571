import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { warnIfExposed } from "../../src/http/server.ts";
import { quick } from "../support/loads.ts";
import { cleanUp, startService, until } from "../support/service.ts";

const as = (key) => ({ headers: { authorization: `Bearer ${key}` } });
const origin = "https://plants.example";
let service;
beforeAll(async () => {
  const API_KEYS = "key-of-ada, key-of-bob,key-of-eve";
  service = await startService({ API_KEYS, RATE_LIMIT: 30, CORS_ORIGINS: origin, JOB_WORKERS: 0, LOG_LEVEL: "debug" });
});
afterAll(cleanUp);

it("needs a key for /v1 and /metrics, and none for the probes and the docs", async () => {
  for (const init of [{}, as("key-of-ad"), as("key-of-adam"), { headers: { authorization: "key-of-ada" } }]) {
    const { body, headers } = await service.post("feedback/lqr", quick, init);
    expect([body.code, headers.get("www-authenticate")]).toEqual(["unauthorized", "Bearer"]);
  }
  for (const path of ["/v1/methods", "/v1/jobs/1", "/metrics"]) expect((await service.send(path)).status).toBe(401);
  for (const path of ["/healthz", "/readyz", "/openapi.json", "/docs"])
    expect((await service.send(path)).status).toBe(200);
  expect((await service.post("feedback/lqr", quick, as("key-of-bob"))).status).toBe(200);
});

it("shows a job only to its key, and keeps idempotency keys apart", async () => {
  const submit = async (key) => {
    const headers = { ...as(key).headers, "idempotency-key": "same" };
    return (await service.post("jobs", { method: "feedback/lqr", request: quick }, { headers })).body.id;
  };
  const id = await submit("key-of-ada");
  expect(await submit("key-of-bob")).not.toBe(id);
  for (const [method, suffix] of [
    ["GET", ""],
    ["GET", "/events"],
    ["DELETE", ""],
  ]) {
    expect((await service.send(`/v1/jobs/${id}${suffix}`, { method, ...as("key-of-bob") })).status).toBe(404);
  }
  expect((await service.send(`/v1/jobs/${id}`, as("key-of-ada"))).body.status).toBe("queued");
});

it("limits the rate of each key by itself", async () => {
  const replies = await Promise.all(
    Array.from({ length: 32 }, () => service.post("feedback/lqr", quick, as("key-of-eve"))),
  );
  const refused = replies.filter(({ status }) => status !== 200);
  expect(refused.map(({ status, body }) => `${status} ${body.code}`)).toEqual(["429 rate-limited", "429 rate-limited"]);
  expect(Number(refused[0].headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await service.post("feedback/lqr", quick, as("key-of-ada"))).status).toBe(200);
});

it("lets the listed origins in, without a key for the preflight", async () => {
  const allowed = async (from) => {
    const headers = { origin: from, "access-control-request-method": "POST" };
    return (await service.send("/v1/feedback/lqr", { method: "OPTIONS", headers })).headers.get(
      "access-control-allow-origin",
    );
  };
  expect([await allowed(origin), await allowed("https://other.example")]).toEqual([origin, null]);
  const { headers } = await service.post("feedback/lqr", quick, { headers: { origin } });
  expect(headers.get("access-control-allow-origin")).toBe(origin);
});

it("never logs a key", async () => {
  await service.post("feedback/lqr", quick, { headers: { ...as("key-of-ada").headers, "x-request-id": "the-last" } });
  await until(() => service.lines.join().includes("the-last"));
  expect(service.lines.join()).not.toMatch(/key-of|beyond loopback/);
});

it("warns of listening beyond loopback without keys", () => {
  const warns = (address, keys = []) => {
    const log = { warn: vi.fn() };
    warnIfExposed(address, keys, log);
    return log.warn.mock.calls.length > 0;
  };
  expect(["0.0.0.0", "::", "192.0.2.1", "127.0.0.1", "::1"].filter((address) => warns(address))).toEqual([
    "0.0.0.0",
    "::",
    "192.0.2.1",
  ]);
  expect(warns("0.0.0.0", ["key"])).toBe(false);
});
