// The shapes of numbers in JSON, and how they are shown.
import { isFields } from "../formats/json-schema.ts";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const isComplex = (value: unknown): value is Complex =>
  isFields(value) && typeof value.re === "number" && typeof value.im === "number" && Object.keys(value).length === 2;

export const isInfinite = (value: unknown): boolean => value === "Infinity" || value === "-Infinity";

export const isScalar = (value: unknown): boolean => typeof value === "number" || isComplex(value) || isInfinite(value);

export const isListOf = <T>(value: unknown, isItem: (item: unknown) => boolean): value is T[] =>
  Array.isArray(value) && value.every(isItem);

export const isNumbers = (value: unknown): value is number[] => isListOf(value, (item) => typeof item === "number");

/** Rows of one length. */
export const isRows = (value: unknown, isEntry = isScalar): value is unknown[][] =>
  isListOf<unknown[]>(value, (row) => isListOf(row, isEntry)) &&
  value.length > 0 &&
  value.every((row) => row.length === value[0].length);

export const isMatrix = (value: unknown): value is number[][] => isRows(value, (entry) => typeof entry === "number");

export const columnsOf = (rows: readonly number[][]): number[][] =>
  (rows[0] ?? []).map((_, j) => rows.map((row) => row[j]));

/** Every digit of a number, as MATLAB (`i`) or Python (`j`) reads it. */
export function exactText(value: unknown, unit = "i"): string {
  if (!isComplex(value)) return String(value);
  return value.im === 0 ? `${value.re}` : `${value.re}${value.im < 0 ? "" : "+"}${value.im}${unit}`;
}

/** A number for the eye. */
export function shortText(value: unknown, digits = 5): string {
  if (isComplex(value)) {
    const [re, im] = [shortText(value.re, digits), shortText(Math.abs(value.im), digits)];
    return value.im === 0 ? re : `${re} ${value.im < 0 ? "−" : "+"} ${im}i`;
  }
  if (isInfinite(value)) return value === "Infinity" ? "∞" : "−∞";
  if (typeof value !== "number") return String(value);
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e7) return String(value).replace("-", "−");
  const rounded = Number(value.toPrecision(digits));
  return (size < 1e-3 || size >= 1e6 ? rounded.toExponential() : String(rounded))
    .replace("e+", "e")
    .replaceAll("-", "−");
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
