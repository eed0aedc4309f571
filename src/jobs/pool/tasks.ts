// The far side of the pool: everything here runs in a worker thread.
import { createHash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import { z } from "zod";
import { answerRequest } from "../../contract/answer.ts";
import type { Context, Method } from "../../contract/method.ts";
import { CallRefusal } from "../../contract/problem.ts";
import { withinLimit } from "../../contract/shape.ts";
import { validate } from "../../contract/validate.ts";
import { readJson } from "../../formats/json.ts";
import { jsonBytes } from "../../formats/json-bytes.ts";
import { readRequest } from "../../formats/request.ts";
import { findMethod, methods } from "../../methods/registry.ts";
import { badField } from "../../numerics/refusal.ts";
import { type LimitOverride, limitsInForce } from "./limits.ts";
import { MOVE_FROM, type Payload, type Tasks } from "./protocol.ts";

const jobSubmission = z.strictObject({ method: z.string(), request: z.looseObject({}) });
const batchSubmission = z.strictObject({ method: z.string(), requests: z.array(z.unknown()) });

const UTF8 = new TextDecoder();

export function payloadOf(value: unknown): Payload {
  const bytes = jsonBytes(value);
  return bytes.length < MOVE_FROM ? UTF8.decode(bytes) : bytes.slice();
}

function methodAt(route: string): Method {
  const method = findMethod(route);
  if (!method) throw new CallRefusal("not-found", "There is no such method. GET /v1/methods lists them.");
  return method;
}

function methodNamed(route: string): Method {
  const method = findMethod(route);
  if (!method) throw badField("/method", 'must be a route from GET /v1/methods, such as "feedback/lqr"');
  return method;
}

/** Unlike JSON, this keeps a number that overflowed, so an item is judged as a direct call would be. */
function pack(item: unknown, index: number): Uint8Array {
  try {
    return serialize(item);
  } catch {
    throw badField(`/requests/${index}`, "is nested too deeply");
  }
}

export function createTasks(
  overrides: readonly LimitOverride[],
  progress: Context["progress"],
): Omit<Tasks, "openApi"> {
  const limits = new Map(methods.map((method) => [method, limitsInForce(method, overrides)]));
  const read = (method: Method, body: unknown) => readRequest(method, body, limits.get(method));
  const answer = (method: Method, body: unknown, report?: Context["progress"]) =>
    payloadOf(answerRequest(method, read(method, body), report));

  return {
    answer: ({ route, body, query }) => answer(methodAt(route), query ? { ...query, file: body } : readJson(body)),

    splitBatch({ body, most }) {
      const { method, requests } = validate(batchSubmission, readJson(body));
      withinLimit(requests.length, most, "/requests", "requests");
      return { route: methodNamed(method).route, items: requests.map(pack) };
    },

    answerItem: ({ route, body }) => answer(methodAt(route), deserialize(body)),

    admitJob({ submission }) {
      const job = validate(jobSubmission, readJson(submission));
      read(methodNamed(job.method), job.request);
      return { route: job.method, fingerprint: createHash("sha256").update(JSON.stringify(job)).digest("hex") };
    },

    answerJob({ body }) {
      const job = validate(jobSubmission, readJson(body));
      return answer(methodNamed(job.method), job.request, progress);
    },

    listMethods: () =>
      methods.map((method) => {
        const { route, summary, description, acceptsFile = false, examples } = method;
        return { route, summary, description, acceptsFile, limits: limitsInForce(method, overrides), examples };
      }),
  };
}
