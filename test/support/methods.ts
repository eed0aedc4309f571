// Runs methods in-process, through JSON both ways, as a caller would see them.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { answerRequest } from "../../src/contract/answer.ts";
import { encodeResult } from "../../src/contract/encode.ts";
import { problemOf } from "../../src/contract/problem.ts";
import { validate } from "../../src/contract/validate.ts";
import { readRequest } from "../../src/formats/request.ts";
import { expectationFaults } from "./matchers.ts";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** `{status, body}` as the service would send them. The request may hold Matrix values. A bug throws. */
export function call(method, request, progress?) {
  const body = throughJson(encodeResult(request));
  try {
    return { status: 200, body: throughJson(answerRequest(method, readRequest(method, body), progress)) };
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    return { status: problem.status, body: throughJson(problem) };
  }
}

/** The answer, with its `result` read back by the route's schema, so that matrices are Matrix values again. */
export function answer(method, request, progress?) {
  const { status, body } = call(method, request, progress);
  const failed = body.checks?.filter((check) => !check.passed);
  if (status !== 200) throw new Error(`${body.code}: ${body.detail} ${failed ? JSON.stringify(failed) : ""}`);
  return { ...body, result: validate(method.result, body.result) };
}

/** The problem for a request that must be refused. */
export function refusal(method, request) {
  const { status, body } = call(method, request);
  expect(status, "the request was answered").not.toBe(200);
  return body;
}

/** The names of the checks that fail once `spoil(result)` has replaced some fields of a right result. */
export function failedChecks(method, request, spoil) {
  const { result } = answer(method, request);
  const prepared = readRequest(method, throughJson(encodeResult(request)));
  const failing = (candidate) => method.verify(prepared, candidate).filter((check) => !check.passed);
  expect(failing(result)).toEqual([]);
  return failing({ ...result, ...spoil(result) }).map((check) => check.name);
}

const folder = new URL("../cases/", import.meta.url);

export const cases = readdirSync(folder).flatMap((file) =>
  JSON.parse(readFileSync(new URL(file, folder), "utf8")).map((item) => ({ ...item, card: file.replace(".json", "") })),
);

/** Declares a test for each example of a method, and for each case that is posted to its route. */
export function testExamplesAndCases(method) {
  describe(method.route, () => {
    for (const { name, request } of method.examples) {
      it(`answers the example "${name}"`, () => expect(answer(method, request).method).toBe(method.route));
    }
    for (const item of cases.filter(({ route }) => route === method.route)) {
      it(`passes ${item.card}/${item.name}`, () => {
        const { status, body } = call(method, item.request);
        const failed = JSON.stringify(body.checks?.filter((check) => !check.passed) ?? "");
        expect(status, `${body.detail} ${failed}`).toBe(item.status ?? 200);
        if (status === 200) validate(method.result, body.result);
        expect(expectationFaults(body, item.expect)).toEqual([]);
      });
    }
  });
}
