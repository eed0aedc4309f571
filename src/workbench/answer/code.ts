// A result as assignments in MATLAB or NumPy, with every digit.
import { type Fields, isFields } from "../../formats/json-schema.ts";
import { exactText, isInfinite, isListOf, isRows, isScalar } from "../numbers.ts";

/** Users name some fields, so a name is made safe before it goes into code. */
function identifiersOf(names: readonly string[], keywords: RegExp): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let safe = name.replace(/\W/g, "_").replace(/^(?![A-Za-z])/, "x");
    while (keywords.test(safe) || taken.has(safe)) safe += "_";
    taken.add(safe);
    return safe;
  });
}

const MATLAB_KEYWORDS =
  /^(break|case|catch|continue|else|elseif|end|for|function|global|if|otherwise|return|switch|try|while)$/;
const PYTHON_KEYWORDS =
  /^(np|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|None|nonlocal|not|or|pass|raise|return|True|False|try|while|with|yield)$/;

function matlabValue(value: unknown): string {
  if (isInfinite(value)) return String(value).replace("Infinity", "Inf");
  if (typeof value === "string") return `'${value.replaceAll("'", "''").replace(/\s/g, " ")}'`;
  if (isRows(value)) return `[${value.map((row) => row.map(matlabValue).join(" ")).join(";\n  ")}]`;
  if (isListOf(value, isScalar)) return `[${value.map(matlabValue).join(" ")}]`;
  return exactText(value);
}

function matlabLines(value: unknown, name: string): string[] {
  if (isFields(value) && !isScalar(value)) {
    const names = identifiersOf(Object.keys(value), MATLAB_KEYWORDS);
    return Object.values(value).flatMap((item, k) => matlabLines(item, name ? `${name}.${names[k]}` : names[k]));
  }
  if (Array.isArray(value) && !isRows(value) && !isListOf(value, isScalar)) {
    return [`${name} = {};`, ...(value as unknown[]).flatMap((item, k) => matlabLines(item, `${name}{${k + 1}}`))];
  }
  return [`${name} = ${matlabValue(value)};`];
}

export const asMatlab = (result: Fields): string =>
  ["% Indices in this result are counted from 0.", ...matlabLines(result, ""), ""].join("\n");

function pythonValue(value: unknown, indent = ""): string {
  const inner = `${indent}    `;
  const list = (items: unknown[]) => `[${items.map((item) => pythonValue(item)).join(", ")}]`;
  const block = ([open, close]: string, items: string[]) =>
    `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
  if (isInfinite(value)) return String(value).replace("Infinity", "np.inf");
  if (isScalar(value)) return exactText(value, "j");
  if (typeof value === "boolean") return value ? "True" : "False";
  if (isRows(value)) return `np.array(${block("[]", value.map(list))})`;
  if (isListOf(value, isScalar)) return `np.array(${list(value)})`;
  if (Array.isArray(value))
    return block(
      "[]",
      value.map((item) => pythonValue(item, inner)),
    );
  if (!isFields(value)) return JSON.stringify(value);
  return block(
    "{}",
    Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${pythonValue(item, inner)}`),
  );
}

export function asNumpy(result: Fields): string {
  const names = identifiersOf(Object.keys(result), PYTHON_KEYWORDS);
  return [
    "import numpy as np",
    "",
    ...Object.values(result).map((value, k) => `${names[k]} = ${pythonValue(value)}`),
    "",
  ].join("\n");
}
