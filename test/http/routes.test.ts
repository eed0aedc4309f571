import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { denseDesign, quick, SLOW_ROUTE, slow } from "../support/loads.ts";
import { contractOf } from "../support/openapi.ts";
import { cleanUp, startService, until } from "../support/service.ts";

let service, contract;
beforeAll(async () => {
  service = await startService({
    WORKERS: 2,
    MAX_BODY_BYTES: 2_000_000,
    MAX_BATCH: 300,
    LIMITS: "feedback/lqr.states=60",
  });
  contract = contractOf((await service.send("/openapi.json")).body);
});
afterAll(cleanUp);

describe("the service's own routes", () => {
  it.each(["/healthz", "/readyz", "/v1/methods", "/metrics"])("answers %s as documented", async (path) => {
    const reply = await service.send(path);
    expect(reply.status).toBe(200);
    expect(contract.replyFaults("get", path, reply)).toEqual([]);
  });

  it("lists the limits that are in force", async () => {
    const { methods } = (await service.send("/v1/methods")).body;
    expect(methods.find(({ route }) => route === "feedback/lqr").limits.states).toBe(60);
  });

  it("serves the docs page with all its assets", async () => {
    const links = [...(await service.send("/docs")).body.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)];
    expect(links).toHaveLength(3);
    for (const [, link] of links) expect((await service.send(link)).status).toBe(200);
  });

  it("has CORS off", async () => {
    const { headers } = await service.post("feedback/lqr", quick, { headers: { origin: "https://example.com" } });
    expect(headers.has("access-control-allow-origin")).toBe(false);
  });

  it("logs a call with its request id and without its body, and counts it", async () => {
    const refusals = () => service.metric('loopsmith_refusals_total{code="invalid-request"}');
    const before = await refusals();
    const reply = await service.post(
      "feedback/lqr?private",
      { private: 1 },
      { headers: { "x-request-id": "trace-7" } },
    );
    expect(reply.headers.get("x-request-id")).toBe("trace-7");
    const line = await until(() => service.lines.find((text) => text.includes("trace-7")));
    expect(JSON.parse(line)).toMatchObject({ route: "/v1/feedback/lqr", status: 422, code: "invalid-request" });
    expect(service.lines.join()).not.toContain("private");
    expect(await refusals()).toBe(before + 1);
    const timed = 'loopsmith_request_duration_seconds_count{method="feedback/lqr",status="422"}';
    expect(await service.metric(timed)).toBeGreaterThan(0);
  });
});

describe("bad input", () => {
  const withA = (A) => `{"plant": {"A": ${A}, "B": [[0], [1]]}, "Q": 1, "R": 1}`;
  const deep = "[".repeat(200_000) + "]".repeat(200_000);

  it.each([
    ["cut-off JSON", withA("[[0, 1], [0, 0]]").slice(0, -5), "malformed-body"],
    ["no body", "", "malformed-body"],
    ["ragged rows", withA("[[0, 1], [0]]"), "invalid-request"],
    ["1e999", withA("[[0, 1e999], [0, 0]]"), "invalid-request"],
    ["a null entry", withA("[[0, null], [0, 0]]"), "invalid-request"],
    ["a misspelt field", { ...quick, r: 1 }, "invalid-request"],
    ["a field named __proto__", '{"__proto__": {"Q": 1}}', "invalid-request"],
    ["a zero denominator", { ...quick, plant: { num: [1], den: [0] } }, "invalid-request"],
    ["a list for a request", [], "invalid-request"],
    ["too many states", denseDesign(61), "limit-exceeded"],
    ["too large a body", " ".repeat(3_000_000), "body-too-large"],
  ])("refuses %s", async (_, request, code) => {
    const reply = await service.post("feedback/lqr", request);
    expect(reply.body).toMatchObject({ code, status: reply.status });
    expect(reply.headers.get("content-type")).toBe("application/problem+json");
    expect(contract.replyFaults("post", "/v1/feedback/lqr", reply)).toEqual([]);
  });

  it("refuses deep nesting, also in a job and in a batch", async () => {
    const bodies = {
      "feedback/lqr": withA(deep),
      jobs: `{"method": "feedback/lqr", "request": ${withA(deep)}}`,
      batch: `{"method": "feedback/lqr", "requests": [${withA(deep)}]}`,
    };
    for (const [route, body] of Object.entries(bodies))
      expect([400, 422]).toContain((await service.post(route, body)).status);
  });

  it("refuses too large a body whose length was not declared", async () => {
    const body = new Blob([" ".repeat(3_000_000)]).stream();
    const init = { method: "POST", headers: { "content-type": "application/json" }, body, duplex: "half" };
    expect((await service.send("/v1/feedback/lqr", init)).status).toBe(413);
    await until(async () => (await service.metric("loopsmith_queue_bytes")) === 0);
  });

  it.each(["1e300", "-1e300", "1e-300"])("answers or refuses entries of %s", async (x) => {
    expect([200, 422]).toContain((await service.post("feedback/lqr", withA(`[[${x}, ${x}], [1, ${x}]]`))).status);
  });

  it.each([
    { "content-type": "application/x-www-form-urlencoded" },
    { "content-type": "text/plain" },
    { "content-type": "application/octet-stream" },
    { "content-encoding": "gzip" },
  ])("refuses %j", async (headers) => {
    expect((await service.post("feedback/lqr", quick, { headers })).body.code).toBe("unsupported-media-type");
  });

  it("refuses an unknown route, and says which verb a method takes", async () => {
    expect((await service.post("feedback/lqg", quick)).body).toMatchObject({ status: 404, code: "not-found" });
    expect((await service.send("/v1/feedback/lqr")).body.detail).toContain("takes POST");
    expect((await service.send(`/v1/jobs/${"x".repeat(500)}`)).body.code).toBe("not-found");
  });
});

it("gives each of many calls its own answer, and holds none of them behind a slow one that looked light", async () => {
  const caller = new AbortController();
  const gain = async (k) =>
    Math.round((await service.post("feedback/lqr", { ...quick, R: 1 / k ** 2 })).body.result.K[0][0]);
  const numbers = Array.from({ length: 120 }, (_, k) => k + 1);
  expect(await Promise.all(numbers.map(gain))).toEqual(numbers);

  const before = numbers.slice(0, 60).map(gain);
  const hog = service.post(SLOW_ROUTE, { ...slow(0), times: [0, 60_000] }, caller).catch((error) => error.name);
  expect(await Promise.all([...before, ...numbers.slice(60).map(gain)])).toEqual(numbers);
  caller.abort();
  expect(await hog).toBe("AbortError");
});

describe("a batch", () => {
  it("answers in order, and one refusal does not fail the rest", async () => {
    const requests = Array.from({ length: 300 }, (_, k) => ({ ...quick, R: k === 17 ? -1 : 1 / (k + 1) ** 2 }));
    const reply = await service.post("batch", { method: "feedback/lqr", requests });
    expect(contract.replyFaults("post", "/v1/batch", reply)).toEqual([]);
    const gains = reply.body.answers.map((item) => item.code ?? Math.round(item.result.K[0][0]));
    expect(gains).toEqual(requests.map((_, k) => (k === 17 ? "invalid-request" : k + 1)));
  });

  it("gives an item what the direct route gives", async () => {
    const items = [JSON.stringify(denseDesign(60)), JSON.stringify(denseDesign(61)), '{"Q": 1e999}', "null"];
    const { answers } = (await service.post("batch", `{"method": "feedback/lqr", "requests": [${items}]}`)).body;
    for (const [k, item] of items.entries()) {
      expect({ ...answers[k], meta: 0 }).toEqual({ ...(await service.post("feedback/lqr", item)).body, meta: 0 });
    }
  });

  it("may be empty, but needs a method and has a limit", async () => {
    const post = async (method, length) =>
      (await service.post("batch", { method, requests: Array(length).fill({}) })).body;
    expect(await post("feedback/lqr", 0)).toEqual({ answers: [] });
    expect(await post("feedback/lqg", 1)).toMatchObject({ code: "invalid-request", errors: [{ pointer: "/method" }] });
    expect(await post("feedback/lqr", 301)).toMatchObject({ code: "limit-exceeded" });
  });
});
