// A field's value as the text in its box, and back. `types` is what `typesOf` says of the field.
import { formatJson } from "../../formats/format-json.ts";
import { type Complex, exactText, isListOf, isRows, isScalar } from "../numbers.ts";

const WIDEST_ALIGNED = 40;

function aligned(rows: unknown[][]): string {
  const cells = rows.map((row) => row.map((entry) => exactText(entry)));
  if (cells[0].length > WIDEST_ALIGNED) return cells.map((row) => row.join(" ")).join("\n");
  const widths = cells[0].map((_, j) => cells.reduce((most, row) => Math.max(most, row[j].length), 0));
  return cells.map((row) => row.map((cell, j) => cell.padStart(widths[j])).join("  ")).join("\n");
}

const DIGITS = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const ENTRY = new RegExp(`^([+-]?${DIGITS})(?:([+-]${DIGITS})[ij])?$`);

function entryIn(word: string): number | Complex | undefined {
  const [, re, im = "0"] = ENTRY.exec(word) ?? [];
  if (!Number.isFinite(Number(re) + Number(im))) return undefined;
  return Number(im) === 0 ? Number(re) : { re: Number(re), im: Number(im) };
}

/** Numbers between spaces, or a MATLAB literal of them. Every other spelling is the service's to read. */
function rowsIn(text: string): unknown[][] | undefined {
  const inside = /^\[([^[\]]*)\];?$/.exec(text)?.[1];
  const lines = inside === undefined ? text.split("\n") : inside.split(/[;\n]/);
  const rows = lines
    .filter((line) => line.trim() !== "")
    .map((line) =>
      line
        .trim()
        .split(inside === undefined ? / +/ : /\s*,\s*|\s+/)
        .map(entryIn),
    );
  return isRows(rows) ? rows : undefined;
}

function jsonIn(text: string): unknown {
  try {
    return /^[[{"]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

export function valueIn(typed: string, types: readonly string[]): unknown {
  const text = typed.trim();
  if (text === "") return undefined;
  const takes = (type: string) => types.includes(type);
  if (takes("string") && !types.some((type) => type.includes("number"))) return typed;
  const json = jsonIn(text);
  if (json !== undefined) return json;
  const rows = rowsIn(text);
  const isVector = rows && Math.min(rows.length, rows[0].length) === 1;
  if (rows?.flat().length === 1 && takes("number")) return rows[0][0];
  // As in MATLAB, a lone 0 is the zero matrix of any size.
  if (text === "0" && takes("array array number")) return 0;
  const isFormula = takes("array string") && !takes("array array number") && rows?.[0].length !== 1;
  if (rows && takes("array array number") && !(rows.length === 1 && takes("array number"))) return rows;
  if (isVector && takes("array number") && !isFormula) return rows.flat();
  if (takes("array string") && !/^\[|\t/.test(text)) {
    const lines = text.split("\n").flatMap((line) => line.trim() || []);
    return lines.length === 1 && (takes("string") || takes(JSON.stringify(text))) ? text : lines;
  }
  return typed.includes("\t") ? typed : text;
}

function plainTextOf(value: unknown, types: readonly string[]): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value);
  if (isRows(value)) return aligned(value);
  const isLine = (item: unknown) => typeof item === "string" || isScalar(item);
  if (!isListOf(value, isLine)) return undefined;
  return value.map((item) => exactText(item)).join(types.includes("array string") ? "\n" : "  ");
}

/** The plain text if it reads back as the same value, and else JSON. */
export function textOf(value: unknown, types: readonly string[]): string {
  if (value === undefined) return "";
  const plain = plainTextOf(value, types);
  if (typeof value !== "object") return plain ?? JSON.stringify(value);
  const readsBack = plain && JSON.stringify(valueIn(plain, types)) === JSON.stringify(value);
  return readsBack ? plain : formatJson(value);
}
