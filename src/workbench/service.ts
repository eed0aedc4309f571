// The workbench's view of the service: its methods with their schemas, and calls whose route is known only at run time.
import { type Answer, type Client, createClient, type Job, type MethodEntry, type Outcome } from "../client/index.ts";
import type { Request, Route } from "../client/types.ts";
import type { Fields, Kinds, Schema } from "../formats/json-schema.ts";
import { resolve } from "./schema.ts";

export interface Method extends MethodEntry {
  readonly request: Schema;
  readonly result: Schema;
}

export type Reply = Outcome<{ answer: Answer }>;

type Holder = { content: Record<string, { schema: Schema }> };

interface OpenApiDocument {
  readonly paths: Record<string, { post: { requestBody: Holder; responses: Record<string, Holder> } }>;
  readonly components: { readonly schemas: Kinds };
}

/** Where the page is served from, which may be below a proxy's prefix. */
export const BASE_URL = new URL(".", location.href).href.replace(/\/$/, "");

export class Service {
  readonly methods: readonly Method[];
  readonly kinds: Kinds;
  private readonly client: Client;

  constructor(client: Client, entries: readonly MethodEntry[], { paths, components }: OpenApiDocument) {
    this.client = client;
    this.kinds = components.schemas;
    const schemaOf = ({ content }: Holder) => resolve(content["application/json"].schema, this.kinds);
    this.methods = entries.map((entry) => {
      const { requestBody, responses } = paths[`/v1/${entry.route}`].post;
      return { ...entry, request: schemaOf(requestBody), result: schemaOf(responses[200]).properties?.result ?? {} };
    });
  }

  find(route: string): Method | undefined {
    return this.methods.find((method) => method.route === route);
  }

  /** Runs as a job, which reports its progress and is cancelled when `signal` aborts. */
  run(route: string, request: Fields, signal: AbortSignal, onProgress: (job: Job) => void): Promise<Reply> {
    return this.client.runAsJob(route as Route, request as Request<Route>, { signal, onProgress });
  }

  importFile(file: Blob, query: Record<string, string>): Promise<Outcome<{ answer: Answer<"models/import"> }>> {
    return this.client.runFile("models/import", file, { query });
  }

  /** A result that a plot could use, or nothing. In a batch a refusal is an item, and no error of the browser's. */
  async ask(route: string, request: Fields, signal: AbortSignal): Promise<Fields | undefined> {
    if (!this.find(route)) return undefined;
    const batch = await this.client.batch(route as Route, [request as Request<Route>], { signal });
    const [outcome] = batch.ok ? batch.outcomes : [];
    return outcome?.ok ? (outcome.answer.result as Fields) : undefined;
  }
}

export async function connect(apiKey: string): Promise<Outcome<{ service: Service }>> {
  const client = createClient({ baseUrl: BASE_URL, apiKey });
  const [listing, response] = await Promise.all([client.methods(), fetch(`${BASE_URL}/openapi.json`)]);
  if (!listing.ok) return listing;
  if (!response.ok) return { ok: false, problem: await response.json() };
  return { ok: true, service: new Service(client, listing.methods, await response.json()) };
}
