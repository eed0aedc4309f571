// The schemas and responses that all routes share.
import { CALL_CAUSES } from "../../contract/problem.ts";
import { CAUSES } from "../../numerics/refusal.ts";
import { ref, type Schema } from "./schemas.ts";

export const text = (description: string): Schema => ({ type: "string", description });
export const list = (items: Schema, description: string): Schema => ({ type: "array", items, description });
export const anyObject = (description: string): Schema => ({ type: "object", additionalProperties: true, description });

export function object(description: string, required: Record<string, Schema>, optional: Record<string, Schema> = {}) {
  return { type: "object", description, properties: { ...required, ...optional }, required: Object.keys(required) };
}

export const json = (schema: Schema, more: Schema = {}) => ({ "application/json": { schema, ...more } });

const figure = (description: string): Schema => ({
  anyOf: [{ type: "number" }, { type: "string", enum: ["Infinity", "-Infinity"] }],
  description,
});

export function answerOf(method: Schema, result: Schema): Schema {
  return object("A result with its certificate.", {
    method: { ...method, description: "The method that answered." },
    result: { ...result, description: "What was asked for." },
    checks: list(ref("Check"), "The certificate: computed from the request and the result alone. All have passed."),
    warnings: list(ref("Warning"), "What the caller should know before using the result."),
    meta: { ...ref("Meta"), description: "About the computation." },
  });
}

export const ENVELOPES: Record<string, Schema> = {
  Answer: answerOf({ type: "string" }, anyObject("")),
  Check: object("One line of a certificate.", {
    name: text("What is checked."),
    passed: { type: "boolean", description: "Whether the value is on the right side of the limit." },
    value: figure("What was measured."),
    limit: figure("The bound that it is held to."),
  }),
  Warning: object("A caution.", { code: text("A stable name."), message: text("What it means here.") }),
  Meta: object("About the computation.", {
    version: text("The version of the service."),
    computeMs: { type: "number", description: "The milliseconds spent on the design and its checks." },
  }),
  Problem: object(
    "A refusal, as RFC 9457 has it.",
    {
      type: text("A URN for the code."),
      title: text("The cause in a few words."),
      status: { type: "integer", description: "The HTTP status." },
      detail: text("What is wrong, and what would mend it."),
      code: { ...text("The cause, by a stable name."), enum: [...Object.keys(CALL_CAUSES), ...Object.keys(CAUSES)] },
    },
    {
      errors: list(
        object("A bad field.", { pointer: text("Its JSON Pointer in the request."), detail: text("Its fault.") }),
        "The first few bad fields.",
      ),
      evidence: anyObject("The numbers behind a broken assumption."),
      checks: list(ref("Check"), "With `verification-failed`: the checks of the result that is withheld."),
    },
  ),
  Job: object(
    "Long work.",
    {
      id: text("The job's name."),
      method: text("The method that it runs."),
      status: { ...text("The last three are final."), enum: ["queued", "running", "succeeded", "failed", "cancelled"] },
      progress: { type: "number", minimum: 0, maximum: 1, description: "The part that is done." },
    },
    {
      stage: text("What a running job is doing."),
      answer: { ...ref("Answer"), description: "Once it has succeeded: what the direct route would have answered." },
      problem: { ...ref("Problem"), description: "Once it has failed: why." },
    },
  ),
  Method: object("A route that computes.", {
    route: text("`group/name`; it is served at `POST /v1/group/name`."),
    summary: text("What it does, in a line."),
    description: text("What it does and guarantees, in Markdown."),
    acceptsFile: { type: "boolean", description: "It also takes a file's bytes as `application/octet-stream`." },
    limits: { type: "object", additionalProperties: { type: "number" }, description: "The size limits in force." },
    examples: list(
      object("An example.", { name: text("What it shows."), request: anyObject("The request.") }),
      "Requests that it answers.",
    ),
  }),
};

const RETRY_AFTER = { "Retry-After": { description: "The seconds to wait.", schema: { type: "integer" } } };

const REFUSALS = {
  400: ["MalformedBody", "The body cannot be read."],
  401: ["Unauthorized", "The service has API keys, and none of them was sent."],
  404: ["NotFound", "There is no such job, it has expired, or it belongs to another key."],
  413: ["BodyTooLarge", "The body is over the limit."],
  415: ["UnsupportedMediaType", "The content type is not served."],
  422: ["Refused", "The request is not valid, breaks an assumption of the method, or has no result that holds."],
  429: ["RateLimited", "Too many calls."],
  503: ["Overloaded", "There is no room for more work now."],
  504: ["DeadlineExceeded", "Time ran out. Submit the request as a job."],
} as const;

export const RESPONSES = Object.fromEntries(
  Object.entries(REFUSALS).map(([status, [name, description]]) => {
    const headers = status === "429" || status === "503" ? RETRY_AFTER : undefined;
    return [name, { description, headers, content: { "application/problem+json": { schema: ref("Problem") } } }];
  }),
);

export function refusals(...statuses: (keyof typeof REFUSALS)[]): Record<string, Schema> {
  return Object.fromEntries(
    statuses.map((status) => [status, { $ref: `#/components/responses/${REFUSALS[status][0]}` }]),
  );
}

/** What any route with a body can be refused with. */
export const POST_REFUSALS = refusals(400, 401, 413, 415, 422, 429, 503, 504);
