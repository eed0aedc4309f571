import { type Complex, ComplexMatrix, Matrix, NumericalError } from "../linalg/index.ts";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** By far the most common object in a large result. */
function isFiniteComplex(value: Partial<Complex>): value is Complex {
  return Number.isFinite(value.re) && Number.isFinite(value.im) && Object.keys(value).length === 2;
}

function encodeWith(value: unknown, notANumber: () => Json): Json {
  if (typeof value === "number") {
    if (Number.isNaN(value)) return notANumber();
    return Number.isFinite(value) ? value : String(value);
  }
  if (typeof value !== "object" || value === null) return (value ?? null) as Json;
  if (isFiniteComplex(value)) return { re: value.re, im: value.im };
  if (value instanceof Matrix) return value.isFinite() ? value.toRows() : notANumber();
  if (value instanceof ComplexMatrix) return encodeWith(value.toRows(), notANumber);
  if (Array.isArray(value)) return value.map((item) => encodeWith(item, notANumber));
  if (value instanceof Float64Array) return encodeWith(Array.from(value), notANumber);
  const fields: Record<string, Json> = {};
  for (const key of Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined) fields[key] = encodeWith(item, notANumber);
  }
  return fields;
}

/** A result as the caller gets it: matrices as rows, infinite numbers as text. A NaN is a failure of the numerics. */
export function encodeResult(value: unknown): Json {
  return encodeWith(value, () => {
    throw new NumericalError("a value overflowed the range of floating point");
  });
}

/** Checks and evidence, which must go out whatever they hold: what could not be computed reads as infinite. */
export function encodeEvidence(value: unknown): Json {
  return encodeWith(value, () => "Infinity");
}
