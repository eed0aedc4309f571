// As much of JSON Schema as the methods' definitions use. It needs nothing of Node, so the workbench reads it too.

export interface Schema {
  readonly $ref?: string;
  readonly $defs?: Kinds;
  readonly description?: string;
  readonly default?: unknown;
  readonly type?: string | string[];
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly anyOf?: Schema[];
  readonly oneOf?: Schema[];
  readonly items?: Schema;
  readonly prefixItems?: Schema[];
  readonly properties?: Record<string, Schema>;
  readonly required?: string[];
  readonly additionalProperties?: Schema | boolean;
}

/** The named schemas, such as Matrix and PlantInput. */
export type Kinds = Readonly<Record<string, Schema>>;

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The name of the kind that a schema refers to. */
export const kindNameOf = (schema: Schema): string | undefined => schema.$ref?.split("/").at(-1);

export const formsOf = (schema: Schema): Schema[] | undefined => schema.anyOf ?? schema.oneOf;

/** The only values that a schema takes, if it lists them. */
export const wordsOf = (schema: Schema): unknown[] | undefined =>
  schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);

export const itemOf = (schema: Schema, index: number): Schema => schema.prefixItems?.[index] ?? (schema.items || {});

const DEEPEST = 12;

/** What a schema takes: a type, `array number` for a list of numbers, or `"auto"` for that very word. */
export function typesOf(schema: Schema, kinds: Kinds, depth = 0): string[] {
  if (depth > DEEPEST) return [];
  const forms = schema.$ref ? [kinds[kindNameOf(schema) ?? ""] ?? {}] : formsOf(schema);
  if (forms) return forms.flatMap((form) => typesOf(form, kinds, depth + 1));
  if (schema.type === "array") return typesOf(itemOf(schema, 0), kinds, depth + 1).map((type) => `array ${type}`);
  const types = [schema.type ?? []].flat().map((type) => (type === "integer" ? "number" : type));
  return wordsOf(schema)?.map((word) => JSON.stringify(word)) ?? types;
}
