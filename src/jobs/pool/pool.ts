import type { Logger } from "pino";
import type { Piscina } from "piscina";
import { problemOf } from "../../contract/problem.ts";
import { Refusal } from "../../numerics/refusal.ts";
import type { Failure, Outcome, Progress, Report, Task, TaskName, TaskValue, ThreadData } from "./protocol.ts";
import { bugFailure, callFailure, failureOf, MOVE_FROM } from "./protocol.ts";
import { startThread } from "./thread.ts";

export interface PoolOptions extends ThreadData {
  readonly threads: number;
  readonly heapMb: number;
  /** For jobs: threads start when there is work and end when there is none, and yield the processor to others. */
  readonly background?: boolean;
}

export interface Work<Value> {
  /** It never rejects. */
  readonly outcome: Promise<Outcome<Value>>;
  /** Settles the outcome with this failure at once, and frees the thread. Once settled, it does nothing. */
  cancel(failure: Failure): void;
}

interface Ticket {
  readonly task: Task;
  readonly onProgress?: (progress: Progress) => void;
  /** Absent once it has been called. */
  settle?: (outcome: Outcome<unknown>) => void;
  thread?: Thread;
}

interface Thread {
  readonly piscina: Piscina;
  warm: boolean;
  ticket?: Ticket;
  /** Ends the thread unless its state changes first. */
  timer?: NodeJS.Timeout;
}

/** A new thread costs half a second, so a cancelled task may use this long to end by itself. */
const GRACE_MS = 150;
const BACKGROUND_IDLE_MS = 30_000;
const RESTART_PAUSE_MS = 1000;
/** Only Linux gives each thread a priority of its own. */
const BACKGROUND_NICENESS = process.platform === "linux" ? 5 : 0;

const CLOSED = callFailure("overloaded", "The service is shutting down. Try again.");

function crashFailure(error: unknown): Failure {
  const isMemory = (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
  const detail = "The computation needs more memory than a worker has. Make it smaller, or raise WORKER_HEAP_MB.";
  const problem = isMemory && problemOf(new Refusal("limit-exceeded", detail));
  return { ...(problem ? failureOf(problem) : bugFailure(error)), crashed: true };
}

/** A long body is moved. Any other is cut out of its buffer, which would else be copied whole. */
function post(piscina: Piscina, task: Task): Promise<Report> {
  if (!("body" in task.input)) return piscina.run(task);
  const given = task.input.body as Uint8Array;
  const body = given.length === given.buffer.byteLength ? given : new Uint8Array(given);
  const options = body.length < MOVE_FROM ? undefined : { transferList: [body.buffer as ArrayBuffer] };
  return piscina.run(body === given ? task : { ...task, input: { ...task.input, body } }, options);
}

/** Threads that take tasks in order of arrival. One that crashes, bloats or overruns is replaced. */
export class Pool {
  /** How many threads have been replaced. */
  replaced = 0;
  private readonly options: PoolOptions;
  private readonly log: Logger;
  private readonly threads = new Set<Thread>();
  /** A stack, so that a lone caller keeps meeting the thread whose code is hot. */
  private idle: Thread[] = [];
  private readonly queue = new Set<Ticket>();
  private closed = false;

  constructor(options: PoolOptions, log: Logger) {
    this.options = options;
    this.log = log;
  }

  get waiting(): number {
    return this.queue.size;
  }

  get warm(): number {
    return [...this.threads].filter((thread) => thread.warm).length;
  }

  get busy(): number {
    return this.warm - this.idle.length;
  }

  get hasIdleThread(): boolean {
    return this.idle.length > 0;
  }

  /** Resolves when every thread is warm. */
  async start(): Promise<void> {
    await Promise.all(Array.from({ length: this.options.threads }, () => this.addThread()));
  }

  run<Name extends TaskName>(task: Task<Name>, onProgress?: Ticket["onProgress"]): Work<TaskValue<Name>> {
    const ticket: Ticket = { task, onProgress };
    const outcome = new Promise<Outcome<unknown>>((resolve) => {
      ticket.settle = resolve;
    });
    const thread = this.idle.pop();
    if (this.closed) this.settle(ticket, CLOSED);
    else if (thread) this.assign(thread, ticket);
    else {
      this.queue.add(ticket);
      this.replenish();
    }
    return { outcome: outcome as Work<TaskValue<Name>>["outcome"], cancel: (failure) => this.cancel(ticket, failure) };
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const ticket of this.queue) this.cancel(ticket, CLOSED);
    for (const { ticket } of this.threads) if (ticket) this.settle(ticket, CLOSED);
    await Promise.all([...this.threads].map((thread) => this.remove(thread)));
  }

  private settle(ticket: Ticket, outcome: Outcome<unknown>): void {
    ticket.settle?.(outcome);
    ticket.settle = undefined;
  }

  private cancel(ticket: Ticket, failure: Failure): void {
    if (!ticket.settle) return;
    this.settle(ticket, failure);
    this.queue.delete(ticket);
    const { thread } = ticket;
    if (thread) thread.timer = setTimeout(() => this.replace(thread, "its task was cancelled"), GRACE_MS);
  }

  private assign(thread: Thread, ticket: Ticket): void {
    clearTimeout(thread.timer);
    thread.ticket = ticket;
    ticket.thread = thread;
    post(thread.piscina, ticket.task).then(
      ({ outcome, bloated }) => {
        if (bloated) this.replace(thread, "it holds too much memory");
        else this.release(thread);
        this.settle(ticket, outcome);
      },
      (error) => {
        this.replace(thread, `it crashed: ${error}`);
        this.settle(ticket, crashFailure(error));
      },
    );
  }

  private release(thread: Thread): void {
    if (!this.threads.has(thread)) return;
    clearTimeout(thread.timer);
    thread.ticket = undefined;
    const [next] = this.queue;
    if (next) {
      this.queue.delete(next);
      this.assign(thread, next);
      return;
    }
    this.idle.push(thread);
    if (this.options.background) thread.timer = setTimeout(() => this.remove(thread), BACKGROUND_IDLE_MS);
  }

  private async addThread(): Promise<void> {
    const { limits, recycleMb, heapMb, background } = this.options;
    const piscina = startThread("compute", {
      workerData: { limits, recycleMb } satisfies ThreadData,
      resourceLimits: { maxOldGenerationSizeMb: heapMb },
      niceIncrement: background ? BACKGROUND_NICENESS : 0,
    });
    const thread: Thread = { piscina, warm: false };
    piscina.on("message", (progress: Progress) => thread.ticket?.onProgress?.(progress));
    piscina.on("error", (error) => this.replace(thread, `it crashed: ${error}`));
    this.threads.add(thread);
    try {
      await piscina.run(undefined);
    } catch (error) {
      await this.remove(thread);
      throw error;
    }
    thread.warm = true;
    this.release(thread);
  }

  private replenish(): void {
    const { threads, background } = this.options;
    const wanted = background ? Math.min(threads, this.busy + this.waiting) : threads;
    while (!this.closed && this.threads.size < wanted) {
      this.addThread().catch((error) => {
        if (this.closed) return;
        this.log.error({ err: error }, "a worker thread did not start");
        setTimeout(() => this.replenish(), RESTART_PAUSE_MS).unref();
      });
    }
  }

  private replace(thread: Thread, reason: string): void {
    if (!this.threads.has(thread)) return;
    this.replaced++;
    this.log.info({ reason }, "replacing a worker thread");
    void this.remove(thread);
    this.replenish();
  }

  private remove(thread: Thread): Promise<void> {
    clearTimeout(thread.timer);
    this.threads.delete(thread);
    this.idle = this.idle.filter((other) => other !== thread);
    return thread.piscina.destroy();
  }
}
