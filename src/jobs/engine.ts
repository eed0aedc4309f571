// Where jobs are kept and how they reach a worker. What is done with them is the same for every engine: see runner.ts.
import type { Progress } from "./pool/protocol.ts";

export type FinalStatus = "succeeded" | "failed" | "cancelled";
export type JobStatus = "queued" | "running" | FinalStatus;

export interface NewJob {
  readonly id: string;
  readonly method: string;
  /** A digest of the API key that submitted it. */
  readonly owner: string;
  /** A digest of what was submitted. */
  readonly fingerprint: string;
}

export interface JobRecord extends NewJob {
  readonly status: JobStatus;
  readonly progress: number;
  readonly stage: string;
}

/** One try at a job. Only the latest try's `token` is heeded, so a worker that was given up for dead does no harm. */
export interface Attempt {
  readonly id: string;
  readonly token: string;
}

export interface Claim extends Attempt {
  readonly method: string;
  /** Counted from 1. */
  readonly attempt: number;
  /** The submission as it was posted. */
  readonly body: Uint8Array;
}

export interface EngineOptions {
  readonly ttlMs: number;
  readonly leaseMs: number;
  readonly mostJobs: number;
  readonly mostBytes: number;
}

/** Each call rejects while the store cannot be reached. */
export interface Engine {
  /** Stores the job durably, unless one of that id exists, which is given instead. `undefined` if there is no room. */
  create(job: NewJob, body: Uint8Array): Promise<JobRecord | undefined>;
  read(id: string): Promise<JobRecord | undefined>;
  /** The answer or the problem of a finished job, as JSON. */
  outcome(id: string): Promise<Uint8Array | undefined>;
  /** Ends a job and starts its expiry. The first end holds. */
  finish(id: string, status: FinalStatus, outcome: Uint8Array): Promise<void>;
  /** Notes that an attempt is alive, and tells whether it is still wanted. */
  beat(attempt: Attempt, progress: Progress): Promise<boolean>;
  /** Puts a job back in the queue. An attempt that is not `counted` was ended through no fault of the job's. */
  release(attempt: Attempt, counted: boolean): Promise<void>;
  unfinished(): Promise<number>;
  /** Hands out jobs, so many at a time, those of dead workers too. The function that it gives stops the supply. */
  dispatch(concurrency: number, handle: (claim: Claim) => Promise<void>): () => void;
  close(): Promise<void>;
}

export const isFinal = (status: JobStatus): status is FinalStatus => status !== "queued" && status !== "running";
