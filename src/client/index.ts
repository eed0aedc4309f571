// The typed client. It needs only `fetch`, so it runs in browsers too.
import createFetchClient, { type Client as FetchClient } from "openapi-fetch";
import { readEvents } from "./events.ts";
import type { Answer, Job, MethodEntry, Outcome, Problem, paths, Request, Route } from "./types.ts";

export type * from "./types.ts";

export interface ClientOptions {
  /** `http://127.0.0.1:3000` by default. */
  readonly baseUrl?: string;
  readonly apiKey?: string;
  readonly fetch?: (request: globalThis.Request) => Promise<Response>;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
}

export interface SubmitOptions extends CallOptions {
  /** Submitting the same request with the same key again gives the same job. */
  readonly idempotencyKey?: string;
}

export interface WaitOptions extends CallOptions {
  /** Called with the job at each change. */
  readonly onProgress?: (job: Job) => void;
  /** How long the service may be out of reach before the wait gives up. A minute by default. */
  readonly patienceMs?: number;
}

/** The job that was waited for has been cancelled, so it has neither an answer nor a problem. */
export class JobCancelledError extends Error {
  override readonly name = "JobCancelledError";
}

const RECONNECT_MS = 500;

/** JSON writes NaN and ±∞ as null. As text, the service can take or refuse them for what they are. */
function serialize(body: unknown): string {
  const text = JSON.stringify(body);
  if (!text.includes("null")) return text;
  return JSON.stringify(body, (_, value) =>
    typeof value === "number" && !Number.isFinite(value) ? `${value}` : value,
  );
}

interface Reply {
  readonly data?: unknown;
  readonly error?: unknown;
  readonly response: Response;
}

async function outcomeOf<Success>(call: Promise<Reply>, wrap: (data: never) => Success): Promise<Outcome<Success>> {
  const { data, error, response } = await call;
  if (response.ok) return { ok: true, ...wrap(data as never) };
  if (typeof error === "object" && error !== null && "code" in error) return { ok: false, problem: error as Problem };
  throw new Error(`${response.url} answered ${response.status} without a problem document.`);
}

export class Client {
  /** The openapi-fetch client underneath, for the whole of the OpenAPI document. */
  readonly http: FetchClient<paths>;

  constructor({ baseUrl = "http://127.0.0.1:3000", apiKey, fetch }: ClientOptions = {}) {
    const headers = apiKey ? { authorization: `Bearer ${apiKey}` } : {};
    this.http = createFetchClient<paths>({ baseUrl, headers, bodySerializer: serialize, ...(fetch && { fetch }) });
  }

  methods(options?: CallOptions): Promise<Outcome<{ methods: MethodEntry[] }>> {
    return outcomeOf(this.http.GET("/v1/methods", { ...options }), (listing) => listing);
  }

  run<R extends Route>(route: R, request: Request<R>, options?: CallOptions): Promise<Outcome<{ answer: Answer<R> }>> {
    return outcomeOf(this.post(route, { body: request, ...options }), (answer) => ({ answer }));
  }

  /** Posts a file's bytes to a method that takes one. `query` holds the other fields of the request. */
  runFile<R extends Route>(
    route: R,
    file: Blob | ArrayBuffer | Uint8Array,
    { query, signal }: CallOptions & { readonly query?: Record<string, string | number | boolean> } = {},
  ): Promise<Outcome<{ answer: Answer<R> }>> {
    const headers = { "content-type": "application/octet-stream" };
    const call = this.post(route, { body: file, bodySerializer: () => file, headers, params: { query }, signal });
    return outcomeOf(call, (answer) => ({ answer }));
  }

  /** An outcome for each request, in order. */
  batch<R extends Route>(
    route: R,
    requests: readonly Request<R>[],
    options?: CallOptions,
  ): Promise<Outcome<{ outcomes: Outcome<{ answer: Answer<R> }>[] }>> {
    const call = this.post("batch", { body: { method: route, requests }, ...options });
    return outcomeOf(call, ({ answers }: { answers: object[] }) => ({
      outcomes: answers.map((item) =>
        "code" in item ? { ok: false, problem: item as Problem } : { ok: true, answer: item as Answer<R> },
      ),
    }));
  }

  submit<R extends Route>(route: R, request: Request<R>, options: SubmitOptions = {}): Promise<Outcome<{ job: Job }>> {
    const headers = { "idempotency-key": options.idempotencyKey };
    const call = this.post("jobs", { body: { method: route, request }, headers, signal: options.signal });
    return outcomeOf(call, (job) => ({ job }));
  }

  job(id: string, options?: CallOptions): Promise<Outcome<{ job: Job }>> {
    return outcomeOf(this.http.GET("/v1/jobs/{id}", { params: { path: { id } }, ...options }), (job) => ({ job }));
  }

  cancel(id: string, options?: CallOptions): Promise<Outcome<{ job: Job }>> {
    return outcomeOf(this.http.DELETE("/v1/jobs/{id}", { params: { path: { id } }, ...options }), (job) => ({ job }));
  }

  /** Follows a job to its end, through restarts of the service. Aborting leaves the job running. */
  async wait(
    id: string,
    { signal, onProgress, patienceMs = 60_000 }: WaitOptions = {},
  ): Promise<Outcome<{ job: Job }>> {
    const init = { params: { path: { id } }, parseAs: "stream", signal } as const;
    let lostAt: number | undefined;
    for (;;) {
      const isPatient = () => !signal?.aborted && Date.now() - (lostAt ?? Date.now()) < patienceMs;
      const survive = (error: unknown) => {
        if (!isPatient()) throw error;
      };
      const call = this.http.GET("/v1/jobs/{id}/events", init);
      const opened = await outcomeOf(call, (stream) => ({ events: readEvents<Job>(stream) })).catch(survive);
      if (opened?.ok) {
        lostAt = undefined;
        const next = () => opened.events.next().catch(survive);
        for (let event = await next(); event && !event.done; event = await next()) {
          const job = event.value;
          onProgress?.(job);
          if (job.status !== "queued" && job.status !== "running") return { ok: true, job };
        }
      } else if (opened && !([429, 503].includes(opened.problem.status) && isPatient())) return opened;
      lostAt ??= Date.now();
      await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
    }
  }

  /** As `run`, for long work: submits a job and waits for it. Aborting cancels the job. */
  async runAsJob<R extends Route>(
    route: R,
    request: Request<R>,
    options: SubmitOptions & WaitOptions = {},
  ): Promise<Outcome<{ answer: Answer<R> }>> {
    options.signal?.throwIfAborted();
    // The submission is not aborted, since only its answer tells which job to cancel.
    const submitted = await this.submit(route, request, { idempotencyKey: options.idempotencyKey });
    if (!submitted.ok) return submitted;
    const { id } = submitted.job;
    const finished = await this.wait(id, options).catch(async (error) => {
      if (options.signal?.aborted) await this.cancel(id).catch(() => {});
      throw error;
    });
    if (!finished.ok) return finished;
    const { answer, problem } = finished.job;
    if (answer) return { ok: true, answer: answer as Answer<R> };
    if (problem) return { ok: false, problem };
    throw new JobCancelledError(`The job ${id} was cancelled.`);
  }

  /** openapi-fetch cannot type a path that is a type parameter; the callers' signatures do. */
  private post(route: string, init: object): Promise<Reply> {
    return (this.http.POST as (path: string, init: object) => Promise<Reply>)(`/v1/${route}`, init);
  }
}

export const createClient = (options?: ClientOptions): Client => new Client(options);
