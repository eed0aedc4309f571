// Finds the parts of a recording: titles, the header, a row of units, and the data.
import { Fault } from "../../contract/decode.ts";
import { range } from "../../linalg/index.ts";
import { isClockTime } from "./clock.ts";
import { isNumeral } from "./decimal.ts";
import type { Row } from "./rows.ts";

export interface Layout {
  readonly header?: Row;
  readonly units?: Row;
  readonly data: readonly Row[];
}

export interface LayoutOptions {
  readonly headerLine?: number;
  readonly firstDataLine?: number;
}

const MISSING = /^([+-]?(nan|inf|infinity|∞)|n\/?a|null|none|#[\w/!?]+)$/i;
const UNIT =
  /^([[(].*[\])]|[-%1]?|units?|sec(ond)?s?|min|deg\w*|volts?|rpm|ppm|psi|°[CF]?|[pnuµμmcdhkMG]?(s|m|g|V|A|W|N|Nm|J|K|Pa|Hz|l|L|h|bar|mol|rad|Ω|ohm|dB)(\^?[23²³])?([/·*].*)?)$/;

export const isValue = (cell: string): boolean => isNumeral(cell) || isClockTime(cell);

/** A row of data may have gaps, which must be reported and not taken for a header. */
const isDataLike = ({ cells, isComment }: Row) =>
  !isComment && (cells.some(isValue) || cells.every((cell) => cell === "" || MISSING.test(cell)));

const SAMPLED_ROWS = 200;

/** The data start at the first row that has a value wherever the last rows have one, or at like rows just above it. */
function startOfData(rows: readonly Row[]): number {
  const sample = rows.filter(isDataLike).slice(-SAMPLED_ROWS);
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const isNumeric = (j: number) => 2 * sample.filter(({ cells }) => isValue(cells[j] ?? "")).length > sample.length;
  const numeric = range(width).filter(isNumeric);
  let start = rows.findIndex(({ cells, isComment }) => !isComment && numeric.every((j) => isValue(cells[j] ?? "")));
  if (numeric.length === 0 || start < 0) start = rows.findLastIndex(({ cells }) => cells.some(isValue));
  if (start < 0) throw new Fault("has no rows of numbers, and is neither a MAT file nor a script of assignments");
  while (start > 0 && isDataLike(rows[start - 1])) start--;
  return start;
}

const areUnits = ({ cells }: Row) => 2 * cells.filter((cell) => UNIT.test(cell)).length > cells.length;

export function layoutOf(rows: readonly Row[], { headerLine, firstDataLine }: LayoutOptions): Layout {
  const from = (line: number) => rows.filter((row) => row.line >= line);
  const named = rows.find(({ line }) => line === headerLine);
  if (headerLine !== undefined && !named) throw new Fault(`has nothing on line ${headerLine}, the headerLine`);
  const below = headerLine === undefined ? rows : from(headerLine + 1);
  const body = firstDataLine === undefined ? below.slice(startOfData(below)) : from(firstDataLine);
  const data = body.filter(({ isComment }) => !isComment);
  if (data.length === 0)
    throw new Fault(`has no rows of numbers${firstDataLine ? ` from line ${firstDataLine} on` : ""}`);
  const above = below.filter(({ line }) => line < data[0].line);
  if (named) return { header: named, units: above.find(areUnits), data };
  // A title has fewer cells than the data.
  const width = Math.min(...data.slice(0, SAMPLED_ROWS).map(({ cells }) => cells.length));
  const [upper, lower] = [above.at(-2), above.at(-1)];

  const hasNames =
    upper && upper.cells.length >= width && !isDataLike(upper) && new Set(upper.cells).size === upper.cells.length;
  if (lower && hasNames && areUnits(lower)) return { header: upper, units: lower, data };
  return { header: lower && lower.cells.length >= Math.min(2, width) ? lower : undefined, data };
}
