// Reads values against the schemas of the OpenAPI document.
import { formsOf, isFields, itemOf, type Kinds, kindNameOf, type Schema, wordsOf } from "../formats/json-schema.ts";

/** A schema with its reference followed, and the name of the kind that it referred to. */
export interface Resolved extends Schema {
  readonly kind?: string;
}

export function resolve(schema: Schema, kinds: Kinds): Resolved {
  const { $ref, ...own } = schema;
  const kind = kindNameOf(schema);
  return kind ? { ...resolve(kinds[kind] ?? {}, kinds), ...own, kind } : schema;
}

/** How well a value fits a schema, judged by its first items: below 0 if it does not. */
function fitOf(given: Schema, value: unknown, kinds: Kinds): number {
  const schema = resolve(given, kinds);
  const forms = formsOf(schema);
  if (forms) return Math.max(...forms.map((form) => fitOf(form, value, kinds)));
  const words = wordsOf(schema);
  if (words) return words.includes(value) ? 1 : -Infinity;
  if (Array.isArray(value)) {
    if (schema.type !== "array") return -1;
    return value.length === 0 ? 0 : fitOf(itemOf(schema, 0), value[0], kinds);
  }
  if (!isFields(value)) return [schema.type].flat().includes(typeof value) || schema.type === "integer" ? 0 : -1;
  if (schema.type !== "object") return -1;
  const known = Object.entries(schema.properties ?? {}).filter(([name]) => Object.hasOwn(value, name));
  const missing = schema.required?.filter((name) => !Object.hasOwn(value, name)).length ?? 0;
  return known.reduce((total, [name, field]) => total + 1 + fitOf(field, value[name], kinds), -missing / 100);
}

/** The form of a union that a value has; any other schema as it is. */
export function formFor(given: Schema, value: unknown, kinds: Kinds): Resolved {
  const schema = resolve(given, kinds);
  const forms = formsOf(schema);
  if (!forms) return schema;
  const fits = forms.map((form) => fitOf(form, value, kinds));
  const form = formFor(forms[fits.indexOf(Math.max(...fits))], value, kinds);
  return { ...form, description: schema.description ?? form.description, kind: form.kind ?? schema.kind };
}

/** A value of a result with what its schema says of it. Tables and plots are chosen by `kind` and `name`. */
export interface Part {
  readonly name: string;
  /** Such as `piDesign.poles` or `loops[1]`. */
  readonly path: string;
  readonly kind?: string;
  readonly description?: string;
  readonly value: unknown;
  readonly parts: readonly Part[];
}

const LEAF_KINDS = /^(Matrix|Signal|Vector|Times|Indices|Spectrum|Complex\w*|Polynomial\w*)$/;

export function partOf(given: Schema, value: unknown, kinds: Kinds, name = "", path = ""): Part {
  const schema = formFor(given, value, kinds);
  const part = { name, path, kind: schema.kind, description: schema.description, value, parts: [] };
  if (LEAF_KINDS.test(schema.kind ?? "")) return part;
  if (Array.isArray(value)) {
    if (!value.some((item) => typeof item === "object")) return part;
    const parts = value.map((item, k) => partOf(itemOf(schema, k), item, kinds, `${name}[${k}]`, `${path}[${k}]`));
    return { ...part, parts };
  }
  if (!isFields(value)) return part;
  const { properties = {}, additionalProperties: others } = schema;
  // The schema's order is the one that the method's author chose.
  const names = [...new Set([...Object.keys(properties), ...Object.keys(value)])];
  const parts = names
    .filter((key) => Object.hasOwn(value, key))
    .map((key) => {
      const field = Object.hasOwn(properties, key) ? properties[key] : typeof others === "object" ? others : {};
      return partOf(field, value[key], kinds, key, path ? `${path}.${key}` : key);
    });
  return { ...part, parts };
}

/** A part and all that is inside it. */
export const everyPart = (part: Part): Part[] => [part, ...part.parts.flatMap(everyPart)];

export const partNamed = (part: Part, name: string): Part | undefined => part.parts.find((item) => item.name === name);

const PLANT_FIELDS = /^([A-E]|num|den|dt)$/;

/** Whether a part can be posted as a plant. */
export function isPlant({ parts }: Part): boolean {
  const names = parts.map(({ name }) => name);
  const has = (...wanted: string[]) => wanted.every((name) => names.includes(name));
  return (has("A", "B", "dt") || has("num", "den")) && names.every((name) => PLANT_FIELDS.test(name));
}
