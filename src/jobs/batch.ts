import type { Pool, Work } from "./pool/pool.ts";
import { callFailure, type Failure, type Outcome, type Payload } from "./pool/protocol.ts";

export interface BatchOptions {
  /** How many items are in the pool at a time. Other calls then wait behind these few, not behind the whole batch. */
  readonly width: number;
  /** The answers are held in memory until the last is there, so their sum is bounded. */
  readonly mostBytes: number;
}

const TOO_LARGE = callFailure("overloaded", "The answers before this one fill a batch. Send the rest in another.");

/** Answers the items of a batch, in order. Cancelling keeps the answers that are there and fails the others. */
export function runBatch(
  pool: Pool,
  route: string,
  items: readonly Uint8Array[],
  { width, mostBytes }: BatchOptions,
): Work<Outcome<Payload>[]> {
  const outcomes: Outcome<Payload>[] = [];
  const running = new Set<Work<Payload>>();
  const pending = items.entries();
  let stopped: Failure | undefined;
  let bytes = 0;

  async function lane(): Promise<void> {
    for (const [index, body] of pending) {
      if (stopped) {
        outcomes[index] = stopped;
        continue;
      }
      const work = pool.run({ name: "answerItem", input: { route, body } });
      running.add(work);
      const outcome = await work.outcome;
      running.delete(work);
      outcomes[index] = outcome;
      bytes += (outcome.ok ? outcome.value : outcome.body).length;
      if (bytes > mostBytes) stopped ??= TOO_LARGE;
    }
  }

  return {
    outcome: Promise.all(Array.from({ length: width }, lane)).then(() => ({ ok: true, value: outcomes })),
    cancel(failure) {
      stopped ??= failure;
      for (const work of running) work.cancel(failure);
    },
  };
}
