import { badField } from "../numerics/refusal.ts";

/** An allowance that a reader draws on before it allocates, since a few bytes can describe a huge matrix. */
export class Budget {
  private readonly limit: number;
  private readonly what: string;
  private readonly pointer: string;
  private spent = 0;

  constructor(limit: number, what: string, pointer = "/file") {
    this.limit = limit;
    this.what = what;
    this.pointer = pointer;
  }

  get left(): number {
    return this.limit - this.spent;
  }

  spend(amount: number): void {
    this.spent += amount;
    if (this.spent <= this.limit) return;
    const { limit, what, pointer } = this;
    throw badField(pointer, `has more than ${limit} ${what}, which is the limit`, "limit-exceeded", { limit });
  }

  /** A row costs a few entries more than it holds, because each becomes a list of its own in the answer. */
  spendOnMatrix(rows: number, cols: number): void {
    this.spend(rows * (cols + 8) + cols);
  }
}
