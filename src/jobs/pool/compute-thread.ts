import type { Piscina } from "piscina";
import type { LimitOverride } from "./limits.ts";
import { MOVE_FROM, type Outcome, type Progress, type Report, type Task, type ThreadData } from "./protocol.ts";
import { startThread } from "./thread.ts";

export interface ThreadOptions {
  readonly limits: readonly LimitOverride[];
  readonly heapMb: number;
  readonly recycleMb: number;
  /** For jobs: threads start when there is work and end when there is none, and yield the processor to others. */
  readonly background?: boolean;
}

export interface Order {
  readonly task: Task;
  readonly onProgress?: (progress: Progress) => void;
}

const LIGHT_BYTES = 4096;
/** Only Linux gives each thread a priority of its own. */
const BACKGROUND_NICENESS = process.platform === "linux" ? 5 : 0;

const bodyOf = ({ input }: Task) => ("body" in input ? (input.body as Uint8Array) : undefined);

/** A task that is likely to be quick, and whose body is copied, so that it can be posted again. */
export const isLight = (task: Task): boolean =>
  task.name !== "answerJob" && (bodyOf(task)?.length ?? Infinity) < LIGHT_BYTES;

/** A view is cut out of its buffer, which would else be copied or moved whole. */
function withOwnBuffer(task: Task): Task {
  const body = bodyOf(task);
  if (!body || body.length === body.buffer.byteLength) return task;
  return { ...task, input: { ...task.input, body: new Uint8Array(body) } };
}

/** A thread of the pool, seen from the event loop. It works through a few orders at a time. */
export class ComputeThread<T extends Order> {
  warm = false;
  /** The orders that it answers for. */
  orders: T[] = [];
  private readonly piscina: Piscina;
  private readonly cursor = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private timer?: NodeJS.Timeout;

  constructor({ limits, recycleMb, heapMb, background }: ThreadOptions, onIdleCrash: (error: Error) => void) {
    this.piscina = startThread("compute", {
      workerData: { limits, recycleMb, cursor: this.cursor } satisfies ThreadData,
      resourceLimits: { maxOldGenerationSizeMb: heapMb },
      niceIncrement: background ? BACKGROUND_NICENESS : 0,
    });
    this.piscina.on("message", (progress: Progress) => this.orders[0]?.onProgress?.(progress)).on("error", onIdleCrash);
  }

  async warmUp(): Promise<void> {
    await this.piscina.run([]);
    this.warm = true;
  }

  /** The thread may stop early, and leave the last orders undone. It rejects if the thread dies. */
  async run(orders: T[], deliver: (order: T, outcome: Outcome<unknown>) => void) {
    clearTimeout(this.timer);
    this.orders = orders;
    Atomics.store(this.cursor, 0, 0);
    const tasks = orders.map(({ task }) => withOwnBuffer(task));
    const body = bodyOf(tasks[0]);
    const moving = body && body.length >= MOVE_FROM ? { transferList: [body.buffer as ArrayBuffer] } : undefined;
    const { outcomes, bloated }: Report = await this.piscina.run(tasks, moving);

    clearTimeout(this.timer);
    const undone = this.orders.slice(outcomes.length);
    for (const [k, outcome] of outcomes.entries()) if (this.orders.includes(orders[k])) deliver(orders[k], outcome);
    this.orders = [];
    return { undone, bloated };
  }

  /** Takes back all orders but the one in hand. Those before it are computed again, which is quicker than waiting. */
  recall(): T[] {
    const { orders } = this;
    if (orders.length < 2) return [];
    const inHand = orders[Atomics.exchange(this.cursor, 0, -1)];
    this.orders = [inHand];
    return orders.filter((order) => order !== inHand);
  }

  /** Does something unless the thread first gets or finishes work. It replaces what was planned before. */
  after(ms: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, ms);
  }

  end(): Promise<void> {
    clearTimeout(this.timer);
    return this.piscina.destroy();
  }
}
