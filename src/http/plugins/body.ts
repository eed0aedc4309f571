import type { FastifyRequest } from "fastify";
import { CallRefusal } from "../../contract/problem.ts";
import type { Plugin } from "../services.ts";

/** A body as it came. Only a thread reads it. */
export interface RawBody {
  readonly bytes: Uint8Array;
  readonly isFile: boolean;
}

/** A POST without a body has none, which reads as JSON that is cut off. */
export const bodyOf = (request: FastifyRequest): RawBody =>
  (request.body as RawBody | undefined) ?? { bytes: new Uint8Array(), isFile: false };

/** Collects bodies as bytes. They count against the queue's bound as they arrive, and until their call is over. */
export const body: Plugin = (app, { settings: { MAX_BODY_BYTES, MAX_QUEUE_BYTES }, metrics }) => {
  const sizes = new WeakMap<FastifyRequest, number>();
  let held = 0;
  metrics.watch("queue_bytes", "The bodies of the calls in progress.", () => held);

  function release(request: FastifyRequest): void {
    held -= sizes.get(request) ?? 0;
    sizes.delete(request);
  }

  function objection(size: number): CallRefusal | undefined {
    if (size > MAX_BODY_BYTES) {
      return new CallRefusal("body-too-large", `The body is over the limit of ${MAX_BODY_BYTES} bytes.`);
    }
    const othersAreWaiting = held > size;
    if (othersAreWaiting && held > MAX_QUEUE_BYTES) {
      return new CallRefusal("overloaded", "Too much data is waiting. Try again shortly.");
    }
    return undefined;
  }

  const collect = (isFile: boolean) => (request: FastifyRequest, _: unknown, done: Done) => {
    const { raw, headers } = request;
    if ((headers["content-encoding"] ?? "identity") !== "identity") {
      return done(new CallRefusal("unsupported-media-type", "Send the body without a Content-Encoding."));
    }
    const declared = Number(headers["content-length"]);
    if (declared > MAX_BODY_BYTES) return done(objection(declared) ?? null);
    const chunks: Buffer[] = [];
    let size = 0;
    const finish = () =>
      done(null, { bytes: chunks.length === 1 ? chunks[0] : Buffer.concat(chunks.splice(0)), isFile });
    raw.on("end", finish).on("data", function take(chunk: Buffer) {
      chunks.push(chunk);
      size += chunk.length;
      held += chunk.length;
      sizes.set(request, size);
      const refusal = objection(size);
      if (!refusal) return;
      raw.off("data", take).off("end", finish);
      release(request);
      done(refusal);
    });
  };

  app.addHook("onRequest", (request, reply, done) => {
    reply.raw.on("close", () => release(request));
    done();
  });
  app.addContentTypeParser("application/json", collect(false));
  app.addContentTypeParser("application/octet-stream", collect(true));
};

type Done = (error: Error | null, body?: RawBody) => void;
