import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import type { Attempt, Claim, Engine, EngineOptions, FinalStatus, JobRecord, JobStatus, NewJob } from "../engine.ts";
import { isFinal } from "../engine.ts";
import { bytesOf, type Progress } from "../pool/protocol.ts";
import { SCRIPTS } from "./scripts.ts";

/** The number is the format of the records. */
const PREFIX = "loopsmith:1";
const [BACKLOG, OUTBOX] = [`${PREFIX}:backlog`, `${PREFIX}:outbox`];
const keyOf = (id: string) => `${PREFIX}:job:${id}`;

/** A Redis that is silent for this long counts as down. */
const COMMAND_MS = 4000;
const CONNECT_MS = 1000;
/** The record counts a job's attempts, so BullMQ never gives one up. */
const ENDLESS = 2 ** 30;
const retryStrategy = (tries: number) => Math.min(100 * tries, 1000);

/**
 * Jobs in Redis, shared by any number of processes. BullMQ hands out their ids and notices dead workers. Their records
 * are ours, because BullMQ would parse a job's data and result on the event loop.
 */
export class RedisEngine implements Engine {
  private readonly options: EngineOptions;
  private readonly log: Logger;
  /** It fails at once while Redis is down. BullMQ's own connections wait for it instead. */
  private readonly redis: Redis;
  private readonly bull: { connection: object; prefix: string };
  private readonly queue: Queue;
  private readonly relay: NodeJS.Timeout;
  private worker?: Worker;
  private reachable = true;

  constructor(url: string, options: EngineOptions, log: Logger) {
    this.options = options;
    this.log = log;
    const failFast = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: COMMAND_MS };
    this.redis = new Redis(url, { ...failFast, retryStrategy });
    this.redis.on("ready", () => this.note(true)).on("error", (error) => this.note(false, error.message));
    this.bull = { connection: { url, retryStrategy, maxRetriesPerRequest: null }, prefix: PREFIX };
    const defaultJobOptions = { attempts: ENDLESS, removeOnComplete: true, removeOnFail: true };
    this.queue = new Queue("queue", { ...this.bull, defaultJobOptions }).on("error", this.complain);
    this.relay = setInterval(() => this.relayOutbox().catch(this.complain), options.leaseMs).unref();
  }

  /** Waits a moment for the connection. Redis may as well come later. */
  async connect(): Promise<this> {
    await once(this.redis, "ready", { signal: AbortSignal.timeout(CONNECT_MS) }).catch(() => {});
    return this;
  }

  async create({ id, method, owner, fingerprint }: NewJob, body: Uint8Array) {
    const { mostJobs, mostBytes } = this.options;
    if (!(await this.script("create", id, id, method, owner, fingerprint, bytesOf(body), mostJobs, mostBytes))) {
      return undefined;
    }
    const record = await this.read(id);
    this.enqueue(id).catch(this.complain);
    return record;
  }

  async read(id: string): Promise<JobRecord | undefined> {
    const fields = await this.redis.hmget(keyOf(id), "method", "owner", "fingerprint", "status", "progress", "stage");
    const [method, owner, fingerprint, status, progress, stage] = fields.map((field) => field ?? "");
    if (!status) return undefined;
    return { id, method, owner, fingerprint, status: status as JobStatus, progress: Number(progress), stage };
  }

  async outcome(id: string) {
    return (await this.redis.hgetBuffer(keyOf(id), "payload")) ?? undefined;
  }

  async finish(id: string, status: FinalStatus, outcome: Uint8Array) {
    await this.script("finish", id, status, bytesOf(outcome), this.options.ttlMs);
  }

  async beat({ id, token }: Attempt, { fraction, stage }: Progress) {
    return (await this.script("beat", id, token, fraction, stage)) === 1;
  }

  async release({ id, token }: Attempt, counted: boolean) {
    await this.script("release", id, token, counted ? 0 : -1);
  }

  async unfinished() {
    return Number(await this.redis.hget(BACKLOG, "jobs"));
  }

  dispatch(concurrency: number, handle: (claim: Claim) => Promise<void>): () => void {
    const { leaseMs } = this.options;
    const timing = { lockDuration: leaseMs, stalledInterval: Math.ceil(leaseMs / 4), runRetryDelay: 1000 };
    const options = { ...this.bull, ...timing, concurrency, maxStalledCount: ENDLESS };
    const worker = new Worker("queue", ({ id }) => this.process(String(id), handle), options);
    this.worker = worker.on("error", this.complain);
    return () => void worker.close();
  }

  async close(): Promise<void> {
    clearInterval(this.relay);
    // BullMQ's goodbye waits for a Redis that may be gone.
    const goodbye = Promise.allSettled([this.worker?.close(), this.queue.close()]);
    await Promise.race([goodbye, sleep(CONNECT_MS, undefined, { ref: false })]);
    this.redis.disconnect();
  }

  /** Throwing makes BullMQ hand the job out again. */
  private async process(id: string, handle: (claim: Claim) => Promise<void>): Promise<void> {
    if (this.redis.status !== "ready") await this.connect();
    const token = randomUUID();
    const claimed = (await this.script("claim", id, token)) as [Buffer, Buffer, Buffer] | null;
    if (!claimed) return;
    const [method, attempt, body] = claimed;
    await handle({ id, token, method: String(method), attempt: Number(String(attempt)), body });
    const record = await this.read(id);
    if (record && !isFinal(record.status)) throw new Error("The job is not finished.");
  }

  private async enqueue(id: string): Promise<void> {
    await this.queue.add("job", {}, { jobId: id });
    await this.redis.srem(OUTBOX, id);
  }

  /** Enqueues the jobs whose server died, or lost Redis, just after it had stored them. */
  private async relayOutbox(): Promise<void> {
    for (const id of await this.redis.smembers(OUTBOX)) await this.enqueue(id);
  }

  private script(name: keyof typeof SCRIPTS, id: string, ...args: (string | number | Buffer)[]): Promise<unknown> {
    return this.redis.callBuffer("EVAL", SCRIPTS[name], 3, keyOf(id), BACKLOG, OUTBOX, ...args);
  }

  /** An outage is logged once, and not at each of the errors that follow from it. */
  private note(reachable: boolean, reason?: string): void {
    if (reachable !== this.reachable) this.log.warn({ reason }, reachable ? "Redis is back" : "Redis is out of reach");
    this.reachable = reachable;
  }

  private readonly complain = (error: Error) => {
    if (this.redis.status === "ready") this.log.warn({ reason: error.message }, "the job queue failed");
  };
}
