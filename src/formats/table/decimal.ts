// Numbers as spreadsheets write them, with a decimal point or comma and perhaps a mark between the thousands.
import { Fault } from "../../contract/decode.ts";
import { quoted } from "../text.ts";

export type DecimalMark = "point" | "comma";

const spelling = (mark: string, groupMark: string) =>
  new RegExp(
    `^[+-]?((\\d{1,400}|[1-9]\\d{0,2}([${groupMark} '’]\\d{3}){1,8})([${mark}]\\d{0,400})?|[${mark}]\\d{1,400})([eE][+-]?\\d{1,4})?$`,
  );

const SPELLINGS = { point: spelling(".", ","), comma: spelling(",", ".") };

export const isNumeral = (cell: string): boolean => SPELLINGS.point.test(cell) || SPELLINGS.comma.test(cell);

/** The cell's value; NaN if it is no number with this mark. */
export function numberIn(cell: string, mark: DecimalMark): number {
  if (!SPELLINGS[mark].test(cell)) return Number.NaN;
  return Number(mark === "point" ? cell.replace(/[, '’]/g, "") : cell.replace(/[. '’]/g, "").replace(",", "."));
}

/**
 * The decimal mark that the cells of one table show. `1,234` and `1.234` show none, and are read as thousands only
 * beside a cell with both marks. `remedy` says how to settle a doubt; `pointIsUsual` settles it for `1.234`.
 */
export function decimalMarkOf(cells: Iterable<string>, remedy: string, pointIsUsual: boolean): DecimalMark {
  const sure: Partial<Record<DecimalMark, string>> = {};
  const unsure: Partial<Record<DecimalMark, string>> = {};
  let hasThousands = false;
  for (const cell of cells) {
    const [hasPoint, hasComma] = [cell.includes("."), cell.includes(",")];
    if (!hasPoint && !hasComma) continue;
    const [asPoint, asComma] = [SPELLINGS.point.test(cell), SPELLINGS.comma.test(cell)];
    if (asPoint && asComma) unsure[hasPoint ? "point" : "comma"] ??= cell;
    else if (asPoint || asComma) {
      sure[asPoint ? "point" : "comma"] ??= cell;
      hasThousands ||= hasPoint && hasComma;
    }
  }
  if (sure.point && sure.comma) {
    throw new Fault(`has a decimal point in ${quoted(sure.point)} and a decimal comma in ${quoted(sure.comma)}`);
  }
  const mark = sure.comma ? "comma" : "point";
  const otherMarked = hasThousands ? undefined : unsure[mark === "point" ? "comma" : "point"];
  const doubtful = otherMarked ?? (sure[mark] || pointIsUsual ? undefined : unsure.point);
  if (!doubtful) return mark;
  throw new Fault(`has ${quoted(doubtful)}, whose mark could set off decimals or thousands: ${remedy}`);
}
