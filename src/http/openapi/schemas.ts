// Turns the Zod schemas of the methods into the components of an OpenAPI document.
import { z } from "zod";

export type Schema = { [keyword: string]: unknown };

export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

/** `feedback/state-derivative` gives `FeedbackStateDerivative`. */
export const nameOf = (route: string): string =>
  route.replace(/(?:^|[/-])(\w)/g, (_, letter: string) => letter.toUpperCase());

/** A copy in which `change` has seen every keyword. It drops one by giving `undefined`. */
function rewrite<T>(schema: T, change: (keyword: string, value: unknown) => unknown): T {
  return JSON.parse(JSON.stringify(schema, change));
}

/** Zod states the safe range of every integer, which tells a reader nothing. */
const isSafeBound = (keyword: string, value: unknown) =>
  (keyword === "minimum" || keyword === "maximum") && Math.abs(Number(value)) === Number.MAX_SAFE_INTEGER;

export class Components {
  readonly schemas: Record<string, Schema> = {};

  /** Adds a schema and the named kinds in it. A request is closed to other fields; a result may gain some. */
  add(name: string, schema: z.ZodType, side: "request" | "result"): Schema {
    const local = (id: string) => id.replace(/^__schema/, `${name}Part`);
    const { $schema, $defs, ...root } = rewrite(z.toJSONSchema(schema, { io: "input" }) as Schema, (keyword, value) => {
      if (keyword === "$ref") return ref(value === "#" ? name : local(String(value).replace("#/$defs/", ""))).$ref;
      if (keyword === "additionalProperties" && value === false && side === "result") return undefined;
      return isSafeBound(keyword, value) ? undefined : value;
    });
    for (const [id, { id: _, ...kind }] of Object.entries(($defs ?? {}) as Record<string, Schema>)) {
      // A kind that stands on both sides keeps its open form.
      if (side === "result" || !(local(id) in this.schemas)) this.schemas[local(id)] = kind;
    }
    return this.define(name, root);
  }

  define(name: string, schema: Schema): Schema {
    if (name in this.schemas) throw new Error(`Two schemas are named ${name}.`);
    this.schemas[name] = schema;
    return ref(name);
  }
}
