// Readers for the bulky values of a request. Zod's own arrays report every bad entry, which takes half a second for
// a large matrix; these stop at the first.
import { z } from "zod";
import { type Complex, complex, Matrix } from "../linalg/index.ts";

/** A fault inside a value, with the path to it. */
export class Fault {
  readonly detail: string;
  readonly path: (string | number)[];

  constructor(detail: string, path: (string | number)[] = []) {
    this.detail = detail;
    this.path = path;
  }
}

/** What a value is, for a message that must not echo it. */
export function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "number") return Number.isFinite(value) ? "a number" : "a number that is not finite";
  if (typeof value === "string") return "text";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/**
 * A named kind of value: `shape` is its JSON Schema and `read` its reader, which throws a Fault. The result makes a
 * field of that kind from the field's description.
 */
export function valueKind<T>(id: string, shape: Record<string, unknown>, read: (value: unknown) => T) {
  const schema = z
    .unknown()
    .meta({ id, ...shape })
    .transform((value, context) => {
      try {
        if (value === undefined) throw new Fault("is required");
        return read(value);
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault;
        context.issues.push({ code: "custom", message: fault.detail, path: fault.path, input: value });
        return z.NEVER;
      }
    });
  return (description: string): z.ZodType<T> => schema.describe(description);
}

/** Text that is a pasted matrix, and no formula. */
export const isTableText = (text: string): boolean =>
  /[[;]/.test(text) || (/[\n\t]/.test(text.trim()) && !/[a-df-z(*/^]/i.test(text));

export function readNumber(value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new Fault(`must be a finite number, not ${kindOf(value)}`);
}

export function readList<T>(value: unknown, what: string, readItem: (item: unknown) => T): T[] {
  if (!Array.isArray(value)) throw new Fault(`must be a list of ${what}, not ${kindOf(value)}`);
  const items: T[] = [];
  try {
    for (const item of value) items.push(readItem(item));
  } catch (fault) {
    if (fault instanceof Fault) fault.path.unshift(items.length);
    throw fault;
  }
  return items;
}

export const readNumbers = (value: unknown): number[] => readList(value, "numbers", readNumber);

/** Rows of equal length. */
export function readGrid<T>(value: unknown, what: string, readEntry: (entry: unknown) => T): T[][] {
  const rows = readList(value, "rows", (row) => readList(row, what, readEntry));
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged < 0) return rows;
  throw new Fault(`has ${rows[ragged].length} entries, but the first row has ${rows[0].length}`, [ragged]);
}

/** The matrix, if these are equal rows of finite numbers: the usual case, which needs no copy of the rows. */
function plainRows(rows: unknown[]): Matrix | undefined {
  const cols = Array.isArray(rows[0]) ? rows[0].length : 0;
  if (!rows.every((row) => Array.isArray(row) && row.length === cols)) return undefined;
  const result = Matrix.zeros(rows.length, cols);
  for (const [i, row] of (rows as unknown[][]).entries()) {
    for (let j = 0; j < cols; j++) {
      const entry = row[j];
      if (typeof entry !== "number" || !Number.isFinite(entry)) return undefined;
      result.data[i + j * rows.length] = entry;
    }
  }
  return result;
}

export const readRows = (value: unknown): Matrix =>
  (Array.isArray(value) && plainRows(value)) || Matrix.fromRows(readGrid(value, "numbers", readNumber));

export function readComplex(value: unknown): Complex {
  if (typeof value === "number") return complex(readNumber(value));
  const { re, im = 0, ...others } = Object(typeof value === "object" ? value : null) as Record<string, unknown>;
  if (re === undefined || Object.keys(others).length > 0) {
    throw new Fault(`must be a number or {"re", "im"}, not ${kindOf(value)}`);
  }
  return complex(readNumber(re), readNumber(im));
}

export function readPolynomial(value: unknown): number[] {
  const coefficients = readList(value, "coefficients", readNumber);
  if (coefficients.length === 0) throw new Fault("must have at least one coefficient");
  return coefficients;
}

export const listOf = (items: Record<string, unknown>) => ({ type: "array", items });
export const NUMBER = { type: "number" };
export const ROWS = listOf(listOf(NUMBER));
export const COMPLEX = {
  type: "object",
  properties: {
    re: { ...NUMBER, description: "The real part." },
    im: { ...NUMBER, description: "The imaginary part." },
  },
  required: ["re", "im"],
};
