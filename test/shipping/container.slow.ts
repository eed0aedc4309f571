// The Dockerfile's steps and the compose topology as plain processes, on the Node of the image. No image is built.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { parse } from "yaml";
import { createClient } from "../../src/client/index.ts";
import { quick, SLOW_ROUTE, slow } from "../support/loads.ts";
import { hasRedis, startRedis } from "../support/redis.ts";
import { cleanUp, root, startService, startWorker, until } from "../support/service.ts";
import { followDockerfile, isRoot } from "./dockerfile.ts";
import { hasImageNode, IMAGE_MAJOR, imageNodeFolder } from "./image-node.ts";
import { freshClone, outside, shell } from "./support.ts";

let image, environment;
beforeAll(async () => {
  if (!hasImageNode) return;
  environment = { ...outside, PATH: `${await imageNodeFolder()}:${outside.PATH}` };
  image = await followDockerfile(await freshClone(), environment);
}, 600_000);
afterAll(cleanUp);

/** The arguments for `startService` or `startWorker` that stand for `docker run`, on loopback and a free port. */
function container(command = JSON.parse(image.CMD), settings = {}) {
  const [uid, gid] = image.USER.split(":");
  const user = isRoot ? ["setpriv", `--reuid=${uid}`, `--regid=${gid}`, "--clear-groups"] : [];
  const env = { ...environment, ...image.env, HOST: "127.0.0.1", PORT: 0, DATA_DIR: undefined, ...settings };
  return [env, { command: [...user, ...JSON.parse(image.ENTRYPOINT), ...command], cwd: image.folder }];
}

it.skipIf(!hasImageNode)(
  "makes an image of the current LTS, without root, sources or development packages",
  async () => {
    expect(await shell("node --version", image.folder, environment)).toContain(`v${IMAGE_MAJOR}.`);
    expect(image.base).toContain(`node:${IMAGE_MAJOR}`);
    expect(Number.parseInt(image.USER, 10)).toBeGreaterThan(0);
    const unwanted = ["src", "node_modules/typescript", "node_modules/vitest", "node_modules/emlapack"];
    expect(unwanted.filter((path) => existsSync(join(image.folder, path)))).toEqual([]);
  },
);

it.skipIf(!hasImageNode)("answers every example, passes its health check, and keeps jobs in its volume", async () => {
  const service = await startService(...container());
  const client = createClient({ baseUrl: service.url });
  for (const { route, examples } of (await client.methods()).methods) {
    expect((await client.run(route, examples[0].request)).problem, route).toBeUndefined();
  }
  expect((await client.runAsJob("feedback/lqr", quick)).ok).toBe(true);
  expect(existsSync(join(image.folder, image.VOLUME.replace("/app", ""), "jobs.db"))).toBe(true);

  const [program, ...args] = JSON.parse(image.HEALTHCHECK.split(" CMD ")[1]);
  const health = () => spawnSync(program, args, { env: { ...environment, PORT: new URL(service.url).port } }).status;
  expect(health()).toBe(0);
  expect(await service.stop()).toBe(0);
  expect(health()).toBe(1);
});

it.skipIf(!hasImageNode || !hasRedis)("runs the compose topology, through a restart of Redis", async () => {
  const { api, worker, redis } = parse(readFileSync(join(root, "docker-compose.yml"), "utf8")).services;
  const store = await startRedis(redis.command.slice(1));
  const start = (how, { command, environment }) => {
    expect(environment.REDIS_URL).toBe("redis://redis:6379");
    return how(...container(command, { ...environment, REDIS_URL: store.url, API_KEYS: "" }));
  };
  const service = await start(startService, api);
  const client = createClient({ baseUrl: service.url });
  const submitted = await Promise.all(Array.from({ length: 4 }, () => client.submit(SLOW_ROUTE, slow(1))));
  await store.stop();
  await store.restart();

  const workers = await Promise.all(Array.from({ length: worker.deploy.replicas }, () => start(startWorker, worker)));
  for (const { job } of submitted) expect((await client.wait(job.id)).job.status).toBe("succeeded");
  await until(() => workers.every(({ lines }) => lines.join().includes("job finished")));
  expect(service.lines.join()).not.toContain("job finished");
  expect(await Promise.all([service, ...workers].map((process) => process.stop()))).toEqual([0, 0, 0]);
});
