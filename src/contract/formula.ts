// Formulas in a request, and the names that they are written over.
import { z } from "zod";
import { sum } from "../linalg/index.ts";
import { type Formula, NAME_PATTERN, parseFormula } from "../numerics/formula/index.ts";
import { badField } from "../numerics/refusal.ts";
import { Fault, kindOf, listOf, NUMBER, readList, readNumber, valueKind } from "./decode.ts";
import { withinLimit } from "./shape.ts";

const LONGEST_NAME = 64;

/** The most characters in one list of formulas. */
const LONGEST_LIST = 500_000;

export const FORMULA = { anyOf: [{ type: "string" }, NUMBER] };

/** A number stands for the formula that is that number. */
export function readFormulaText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(readNumber(value));
  throw new Fault(`must be a formula, as text, not ${kindOf(value)}`);
}

export const formulaField = valueKind(
  "Formula",
  { ...FORMULA, description: "Arithmetic over named variables, such as `-k*x1 + sin(t)`." },
  readFormulaText,
);

export const formulasField = valueKind(
  "Formulas",
  { ...listOf(FORMULA), description: "A list of formulas." },
  (value) => readList(value, "formulas", readFormulaText),
);

function readName(value: unknown): string {
  if (typeof value === "string" && value.length <= LONGEST_NAME && NAME_PATTERN.test(value)) return value;
  throw new Fault(`must be a name of up to ${LONGEST_NAME} letters, digits and underscores, with no digit first`);
}

export const nameField = valueKind("Name", { type: "string", description: "The name of a variable." }, readName);

export const namesField = valueKind(
  "Names",
  { ...listOf({ type: "string" }), description: "Names of variables." },
  (value) => readList(value, "names", readName),
);

/** `{name: number}`, read into a Map so that no name is special. */
export const parametersField = valueKind<ReadonlyMap<string, number>>(
  "Parameters",
  { type: "object", additionalProperties: NUMBER, description: "Numbers by name." },
  (value) => {
    if (kindOf(value) !== "an object") throw new Fault(`must be an object of numbers, not ${kindOf(value)}`);
    const entries = Object.entries(value as object).map(([name, number]): [string, number] => {
      try {
        return [readName(name), readNumber(number)];
      } catch (fault) {
        if (fault instanceof Fault) fault.path.push(name.slice(0, LONGEST_NAME));
        throw fault;
      }
    });
    return new Map(entries);
  },
);

/** Formulas of a result, as `printFormula` writes them. */
export const printedFormulas = (description: string) => z.array(z.string()).describe(description);

/** All the names of these lists, each under its pointer, if none is declared twice. */
export function distinctNames(lists: Readonly<Record<string, Iterable<string>>>): Set<string> {
  const seen = new Set<string>();
  for (const [pointer, names] of Object.entries(lists)) {
    for (const name of names) {
      if (seen.has(name)) throw badField(pointer, `declares "${name}", which is declared already`);
      seen.add(name);
    }
  }
  return seen;
}

/** Parses the list of formulas at `pointer` over these names. */
export function readFormulas(texts: readonly string[], names: Iterable<string>, pointer: string): Formula[] {
  withinLimit(sum(texts.map((text) => text.length + 1)), LONGEST_LIST, pointer, "characters");
  const known = new Set(names);
  return texts.map((text, i) => parseFormula(text, known, `${pointer}/${i}`));
}
