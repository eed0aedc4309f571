// The routes that are not methods.
import type { Method } from "../../contract/method.ts";
import { anyObject, json, list, object, POST_REFUSALS, refusals, text } from "./envelopes.ts";
import { ref, type Schema } from "./schemas.ts";

const ok = (description: string, content: Schema) => ({ 200: { description, content } });
const OK = json(object("All is well.", { status: { ...text("Always `ok`."), const: "ok" } }));
const JOB_ID = [{ name: "id", in: "path", required: true, description: "The job's `id`.", schema: { type: "string" } }];
const JOB_REFUSALS = refusals(401, 404, 429, 503);

function operation(tag: string, operationId: string, summary: string, rest: Schema): Schema {
  return { operationId, summary, tags: [tag], ...rest };
}

function submission(description: string, fields: Record<string, Schema>, example: Schema): Schema {
  const schema = object(description, { method: text("A route, such as `feedback/lqr`."), ...fields });
  return { required: true, content: json({ ...schema, additionalProperties: false }, { example }) };
}

/** `sample` lends its example to jobs and batches. */
export function servicePaths({ route: method, examples: [{ request }] }: Method): Record<string, Schema> {
  return {
    "/v1/batch": {
      post: operation("jobs", "runBatch", "Answer many requests to one method", {
        description: "The requests are spread over the threads. One refusal does not fail the rest.",
        requestBody: submission(
          "A batch.",
          { requests: list(anyObject("A request."), "What would be posted to that route, one by one.") },
          { method, requests: [request] },
        ),
        responses: {
          ...ok(
            "An answer or a refusal for each request.",
            json(
              object("A batch's answers.", {
                answers: list({ anyOf: [ref("Answer"), ref("Problem")] }, "In the order of the requests."),
              }),
            ),
          ),
          ...POST_REFUSALS,
        },
      }),
    },
    "/v1/jobs": {
      post: operation("jobs", "submitJob", "Submit long work", {
        description: "An invalid request is refused at once. An accepted one survives a restart.",
        parameters: [
          {
            name: "Idempotency-Key",
            in: "header",
            description: "Submitting the same request with the same key again gives the same job.",
            schema: { type: "string", minLength: 1, maxLength: 255 },
          },
        ],
        requestBody: submission("A job.", { request: anyObject("What would be posted to it.") }, { method, request }),
        responses: {
          202: {
            description: "The job is stored.",
            headers: { Location: { description: "The job's path.", schema: { type: "string" } } },
            content: json(ref("Job")),
          },
          ...POST_REFUSALS,
        },
      }),
    },
    "/v1/jobs/{id}": {
      get: operation("jobs", "getJob", "A job's progress, and in the end its answer", {
        parameters: JOB_ID,
        responses: { ...ok("The job.", json(ref("Job"))), ...JOB_REFUSALS },
      }),
      delete: operation("jobs", "cancelJob", "Cancel a job", {
        description: "A running job stops in mid-computation. A finished one stays as it is.",
        parameters: JOB_ID,
        responses: { ...ok("The job.", json(ref("Job"))), ...JOB_REFUSALS },
      }),
    },
    "/v1/jobs/{id}/events": {
      get: operation("jobs", "followJob", "A job's progress as server-sent events", {
        description: "A `progress` event for each change, then one `finished` event. The data of each is the job.",
        parameters: JOB_ID,
        responses: { ...ok("The events.", { "text/event-stream": { schema: { type: "string" } } }), ...JOB_REFUSALS },
      }),
    },
    "/v1/methods": {
      get: operation("service", "listMethods", "The methods, with their limits and examples", {
        responses: {
          ...ok("The methods.", json(object("The methods.", { methods: list(ref("Method"), "Ordered by route.") }))),
          ...refusals(401, 429, 503),
        },
      }),
    },
    "/healthz": {
      get: operation("service", "health", "Whether the process answers", {
        security: [],
        responses: ok("It does.", OK),
      }),
    },
    "/readyz": {
      get: operation("service", "readiness", "Whether a worker is warm", {
        security: [],
        responses: { ...ok("One is.", OK), ...refusals(503) },
      }),
    },
    "/metrics": {
      get: operation("service", "metrics", "Figures for Prometheus", {
        responses: { ...ok("The figures.", { "text/plain": { schema: { type: "string" } } }), ...refusals(401, 429) },
      }),
    },
  };
}
