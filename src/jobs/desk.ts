import { createHash, randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { CallRefusal } from "../contract/problem.ts";
import { Refusal } from "../numerics/refusal.ts";
import { type Engine, isFinal, type JobRecord, type NewJob } from "./engine.ts";

const FOLLOW_MS = 100;
const NOT_FOUND = "There is no such job. It may have expired, or belong to another API key.";

/** A job's id follows from its key, so that the store's own uniqueness makes a retry safe. */
function idOf(owner: string, idempotencyKey?: string): string {
  if (idempotencyKey === undefined) return randomUUID();
  const hex = createHash("sha256").update(`${owner}:${idempotencyKey}`).digest("hex");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

/** Jobs as their callers see them. To anyone but its owner, a job does not exist. */
export class JobDesk {
  private readonly engine: Engine;
  private readonly log: Logger;

  constructor(engine: Engine, log: Logger) {
    this.engine = engine;
    this.log = log;
  }

  async submit(job: Omit<NewJob, "id">, body: Uint8Array, idempotencyKey?: string): Promise<JobRecord> {
    const record = await this.reach(this.engine.create({ ...job, id: idOf(job.owner, idempotencyKey) }, body));
    if (!record) throw new CallRefusal("overloaded", "Too many jobs are waiting. Try again when some have finished.");
    if (record.fingerprint === job.fingerprint) return record;
    throw new Refusal("invalid-request", "This Idempotency-Key belongs to another request. Give each its own key.");
  }

  async find(id: string, owner: string): Promise<JobRecord> {
    const record = await this.reach(this.engine.read(id));
    if (record?.owner !== owner) throw new CallRefusal("not-found", NOT_FOUND);
    return record;
  }

  async cancel(id: string, owner: string): Promise<JobRecord> {
    await this.find(id, owner);
    await this.reach(this.engine.finish(id, "cancelled", Buffer.from("null")));
    return this.find(id, owner);
  }

  /** The job again and again, until it is finished. */
  async *follow(first: JobRecord, isWanted: () => boolean): AsyncGenerator<JobRecord> {
    for (let record = first; isWanted(); record = await this.find(first.id, first.owner)) {
      yield record;
      if (isFinal(record.status)) return;
      await sleep(FOLLOW_MS);
    }
  }

  /** `{id, method, status, progress, stage?}`. */
  summarize({ id, method, status, progress, stage }: JobRecord): string {
    const running = status === "running" && stage ? { stage } : {};
    return JSON.stringify({ id, method, status, progress: status === "succeeded" ? 1 : progress, ...running });
  }

  /** The summary with the `answer` or the `problem`, which is spliced in unread. */
  async describe(record: JobRecord): Promise<Buffer> {
    const summary = this.summarize(record);
    if (record.status !== "succeeded" && record.status !== "failed") return Buffer.from(summary);
    const outcome = await this.reach(this.engine.outcome(record.id));
    if (!outcome) throw new CallRefusal("not-found", NOT_FOUND);
    const field = record.status === "succeeded" ? "answer" : "problem";
    return Buffer.concat([Buffer.from(`${summary.slice(0, -1)},"${field}":`), outcome, Buffer.from("}")]);
  }

  unfinished(): Promise<number> {
    return this.engine.unfinished();
  }

  private reach<T>(call: Promise<T>): Promise<T> {
    return call.catch((error: Error) => {
      this.log.warn({ reason: error.message }, "the job store is out of reach");
      throw new CallRefusal("overloaded", "The job store is out of reach. Try again shortly; direct calls still work.");
    });
  }
}
