// A clone, and the package installed outside it.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { quick } from "../support/loads.ts";
import { cleanUp, root, startService, temporaryFolder } from "../support/service.ts";
import { freshClone, outside, shell } from "./support.ts";

let clone;
beforeAll(async () => {
  clone = await freshClone();
});
afterAll(cleanUp);

/** It compiles only if the client is typed, and fails if importing the client has loaded the server's packages. */
const CONSUMER = `
import { createRequire } from "node:module";
import { type Answer, createClient } from "loopsmith/client";

const loaded = Object.keys(createRequire(import.meta.url).cache);
if (loaded.some((path) => /fastify|piscina|pino|libsql/.test(path))) throw new Error("The server was loaded.");

const client = createClient({ baseUrl: process.argv[2] });
const request = ${JSON.stringify(quick)};
const outcome = await client.runAsJob("feedback/lqr", request);
if (!outcome.ok) throw new Error(outcome.problem.detail);
const answer: Answer<"feedback/lqr"> = outcome.answer;
const K: number[][] = answer.result.K;
console.log(K[0][0].toFixed(6));

export function mistakes() {
  // @ts-expect-error: there is no such route
  client.run("feedback/lqg", request);
  // @ts-expect-error: there is no such field
  client.run("feedback/lqr", { ...request, Z: 1 });
  // @ts-expect-error: the plant is missing
  client.run("feedback/lqr", { Q: 1, R: 1 });
  // @ts-expect-error: there is no such result
  return answer.result.L;
}`;

async function expectWorkingInstall(source) {
  const project = temporaryFolder();
  writeFileSync(join(project, "package.json"), '{"type": "module"}');
  writeFileSync(join(project, "request.json"), JSON.stringify(quick));
  writeFileSync(join(project, "consumer.ts"), CONSUMER);
  await shell(`npm install ${source}`, project);
  for (const path of ["loopsmith/LICENSE", "loopsmith/NOTICE"])
    expect(existsSync(join(project, "node_modules", path))).toBe(true);
  for (const path of ["typescript", "emlapack"]) expect(existsSync(join(project, "node_modules", path))).toBe(false);

  const bin = join(project, "node_modules/.bin/loopsmith");
  expect(JSON.parse(await shell(`${bin} run feedback/lqr request.json`, project)).result.K[0][0]).toBeCloseTo(1);

  const service = await startService(outside, { command: [bin, "serve"], cwd: project });
  for (const path of ["/", "/docs", "/docs/swagger-ui.css"]) expect((await service.send(path)).status, path).toBe(200);
  const types = `--typeRoots ${root}node_modules/@types --types node`;
  await shell(`${root}node_modules/.bin/tsc --strict --module nodenext --target es2022 ${types} consumer.ts`, project);
  expect(await shell(`node consumer.js ${service.url}`, project)).toBe("1.000000\n");
  expect(await service.stop()).toBe(0);
}

it("installs and builds at the first npm start, and not at the second", async () => {
  for (const isFirst of [true, false]) {
    const service = await startService(
      { ...outside, NODE_ENV: "production" },
      { command: ["npm", "start"], cwd: clone },
    );
    expect((await service.post("feedback/lqr", quick)).status).toBe(200);
    expect(/loopsmith: (installing|building)/.test(service.lines.join())).toBe(isFirst);
    expect(await service.stop()).toBe(0);
    expect(service.lines.at(-1)).toContain("stopped");
  }
  expect(await shell("git status --porcelain", clone)).toBe("");
});

it("works when installed from npm pack", async () => {
  const tarball = (await shell("npm pack --silent", clone)).trim();
  await expectWorkingInstall(join(clone, tarball));
});

it("works when installed from a git URL", () => expectWorkingInstall(`git+file://${clone}`));
