// From the settings to an engine and a runner, for the server and for `loopsmith worker` alike.
import type { Logger } from "pino";
import { EmbeddedEngine } from "../jobs/embedded/engine.ts";
import type { Engine } from "../jobs/engine.ts";
import { Runner, type RunnerOptions } from "../jobs/runner.ts";
import { type Settings, SettingsError, threadOptions } from "./settings.ts";

export async function openEngine(settings: Settings, log: Logger): Promise<Engine> {
  const { REDIS_URL, DATA_DIR, JOB_TTL_MS, JOB_LEASE_MS, MAX_JOBS, MAX_JOB_BYTES } = settings;
  const options = { ttlMs: JOB_TTL_MS, leaseMs: JOB_LEASE_MS, mostJobs: MAX_JOBS, mostBytes: MAX_JOB_BYTES };
  if (REDIS_URL) {
    const { RedisEngine } = await import("../jobs/redis/engine.ts");
    return new RedisEngine(REDIS_URL, options, log).connect();
  }
  const engine = new EmbeddedEngine(DATA_DIR, options, log);
  await engine.unfinished().catch(async (error: Error) => {
    await engine.close();
    throw new SettingsError(`The job store in DATA_DIR cannot be opened: ${error.message}.`);
  });
  return engine;
}

export function startRunner(engine: Engine, settings: Settings, log: Logger, onFailure?: RunnerOptions["onFailure"]) {
  const { JOB_WORKERS: threads, JOB_DEADLINE_MS: deadlineMs, JOB_ATTEMPTS: attempts } = settings;
  return new Runner(engine, { ...threadOptions(settings), threads, deadlineMs, attempts, onFailure }, log);
}
