import type { Logger } from "pino";
import { problemOf } from "../../contract/problem.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { ComputeThread, isLight, type Order, type ThreadOptions } from "./compute-thread.ts";
import type { Failure, Outcome, Task, TaskName, TaskValue } from "./protocol.ts";
import { bugFailure, callFailure, failureOf } from "./protocol.ts";

export interface PoolOptions extends ThreadOptions {
  readonly threads: number;
}

export interface Work<Value> {
  /** It never rejects. */
  readonly outcome: Promise<Outcome<Value>>;
  /** Settles the outcome with this failure at once, and frees the thread. Once settled, it does nothing. */
  cancel(failure: Failure): void;
}

interface Ticket extends Order {
  /** Absent once it has been called. */
  settle?: (outcome: Outcome<unknown>) => void;
}

type Thread = ComputeThread<Ticket>;

/** Waking a thread costs as much as a small design, so up to this many waiting tasks go to it together. */
const BUNDLE = 16;
/** A bundle that takes this long has met a slow task, and the others are taken back. */
const RECALL_MS = 25;
/** A new thread costs half a second, so a cancelled task may use this long to end by itself. */
const GRACE_MS = 150;
const BACKGROUND_IDLE_MS = 30_000;
const RESTART_PAUSE_MS = 1000;

const CLOSED = callFailure("overloaded", "The service is shutting down. Try again.");

function crashFailure(error: unknown): Failure {
  const isMemory = (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
  const detail = "The computation needs more memory than a worker has. Make it smaller, or raise WORKER_HEAP_MB.";
  const problem = isMemory && problemOf(new Refusal("limit-exceeded", detail));
  return { ...(problem ? failureOf(problem) : bugFailure(error)), crashed: true };
}

function settle(ticket: Ticket, outcome: Outcome<unknown>): void {
  ticket.settle?.(outcome);
  ticket.settle = undefined;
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
  private queue: Ticket[] = [];
  private planned?: NodeJS.Immediate;
  private closed = false;

  constructor(options: PoolOptions, log: Logger) {
    this.options = options;
    this.log = log;
  }

  get waiting(): number {
    return this.queue.length;
  }

  get warm(): number {
    return [...this.threads].filter((thread) => thread.warm).length;
  }

  get busy(): number {
    return this.warm - this.idle.length;
  }

  /** The tasks for which no thread is free; it is negative while there are threads to spare. */
  get backlog(): number {
    return this.queue.length - this.idle.length;
  }

  /** Resolves when every thread is warm. */
  async start(): Promise<void> {
    await Promise.all(Array.from({ length: this.options.threads }, () => this.addThread()));
  }

  run<Name extends TaskName>(task: Task<Name>, onProgress?: Order["onProgress"]): Work<TaskValue<Name>> {
    const ticket: Ticket = { task, onProgress };
    const outcome = new Promise<Outcome<unknown>>((resolve) => {
      ticket.settle = resolve;
    });
    if (this.closed) settle(ticket, CLOSED);
    else this.queue.push(ticket);
    this.dispatchSoon();
    if (this.options.background) this.replenish();
    return { outcome: outcome as Work<TaskValue<Name>>["outcome"], cancel: (failure) => this.cancel(ticket, failure) };
  }

  async close(): Promise<void> {
    this.closed = true;
    const threads = [...this.threads];
    for (const ticket of [...this.queue.splice(0), ...threads.flatMap(({ orders }) => orders)]) settle(ticket, CLOSED);
    await Promise.all(threads.map((thread) => this.remove(thread)));
  }

  /** Once the event loop has read all that has arrived, so that calls which came together wake a thread once. */
  private dispatchSoon(): void {
    this.planned ??= setImmediate(() => {
      this.planned = undefined;
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const thread = this.idle.pop();
      if (!thread) return;
      const share = this.queue.slice(0, Math.min(BUNDLE, Math.ceil(this.queue.length / this.threads.size)));
      const heavy = share.findIndex(({ task }) => !isLight(task));
      void this.assign(thread, this.queue.splice(0, heavy < 0 ? share.length : Math.max(1, heavy)));
    }
  }

  private async assign(thread: Thread, tickets: Ticket[]): Promise<void> {
    try {
      const running = thread.run(tickets, settle);
      if (tickets.length > 1) thread.after(RECALL_MS, () => this.requeue(thread.recall()));
      const { undone, bloated } = await running;
      this.requeue(undone);
      if (bloated) this.replace(thread, "it holds too much memory");
      else this.release(thread);
    } catch (error) {
      this.replace(thread, `it crashed: ${error}`);
      this.requeue(thread.recall());
      for (const ticket of thread.orders) settle(ticket, crashFailure(error));
    }
  }

  private requeue(tickets: Ticket[]): void {
    this.queue.unshift(...tickets.filter((ticket) => ticket.settle));
    this.dispatch();
  }

  private cancel(ticket: Ticket, failure: Failure): void {
    if (!ticket.settle) return;
    settle(ticket, failure);
    this.queue = this.queue.filter((other) => other !== ticket);
    const thread = [...this.threads].find(({ orders }) => orders.includes(ticket));
    if (!thread) return;
    this.requeue(thread.recall());
    if (thread.orders.includes(ticket)) thread.after(GRACE_MS, () => this.replace(thread, "its task was cancelled"));
  }

  private release(thread: Thread): void {
    if (!this.threads.has(thread)) return;
    if (this.options.background) thread.after(BACKGROUND_IDLE_MS, () => this.remove(thread));
    this.idle.push(thread);
    this.dispatch();
  }

  private async addThread(): Promise<void> {
    const thread: Thread = new ComputeThread(this.options, (error) => this.replace(thread, `it crashed: ${error}`));
    this.threads.add(thread);
    try {
      await thread.warmUp();
    } catch (error) {
      await this.remove(thread);
      throw error;
    }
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
    this.threads.delete(thread);
    this.idle = this.idle.filter((other) => other !== thread);
    return thread.end();
  }
}
