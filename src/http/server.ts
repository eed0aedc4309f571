import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import type { Logger } from "pino";
import { JobDesk } from "../jobs/desk.ts";
import { Pool } from "../jobs/pool/pool.ts";
import type { MethodEntry } from "../jobs/pool/protocol.ts";
import { openEngine, startRunner } from "./jobs-setup.ts";
import { checkLimits, type Settings, SettingsError, threadOptions } from "./settings.ts";

export interface Daemon {
  /** Takes no more work, gives what is running `DRAIN_MS` to finish, and frees everything. */
  close(): Promise<void>;
}

/** After the drain, this is the time for the last refusals to leave. */
const LAST_WORDS_MS = 500;
const SWEEP_MS = 50;

/** The methods come from a thread, so that the event loop never loads them. */
async function warmUp(pool: Pool, settings: Settings): Promise<MethodEntry[]> {
  await pool.start();
  const listed = await pool.run({ name: "listMethods", input: {} }).outcome;
  if (!listed.ok) throw new Error(listed.fault);
  checkLimits(settings, listed.value);
  return listed.value;
}

export function warnIfExposed(address: string, keys: readonly string[], log: Pick<Logger, "warn">): void {
  if (keys.length > 0 || /^(127\.|::1$|::ffff:127\.)/.test(address)) return;
  log.warn("Listening beyond loopback without API_KEYS: anyone who reaches this port can use the service.");
}

async function listen(app: FastifyInstance, { HOST, PORT, API_KEYS }: Settings, log: Logger): Promise<string> {
  await app.listen({ host: HOST, port: PORT }).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall
      ? new SettingsError(`Cannot listen on ${HOST}:${PORT} (${error.code}). Set HOST or PORT.`)
      : error;
  });
  const { address, family, port } = app.server.address() as AddressInfo;
  warnIfExposed(address, API_KEYS, log);
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}

async function drainCalls(app: FastifyInstance, pool: Pool, drainMs: number): Promise<void> {
  const timers = [
    setInterval(() => app.server.closeIdleConnections(), SWEEP_MS),
    setTimeout(() => pool.close(), drainMs),
    setTimeout(() => app.server.closeAllConnections(), drainMs + LAST_WORDS_MS),
  ];
  await app.close();
  timers.forEach(clearTimeout);
  await pool.close();
}

/** Resolves once every thread is warm and the port is open. If it rejects, the process should end. */
export async function startServer(settings: Settings, log: Logger): Promise<Daemon> {
  const pool = new Pool({ ...threadOptions(settings), threads: settings.WORKERS }, log);
  // Fastify loads while the threads do.
  const [methods, engine, { buildApp }, { Metrics }] = await Promise.all([
    warmUp(pool, settings),
    openEngine(settings, log),
    import("./app.ts"),
    import("./metrics.ts"),
  ]);
  const [metrics, desk, draining] = [new Metrics(), new JobDesk(engine, log), new AbortController()];
  const app = await buildApp({ settings, log, metrics, pool, methods, desk, draining: draining.signal });
  const url = await listen(app, settings, log);
  const countRefusal = metrics.countRefusal.bind(metrics);
  const runner = settings.JOB_WORKERS > 0 ? startRunner(engine, settings, log, countRefusal) : undefined;
  log.info({ url, workers: settings.WORKERS, methods: methods.length }, `loopsmith is listening on ${url}`);

  return {
    async close() {
      draining.abort();
      await Promise.all([drainCalls(app, pool, settings.DRAIN_MS), runner?.stop(settings.DRAIN_MS)]);
      await engine.close();
    },
  };
}

/** A process that only works on jobs. */
export async function startWorker(settings: Settings, log: Logger): Promise<Daemon> {
  if (settings.JOB_WORKERS === 0) throw new SettingsError("JOB_WORKERS is 0, which leaves a worker nothing to do.");
  // One thread comes and goes, to show that the methods load and that LIMITS fits them.
  const trial = new Pool({ ...threadOptions(settings), threads: 1 }, log);
  const [engine] = await Promise.all([openEngine(settings, log), warmUp(trial, settings)]);
  await trial.close();
  const runner = startRunner(engine, settings, log);
  const store = settings.REDIS_URL ? "Redis" : "DATA_DIR";
  log.info({ workers: settings.JOB_WORKERS }, `loopsmith is working on jobs from ${store}`);

  return {
    async close() {
      await runner.stop(settings.DRAIN_MS);
      await engine.close();
    },
  };
}
