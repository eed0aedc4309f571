// The SDPA sparse format: minimise cᵀx subject to Σ xᵢFᵢ − F₀ ⪰ 0.
import { Matrix, range, sum } from "../linalg/index.ts";
import { badField, type Cause } from "../numerics/refusal.ts";
import { Affine, Variable } from "./affine.ts";
import { evaluateConstraint } from "./margins.ts";
import type { Constraint, Values } from "./problem.ts";
import { type Entry, SparseAffine } from "./sparse-affine.ts";
import type { Statement, StatementLimits } from "./statement.ts";

const WORD = /[^\s,(){}]+/g;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?$/;

/** Reads numbers line by line. What follows the numbers on a line, such as "= mDIM", is a remark. */
class NumberReader {
  private readonly lines: string[];
  private line = 0;
  private words: string[] = [];
  private taken = 0;

  constructor(text: string) {
    this.lines = text.split(/\r\n?|\n/);
  }

  /** Moves to the next line that is neither blank nor a comment, if there is one. */
  nextLine(): boolean {
    this.taken = 0;
    while (this.line < this.lines.length) {
      this.words = this.lines[this.line++].replace("=", " =").match(WORD) ?? [];
      if (this.words.length > 0 && !'"*'.includes(this.words[0][0])) return true;
    }
    this.words = [];
    return false;
  }

  /** A list of the header, which starts on a new line and may go on over several. */
  list<T>(count: number, read: () => T): T[] {
    this.nextLine();
    const items = range(count).map(() => {
      if (this.taken === this.words.length) this.nextLine();
      return read();
    });
    this.endLine();
    return items;
  }

  endLine(): void {
    if (NUMBER.test(this.words[this.taken] ?? "")) this.fail("more numbers than belong there");
  }

  number(what: string): number {
    const word = this.words[this.taken++] ?? "";
    const value = NUMBER.test(word) ? Number(word) || Number(word.replace(/d/i, "e")) : Number.NaN;
    return Number.isFinite(value)
      ? value
      : this.fail(`${word ? "no finite number" : "nothing"} where ${what} must stand`);
  }

  integer(what: string, least: number, most: number, above: Cause = "invalid-request"): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const message = `${value} for ${what}, which must be a whole number from ${least} to ${most}`;
    return Math.abs(value) > most ? this.fail(message, above, { size: value, limit: most }) : this.fail(message);
  }

  fail(message: string, code: Cause = "invalid-request", evidence = {}): never {
    throw badField("/sdpa", `has on line ${this.line} ${message}`, code, { line: this.line, ...evidence });
  }
}

/** A block of negative size is diagonal, and is kept as the column of its diagonal. */
function readSizes(reader: NumberReader, limits: StatementLimits): number[] {
  const [count] = reader.list(1, () => reader.integer("the number of blocks", 1, limits.blocks, "limit-exceeded"));
  const sizes = reader.list(count, () => {
    const size = reader.integer("a block's size", -limits.blockEntries, limits.blockOrder, "limit-exceeded");
    return size || reader.fail("a block of size 0");
  });
  const [size, limit] = [sum(sizes.map((order) => (order < 0 ? -order : order * order))), limits.blockEntries];
  if (size > limit)
    reader.fail(`blocks of ${size} entries, and the limit is ${limit}`, "limit-exceeded", { size, limit });
  return sizes;
}

function readConstraints(
  reader: NumberReader,
  x: Variable,
  sizes: readonly number[],
  mostEntries: number,
): Constraint[] {
  const constants = sizes.map((size) => (size < 0 ? Matrix.zeros(-size, 1) : Matrix.zeros(size)));
  const entries = sizes.map((): Entry[] => []);
  const seen = sizes.map(() => new Set<number>());
  const put = (k: number, matrix: number, row: number, col: number, value: number) => {
    if (matrix === 0) constants[k].set(row, col, -value);
    else entries[k].push({ unknown: matrix - 1, row, col, value });
  };
  for (let count = 1; reader.nextLine(); count++) {
    if (count > mostEntries)
      reader.fail(`one entry more than the limit of ${mostEntries}`, "limit-exceeded", {
        size: count,
        limit: mostEntries,
      });
    const matrix = reader.integer("the matrix", 0, x.rows);
    const k = reader.integer("the block", 1, sizes.length) - 1;
    const order = Math.abs(sizes[k]);
    const [i, j] = [reader.integer("the row", 1, order) - 1, reader.integer("the column", 1, order) - 1];
    const value = reader.number("the value");
    reader.endLine();
    if (sizes[k] < 0 && i !== j) reader.fail("an entry off the diagonal of a diagonal block");
    const [row, col] = [Math.min(i, j), sizes[k] < 0 ? 0 : Math.max(i, j)];
    const key = row + order * (col + constants[k].cols * matrix);
    if (seen[k].has(key)) reader.fail("an entry that was given before; give each once, in the upper triangle");
    seen[k].add(key);
    put(k, matrix, row, col, value);
    if (i !== j) put(k, matrix, col, row, value);
  }
  return sizes.map((size, k) => ({
    kind: size < 0 ? "nonnegative" : "semidefinite",
    F: new SparseAffine(constants[k], x, entries[k]),
  }));
}

export function readSdpa(text: string, limits: StatementLimits & { readonly sdpaEntries: number }): Statement {
  const reader = new NumberReader(text);
  const [m] = reader.list(1, () => reader.integer("the number of variables", 1, limits.unknowns, "limit-exceeded"));
  const sizes = readSizes(reader, limits);
  const c = Matrix.column(reader.list(m, () => reader.number("a coefficient of the objective")));
  const x = Variable.full(m, 1);
  const constraints = readConstraints(reader, x, sizes, limits.sdpaEntries);
  const minimize = new Affine(Matrix.zeros(1), [{ kind: "scalar", variable: x, W: c, M: Matrix.identity(1) }]);
  return {
    problem: { constraints, minimize },
    variables: new Map([["x", x]]),
    origins: sizes.map((_, constraint) => ({ constraint })),
    evaluate: (values: Values) => ({
      constraints: constraints.map((constraint) => evaluateConstraint(constraint, values)),
      objective: evaluateConstraint({ kind: "nonnegative", F: minimize }, values),
    }),
  };
}
