import { sum } from "../../linalg/index.ts";
import type { Affine } from "../affine.ts";
import { TextFault } from "./tokens.ts";

/** The most numbers that the expressions of one problem may compute on the way, and the most in one of them. */
const [MOST_NUMBERS, LARGEST_EXPRESSION] = [1e8, 2e7];
const MOST_TERMS = 2000;

/** Making a matrix at all, and this many multiplications of a product, each cost as much as storing one number. */
const [OVERHEAD, MULTIPLICATIONS] = [40, 300];

function within(column: number, what: string, size: number, limit: number): void {
  if (size > limit)
    throw new TextFault(column, `${what}, and the limit is ${limit}`, "limit-exceeded", { size, limit });
}

/** Charges each operation before it is carried out, so that a short text cannot ask for a vast computation. */
export class Budget {
  private readonly largestOrder: number;
  private spent = 0;

  constructor(largestOrder: number) {
    this.largestOrder = largestOrder;
  }

  /** For a result of this size with `copies` of the terms of `sources`, by products over `depth` entries. */
  charge(column: number, rows: number, cols: number, sources: readonly Affine[], { depth = 0, copies = 1 } = {}): void {
    within(column, `a ${rows} × ${cols} matrix`, Math.max(rows, cols), this.largestOrder);
    const terms = sources.flatMap((F) => F.terms);
    this.countTerms(column, copies * terms.length);
    const sizes = terms.map((term) =>
      term.kind === "scalar" ? rows * cols + term.W.data.length : rows * term.L.cols + term.R.rows * cols,
    );
    const numbers = OVERHEAD + rows * cols + copies * (sum(sizes) + OVERHEAD * terms.length);
    within(column, `an expression that holds ${numbers} numbers`, numbers, LARGEST_EXPRESSION);
    this.spent += Math.round(numbers * (1 + depth / MULTIPLICATIONS));
    within(column, `an operation that brings the work of reading to ${this.spent} numbers`, this.spent, MOST_NUMBERS);
  }

  countTerms(column: number, count: number): void {
    within(column, `an expression of ${count} terms`, count, MOST_TERMS);
    this.spent += count;
  }
}
