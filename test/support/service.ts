// Runs the product's own processes on loopback, for tests and benchmarks.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { isBuilt } from "../../scripts/setup.mjs";
import { SETTINGS } from "../../src/http/settings.ts";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The command line of `loopsmith`: the build if it is current, and else the source. */
export const cli = isBuilt()
  ? [process.execPath, join(root, "dist/cli.js")]
  : [process.execPath, "--import", "tsx", join(root, "src/cli.ts")];

/** This shell's environment without the service's settings, so that no test reaches a Redis that it did not start. */
export const cleanEnvironment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !(name in SETTINGS)));

const cleanups = new Set<() => void>();

/** Kills the processes that were started here, and removes the temporary folders. A test file ends with it. */
export function cleanUp() {
  for (const cleanup of [...cleanups].reverse()) cleanup();
  cleanups.clear();
}
process.on("exit", cleanUp);

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "loopsmith-"));
  cleanups.add(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** The first truthy value of `probe`. */
export async function until(probe, timeoutMs = 60_000) {
  for (const start = Date.now(); Date.now() - start < timeoutMs; await sleep(20)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Still waiting for ${probe}`);
}

const KEPT_LINES = 2000;

/** Starts a process, and resolves once a line of its output matches `ready`. `lines` holds its first lines. */
export async function startProcess([command, ...args], ready: RegExp, { env = {}, cwd = root } = {}) {
  const child = spawn(command, args, { cwd, env: { ...cleanEnvironment, ...env }, stdio: ["ignore", "pipe", "pipe"] });
  const kill = () => child.kill("SIGKILL");
  cleanups.add(kill);
  const exited = once(child, "close").then(([code]) => code);
  const lines: string[] = [];
  const match = await new Promise<RegExpExecArray>((resolve, reject) => {
    for (const input of [child.stdout, child.stderr]) {
      const reader = createInterface({ input }).on("line", (line) => {
        const found = ready.exec(line);
        if (found) resolve(found);
        if (lines.push(line) < KEPT_LINES) return;
        reader.close();
        input.resume();
      });
    }
    exited.then((code) => reject(new Error(`${command} ended with ${code}:\n${lines.join("\n")}`)), reject);
  });
  /** Gives the exit status. */
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return exited;
  };
  return { pid: child.pid as number, lines, match, stop, exited };
}

/** `loopsmith serve` on a free port, with one thread and a job store of its own unless `settings` say otherwise. */
export async function startService(settings = {}, { command = [...cli, "serve"], cwd = root } = {}) {
  const env = { PORT: 0, WORKERS: 1, DATA_DIR: temporaryFolder(), ...settings };
  const running = await startProcess(command, /listening on (http:[^"]+)/, { env, cwd });
  const url = running.match[1];

  /** `{status, headers, body}`, with a JSON body parsed. */
  async function send(path, init = {}) {
    const response = await fetch(url + path, init);
    const isJson = response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      body: await (isJson ? response.json() : response.text()),
    };
  }

  /** Posts to `/v1/<route>`. Text and bytes go as they are, anything else as JSON. */
  function post(route, request, { headers = {}, signal = undefined } = {}) {
    const body = typeof request === "string" || request instanceof Uint8Array ? request : JSON.stringify(request);
    return send(`/v1/${route}`, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body,
      signal,
    });
  }

  /** The value of one line of `/metrics`, named with its labels; 0 if it is not there. */
  async function metric(name, init = {}) {
    const lines = (await send("/metrics", init)).body.split("\n");
    return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
  }

  /** The job, once it has one of these statuses. */
  function jobWhen(id, ...statuses) {
    return until(async () => {
      const { body } = await send(`/v1/jobs/${id}`);
      return statuses.includes(body.status) && body;
    });
  }

  return { ...running, url, send, post, metric, jobWhen };
}

/** `loopsmith worker`, with one thread unless `settings` say otherwise. */
export function startWorker(settings, { command = [...cli, "worker"], cwd = root } = {}) {
  return startProcess(command, /working on jobs/, { env: { WORKERS: 1, ...settings }, cwd });
}
