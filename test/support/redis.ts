import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { reportMissing } from "./missing.ts";
import { startProcess, temporaryFolder } from "./service.ts";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

if (!hasRedis) reportMissing("what needs Redis (jobs on BullMQ)", "redis-server is not installed");

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** A Redis of our own on loopback. After `stop`, `restart` brings it back on the same port and files. */
export async function startRedis(options = ["--appendonly", "yes", "--save", ""]) {
  const port = await freePort();
  const command = ["redis-server", ...options, "--bind", "127.0.0.1", "--port", `${port}`, "--dir", temporaryFolder()];
  const launch = () => startProcess(command, /Ready to accept connections/);
  let running = await launch();
  return {
    url: `redis://127.0.0.1:${port}`,
    stop: (signal: NodeJS.Signals = "SIGKILL") => running.stop(signal),
    async restart() {
      running = await launch();
    },
  };
}
