import type { FastifyReply } from "fastify";
import { bytesOf, type Failure, type Outcome, type Payload } from "../jobs/pool/protocol.ts";

export function sendJson(reply: FastifyReply, json: Payload): FastifyReply {
  return reply.type("application/json; charset=utf-8").send(typeof json === "string" ? json : bytesOf(json));
}

export function sendFailure(reply: FastifyReply, failure: Failure): FastifyReply {
  reply.failure = failure;
  if (failure.status === 503) reply.header("retry-after", 1);
  // As bytes, to which Fastify adds no charset: RFC 9457 defines none.
  return reply.code(failure.status).type("application/problem+json").send(Buffer.from(failure.body));
}

export function sendOutcome(reply: FastifyReply, outcome: Outcome<Payload>): FastifyReply {
  return outcome.ok ? sendJson(reply, outcome.value) : sendFailure(reply, outcome);
}
