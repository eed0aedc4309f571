// The arrays of a MAT file: numeric ones, dense or sparse, and the fields of structs.
import { Matrix, range } from "../../linalg/index.ts";
import type { Budget } from "../budget.ts";
import { emptyWorkspace, type Grid, isFiniteGrid, type Workspace } from "../workspace.ts";
import { damaged, type Element, elementsIn, MATRIX, numbersIn, variablesIn } from "./mat-elements.ts";

export interface MatBudgets {
  readonly inflation: Budget;
  readonly entries: Budget;
  readonly variables: Budget;
}

const [STRUCT, OBJECT, SPARSE, LAST_NUMERIC, OPAQUE] = [2, 3, 5, 15, 17];
const [COMPLEX_FLAG, LOGICAL_FLAG] = [0x800, 0x200];
const OTHER_CLASSES = new Map([
  [1, "is a cell array"],
  [STRUCT, "is an array or a deep nest of structs"],
  [4, "is text"],
  [16, "is a function handle"],
]);
const DEEPEST = 8;
const LONGEST_NAME = 64;

/** Gives the next part of an array. */
type Parts = () => Element;

function partsOf(array: Element): Parts {
  const elements = elementsIn(array);
  return () => {
    const { value } = elements.next();
    if (!value) throw damaged("a variable lacks a part");
    return value;
  };
}

const textOf = (bytes: Buffer) => bytes.toString("latin1", 0, LONGEST_NAME).split("\0")[0];

function firstNumber(element: Element): number {
  const numbers = numbersIn(element);
  if (numbers.length === 0) throw damaged("a variable lacks a part");
  return numbers.at(0);
}

function readDense(part: Element, rows: number, cols: number): Matrix {
  const numbers = numbersIn(part);
  if (numbers.length !== rows * cols) throw damaged(`a ${rows} × ${cols} matrix has ${numbers.length} entries`);
  return Matrix.build(rows, cols, (i, j) => numbers.at(i + j * rows));
}

/** Compressed columns: the row of each entry, where each column starts, and the entries. */
function readSparse(next: Parts, rows: number, cols: number, flags: number): Grid {
  const [rowOf, starts] = [numbersIn(next()), numbersIn(next())];
  if (starts.length !== cols + 1 || starts.at(0) !== 0) throw damaged("a sparse matrix has the wrong count of columns");
  const expand = (part: Element) => {
    // MATLAB tags the bytes of a logical sparse matrix as doubles.
    const values = flags & LOGICAL_FLAG ? { length: rowOf.length, at: () => 1 } : numbersIn(part);
    const M = Matrix.zeros(rows, cols);
    for (let j = 0; j < cols; j++) {
      const [start, end] = [starts.at(j), starts.at(j + 1)];
      const isSound = Number.isInteger(end) && start <= end && end <= Math.min(rowOf.length, values.length);
      if (!isSound) throw damaged("a sparse column runs past its end");
      for (let k = start; k < end; k++) {
        const i = rowOf.at(k);
        if (!(Number.isInteger(i) && i >= 0 && i < rows)) throw damaged("a sparse entry lies outside its matrix");
        M.set(i, j, values.at(k));
      }
    }
    return M;
  };
  return { re: expand(next()), im: flags & COMPLEX_FLAG ? expand(next()) : undefined };
}

/** The head of an array, and its other parts. An opaque object has no sizes. */
function openArray(array: Element) {
  const next = partsOf(array);
  const flags = firstNumber(next());
  const kind = flags & 0xff;
  const numbers = kind === OPAQUE ? undefined : numbersIn(next());
  const sizes = range(Math.min(numbers?.length ?? 0, 3)).map((k) => numbers?.at(k) ?? 0);
  if (!sizes.every((size) => Number.isInteger(size) && size >= 0)) throw damaged("a size is no whole number");
  return { next, flags, kind, sizes, ownName: textOf(next().bytes) };
}

type OpenArray = ReturnType<typeof openArray>;

/** The numbers of an array, or the reason why it has none. */
function contentOf({ next, flags, kind, sizes }: OpenArray, entries: Budget): Grid | string {
  // An opaque object names its type system before its class.
  if (kind === OPAQUE) next();
  if (kind === OPAQUE || kind === OBJECT) return `is an object of the class ${textOf(next().bytes)}`;
  if (kind < SPARSE || kind > LAST_NUMERIC) return OTHER_CLASSES.get(kind) ?? "is not numeric";
  if (sizes.length !== 2) return "has more than two dimensions";
  const [rows, cols] = sizes;
  entries.spendOnMatrix(rows, flags & COMPLEX_FLAG ? 8 * cols : cols);
  const dense = () => readDense(next(), rows, cols);
  const grid =
    kind === SPARSE
      ? readSparse(next, rows, cols, flags)
      : { re: dense(), im: flags & COMPLEX_FLAG ? dense() : undefined };
  return isFiniteGrid(grid) ? grid : "holds NaN or Inf";
}

/** Reads one array into the workspace. A struct's field has no name of its own, and is given its `path`. */
function readArray(element: Element, path: readonly string[], workspace: Workspace, budgets: MatBudgets): void {
  if (element.type !== MATRIX) throw damaged(`it has an element of type ${element.type} in place of a variable`);
  budgets.variables.spend(1);
  if (element.bytes.length === 0) return;
  const array = openArray(element);
  const names = path.length > 0 ? path : [array.ownName];
  // A variable without a proper name holds the insides of objects.
  if (!/^[A-Za-z]/.test(names[0])) return;
  if (array.kind === STRUCT && array.sizes.every((size) => size === 1) && names.length <= DEEPEST) {
    const [width, { bytes: fields }] = [firstNumber(array.next()), array.next()];
    for (let at = 0; at < fields.length; at += width) {
      readArray(array.next(), [...names, textOf(fields.subarray(at, at + width))], workspace, budgets);
    }
    return;
  }
  const content = contentOf(array, budgets.entries);
  if (typeof content === "string") workspace.unread.set(names.join("."), content);
  else workspace.variables.set(names.join("."), content);
}

/** The variables of a MAT file of version 5, 6 or 7. */
export function readMat(file: Uint8Array, budgets: MatBudgets): Workspace {
  const workspace = emptyWorkspace();
  for (const array of variablesIn(file, budgets.inflation)) readArray(array, [], workspace, budgets);
  return workspace;
}
