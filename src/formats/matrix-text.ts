// A matrix as people paste it: a MATLAB literal or display, NumPy's print or repr, or the cells of a spreadsheet.
import { Fault } from "../contract/decode.ts";
import type { Complex } from "../linalg/index.ts";
import type { Budget } from "./budget.ts";
import { gridOf } from "./matlab/arithmetic.ts";
import { ExpressionReader } from "./matlab/expression.ts";
import { Scanner } from "./matlab/scanner.ts";
import { decimalMarkOf, isNumeral, numberIn } from "./table/decimal.ts";
import { quoted, withLineFeeds, withPlainSigns } from "./text.ts";
import { isFiniteGrid } from "./workspace.ts";

type Entry = number | Complex;

/** Rows, or a flat list where the text does not say whether it is a row or a column. */
export type Entries = Entry[][] | Entry[];

function evaluate(text: string, budget: Budget): Entry[][] {
  const tokens = new Scanner(text);
  const grid = gridOf(new ExpressionReader(tokens, budget).expression());
  while (tokens.take(";") || tokens.take("\n"));
  if (tokens.token.kind !== "end") throw tokens.unexpected();
  if (!isFiniteGrid(grid)) throw new Fault("has an entry that is not finite");
  const { re, im } = grid;
  return re.toRows().map((row, i) => row.map((x, j) => (im?.get(i, j) ? { re: x, im: im.get(i, j) } : x)));
}

/** Such as `-1+2i`, `-1 + 2j` or `(-1+2j)`. */
export function readComplexText(text: string, budget: Budget): Entry {
  const entries = evaluate(text.trim(), budget).flat();
  if (entries.length !== 1) throw new Fault(`must be one number, but has ${entries.length}`);
  return entries[0];
}

const NUMPY_CALL = /^(?:np\.|numpy\.)?(?:array|matrix|asarray)\(/;
const NUMPY_COMPLEX = /(?<![\d.])(\d+\.\d*(?:e[+-]\d+)?) *([+-]) *(\d+\.\d*(?:e[+-]\d+)?) *j/g;

/** `[[1. 2.]⏎ [3. 4.]]` or `[[1, 2], [3, 4]]`, which in MATLAB would be one row. */
const isNested = (text: string) => /^\[\s*\[/.test(text) && /\]\s*(,\s*)?\]$/.test(text) && !/[;']/.test(text);

/** NumPy wraps long rows, so there only the brackets end one. */
function readNumpy(text: string, budget: Budget): Entries {
  if (text.includes("...")) {
    throw new Fault("was shortened by NumPy with '...': print it after numpy.set_printoptions(threshold=sys.maxsize)");
  }
  if (/^\[\s*\[\s*\[/.test(text)) throw new Fault("has more than two dimensions");
  const oneLine = text.replace(/\s+/g, " ").replace(NUMPY_COMPLEX, "$1$2$3j");
  return isNested(text) ? evaluate(oneLine.replace(/\] ?,? ?\[/g, "];["), budget) : evaluate(oneLine, budget).flat();
}

function readCells(lines: string[], separator: string, budget: Budget): number[][] {
  const rows = lines.map((line) => {
    budget.spend(16);
    const cells = line.split(separator).map((cell) => cell.trim());
    return cells.at(-1) === "" ? cells.slice(0, -1) : cells;
  });
  const mark = decimalMarkOf(rows.flat(), "write it with a decimal point and no other mark", true);
  return rows.map((cells, i) =>
    cells.map((cell, j) => {
      const value = numberIn(cell, mark);
      if (Number.isFinite(value)) return value;
      throw new Fault(`has ${cell ? quoted(cell) : "an empty cell"} in row ${i + 1}, column ${j + 1}, not a number`);
    }),
  );
}

/** Without brackets: cells from a spreadsheet, MATLAB's display with its common factor, or a literal's inside. */
function readBare(text: string, budget: Budget): Entries {
  if (/^ *Columns? \d/m.test(text)) throw new Fault("is wrapped into groups of columns: paste mat2str(A, 17) instead");
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  const rowsOrList = (rows: Entry[][]) =>
    lines.length === 1 && Math.min(rows.length, rows[0]?.length) === 1 ? rows.flat() : rows;
  const isCells = !/[ij]/.test(text);
  if (isCells && lines.some((line) => line.trim().includes("\t"))) return rowsOrList(readCells(lines, "\t", budget));
  if (isCells && lines.length > 1 && lines.every((line) => /;\s*\S/.test(line))) return readCells(lines, ";", budget);
  const words = text.split(/[\s;]+/).filter((word) => word !== "");
  if (text.includes(",") && words.every((word) => isNumeral(word) && !word.endsWith(","))) {
    // No one writes 05 or -0 as an entry of its own.
    const areDecimals = words.some((word) => /,0\d|^-0,/.test(word)) && !/\d +[-\d]/.test(text);
    if (areDecimals && !text.includes(".")) return rowsOrList(readCells(lines, ";", budget));
    throw new Fault(
      "has commas that could part entries or set off decimals: put [ ] around it for the first, or use decimal points",
    );
  }
  const [, factor = "1", rest = text] = /^(1\.0+e[+-]\d+) \*\n([\s\S]*)$/.exec(text) ?? [];
  return rowsOrList(evaluate(`${factor}*[${rest}\n]`, budget));
}

/** The entries of a matrix or a list that was sent as text. */
export function readMatrixText(given: string, budget: Budget): Entries {
  // Splitting the text takes memory for each word and line, which is paid for first.
  for (const _ of given.matchAll(/[^\s,;]+|[\n;\t]/g)) budget.spend(4);
  if (/[−–] +(?=[\d.])(?![\d.]{1,40}[ij])/.test(given)) {
    throw new Fault("has a typeset minus with a space after it, which could be a sign or a difference: close the gap");
  }
  // A leading tab is an empty cell, so it stays.
  const named = withPlainSigns(withLineFeeds(given)).trimEnd();
  const unnamed = named.replace(/^\s*[A-Za-z][\w.]* *=/, "");
  const text = unnamed.trim();
  if (text === "") throw new Fault("is empty text");
  if (NUMPY_CALL.test(text)) return readNumpy(text.slice(text.indexOf("["), text.lastIndexOf("]") + 1), budget);
  if (isNested(text)) return readNumpy(text, budget);
  if (!text.includes("[")) return readBare(/^[^\n]*\*\n/.test(text) ? text : unnamed, budget);
  const isNumpyList = /^\[[\s-]*\]$/.test(text.replace(NUMPY_COMPLEX, "")) && text.includes("j");
  return isNumpyList ? readNumpy(text, budget) : evaluate(text, budget);
}
