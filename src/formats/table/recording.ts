// A CSV or TSV recording as named signals.
import { Fault } from "../../contract/decode.ts";
import type { Context } from "../../contract/method.ts";
import { range } from "../../linalg/index.ts";
import type { Budget } from "../budget.ts";
import { listed, quoted } from "../text.ts";
import { isClockTime, secondsBetween } from "./clock.ts";
import { decimalMarkOf, numberIn } from "./decimal.ts";
import { isValue, type Layout, type LayoutOptions, layoutOf } from "./layout.ts";
import { type Dialect, type Row, readRows } from "./rows.ts";

export interface RecordingOptions extends Dialect, LayoutOptions {
  readonly ignore?: readonly string[];
  readonly gaps?: "refuse" | "drop-rows";
}

export interface Recording {
  readonly signals: Map<string, number[]>;
  readonly units: Map<string, string>;
  /** The line of each sample. */
  readonly lines: number[];
  /** The columns of dates or times of day, which are given as seconds from the first sample. */
  readonly clocks: string[];
}

interface Column {
  readonly index: number;
  readonly name: string;
}

const MOST_COLUMNS = 2000;
const LONGEST_NAME = 200;

/** Names are the same whatever their case and the unit after them: `Time (s)` is `time`. */
export const keyOf = (name: string): string =>
  name
    .replace(/( \(.*\)|\[\D*\])$/, "")
    .trim()
    .toLowerCase();

function columnsOf({ header, data }: Layout): Column[] {
  const width = header?.cells.length ?? data[0].cells.length;
  if (width > MOST_COLUMNS) throw new Fault(`has ${width} columns: a recording has one row for each sample`);
  const long = data.find(({ cells }) => cells.length > width);
  if (long) {
    throw new Fault(
      `has ${long.cells.length} cells on line ${long.line} and ${width} on line ${(header ?? data[0]).line}: mend that row, or set separator, headerLine or firstDataLine`,
    );
  }
  return range(width).map((index) => ({
    index,
    name: header?.cells[index].slice(0, LONGEST_NAME) || `column${index + 1}`,
  }));
}

/** The columns that are wanted and hold values. */
function usableColumns(layout: Layout, ignore: readonly string[], warn: Context["warn"]): Column[] {
  const ignored = new Set(ignore.map(keyOf));
  const wanted = columnsOf(layout).filter(({ name }) => !ignored.has(keyOf(name)));
  const usable = wanted.filter(({ index }) => layout.data.some(({ cells }) => isValue(cells[index] ?? "")));
  const others = wanted.filter((column) => !usable.includes(column)).map(({ name }) => quoted(name));
  if (others.length > 0) warn("columns-skipped", `These columns hold no numbers and are left out: ${listed(others)}.`);
  if (usable.length === 0) throw new Fault("has no column of numbers");
  const names = usable.map(({ name }) => name);
  const bad = names.find((name, k) => name === "__proto__" || names.indexOf(name) < k);
  if (bad)
    throw new Fault(`has a column name that is repeated or reserved, ${quoted(bad)}: rename it, or set headerLine`);
  return usable;
}

function* cellsIn(data: readonly Row[], columns: readonly Column[]): Generator<string> {
  for (const { cells } of data) for (const { index } of columns) yield cells[index] ?? "";
}

function gapFault({ line, cells }: Row, { index, name }: Column, isFirst: boolean): Fault {
  const found = cells[index] ? quoted(cells[index]) : "an empty cell";
  const heading = isFirst ? " (if the data start further down, set headerLine and firstDataLine)" : "";
  return new Fault(
    `has ${found} on line ${line}, in the column ${quoted(name)}, where a finite number belongs: mend it, name the column in ignore, or set gaps to drop-rows${heading}`,
  );
}

export function readRecording(
  text: string,
  options: RecordingOptions,
  budget: Budget,
  warn: Context["warn"],
): Recording {
  const rows = readRows(text, options, budget);
  const layout = layoutOf(rows, options);
  const { header, units, data } = layout;
  const columns = usableColumns(layout, options.ignore ?? [], warn);
  // Semicolons go with decimal commas, so between them 1.234 may well be a thousand and more.
  const pointIsUsual = !/\d"?; ?"?[-\d]/.test(text.slice(-4000));
  const mark = options.decimal ?? decimalMarkOf(cellsIn(data, columns), "set decimal to point or comma", pointIsUsual);
  const isClock = columns.map(({ index }) => data.some(({ cells }) => isClockTime(cells[index] ?? "")));
  let [first] = data;
  const values = columns.map((): number[] => []);
  const [lines, dropped]: number[][] = [[], []];
  for (const row of data) {
    if (lines.length === 0) first = row;
    const sample = columns.map(({ index }, j) =>
      isClock[j]
        ? secondsBetween(first.cells[index] ?? "", row.cells[index] ?? "")
        : numberIn(row.cells[index] ?? "", mark),
    );
    const gap = sample.findIndex((value) => !Number.isFinite(value));
    if (gap >= 0 && options.gaps !== "drop-rows") throw gapFault(row, columns[gap], lines.length === 0);
    (gap >= 0 ? dropped : lines).push(row.line);
    if (gap < 0) for (const [j, value] of sample.entries()) values[j].push(value);
  }
  if (lines.length === 0) throw new Fault("has a gap in every row: name the columns with gaps in ignore");
  const title = rows.findLast((row) => row.line < data[0].line && row !== header && row !== units);
  if (title) warn("lines-skipped", `What stands above the table, down to line ${title.line}, is taken for its title.`);
  if (dropped.length > 0) warn("rows-dropped", `Rows with gaps are left out, on lines ${listed(dropped.map(String))}.`);
  if (!header) warn("no-header", "The table has no header, so its columns are named column1, column2 and so on.");
  const clocks = columns.filter((_, j) => isClock[j]).map(({ name }) => name);
  if (clocks.length > 0) warn("clock-times", `Times are given as seconds from the first one in ${listed(clocks)}.`);
  const unitOf = ({ index }: Column) => units?.cells[index]?.replace(/^[[(](.*)[\])]$/, "$1") ?? "";
  return {
    signals: new Map(columns.map(({ name }, j) => [name, values[j]])),
    units: new Map(columns.filter(unitOf).map((column) => [column.name, unitOf(column)])),
    lines,
    clocks,
  };
}
