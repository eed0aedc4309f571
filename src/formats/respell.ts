// Rewrites the spellings that MATLAB's jsonencode and pasted text give into the plain form. It goes by a request's
// JSON Schema and the names of its kinds, so every route has it.
import { z } from "zod";
import { Fault, isTableText } from "../contract/decode.ts";
import { pointerOf } from "../contract/validate.ts";
import { badField } from "../numerics/refusal.ts";
import { Budget } from "./budget.ts";
import {
  type Fields,
  formsOf,
  isFields,
  itemOf,
  type Kinds,
  kindNameOf,
  type Schema,
  typesOf,
  wordsOf,
} from "./json-schema.ts";
import { readComplexText, readMatrixText } from "./matrix-text.ts";

/** A value after respelling, and whether it now has the form that its schema asks for. */
interface Reading {
  readonly value: unknown;
  readonly fits: boolean;
}

/** A row or a column stands for the list. */
const LIST_KINDS = new Set(["Vector", "Times", "SpectrumInput", "ComplexVectorInput", "Indices", "Polynomial"]);
const ALIASES = new Map(Object.entries({ Ts: "dt", a: "A", b: "B", c: "C", d: "D", e: "E" }));
/** What all the texts of one request may come to, in entries and steps. */
const MOST_ENTRIES = 20_000_000;

const isComplex = (forms?: Schema[]) => forms?.some(({ required }) => required?.join() === "re,im");

function flattened(value: unknown): unknown {
  if (!Array.isArray(value) || value.length === 0 || !value.every(Array.isArray)) return value;
  return value.length === 1 || value.every((row) => row.length === 1) ? value.flat() : value;
}

class Respeller {
  private readonly kinds: Kinds;
  private readonly budget = new Budget(MOST_ENTRIES, "entries in matrices sent as text", "");

  constructor(kinds: Kinds) {
    this.kinds = kinds;
  }

  read(schema: Schema, value: unknown, kind?: string): Reading {
    const named = kindNameOf(schema);
    if (named) return this.read(this.kinds[named] ?? {}, value, named);
    const isMatrix = kind !== undefined && this.isMatrixKind(schema);
    const forms = isMatrix ? undefined : formsOf(schema);
    if (typeof value === "string" && isComplex(forms))
      return { value: readComplexText(value, this.budget), fits: true };
    if (forms) return this.readUnion(forms, value);
    if (typeof value === "string" && this.standsForNumbers(schema, value)) {
      const entries = readMatrixText(value, this.budget);
      // One row of a signal may be the samples of one channel.
      const isList = kind === "Signal" ? entries.length === 1 : schema.items?.type === "number";
      return this.read(schema, isList ? flattened(entries) : entries, kind);
    }
    if (isMatrix) {
      const first = Array.isArray(value) ? [value[0] ?? 0].flat()[0] : value;
      return { value, fits: typeof (first ?? 0) === "number" };
    }

    if (schema.type === "array") return this.readList(schema, kind && LIST_KINDS.has(kind) ? flattened(value) : value);
    if (schema.type === "object")
      return isFields(value) ? this.readObject(schema, value, kind) : { value, fits: false };
    const types = typesOf(schema, this.kinds);
    return { value, fits: wordsOf(schema)?.includes(value) ?? (types.length === 0 || types.includes(typeof value)) };
  }

  /** Such as Matrix, Signal and Weight. Their readers orient a flat list and take a number, so only text is respelt. */
  private isMatrixKind(schema: Schema): boolean {
    return (
      typesOf(schema, this.kinds)
        .filter((type) => type !== "number")
        .join() === "array array number"
    );
  }

  /** Text is a matrix where numbers are listed, unless it may be a word or a formula. */
  private standsForNumbers(schema: Schema, text: string): boolean {
    const types = typesOf(schema, this.kinds);
    if (types.includes(JSON.stringify(text)) || !types.some((type) => /^array .*number$/.test(type))) return false;
    return !types.some((type) => type.endsWith("string")) || isTableText(text);
  }

  private readUnion(forms: Schema[], value: unknown): Reading {
    const readings: Reading[] = [];
    let fault: Fault | undefined;
    const takesAsNumbers = (form: Schema) => typeof value === "string" && this.standsForNumbers(form, value);
    // Text is numbers to every form or to none.
    for (const form of forms.filter((form) => takesAsNumbers(form) === takesAsNumbers({ anyOf: forms }))) {
      try {
        const reading = this.read(form, value);
        if (reading.fits && reading.value === value) return reading;
        readings.push(reading);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        fault ??= error;
      }
    }
    const fitting = readings.find(({ fits }) => fits);
    if (!fitting && fault) throw fault;
    // Of a misfit, the form that respelt some of its fields gives the better message.
    const nearest = readings.find((reading) => isFields(reading.value) && reading.value !== value);
    return fitting ?? nearest ?? { value, fits: false };
  }

  private within(key: string | number, schema: Schema, value: unknown): Reading {
    try {
      return this.read(schema, value);
    } catch (fault) {
      if (fault instanceof Fault) fault.path.unshift(key);
      throw fault;
    }
  }

  private readList(schema: Schema, value: unknown): Reading {
    if (!Array.isArray(value)) {
      // jsonencode writes a list of one number, word or struct as that item.
      const item = this.read(itemOf(schema, 0), value);
      return item.fits || isFields(item.value) ? { value: [item.value], fits: item.fits } : { value, fits: false };
    }
    if (value.length > 0 && value.every((item) => typeof item === "number")) {
      // Where lists are listed, these numbers could be one of them or one each.
      const first = this.read(itemOf(schema, 0), value[0]);
      return { value, fits: first.fits && first.value === value[0] };
    }
    const items = [...value];
    let [fits, changed] = [true, false];
    for (let k = 0; k < items.length && fits; k++) {
      const item = this.within(k, itemOf(schema, k), value[k]);
      [items[k], fits] = [item.value, item.fits];
      changed ||= item.value !== value[k];
    }
    return { value: changed ? items : value, fits };
  }

  private readObject(schema: Schema, given: Fields, kind?: string): Reading {
    const { properties = {}, required = [], additionalProperties: others = true } = schema;
    const isField = (name: string) => Object.hasOwn(properties, name);
    const plainName = (name: string) => {
      const alias = name === "Ts" || kind === "PlantInput" ? ALIASES.get(name) : undefined;
      return alias && !isField(name) && isField(alias) && !Object.hasOwn(given, alias) ? alias : name;
    };
    let [fits, changed] = [true, false];
    const fields = Object.entries(given).map(([sentName, sent]) => {
      const name = plainName(sentName);
      const field = isField(name) ? properties[name] : others;
      const reading = typeof field === "object" ? this.within(sentName, field, sent) : { value: sent, fits: field };
      fits &&= reading.fits;
      changed ||= name !== sentName || reading.value !== sent;
      return [name, reading.value];
    });
    const value = changed ? Object.fromEntries(fields) : given;
    return { value, fits: fits && required.every((name) => Object.hasOwn(value, name)) };
  }
}

const schemas = new WeakMap<z.ZodType, Schema>();

function schemaOf(request: z.ZodType): Schema {
  const schema = schemas.get(request) ?? (z.toJSONSchema(request, { io: "input", unrepresentable: "any" }) as Schema);
  schemas.set(request, schema);
  return schema;
}

export const fieldNamesOf = (request: z.ZodType): string[] => Object.keys(schemaOf(request).properties ?? {});

/** The body in the plain form, as far as it has one; the very same object if nothing in it is spelt otherwise. */
export function respell(request: z.ZodType, body: unknown): unknown {
  const schema = schemaOf(request);
  try {
    return new Respeller(schema.$defs ?? {}).read(schema, body).value;
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    throw badField(pointerOf(fault.path), fault.detail);
  }
}
