import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";

const LAYERS = "linalg numerics lmi control contract formats methods jobs http client workbench cli".split(" ");
const PURE = LAYERS.slice(0, LAYERS.indexOf("contract"));

const source = new URL("../src/", import.meta.url);
const files = readdirSync(source, { recursive: true })
  .map((name) => String(name).replaceAll("\\", "/"))
  .filter((name) => /\.tsx?$/.test(name));

/** Each import as `{from, to, typeOnly}`. `to` is a path from src/, or a package's name. */
const imports = files.flatMap((from) => {
  const text = readFileSync(new URL(from, source), "utf8");
  const found = text.matchAll(/^(?:import|export)( type)?\s[^;"=]*?"([^"]+)";|\bimport\("([^"]+)"\)/gm);
  return [...found].map(([, type, fixed, lazy]) => {
    const name = fixed ?? lazy;
    const isLocal = name.startsWith(".");
    return { from, to: isLocal ? posix.join(posix.dirname(from), name) : name, isLocal, typeOnly: Boolean(type), lazy };
  });
});

const layerOf = (path) => path.split("/")[0].replace(".ts", "");
const listed = (chosen) => imports.filter(chosen).map(({ from, to }) => `${from} imports ${to}`);

it("has every file in a layer", () => {
  expect(files.filter((path) => !LAYERS.includes(layerOf(path)))).toEqual([]);
});

it("imports only from the same layer or one before it", () => {
  const rank = (path) => LAYERS.indexOf(layerOf(path));
  expect(imports.length).toBeGreaterThan(files.length);
  expect(listed(({ from, to, isLocal }) => isLocal && rank(to) > rank(from))).toEqual([]);
});

it("has no method import another", () => {
  const methodOf = (path) => /^methods\/[^/]+\/[^/.]+/.exec(path)?.[0];
  const isMethod = (path) => methodOf(path) !== undefined;
  const reachesOut = ({ from, to }) => isMethod(from) && layerOf(to) === "methods" && methodOf(to) !== methodOf(from);
  const defines = (path) => readFileSync(new URL(path, source), "utf8").includes("defineMethod(");
  const folders = files.filter((path) => isMethod(path) && defines(path)).map(methodOf);
  // A group may keep a schema or a reader beside the methods that share it.
  expect(listed((item) => reachesOut(item) && (defines(item.to) || folders.includes(methodOf(item.to))))).toEqual([]);
});

it("keeps the numerical layers free of Zod, JSON and the outside world", () => {
  const isOutside = (name) => /^(zod|fastify|pino|piscina|node:)/.test(name);
  const isPure = (path) => PURE.includes(layerOf(path)) && !path.startsWith("linalg/wasm/");
  expect(listed(({ from, to }) => isPure(from) && isOutside(to))).toEqual([]);
});

it("keeps WASM inside linalg", () => {
  expect(listed(({ from, to }) => to.startsWith("linalg/wasm/") && layerOf(from) !== "linalg")).toEqual([]);
});

/** Everything that loading a file loads with it. */
function loadedBy(entry) {
  const loaded = new Set([entry]);
  for (const path of loaded) for (const item of imports) if (item.from === path && !item.typeOnly) loaded.add(item.to);
  return [...loaded];
}

it("keeps the client free of the server and of Node", () => {
  expect(loadedBy("client/index.ts").filter((path) => layerOf(path) !== "client")).toEqual(["openapi-fetch"]);
});

it("keeps the methods and Zod off the event loop", () => {
  expect(loadedBy("http/server.ts").filter((path) => /^(methods|formats|control|zod)/.test(path))).toEqual([]);
});
