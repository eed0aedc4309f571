// The arithmetic that a plain assignment may use. Whatever makes a matrix pays for it from a budget first.
import { Fault } from "../../contract/decode.ts";
import { EPS, Matrix, range, sum } from "../../linalg/index.ts";
import type { Budget } from "../budget.ts";
import type { Grid } from "../workspace.ts";

/** A real scalar stays a number, which keeps a literal with a million entries cheap. */
export type Value = number | Grid;

export const gridOf = (value: Value): Grid => (typeof value === "number" ? { re: Matrix.column([value]) } : value);
export const imaginary = (size: number): Grid => ({ re: Matrix.zeros(1), im: Matrix.column([size]) });

const imaginaryPart = ({ re, im }: Grid) => im ?? Matrix.zeros(re.rows, re.cols);
const sizeOf = (M: Matrix) => `${M.rows} × ${M.cols}`;
const isScalar = (M: Matrix) => M.data.length === 1;

export function realOf(value: Value): Matrix {
  const { re, im } = gridOf(value);
  if (im?.maxAbs()) throw new Fault("has a complex number where only real ones are read");
  return re;
}

export function scalarOf(value: Value): number {
  const M = realOf(value);
  if (!isScalar(M)) throw new Fault(`has a ${sizeOf(M)} matrix where only a single number is read`);
  return M.data[0];
}

function entrywise(a: Matrix, b: Matrix, combine: (x: number, y: number) => number): Matrix {
  if (isScalar(b)) return a.map((x) => combine(x, b.data[0]));
  if (isScalar(a)) return b.map((y) => combine(a.data[0], y));
  if (sizeOf(a) !== sizeOf(b)) throw new Fault(`combines a ${sizeOf(a)} matrix with a ${sizeOf(b)} one`);
  return a.map((x, i, j) => combine(x, b.get(i, j)));
}

const ON_NUMBERS: Record<string, (x: number, y: number) => number> = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "^": (x, y) => x ** y,
};

function product(a: Matrix, b: Matrix, operator: string, budget: Budget): Matrix {
  if (operator === ".*" || isScalar(a) || isScalar(b)) return entrywise(a, b, ON_NUMBERS["*"]);
  if (a.cols !== b.rows) throw new Fault(`multiplies a ${sizeOf(a)} matrix by a ${sizeOf(b)} one`);
  budget.spendOnMatrix(a.rows, b.cols);
  return a.mul(b);
}

/** One of `+ - * / ^ .* ./ .^`. Dividing by a matrix, and a power of one, are left to MATLAB. */
export function operate(operator: string, left: Value, right: Value, budget: Budget): Value {
  const onNumbers = ON_NUMBERS[operator.slice(-1)];
  if (typeof left === "number" && typeof right === "number") return onNumbers(left, right);
  const [a, b] = [gridOf(left), gridOf(right)];
  const isComplex = a.im || b.im;
  budget.spend((isComplex ? 4 : 1) * Math.max(32, a.re.data.length, b.re.data.length));
  const apply = (x: Matrix, y: Matrix) => entrywise(x, y, onNumbers);
  const times = (x: Matrix, y: Matrix) => product(x, y, operator, budget);
  switch (operator) {
    case "+":
    case "-":
      return { re: apply(a.re, b.re), im: isComplex && apply(imaginaryPart(a), imaginaryPart(b)) };
    case "*":
    case ".*": {
      if (!isComplex) return { re: times(a.re, b.re) };
      const [ai, bi] = [imaginaryPart(a), imaginaryPart(b)];
      return { re: times(a.re, b.re).sub(times(ai, bi)), im: times(a.re, bi).add(times(ai, b.re)) };
    }
    case "/":
    case "./": {
      const divisor = operator === "/" ? Matrix.column([scalarOf(b)]) : realOf(b);
      return { re: apply(a.re, divisor), im: a.im && apply(a.im, divisor) };
    }
    default:
      return operator === "^" ? scalarOf(a) ** scalarOf(b) : { re: apply(realOf(a), realOf(b)) };
  }
}

export function transpose(value: Value, conjugate: boolean, budget: Budget): Value {
  if (typeof value === "number") return value;
  budget.spend(32 + value.re.data.length);
  return { re: value.re.t(), im: value.im?.t().scale(conjugate ? -1 : 1) };
}

const heightOf = (value: Value) => (typeof value === "number" ? 1 : value.re.rows);
const widthOf = (value: Value) => (typeof value === "number" ? 1 : value.re.cols);

/** `[a b; c d]`, of numbers or of blocks. */
export function concatenate(given: readonly Value[][], budget: Budget): Grid {
  const rows = given.map((row) => row.filter((part) => heightOf(part) * widthOf(part) > 0)).filter((row) => row.length);
  const widths = rows.map((row) => sum(row.map(widthOf)));
  for (const [k, row] of rows.entries()) {
    if (widths[k] !== widths[0]) throw new Fault(`has ${widths[k]} entries in row ${k + 1} and ${widths[0]} in row 1`);
    if (row.some((part) => heightOf(part) !== heightOf(row[0]))) {
      throw new Fault(`joins blocks of different heights in row ${k + 1}`);
    }
  }
  const [height, width] = [sum(rows.map((row) => heightOf(row[0]))), widths[0] ?? 0];
  budget.spendOnMatrix(height, width);
  const re = Matrix.zeros(height, width);
  let im: Matrix | undefined;
  let top = 0;
  for (const row of rows) {
    let left = 0;
    for (const part of row) {
      if (typeof part === "number") re.set(top, left, part);
      else re.setBlock(top, left, part.re);
      if (typeof part !== "number" && part.im) im = (im ?? Matrix.zeros(height, width)).setBlock(top, left, part.im);
      left += widthOf(part);
    }
    top += heightOf(row[0]);
  }
  return { re, im };
}

/** `first:step:last` */
export function span(first: number, step: number, last: number, budget: Budget): Grid {
  const steps = ((last - first) / step) * (1 + 4 * EPS);
  if (!Number.isFinite(steps)) throw new Fault("has a range without an end");
  const count = Math.max(0, Math.floor(steps) + 1);
  budget.spend(32 + count);
  return { re: Matrix.build(1, count, (_, k) => first + k * step) };
}

function wholeNumber(value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new Fault(`has ${value} where a whole number from ${least} up is needed`);
}

/** A subscript: its values, or `undefined` for a colon. */
export type Subscript = Value | undefined;

/** The rows and the columns, counted from 0, that subscripts name. A vector takes a single one. */
function placesOf(M: Matrix, subscripts: readonly Subscript[], budget: Budget): [number[], number[]] {
  const places = (subscript: Subscript, count: number) =>
    subscript === undefined ? range(count) : Array.from(realOf(subscript).data, (k) => wholeNumber(k, 1) - 1);
  const [first, second] = subscripts;
  const isOfVector = subscripts.length === 1 && first !== undefined && (M.rows <= 1 || M.cols === 1);
  if (subscripts.length !== 2 && !isOfVector) throw new Fault("has subscripts other than a row and a column");
  const [down, across] = isOfVector ? (M.rows <= 1 ? [1, first] : [first, 1]) : [first, second];
  const [rows, cols] = [places(down, M.rows), places(across, M.cols)];
  budget.spendOnMatrix(rows.length, cols.length);
  return [rows, cols];
}

const extentOf = (places: number[], count: number) => places.reduce((most, k) => Math.max(most, k + 1), count);

/** `M(rows, cols)` */
export function pick(value: Value, subscripts: readonly Subscript[], budget: Budget): Grid {
  const M = realOf(value);
  const [rows, cols] = placesOf(M, subscripts, budget);
  if (extentOf(rows, 0) > M.rows || extentOf(cols, 0) > M.cols) throw new Fault(`reads outside a ${sizeOf(M)} matrix`);
  return { re: Matrix.build(rows.length, cols.length, (i, j) => M.get(rows[i], cols[j])) };
}

/** The matrix after `M(rows, cols) = part`, grown where it must be. */
export function replaced(value: Value, subscripts: readonly Subscript[], part: Value, budget: Budget): Grid {
  const [M, P] = [realOf(value), realOf(part)];
  const [rows, cols] = placesOf(M, subscripts, budget);
  const areVectors = Math.min(rows.length, cols.length) === 1 && Math.min(P.rows, P.cols) === 1;
  const count = rows.length * cols.length;
  if (count === 0 || !(isScalar(P) || (P.data.length === count && (areVectors || P.rows === rows.length)))) {
    throw new Fault(`puts a ${sizeOf(P)} matrix into ${rows.length} × ${cols.length} places`);
  }
  const [height, width] = [extentOf(rows, M.rows), extentOf(cols, M.cols)];
  budget.spend(height * width);
  const re = Matrix.zeros(height, width).setBlock(0, 0, M);
  for (const [j, col] of cols.entries()) {
    for (const [i, row] of rows.entries()) re.set(row, col, P.data[isScalar(P) ? 0 : i + j * rows.length]);
  }
  return { re };
}

type Builtin = (values: Value[], budget: Budget) => Value;

function only(values: Value[]): Matrix {
  if (values.length !== 1) throw new Fault(`passes ${values.length} values to a function that is read with one`);
  return realOf(values[0]);
}

const filled =
  (entry: (i: number, j: number) => number): Builtin =>
  (values, budget) => {
    const sizes = values.length === 2 ? values.map(scalarOf) : Array.from(only(values).data.subarray(0, 3));
    if (sizes.length === 0 || sizes.length > 2) throw new Fault("asks for an array that is not a matrix");
    const [rows, cols = rows] = sizes.map((size) => wholeNumber(size, 0));
    budget.spendOnMatrix(rows, cols);
    return { re: Matrix.build(rows, cols, entry) };
  };

const mapped =
  (transform: (x: number) => number): Builtin =>
  (values, budget) => {
    budget.spend(only(values).data.length);
    return { re: only(values).map((x) => transform(x)) };
  };

const diag: Builtin = (values, budget) => {
  const M = only(values);
  if (Math.min(M.rows, M.cols) !== 1) return { re: Matrix.column(M.getDiagonal()) };
  budget.spendOnMatrix(M.data.length, M.data.length);
  return { re: Matrix.diagonal(M.data) };
};

const size: Builtin = ([value, dimension, ...others]) => {
  if (value === undefined || others.length > 0) throw new Fault("calls size with other than one or two values");
  const sizes = [heightOf(value), widthOf(value)];
  return dimension === undefined ? { re: Matrix.row(sizes) } : (sizes[wholeNumber(scalarOf(dimension), 1) - 1] ?? 1);
};

const ELEMENTARY = ["sqrt", "exp", "log", "log10", "abs", "sin", "cos", "tan", "asin", "acos", "atan"] as const;

export const BUILTINS = new Map<string, Builtin>([
  ["zeros", filled(() => 0)],
  ["ones", filled(() => 1)],
  ["eye", filled((i, j) => Number(i === j))],
  ["diag", diag],
  ["size", size],
  ...ELEMENTARY.map((name) => [name, mapped(Math[name])] as const),
]);
