// The environment variables of the service. The table gives the parser, the defaults and the reference page.
import { isIP } from "node:net";
import { availableParallelism } from "node:os";
import { concerns, type LimitOverride } from "../jobs/pool/limits.ts";
import type { MethodEntry } from "../jobs/pool/protocol.ts";

export class SettingsError extends Error {
  override readonly name = "SettingsError";
}

interface Kind<T> {
  /** Reads on from "must be". */
  readonly expected: string;
  read(text: string): T | undefined;
}

const MIB = 2 ** 20;
/** Two weeks, which is well within what a timer can count. */
const LONGEST_TIMER_MS = 14 * 86_400_000;

const whole = (least: number, most = Number.MAX_SAFE_INTEGER): Kind<number> => ({
  expected: `a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : " up"}`,
  read: (text) => (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined),
});

const matching = (pattern: Pick<RegExp, "test">, expected: string): Kind<string> => ({
  expected,
  read: (text) => (pattern.test(text) ? text : undefined),
});

const addressRange = { test: (text: string) => isIP(text.replace(/\/\d{1,3}$/, "")) > 0 };
const redisUrl = { test: (text: string) => text === "" || (/^rediss?:\/\//.test(text) && URL.canParse(text)) };

const listOf = <T>(item: Kind<T>): Kind<T[]> => ({
  expected: `a comma-separated list of ${item.expected}`,
  read(text) {
    const items = text === "" ? [] : text.split(",").map((entry) => item.read(entry.trim()));
    return items.every((entry) => entry !== undefined) ? items : undefined;
  },
});

const limitOverride: Kind<LimitOverride> = {
  expected: "entries like feedback/lqr.states=2000",
  read(text) {
    const [, route, name, value] = /^(\*|[\w/-]+)\.(\w+)=(\d+(?:e\d+)?)$/.exec(text) ?? [];
    return route ? { route, name, value: Number(value) } : undefined;
  },
};

const milliseconds = whole(1, LONGEST_TIMER_MS);

/** `fallback` is the default as one would set it; `shown` words it where it is not a constant. */
const setting = <T>(kind: Kind<T>, fallback: string | number, meaning: string, shown?: string) => ({
  kind,
  fallback: String(fallback),
  meaning,
  shown,
});

export const SETTINGS = {
  HOST: setting(matching(/^[\w.:%-]+$/, "an address or a host name"), "127.0.0.1", "The address to listen on."),
  PORT: setting(whole(0, 65_535), 3000, "The port; 0 takes a free one."),
  WORKERS: setting(whole(1, 1024), availableParallelism(), "Threads for direct calls and batches.", "the cores"),
  LOG_LEVEL: setting(
    matching(/^(debug|info|warn|error|silent)$/, "debug, info, warn, error or silent"),
    "info",
    "`debug`, `info`, `warn`, `error` or `silent`.",
  ),
  API_KEYS: setting(
    listOf(matching(/^[\x21-\x7e]+$/, "keys of printable ASCII without spaces")),
    "",
    "Comma-separated bearer keys. With any, `/v1` and `/metrics` need one.",
  ),
  CORS_ORIGINS: setting(
    listOf(matching(/^(\*|https?:\/\/[^/\s]+)$/, "origins like https://example.com, or *")),
    "",
    "Comma-separated origins whose pages may call the service, or `*`.",
  ),
  TRUSTED_PROXIES: setting(
    listOf(matching(addressRange, "addresses or CIDR ranges")),
    "",
    "Comma-separated addresses or CIDR ranges whose `X-Forwarded-For` names the caller.",
  ),
  RATE_LIMIT: setting(whole(0), 3_000_000, "Calls a minute for each key, or each address without one; 0 for no limit."),
  MAX_BODY_BYTES: setting(whole(1, 500 * MIB), 64 * MIB, "The largest request body."),
  MAX_QUEUE: setting(whole(0), 1024, "Calls that may wait for a thread."),
  MAX_QUEUE_BYTES: setting(
    whole(1),
    256 * MIB,
    "The bodies of all calls in progress together; also the answers of one batch.",
  ),
  MAX_BATCH: setting(whole(1), 5000, "Requests in one batch."),
  LIMITS: setting(
    listOf(limitOverride),
    "",
    "Size limits of methods, such as `*.states=500,feedback/lqr.states=2000`; the later entry holds.",
  ),
  DEADLINE_MS: setting(milliseconds, 60_000, "The time for a direct call or a batch, waiting included."),
  DRAIN_MS: setting(milliseconds, 25_000, "The time that running work gets after SIGTERM."),
  WORKER_HEAP_MB: setting(whole(32), 2048, "The JavaScript heap at which a thread is stopped in mid-computation."),
  WORKER_RECYCLE_MB: setting(whole(1), 256, "A thread that holds more memory than this after a task is replaced."),
  DATA_DIR: setting(matching(/./, "a path"), "data", "The folder of the embedded job store."),
  REDIS_URL: setting(
    matching(redisUrl, "a redis:// or rediss:// URL"),
    "",
    "Keep jobs in this Redis, and share them with `loopsmith worker` processes.",
  ),
  JOB_WORKERS: setting(whole(0, 1024), 0, "Further threads, for jobs; 0 leaves jobs to other processes.", "`WORKERS`"),
  JOB_DEADLINE_MS: setting(milliseconds, 600_000, "The computing time for one job."),
  JOB_TTL_MS: setting(whole(1), 86_400_000, "How long a finished job is kept."),
  JOB_ATTEMPTS: setting(whole(1), 3, "How often a job is started before the death of its worker fails it."),
  JOB_LEASE_MS: setting(whole(500, 3_600_000), 10_000, "The silence after which a job's worker counts as dead."),
  MAX_JOBS: setting(whole(1), 10_000, "Unfinished jobs."),
  MAX_JOB_BYTES: setting(whole(1), 1024 * MIB, "The requests of all unfinished jobs together."),
};

type Table = typeof SETTINGS;
export type Settings = { readonly [Name in keyof Table]: NonNullable<ReturnType<Table[Name]["kind"]["read"]>> };

/** An empty variable counts as unset. The complaint never repeats a value, which may be a secret. */
export function readSettings(environment: Readonly<Record<string, string | undefined>>): Settings {
  const given = (name: string): string =>
    environment[name] || (name === "JOB_WORKERS" ? given("WORKERS") || SETTINGS.WORKERS.fallback : "");
  const entries = Object.entries(SETTINGS).map(([name, { kind, fallback }]) => {
    return { name, kind, value: kind.read(given(name) || fallback) };
  });
  const bad = entries.filter(({ name, value }) => value === undefined && environment[name]);
  if (bad.length > 0)
    throw new SettingsError(bad.map(({ name, kind }) => `${name} must be ${kind.expected}.`).join("\n"));
  return Object.fromEntries(entries.map(({ name, value }) => [name, value])) as Settings;
}

/** A misspelt limit would else leave the default in force without a word. */
export function checkLimits({ LIMITS }: Settings, methods: readonly Pick<MethodEntry, "route" | "limits">[]): void {
  const stray = LIMITS.find((override) => !methods.some((method) => concerns(override, method)));
  if (stray) throw new SettingsError(`LIMITS names ${stray.route}.${stray.name}, and no method has such a limit.`);
}

/** What the threads of a pool need of the settings. */
export function threadOptions({ LIMITS, WORKER_HEAP_MB, WORKER_RECYCLE_MB }: Settings) {
  return { limits: LIMITS, heapMb: WORKER_HEAP_MB, recycleMb: WORKER_RECYCLE_MB };
}
