import type { FastifyRequest } from "fastify";
import { CallRefusal } from "../../contract/problem.ts";
import { MOVE_FROM } from "../../jobs/pool/protocol.ts";
import type { Plugin } from "../services.ts";

/** A body as it came. Only a thread reads it. */
export interface RawBody {
  readonly bytes: Uint8Array;
  readonly isFile: boolean;
}

type Done = (error: Error | null, body?: RawBody) => void;

/** A POST without a body has none, which reads as JSON that is cut off. */
export const bodyOf = (request: FastifyRequest): RawBody =>
  (request.body as RawBody | undefined) ?? { bytes: new Uint8Array(), isFile: false };

/** Collects bodies as bytes. They count against the queue's bound as they arrive, and until they are answered. */
export const body: Plugin = (app, { settings: { MAX_BODY_BYTES, MAX_QUEUE_BYTES }, metrics }) => {
  const tooLarge = () => new CallRefusal("body-too-large", `The body is over the limit of ${MAX_BODY_BYTES} bytes.`);
  let held = 0;
  metrics.watch("queue_bytes", "The bodies of the calls in progress.", () => held);

  function release(request: FastifyRequest): void {
    held -= request.heldBytes;
    request.heldBytes = 0;
  }

  /** A body that is alone may pass the bound, or it could never be sent. */
  function objection({ heldBytes }: FastifyRequest): CallRefusal | undefined {
    if (heldBytes > MAX_BODY_BYTES) return tooLarge();
    if (held <= MAX_QUEUE_BYTES || held === heldBytes) return undefined;
    return new CallRefusal("overloaded", "Too much data is waiting. Try again shortly.");
  }

  const collect = (isFile: boolean) => (request: FastifyRequest, _: unknown, done: Done) => {
    const { raw, headers } = request;
    if ((headers["content-encoding"] ?? "identity") !== "identity") {
      return done(new CallRefusal("unsupported-media-type", "Send the body without a Content-Encoding."));
    }
    const declared = Number(headers["content-length"]);
    if (declared > MAX_BODY_BYTES) return done(tooLarge());
    // A long body is copied into place as it arrives: joining it at the end would hold up the event loop.
    const whole = declared >= MOVE_FROM ? Buffer.allocUnsafeSlow(declared) : undefined;
    const chunks: Buffer[] = [];
    function finish(): void {
      done(null, { bytes: whole ?? (chunks.length === 1 ? chunks[0] : Buffer.concat(chunks.splice(0))), isFile });
    }
    function take(chunk: Buffer): void {
      if (whole) whole.set(chunk, request.heldBytes);
      else chunks.push(chunk);
      held += chunk.length;
      request.heldBytes += chunk.length;
      const refusal = objection(request);
      if (!refusal) return;
      raw.off("data", take).off("end", finish);
      done(refusal);
    }
    raw
      .on("data", take)
      .on("end", finish)
      .on("error", () => release(request));
  };

  app.decorateRequest("heldBytes", 0);
  app.addHook("onSend", (request, _reply, _payload, done) => {
    release(request);
    done();
  });
  app.addContentTypeParser("application/json", collect(false));
  app.addContentTypeParser("application/octet-stream", collect(true));
};
