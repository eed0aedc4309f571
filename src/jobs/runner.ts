import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Attempt, Claim, Engine } from "./engine.ts";
import { Pool, type PoolOptions, type Work } from "./pool/pool.ts";
import { bytesOf, callFailure, type Failure, type Outcome, type Payload, type Progress } from "./pool/protocol.ts";

export interface RunnerOptions extends PoolOptions {
  readonly deadlineMs: number;
  readonly attempts: number;
  readonly onFailure?: (method: string, failure: Failure) => void;
}

/** A heartbeat carries the progress to the store, and a cancellation back. */
const BEAT_MS = 150;
const RETRY_MS = 250;

/** These two end a computation and not its job, so no caller sees them. */
const UNWANTED = callFailure("overloaded", "The job was cancelled, or another worker has it.");
const INTERRUPTED = callFailure("overloaded", "The worker is shutting down.");

/** Computes an engine's jobs on threads of its own, so that jobs never stand in the way of direct calls. */
export class Runner {
  private readonly engine: Engine;
  private readonly options: RunnerOptions;
  private readonly log: Logger;
  private readonly pool: Pool;
  private readonly stopSupply: () => void;
  private readonly handling = new Set<Promise<void>>();
  private readonly computing = new Set<Work<Payload>>();
  private interrupted = false;

  constructor(engine: Engine, options: RunnerOptions, log: Logger) {
    this.engine = engine;
    this.options = options;
    this.log = log;
    this.pool = new Pool({ ...options, background: true }, log);
    this.stopSupply = engine.dispatch(options.threads, (claim) => {
      const handled = this.handle(claim).finally(() => this.handling.delete(handled));
      this.handling.add(handled);
      return handled;
    });
  }

  /** Running jobs get this long to finish. The rest go back to the queue, for another worker or the next start. */
  async stop(drainMs: number): Promise<void> {
    this.stopSupply();
    const timer = setTimeout(() => this.interrupt(), drainMs);
    while (this.handling.size > 0) await Promise.all(this.handling);
    clearTimeout(timer);
    this.interrupt();
    await this.pool.close();
  }

  private interrupt(): void {
    this.interrupted = true;
    for (const work of this.computing) work.cancel(INTERRUPTED);
  }

  private async handle(claim: Claim): Promise<void> {
    const { id, token, method, attempt } = claim;
    const { attempts, onFailure } = this.options;
    const start = performance.now();
    const gaveUp = `The job's worker died each of the ${attempts} times that it was started. It may need too much memory.`;
    const outcome = attempt > attempts ? callFailure("internal-error", gaveUp) : await this.compute(claim);
    const failure = outcome.ok ? undefined : outcome;
    const line = { job: id, method, attempt, ms: Math.round(performance.now() - start) };

    if (failure === UNWANTED) return this.log.info(line, "job dropped");
    if (failure === INTERRUPTED || (failure?.crashed && attempt < attempts)) {
      await this.insist(() => this.engine.release({ id, token }, failure !== INTERRUPTED));
      return this.log.warn({ ...line, fault: failure.fault }, "job put back");
    }
    const json = bytesOf(outcome.ok ? outcome.value : outcome.body);
    await this.insist(() => this.engine.finish(id, failure ? "failed" : "succeeded", json));
    if (failure) onFailure?.(method, failure);
    this.log[failure?.fault ? "error" : "info"](
      { ...line, code: failure?.code, fault: failure?.fault },
      "job finished",
    );
  }

  private async compute({ id, token, body }: Claim): Promise<Outcome<Payload>> {
    if (this.interrupted) return INTERRUPTED;
    const { deadlineMs } = this.options;
    let progress: Progress = { fraction: 0, stage: "" };
    const work = this.pool.run({ name: "answerJob", input: { body } }, (latest) => {
      progress = latest;
    });
    const late = `The job did not finish within ${deadlineMs / 1000} s. Make it smaller, or raise JOB_DEADLINE_MS.`;
    const deadline = setTimeout(() => work.cancel(callFailure("deadline-exceeded", late)), deadlineMs);
    this.computing.add(work);
    void this.keepAlive({ id, token }, work, () => progress);
    const outcome = await work.outcome;
    this.computing.delete(work);
    clearTimeout(deadline);
    return outcome;
  }

  /** While the store is out of reach, the computation goes on. */
  private async keepAlive(attempt: Attempt, work: Work<Payload>, progress: () => Progress): Promise<void> {
    for (await sleep(BEAT_MS); this.computing.has(work); await sleep(BEAT_MS)) {
      const isWanted = await this.engine.beat(attempt, progress()).catch(() => true);
      if (!isWanted) work.cancel(UNWANTED);
    }
  }

  /** Tries until the store is back. If the process stops first, the job's lease runs out and it is done again. */
  private async insist(write: () => Promise<void>): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        return await write();
      } catch (error) {
        if (tries === 1) this.log.warn({ reason: (error as Error).message }, "a job's outcome waits for the store");
        if (this.interrupted) return;
        await sleep(RETRY_MS);
      }
    }
  }
}
