import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { findMethod, methods } from "../src/methods/registry.ts";
import { expectSpectrum } from "./support/matchers.ts";
import { answer } from "./support/methods.ts";
import { root } from "./support/service.ts";

const read = (page) => readFileSync(join(root, page), "utf8");
const inDocs = readdirSync(join(root, "docs"), { recursive: true }).map((name) => join("docs", String(name)));
const pages = ["README.md", ...inDocs.filter((name) => name.endsWith(".md"))];

it("answers the README's curl as the README says", () => {
  const [, route, body] = /curl .*\/v1\/(\S+) .*-d '([^']+)'/.exec(read("README.md"));
  const { result } = answer(findMethod(route), JSON.parse(body));
  expect(result.plant.C.rows).toBe(3);
  expectSpectrum(result.zeros, [-0.0508], 1e-4);
});

it("leads to every method from the guide", () => {
  const guide = read("docs/guide.md");
  expect(methods.map(({ route }) => route).filter((route) => !guide.includes(`\`${route}\``))).toEqual([]);
});

it.each(pages)("has no broken link in %s", (page) => {
  const targets = [...read(page).matchAll(/\]\(([\w./-]+\.\w+|NOTICE)(?:#[^)]*)?\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});
