// Whatever is done to a route's example, the reply is a verified answer or a refusal, as the OpenAPI document has them.
import { expect, it } from "vitest";
import { openApiDocument } from "../../src/http/openapi/document.ts";
import { methods } from "../../src/methods/registry.ts";
import { call } from "../support/methods.ts";
import { contractOf } from "../support/openapi.ts";

const contract = contractOf(openApiDocument());

const isNumeric = (value) => typeof value === "number" || (Array.isArray(value) && value.every(isNumeric));
const scaled = (value, factor) => (Array.isArray(value) ? value.map((item) => scaled(item, factor)) : value * factor);

/** Other values for a field, by name. */
function replacements(value) {
  const changes = { dropped: undefined, "of another type": typeof value === "string" ? 7 : "x" };
  if (Array.isArray(value)) {
    Object.assign(changes, { emptied: [], shortened: value.slice(1), lengthened: [...value, value[0]] });
    if (Array.isArray(value[0])) changes["without a column"] = value.map((row) => row.slice(1));
  }
  if (isNumeric(value)) for (const factor of [1e12, 1e-12, 0]) changes[`times ${factor}`] = scaled(value, factor);
  return Object.entries(changes);
}

/** Every `[description, value]` that differs from this one in one field. Of a list of objects, the first is changed. */
function mutations(value, path = "") {
  if (Array.isArray(value)) {
    const inner = isNumeric(value) ? [] : mutations(value[0], `${path}/0`);
    return inner.map(([what, item]) => [what, value.with(0, item)]);
  }
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, field]) => {
    const own = replacements(field).map(([what, item]) => [`${path}/${key} ${what}`, item]);
    return [...own, ...mutations(field, `${path}/${key}`)].map(([what, item]) => [what, { ...value, [key]: item }]);
  });
}

function faultsOf(method, request) {
  try {
    const { status, body } = call(method, request);
    const headers = new Headers({ "content-type": status === 200 ? "application/json" : "application/problem+json" });
    const isVerified = status !== 200 || body.checks.every(({ passed }) => passed);
    const faults = contract.replyFaults("post", `/v1/${method.route}`, { status, headers, body });
    return status < 500 && isVerified ? faults : [`status ${status}`];
  } catch (error) {
    return [error.stack.split("\n").slice(0, 3).join(" ")];
  }
}

it.each(methods)("$route answers or refuses every mutation of its example", (method) => {
  const changed = mutations(method.examples[0].request);
  expect(changed.length).toBeGreaterThan(1);
  expect(changed.flatMap(([what, request]) => faultsOf(method, request).map((fault) => `${what}: ${fault}`))).toEqual(
    [],
  );
});
