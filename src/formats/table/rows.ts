// Splits a CSV or TSV text into rows of cells.
import { CsvError, parse } from "csv-parse/sync";
import { Fault } from "../../contract/decode.ts";
import type { Budget } from "../budget.ts";
import { withLineFeeds, withPlainSigns } from "../text.ts";
import { type DecimalMark, isNumeral } from "./decimal.ts";

export const SEPARATORS = { tab: "\t", semicolon: ";", bar: "|", comma: ",", space: " " } as const;
export type Separator = keyof typeof SEPARATORS;

export interface Row {
  /** Counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** It starts with # or %, as the header that NumPy writes does. */
  readonly isComment: boolean;
}

export interface Dialect {
  readonly separator?: Separator;
  readonly decimal?: DecimalMark;
}

const SAMPLED_LINES = 200;
const LONGEST_LINE = 100_000;
/** A spreadsheet's #N/A or #DIV/0! starts no comment. */
const COMMENT_MARK = /^ *(%|#(?![A-Z]+(\/[A0]|[!?]))) */;

/** A separator that leaves the spaces and commas of a single column alone. */
const ONE_COLUMN = "tab";

/** Lines such as `1,5` are two columns, or one with a decimal comma. */
function separatorBesideCommas(lines: string[], sample: string[], decimal?: DecimalMark): Separator {
  if (!sample.every((line) => line.split(/ +/).every((word) => isNumeral(word) && !word.includes(".")))) return "comma";
  if (decimal === "point") return "comma";
  if (sample.some((line) => line.includes(" "))) return "space";
  if (decimal === "comma") return ONE_COLUMN;
  if (sample.some((line) => /,.*,/.test(line))) return "comma";
  const hasTwoNames = lines.some((line) => /^[^,\d][^,]*,[^,]*[^,\d]/.test(line) && !isNumeral(line.trim()));
  // No one writes 05 or -0 as a cell of its own.
  const hasDecimals = sample.some((line) => /,0\d|^-0,/.test(line));
  if (hasTwoNames !== hasDecimals) return hasTwoNames ? "comma" : ONE_COLUMN;
  throw new Fault(
    `has lines such as "${sample[0].slice(0, 40)}", which could be two columns or one number: set decimal to point for the first, or to comma for the second`,
  );
}

/** Judged by the last lines that hold digits, since a title may have any punctuation. */
function separatorOf(lines: string[], decimal?: DecimalMark): Separator {
  const sample = lines
    .filter((line) => /\d/.test(line) && !COMMENT_MARK.test(line))
    .slice(-SAMPLED_LINES)
    .map((line) => line.replace(/"[^"]*"/g, '""').trim());
  const numeric = sample.filter((line) => /^[-+.\d"]|[\d"]$/.test(line));
  const isCommon = (name: Separator) =>
    2 * numeric.filter((line) => line.includes(SEPARATORS[name])).length > numeric.length;
  const found = (["tab", "semicolon", "bar"] as const).find(isCommon);
  if (found) return found;
  const withCommas = numeric.filter((line) => line.includes(",") && /^[-+.\d"]/.test(line));
  if (withCommas.length > 0 && isCommon("comma")) return separatorBesideCommas(lines, withCommas, decimal);
  if (isCommon("comma")) return "comma";
  return isCommon("space") ? "space" : ONE_COLUMN;
}

/** Quotes are rare in recordings, and without them a line splits many times faster. */
function cellsOf(text: string, separator: Separator, line: number, budget: Budget): string[] {
  const delimiter = SEPARATORS[separator];
  const spaced = separator === "space" ? text.trim().replace(/[ \t]+/g, " ") : text;
  for (let at = spaced.indexOf(delimiter); at >= 0; at = spaced.indexOf(delimiter, at + 1)) budget.spend(1);
  budget.spend(1);
  if (!text.includes('"')) return spaced.split(delimiter);
  try {
    return parse(spaced, { delimiter, relax_quotes: true, ltrim: delimiter !== "\t" && delimiter !== " " })[0] ?? [];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Fault(`has a quote that does not close in the row that starts on line ${line}`);
  }
}

/** A cell in quotes may hold this many line ends. */
const MOST_WRAPS = 4;
const endsInQuotes = (text: string) => /(^|[,;\t|]) ?"[^"]*$/.test(text) && text.replace(/[^"]+/g, "").length % 2 === 1;

/** The rows that hold anything, with trimmed cells. Comment lines are kept: the last may be the header. */
export function readRows(text: string, dialect: Dialect, budget: Budget): Row[] {
  const lines = withLineFeeds(text).split("\n");
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    throw new Fault(
      `has more than ${LONGEST_LINE} characters on line ${long + 1}: a recording has one row for each sample`,
    );
  const hint = /^"?sep=(.)"?\s*$/i.exec(lines[0])?.[1];
  if (hint) lines[0] = "";
  const hinted = (Object.keys(SEPARATORS) as Separator[]).find((name) => SEPARATORS[name] === hint);
  const separator = dialect.separator ?? hinted ?? separatorOf(lines, dialect.decimal);
  const rows: Row[] = [];
  for (let k = 0; k < lines.length; k++) {
    const line = k + 1;
    let record = lines[k].replace(COMMENT_MARK, "");
    const isComment = record !== lines[k];
    while (endsInQuotes(record) && k + 1 < Math.min(lines.length, line + MOST_WRAPS)) record += ` ${lines[++k]}`;

    const cells = cellsOf(record, separator, line, budget).map((cell) => withPlainSigns(cell).trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) rows.push({ line, cells, isComment });
  }
  return rows;
}
