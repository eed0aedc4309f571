import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Logger } from "pino";
import type { Piscina } from "piscina";
import type { Attempt, Claim, Engine, EngineOptions, FinalStatus, NewJob } from "../engine.ts";
import type { Progress } from "../pool/protocol.ts";
import { startThread } from "../pool/thread.ts";
import type { DatabaseOptions, JobDatabase } from "./database.ts";

/** How often the store is searched for jobs that another process has submitted or dropped. */
const POLL_MS = 500;
const EXPIRE_EVERY_MS = 60_000;

/** Jobs in a libsql file. The file and its thread appear with the first job. */
export class EmbeddedEngine implements Engine {
  private readonly options: DatabaseOptions;
  private readonly log: Logger;
  private readonly expiry: NodeJS.Timeout;
  private thread?: Piscina;
  private closed = false;
  private wake = () => {};

  constructor(folder: string, options: EngineOptions, log: Logger) {
    this.options = { ...options, path: resolve(folder, "jobs.db") };
    this.log = log;
    this.expiry = setInterval(() => this.ifStored("expire").catch(this.complain), EXPIRE_EVERY_MS).unref();
  }

  async create(job: NewJob, body: Uint8Array) {
    const record = await this.call("create", job, body);
    this.wake();
    return record;
  }

  read = (id: string) => this.ifStored("read", id);
  outcome = (id: string) => this.ifStored("payload", id);
  finish = (id: string, status: FinalStatus, outcome: Uint8Array) => this.call("finish", id, status, outcome);
  beat = (attempt: Attempt, progress: Progress) => this.call("beat", attempt, progress);
  release = (attempt: Attempt, counted: boolean) => this.call("release", attempt, counted);
  unfinished = async () => (await this.ifStored("backlog"))?.jobs ?? 0;

  dispatch(concurrency: number, handle: (claim: Claim) => Promise<void>): () => void {
    let free = concurrency;
    let stopped = false;
    const take = async () => {
      if (stopped || free === 0) return;
      free--;
      const claim = await this.ifStored("claim").catch(this.complain);
      if (claim) {
        void take();
        await handle(claim);
      }
      free++;
      if (claim) void take();
    };
    const poll = setInterval(take, POLL_MS);
    this.wake = take;
    void take();
    return () => {
      stopped = true;
      clearInterval(poll);
    };
  }

  async close(): Promise<void> {
    clearInterval(this.expiry);
    const closing = this.thread && this.call("close").catch(this.complain);
    this.closed = true;
    await closing;
    await this.thread?.destroy();
  }

  private readonly complain = (error: unknown) => void this.log.error({ err: error }, "the job store failed");

  private async call<Name extends keyof JobDatabase>(name: Name, ...args: Parameters<JobDatabase[Name]>) {
    if (this.closed) throw new Error("the store is closed");
    this.thread ??= startThread("store", { workerData: this.options, stricterFIFO: true }).on("error", this.complain);
    return (await this.thread.run({ name, args })) as ReturnType<JobDatabase[Name]>;
  }

  private async ifStored<Name extends keyof JobDatabase>(name: Name, ...args: Parameters<JobDatabase[Name]>) {
    return existsSync(this.options.path) ? this.call(name, ...args) : undefined;
  }
}
