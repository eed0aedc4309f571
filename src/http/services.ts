import type { FastifyInstance } from "fastify";
import type { Logger } from "pino";
import type { JobDesk } from "../jobs/desk.ts";
import type { Pool } from "../jobs/pool/pool.ts";
import type { Failure, MethodEntry } from "../jobs/pool/protocol.ts";
import type { Metrics } from "./metrics.ts";
import type { Settings } from "./settings.ts";

/** What the app is built on. The server starts and stops these; the app only uses them. */
export interface Services {
  readonly settings: Settings;
  readonly log: Logger;
  readonly metrics: Metrics;
  readonly pool: Pool;
  readonly desk: JobDesk;
  readonly methods: readonly MethodEntry[];
  /** Aborts when the server begins to shut down. */
  readonly draining: AbortSignal;
}

/** One concern of the app. It adds its hooks and routes to the scope that it is given. */
export type Plugin = (app: FastifyInstance, services: Services) => void | Promise<void>;

declare module "fastify" {
  interface FastifyRequest {
    /** A digest of the caller's API key; empty without one. */
    owner: string;
    /** What its body counts against `MAX_QUEUE_BYTES`. */
    heldBytes: number;
  }
  interface FastifyReply {
    /** Why the call was refused, for the log and the metrics. */
    failure: Failure | undefined;
  }
}
