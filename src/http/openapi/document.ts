import { VERSION } from "../../contract/answer.ts";
import type { Method } from "../../contract/method.ts";
import { findMethod, methods } from "../../methods/registry.ts";
import { answerOf, ENVELOPES, json, POST_REFUSALS, RESPONSES } from "./envelopes.ts";
import { Components, nameOf, type Schema } from "./schemas.ts";
import { servicePaths } from "./service-paths.ts";

/** What each group of routes is for, in the order in which they are presented. */
export const GROUPS: Readonly<Record<string, string>> = {
  models: "One description of a plant into another.",
  analysis: "Facts about a plant: poles, zeros, structure, norms, margins.",
  equations: "Lyapunov, Sylvester and Riccati equations.",
  lmi: "Linear matrix inequalities.",
  squaring: "A non-square plant made square and minimum phase.",
  feedback: "State-feedback laws.",
  observers: "State estimators.",
  compensators: "Dynamic output-feedback controllers.",
  tracking: "Reference trackers and regulators.",
  stability: "Stability verdicts for delayed, uncertain, multidimensional and networked systems.",
  identification: "Parameters from measured data.",
  simulation: "Time responses.",
};

const SERVICE_TAGS = { jobs: "Any method as long work, or many times over.", service: "The service itself." };

export const groupOf = (route: string): string => route.split("/")[0];

/** Beside a file as the body, the other fields of the request go in the query. */
function queryParameters(request: Schema): Schema[] {
  return Object.entries(request.properties as Record<string, Schema>)
    .filter(([name]) => name !== "file")
    .map(([name, { description, ...schema }]) => {
      return { name, in: "query", description: `Only with a file as the body. ${description}`, schema };
    });
}

function methodOperation(method: Method, components: Components): Schema {
  const { route, summary, description, acceptsFile } = method;
  const name = nameOf(route);
  const request = components.add(`${name}Request`, method.request, "request");
  const result = components.add(`${name}Result`, method.result, "result");
  const answer = components.define(`${name}Answer`, answerOf({ type: "string", const: route }, result));
  const examples = Object.fromEntries(method.examples.map((example) => [example.name, { value: example.request }]));
  const file = { "application/octet-stream": { schema: { type: "string", format: "binary" } } };
  return {
    operationId: name[0].toLowerCase() + name.slice(1),
    summary,
    description,
    tags: [groupOf(route)],
    parameters: acceptsFile ? queryParameters(components.schemas[`${name}Request`]) : undefined,
    requestBody: { required: true, content: { ...json(request, { examples }), ...(acceptsFile && file) } },
    responses: { 200: { description: "The result, with its certificate.", content: json(answer) }, ...POST_REFUSALS },
  };
}

/** The OpenAPI 3.1 document, from the definitions of the methods. */
export function openApiDocument() {
  const components = new Components();
  const paths = methods.map((method) => [`/v1/${method.route}`, { post: methodOperation(method, components) }]);
  for (const [name, schema] of Object.entries(ENVELOPES)) components.define(name, schema);
  return {
    openapi: "3.1.0",
    info: {
      title: "loopsmith",
      version: VERSION,
      description:
        "Control-system designs, each with a certificate of independent checks. A result that fails one of its checks is never a 200.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: "/" }],
    security: [{}, { apiKey: [] }],
    tags: Object.entries({ ...GROUPS, ...SERVICE_TAGS }).map(([name, description]) => ({ name, description })),
    paths: { ...Object.fromEntries(paths), ...servicePaths(findMethod("feedback/lqr") ?? methods[0]) },
    components: {
      schemas: Object.fromEntries(Object.entries(components.schemas).sort(([a], [b]) => (a < b ? -1 : 1))),
      responses: RESPONSES,
      securitySchemes: { apiKey: { type: "http", scheme: "bearer", description: "Needed where `API_KEYS` is set." } },
    },
  };
}
