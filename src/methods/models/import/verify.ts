// The readers parse a file; these checks go the other way, and look for each returned number in the file's own bytes.
import { type Check, equals } from "../../../contract/index.ts";
import { type Element, NUMBER_TYPES, numbersIn, variablesIn } from "../../../formats/matlab/mat-elements.ts";
import { withLineFeeds, withPlainSigns } from "../../../formats/text.ts";
import { ComplexMatrix, Matrix, range } from "../../../linalg/index.ts";
import { type ImportRequest, inflationBudget } from "./read.ts";
import type { ImportResult } from "./schema.ts";

type Numbers = { readonly length: number; at(k: number): number | undefined };

/** Whether `wanted` occurs in order within `found`, zeros apart: a sparse matrix stores none. */
function occursIn(wanted: Iterable<number>, found: Numbers): boolean {
  let at = 0;
  for (const value of wanted) {
    if (value === 0) continue;
    while (at < found.length && found.at(at) !== value) at++;
    if (at++ >= found.length) return false;
  }
  return true;
}

/** Each variable that the result holds, in the plant or beside it, by its name in the file. */
function variablesOf({ plant = { dt: 0, num: [], den: [] }, sources = {}, variables }: ImportResult) {
  const named = Object.entries(variables).map(([name, M]) => ({ name, M, isExact: true }));
  for (const [field, name] of Object.entries(sources)) {
    const value: unknown = Reflect.get(plant, field);
    const M = value instanceof Matrix ? value : Matrix.row([value as number | number[]].flat());
    // A vector may be transposed to fit, a zero D widened, and a period of -1 taken as 1.
    const isExact = Math.min(M.rows, M.cols) > 1 && M.maxAbs() > 0;
    if (field !== "dt" || value !== 1) named.push({ name, M, isExact });
  }
  return named;
}

function isStoredIn(array: Element, M: Matrix | ComplexMatrix, isExact: boolean): boolean {
  const as = (type: number) => numbersIn({ ...array, type });
  const isStored = (part: Matrix) => [...NUMBER_TYPES.keys()].some((type) => occursIn(part.data, as(type)));
  const INT32 = 5;
  const parts = M instanceof ComplexMatrix ? [M.re, M.im] : [M];
  return (!isExact || occursIn([M.rows, M.cols], as(INT32))) && parts.every(isStored);
}

/** Variables whose sizes and entries, column by column, are not among the bytes stored under their name. */
function missingFromMat(request: ImportRequest, bytes: Uint8Array, result: ImportResult): number {
  let missing = variablesOf(result);
  for (const array of variablesIn(bytes, inflationBudget(request))) {
    const head = array.bytes.toString("latin1", 0, 128);
    missing = missing.filter(
      ({ name, M, isExact }) => !(head.includes(name.split(".")[0]) && isStoredIn(array, M, isExact)),
    );
  }
  return missing.length;
}

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Variables that the script never sets, or sets once, to a literal of plain numbers that they do not equal. */
function missingFromScript(text: string, result: ImportResult): number {
  const lines = withPlainSigns(withLineFeeds(text));
  const code = lines.replace(/\.\.\..*\n([ \t]*[%#].*\n)*/g, " ").replace(/[%#].*/g, "");
  const mentions = Object.create(null) as Record<string, number[] | undefined>;
  for (const { 1: name, 0: whole, index } of code.matchAll(/(?<![\w.])([A-Za-z][\w.]*)[ \t]*[=(]/g)) {
    mentions[name] ??= [];
    mentions[name].push(whole.endsWith("=") ? index + whole.length : -1);
  }
  return variablesOf(result).filter(({ name, M, isExact }) => {
    const places = mentions[name];
    if (!places) return !lines.includes(name.split(".")[0]);
    if (places.length > 1 || places[0] < 0 || !(M instanceof Matrix) || name.includes(".")) return false;
    const literal = /[ \t]*(?:\[([^[\]]*)\](')?|([-+.\w]+))[ \t]*(?:[;,\n]|$)/y;
    literal.lastIndex = places[0];
    const [, inside, transposed, single] = literal.exec(code) ?? [];
    const rows = (inside ?? single ?? "?")
      .split(/[;\n]/)
      .flatMap((row) => (row.trim() ? [row.match(/[^\s,]+/g) ?? []] : []));
    if (rows.length === 0 || !rows.every((row) => row.every((word) => PLAIN_NUMBER.test(word)))) return false;
    const written = Matrix.fromRows(rows.map((row) => row.map(Number)));
    const wanted = transposed ? written.t() : written;
    if (!isExact && wanted.maxAbs() === 0) return M.maxAbs() > 0;
    return (
      (isExact && wanted.rows !== M.rows) ||
      wanted.data.length !== M.data.length ||
      wanted.data.some((x, k) => x !== M.data[k])
    );
  }).length;
}

/** The first significant digits of a number: in its shortest spelling, or with `decimals` in a longer one. */
const leadingDigits = (value: number, decimals?: number) =>
  Math.abs(value).toExponential(decimals).split("e")[0].replace(".", "").slice(0, 7);

/** Samples for which no line, in the file's order, has their digits and their minus signs. */
function missingFromTable(text: string, { signals = {} }: ImportResult): number {
  const lines = withPlainSigns(withLineFeeds(text)).split("\n");
  const hasClock = /\d:\d\d:\d\d/.test(text);
  const isClock = (values: number[]) => hasClock && values[0] === 0;
  const columns = Object.values(signals).filter((values) => !isClock(values));
  // A cell in quotes may run on over a few lines.
  const rowAt = (at: number) => (/^[^"]*"[^"]*$/.test(lines[at]) ? lines.slice(at, at + 5).join(" ") : lines[at]);
  let line = 0;
  const isOn = (source: string, k: number) => {
    const digits = source.replace(/[^\d-]/g, "");
    const negatives = columns.filter((values) => values[k] < 0).length;
    return (
      digits.split("-").length > negatives &&
      columns.every(
        ({ [k]: value }) => digits.includes(leadingDigits(value)) || digits.includes(leadingDigits(value, 20)),
      )
    );
  };
  return range(columns[0]?.length ?? 0).filter((k) => {
    while (line < lines.length && !isOn(rowAt(line), k)) line++;
    return line++ >= lines.length;
  }).length;
}

/** The run's entries that differ from the signals that it is said to be made of. */
function strayInRun({ run = {}, columns, signals = {} }: ImportResult): number {
  const differing = (found: readonly number[] = [], name?: string) =>
    name === undefined ? found.length : signals[name].filter((value, k) => value !== found[k]).length;
  return (["inputs", "outputs", "states"] as const)
    .flatMap((part) => (columns?.[part] ?? []).map((name, j) => differing(run[part]?.getCol(j), name)))
    .reduce((total, count) => total + count, differing(run.times, columns?.time));
}

export function verifyImport(request: ImportRequest, result: ImportResult): Check[] {
  const { file } = request;
  if (file.format === "mat") return [equals("variables-in-file", missingFromMat(request, file.bytes, result), 0)];
  if (file.format === "script") return [equals("variables-in-file", missingFromScript(file.text, result), 0)];
  return [
    equals("samples-in-file", missingFromTable(file.text, result), 0),
    equals("run-from-signals", strayInRun(result), 0),
  ];
}
