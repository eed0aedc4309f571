// Every method against the OpenAPI document, and every request in the docs, over HTTP.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { GROUPS, groupOf, openApiDocument } from "../../src/http/openapi/document.ts";
import { methods } from "../../src/methods/registry.ts";
import { contractOf } from "../support/openapi.ts";
import { cleanUp, root, startService } from "../support/service.ts";

const document = JSON.parse(JSON.stringify(openApiDocument()));
const contract = contractOf(document);
let service;
beforeAll(async () => {
  service = await startService();
});
afterAll(cleanUp);

/** Every object inside a value, with its path. */
function* objectsIn(value, path = "") {
  if (typeof value !== "object" || value === null) return;
  if (!Array.isArray(value)) yield { path, value };
  for (const [key, item] of Object.entries(value)) yield* objectsIn(item, `${path}/${key}`);
}

/** The schemas with fields that can be reached from a named one. */
function reachedFrom(name) {
  const names = new Set([name]);
  const found = [];
  for (const next of names) {
    for (const item of objectsIn(document.components.schemas[next], next)) {
      if (item.value.$ref) names.add(item.value.$ref.split("/").at(-1));
      if (item.value.type === "object" && item.value.properties) found.push(item);
    }
  }
  return found;
}

describe("the OpenAPI document", () => {
  const names = Object.keys(document.components.schemas);
  const reached = (suffix) => names.filter((name) => name.endsWith(suffix)).flatMap(reachedFrom);
  const pathsOf = (items) => [...new Set(items.map(({ path }) => path))];

  it("is what the service serves", async () => {
    expect((await service.send("/openapi.json")).body).toEqual(document);
  });

  it("describes every field", () => {
    const fields = reached("").flatMap(({ path, value }) =>
      Object.entries(value.properties).map(([name, field]) => ({ path: `${path}/${name}`, field })),
    );
    expect(pathsOf(fields.filter(({ field }) => !field.description))).toEqual([]);
  });

  it("leaves results open to new fields", () => {
    expect(pathsOf(reached("Result").filter(({ value }) => value.additionalProperties === false))).toEqual([]);
  });

  it("closes requests to unknown fields", () => {
    const inResults = pathsOf(reached("Result"));
    const open = reached("Request").filter(({ value }) => value.additionalProperties !== false);
    expect(pathsOf(open).filter((path) => !inResults.includes(path))).toEqual([]);
  });
});

describe.each(methods)("$route", ({ route, summary, description, examples }) => {
  const path = `/v1/${route}`;

  it("is in a known group, described, and has an example", () => {
    expect(route).toMatch(/^[a-z]+(\/[a-z\d]+(-[a-z\d]+)*)+$/);
    expect(Object.keys(GROUPS)).toContain(groupOf(route));
    expect(summary && description && examples.length).toBeTruthy();
  });

  it.each(examples)("answers $name as documented", async ({ request }) => {
    const reply = await service.post(route, request);
    expect(reply.status, reply.body.detail).toBe(200);
    expect(contract.requestFaults(path, JSON.parse(JSON.stringify(request)))).toEqual([]);
    expect(contract.replyFaults("post", path, reply)).toEqual([]);
  });

  it("refuses an unknown field", async () => {
    const reply = await service.post(route, { ...examples[0].request, misspelt: 1 });
    expect(reply.body).toMatchObject({ code: "invalid-request", errors: [{ pointer: "/misspelt" }] });
    expect(contract.replyFaults("post", path, reply)).toEqual([]);
  });
});

describe("the requests in the docs", () => {
  const pages = readdirSync(join(root, "docs"), { recursive: true }).map((name) => join("docs", String(name)));
  const blocks = [...readdirSync(root), ...pages]
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => {
      const found = readFileSync(join(root, page), "utf8").matchAll(/^```http\n(.*?)^```/gms);
      return [...found].map(([, block]) => ({ page, head: block.split("\n")[0], block }));
    });

  it.each(blocks)("$page: $head", async ({ head, block }) => {
    expect(head).toMatch(/^POST \/v1\/\S+$/);
    const route = head.slice("POST /v1/".length);
    const reply = await service.post(route, block.slice(block.indexOf("\n\n")));
    expect(reply.status, reply.body.detail).toBe(route === "jobs" ? 202 : 200);
    expect(contract.replyFaults("post", `/v1/${route}`, reply)).toEqual([]);
  });
});
