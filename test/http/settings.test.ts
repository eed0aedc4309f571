import { availableParallelism } from "node:os";
import { expect, it } from "vitest";
import { checkLimits, readSettings } from "../../src/http/settings.ts";
import { limitsInForce } from "../../src/jobs/pool/limits.ts";

it("defaults to loopback and the cores, with keys and CORS off", () => {
  const cores = availableParallelism();
  const expected = {
    HOST: "127.0.0.1",
    PORT: 3000,
    WORKERS: cores,
    JOB_WORKERS: cores,
    API_KEYS: [],
    CORS_ORIGINS: [],
  };
  expect(readSettings({ PORT: "" })).toMatchObject(expected);
});

it("lets JOB_WORKERS follow WORKERS unless it is set", () => {
  expect(readSettings({ WORKERS: "5" }).JOB_WORKERS).toBe(5);
  expect(readSettings({ WORKERS: "5", JOB_WORKERS: "0" }).JOB_WORKERS).toBe(0);
});

it.each([
  ["PORT", "70000"],
  ["PORT", "80a"],
  ["WORKERS", "0"],
  ["DEADLINE_MS", "1.5"],
  ["DEADLINE_MS", "99999999999"],
  ["LOG_LEVEL", "loud"],
  ["API_KEYS", ","],
  ["API_KEYS", " "],
  ["CORS_ORIGINS", "example.com"],
  ["LIMITS", "states=5"],
  ["TRUSTED_PROXIES", "10.0.0/8"],
  ["REDIS_URL", "redis://["],
])("refuses %s=%j", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must be`);
});

it("names every bad setting, and no value", () => {
  const read = () => readSettings({ API_KEYS: "hunter 2", REDIS_URL: "http://:hunter@cache" });
  expect(read).toThrow(/API_KEYS.*\nREDIS_URL/);
  expect(read).not.toThrow(/hunter/);
});

it("sets limits by route and by name, and refuses one that no method has", () => {
  const methods = [
    { route: "a/b", limits: { states: 1, rules: 2 } },
    { route: "a/c", limits: { rules: 2 } },
  ];
  const settings = readSettings({ LIMITS: "*.rules=7, *.states=1e3, a/c.rules=9" });
  expect(methods.map((method) => limitsInForce(method, settings.LIMITS))).toEqual([
    { states: 1000, rules: 7 },
    { rules: 9 },
  ]);
  expect(() => checkLimits(settings, methods)).not.toThrow();
  expect(() => checkLimits(readSettings({ LIMITS: "a/c.states=5" }), methods)).toThrow("a/c.states");
});
