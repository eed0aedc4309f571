import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { problemOf } from "../../contract/problem.ts";
import { bugFailure, callFailure, type Failure, failureOf } from "../../jobs/pool/protocol.ts";
import { sendFailure } from "../send.ts";
import type { Plugin } from "../services.ts";

export const NOT_JSON = callFailure(
  "unsupported-media-type",
  "Send the body as JSON, with the header Content-Type: application/json.",
);

function failureFor(error: FastifyError): Failure {
  const problem = problemOf(error);
  if (problem) return failureOf(problem);
  if (error.statusCode === 415) return NOT_JSON;
  if (error.statusCode === 404 || error.statusCode === 414) return callFailure("not-found", "There is nothing here.");
  const isCallersFault = error.statusCode !== undefined && error.statusCode < 500;
  return isCallersFault ? callFailure("malformed-body", `${error.message}.`) : bugFailure(error);
}

export function sendError(error: FastifyError, _request: FastifyRequest, reply: FastifyReply): void {
  // Fastify hangs up on a body that it has not read to its end, and a caller still sending would miss the refusal.
  reply.removeHeader("connection");
  sendFailure(reply, failureFor(error));
}

/** Whatever goes wrong outside a thread leaves as a problem document too. */
export const problems: Plugin = (app, { methods }) => {
  const paths = new Set(["batch", "jobs", ...methods.map(({ route }) => route)].map((route) => `/v1/${route}`));
  app.decorateReply("failure", undefined);
  app.setErrorHandler(sendError);
  app.setNotFoundHandler((request, reply) => {
    const detail = paths.has(request.url.split("?")[0])
      ? `This route takes POST, not ${request.method}.`
      : "There is no such route. GET /v1/methods lists the methods, and /docs describes them.";
    sendFailure(reply, callFailure("not-found", detail));
  });
};
