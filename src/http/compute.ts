// How a call gets its turn in the pool: if there is room, until its deadline, and while its caller is there.
import type { FastifyReply } from "fastify";
import type { Work } from "../jobs/pool/pool.ts";
import { callFailure, type Outcome, type Task, type TaskName, type TaskValue } from "../jobs/pool/protocol.ts";
import type { Services } from "./services.ts";

const QUEUE_FULL = callFailure("overloaded", "Too many calls are waiting. Try again shortly, or submit a job.");
const HUNG_UP = callFailure("deadline-exceeded", "The caller hung up.");

/** The outcome of the work, which is cancelled when the call's time runs out or its connection closes. */
export async function supervise<Value>(
  { settings: { DEADLINE_MS } }: Services,
  reply: FastifyReply,
  work: Work<Value>,
  spentMs = 0,
): Promise<Outcome<Value>> {
  const expire = () => {
    const detail = `There was no answer within ${DEADLINE_MS / 1000} s. Long work belongs in a job: POST /v1/jobs with {"method", "request"}.`;
    work.cancel(callFailure("deadline-exceeded", detail));
  };
  const hangUp = () => work.cancel(HUNG_UP);
  const timer = setTimeout(expire, Math.max(1, DEADLINE_MS - Math.round(spentMs)));
  if (reply.raw.destroyed) hangUp();
  reply.raw.on("close", hangUp);
  const outcome = await work.outcome;
  clearTimeout(timer);
  return outcome;
}

export function compute<Name extends TaskName>(
  services: Services,
  reply: FastifyReply,
  task: Task<Name>,
): Promise<Outcome<TaskValue<Name>>> {
  const { pool, settings } = services;
  if (pool.backlog >= settings.MAX_QUEUE) return Promise.resolve(QUEUE_FULL);
  return supervise(services, reply, pool.run(task));
}
