import type { AddressInfo } from "node:net";
import type { Logger } from "pino";
import { Pool } from "../jobs/pool/pool.ts";
import type { MethodEntry } from "../jobs/pool/protocol.ts";
import { checkLimits, type Settings, threadOptions } from "./settings.ts";

export interface Server {
  readonly url: string;
  /** Takes no more calls, gives running work `DRAIN_MS` to finish, and frees everything. */
  close(): Promise<void>;
}

/** After the drain, this is the time for the last refusals to leave. */
const LAST_WORDS_MS = 500;

const isLoopback = (address: string) => /^(127\.|::1$|::ffff:127\.)/.test(address);

/** The methods come from a thread, so that the event loop never loads them. */
async function warmUp(pool: Pool): Promise<MethodEntry[]> {
  await pool.start();
  const listed = await pool.run({ name: "listMethods", input: {} }).outcome;
  if (!listed.ok) throw new Error(listed.fault);
  return listed.value;
}

async function listen(pool: Pool, settings: Settings, log: Logger): Promise<Server> {
  // Fastify loads while the threads do.
  const [methods, { buildApp }, { Metrics }] = await Promise.all([
    warmUp(pool),
    import("./app.ts"),
    import("./metrics.ts"),
  ]);
  checkLimits(settings, methods);
  const draining = new AbortController();
  const metrics = new Metrics();
  const app = await buildApp({ settings, log, metrics, pool, methods, draining: draining.signal });
  await app.listen({ host: settings.HOST, port: settings.PORT });

  const { address, family, port } = app.server.address() as AddressInfo;
  const url = `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
  if (!isLoopback(address) && settings.API_KEYS.length === 0) {
    log.warn("Listening beyond loopback without API_KEYS: anyone who reaches this port can use the service.");
  }
  log.info({ url, workers: settings.WORKERS, methods: methods.length }, `loopsmith is listening on ${url}`);

  async function close(): Promise<void> {
    draining.abort();
    const timers = [
      setTimeout(() => pool.close(), settings.DRAIN_MS),
      setTimeout(() => app.server.closeAllConnections(), settings.DRAIN_MS + LAST_WORDS_MS),
    ];
    await app.close();
    timers.forEach(clearTimeout);
    await pool.close();
  }
  return { url, close };
}

/** Resolves once the port is open and every thread is warm. */
export async function startServer(settings: Settings, log: Logger): Promise<Server> {
  const pool = new Pool({ ...threadOptions(settings), threads: settings.WORKERS }, log);
  try {
    return await listen(pool, settings, log);
  } catch (error) {
    await pool.close();
    throw error;
  }
}
