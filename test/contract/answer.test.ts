import { expect, it } from "vitest";
import { z } from "zod";
import { atMost, defineMethod, out } from "../../src/contract/index.ts";
import { call } from "../support/methods.ts";

const reciprocal = defineMethod({
  route: "test/reciprocal",
  summary: "",
  description: "",
  request: z.strictObject({ x: z.number(), numerator: z.number().default(1), limit: z.number().default(0) }),
  result: z.strictObject({ y: out.extended("") }),
  examples: [],
  limits: {},
  prepare: (fields) => fields,
  design: ({ x, numerator }) => ({ y: numerator / x }),
  verify: ({ x, limit }) => [atMost("small", x, limit)],
});

it("writes an infinite value as text", () => {
  expect(call(reciprocal, { x: 0 }).body.result).toEqual({ y: "Infinity" });
});

it("never answers with a NaN", () => {
  expect(call(reciprocal, { x: 0, numerator: 0 })).toMatchObject({ status: 422, body: { code: "not-converged" } });
});

it("withholds a result that fails a check, and sends the checks", () => {
  const { status, body } = call(reciprocal, { x: 2 });
  expect(status).toBe(422);
  expect(body).toMatchObject({
    code: "verification-failed",
    checks: [{ name: "small", passed: false, value: 2, limit: 0 }],
  });
  expect(body.result).toBeUndefined();
});

it("treats a result without checks as a bug", () => {
  expect(() => call({ ...reciprocal, verify: () => [] }, { x: 0 })).toThrow("without checks");
});
