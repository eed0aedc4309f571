// Block matrices of the text language: each row of blocks has one height, and each column one width.
import { sum } from "../../linalg/index.ts";
import { Affine } from "../affine.ts";
import { affineBlock } from "../compose.ts";
import { type Algebra, hasKind, mismatch, type Place, sizeOf, type Value } from "./algebra.ts";

export interface GridCell {
  readonly value: Value;
  readonly column: number;
}

type Grid = readonly (readonly GridCell[])[];
type Sizes = (number | undefined)[];

/** The sizes that the blocks give, or the first block that does not line up with those before it. */
function measure(grid: Grid): { heights: Sizes; widths: Sizes; misfit?: Error } {
  const [heights, widths]: Sizes[] = [grid.map(() => undefined), grid[0].map(() => undefined)];
  for (const [i, row] of grid.entries()) {
    for (const [j, { value, column }] of row.entries()) {
      if (!(value instanceof Affine)) continue;
      heights[i] ??= value.rows;
      widths[j] ??= value.cols;
      if (heights[i] === value.rows && widths[j] === value.cols) continue;
      const message = `a ${sizeOf(value)} block where the blocks beside and above it ask for ${heights[i]} × ${widths[j]}`;
      return { heights, widths, misfit: mismatch(column, message, value) };
    }
  }
  return { heights, widths };
}

/** One size that is missing follows from the total. */
function complete(sizes: Sizes, total: number | undefined): void {
  const rest = (total ?? 0) - sum(sizes.map((size) => size ?? 0));
  if (rest > 0 && sizes.filter((size) => size === undefined).length === 1) sizes[sizes.indexOf(undefined)] = rest;
}

const countMissing = (...lists: Sizes[]) => lists.flat().filter((size) => size === undefined).length;

/** Spreads sizes through each I, which is square, and from the totals. */
function infer(grid: Grid, heights: Sizes, widths: Sizes, place: Place): void {
  const identities = grid.flatMap((row, i) =>
    row.flatMap(({ value }, j) => (hasKind(value, "identity") ? [[i, j]] : [])),
  );
  for (let before = Infinity; countMissing(heights, widths) < before; ) {
    before = countMissing(heights, widths);
    for (const [i, j] of identities) {
      heights[i] ??= widths[j];
      widths[j] ??= heights[i];
    }
    complete(heights, place.rows);
    complete(widths, place.cols);
  }
  if (!place.settle) return;
  const isZero = ({ value }: GridCell) => hasKind(value, "zero");
  for (const [i, row] of grid.entries()) if (row.every(isZero)) heights[i] ??= 1;
  for (const j of widths.keys()) if (grid.every((row) => isZero(row[j]))) widths[j] ??= 1;
}

function assemble(algebra: Algebra, column: number, grid: Grid, place: Place): Affine | undefined {
  const { heights, widths } = measure(grid);
  infer(grid, heights, widths, place);
  if (countMissing(heights, widths) > 0) return undefined;
  const cells = grid.map((row, i) =>
    row.map((cell, j) => ({
      ...cell,
      value: algebra.sized(cell.column, cell.value, { rows: heights[i], cols: widths[j] }),
    })),
  );
  const { misfit } = measure(cells);
  if (misfit) throw misfit;
  const blocks = cells.map((row) => row.map(({ value }) => value));
  const [rows, cols] = [sum(blocks.map((row) => row[0].rows)), sum(blocks[0].map((F) => F.cols))];
  algebra.budget.charge(column, rows, cols, blocks.flat());
  return affineBlock(blocks);
}

/** Rows that are parted differently, as in [A, B; C], are joined one by one and then stacked, as MATLAB does. */
function stackRows(algebra: Algebra, column: number, grid: Grid): Value {
  const rows = grid.map((row) => {
    const value = row.length === 1 ? row[0].value : blockMatrix(algebra, row[0].column, [row]);
    return [{ value, column: row[0].column }];
  });
  return blockMatrix(algebra, column, rows);
}

export function blockMatrix(algebra: Algebra, column: number, grid: Grid): Value {
  if (grid.some((row) => row.length !== grid[0].length)) return stackRows(algebra, column, grid);
  if (grid.length === 1 && grid[0].length === 1) return grid[0][0].value;
  const { misfit } = measure(grid);
  if (!misfit) {
    const fit = (place: Place) => assemble(algebra, column, grid, place);
    return fit({}) ?? { kind: "open", fit };
  }
  const widthOf = (row: Grid[number]) =>
    sum(row.map(({ value }) => (value instanceof Affine ? value.cols : Number.NaN)));
  const isStack = grid.length > 1 && grid.every((row) => widthOf(row) === widthOf(grid[0]));
  if (isStack) return stackRows(algebra, column, grid);
  throw misfit;
}
