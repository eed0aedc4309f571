// The grammar of constraints, with MATLAB's precedence and its rules for blanks between square brackets.
import { TextFault, type Token, tokenize } from "./tokens.ts";

export type Node = { readonly column: number } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negative" | "transpose"; readonly operand: Node }
  | { readonly kind: "chain"; readonly first: Node; readonly rest: readonly Link[] }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Node[] }
  | { readonly kind: "block"; readonly rows: readonly (readonly CellNode[])[] }
);

/** An operator with its right operand. A long sum is a list of these, and so needs no deep recursion. */
export interface Link {
  readonly operator: string;
  readonly column: number;
  readonly operand: Node;
}

export type CellNode = Node | { readonly kind: "star"; readonly column: number };

export interface Comparison {
  readonly left: Node;
  readonly relation: string;
  readonly column: number;
  readonly right: Node;
}

const RELATIONS = ["<", "<=", ">", ">=", "=="];
const DEEPEST_NESTING = 64;

class Parser {
  /** The names of the matrices that were read. */
  readonly names = new Set<string>();
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
  }

  comparison(): Comparison {
    const left = this.sum(false);
    const { text: relation, column } = this.peek();
    if (!this.accept(...RELATIONS)) this.fail("an operator or one of <, <=, >, >=, ==");
    const right = this.sum(false);
    if (this.sees(...RELATIONS))
      throw new TextFault(this.peek().column, "a second comparison; make it two constraints");
    return this.finish({ left, relation, column, right });
  }

  expression(): Node {
    return this.finish(this.sum(false));
  }

  private finish<T>(result: T): T {
    return this.peek().kind === "end" ? result : this.fail("an operator or the end");
  }

  private sum(inBlock: boolean): Node {
    // In a block, "a -b" is two blocks and "a - b" is one.
    const startsBlock = () => this.peek().gap === "line" || (this.peek().gap !== "none" && this.peek(1).gap === "none");
    return this.chain(
      () => this.product(inBlock),
      () => this.sees("+", "-") && !(inBlock && startsBlock()),
    );
  }

  private product(inBlock: boolean): Node {
    const isLone = () => {
      const [{ gap }, next] = [this.peek(), this.peek(1)];
      return gap === "line" || (gap === "blank" && (next.gap === "line" || [",", ";", "]", "*"].includes(next.text)));
    };
    return this.chain(
      () => this.factor(inBlock),
      () => this.sees("*", "/") && !(inBlock && isLone()),
    );
  }

  private chain(operand: () => Node, continues: () => boolean): Node {
    const first = operand();
    const rest: Link[] = [];
    while (continues()) {
      const { text: operator, column } = this.next();
      rest.push({ operator, column, operand: operand() });
    }
    return rest.length === 0 ? first : { kind: "chain", column: first.column, first, rest };
  }

  private factor(inBlock: boolean): Node {
    const { column } = this.peek();
    if (++this.depth > DEEPEST_NESTING) throw new TextFault(column, `more than ${DEEPEST_NESTING} levels of nesting`);
    let [isNegative, isTransposed] = [false, false];
    while (this.sees("+", "-")) isNegative = isNegative !== (this.next().text === "-");
    let operand = this.primary(inBlock);
    while (this.accept("'")) isTransposed = !isTransposed;
    if (isTransposed) operand = { kind: "transpose", column, operand };
    this.depth--;
    return isNegative ? { kind: "negative", column, operand } : operand;
  }

  private primary(inBlock: boolean): Node {
    const { kind, text, column } = this.peek();
    if (this.accept("[")) return this.block(column);
    if (this.accept("(")) return this.closed(this.sum(false));
    if (kind !== "number" && kind !== "name") this.fail("a name, a number or an opening bracket");
    this.next();
    if (kind === "number") {
      if (!Number.isFinite(Number(text))) throw new TextFault(column, "a number that is too large");
      return { kind, column, value: Number(text) };
    }
    if (!(inBlock && this.peek().gap !== "none") && this.accept("(")) {
      const operands = [this.sum(false)];
      while (this.accept(",")) operands.push(this.sum(false));
      return this.closed({ kind: "call", column, name: text, operands });
    }
    this.names.add(text);
    return { kind, column, name: text };
  }

  private closed(node: Node): Node {
    return this.accept(")") ? node : this.fail('an operator or ")"');
  }

  private block(column: number): Node {
    const rows: CellNode[][] = [[]];
    for (;;) {
      const start = this.peek().column;
      rows[rows.length - 1].push(this.accept("*") ? { kind: "star", column: start } : this.sum(true));
      const isParted = this.accept(",") || this.peek().gap !== "none";
      const endsRow = this.accept(";") || this.peek().gap === "line";
      if (this.accept("]")) return { kind: "block", column, rows };
      if (this.sees(...RELATIONS) || this.peek().kind === "end" || !(isParted || endsRow)) this.fail('",", ";" or "]"');
      if (endsRow) rows.push([]);
    }
  }

  private peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  private next(): Token {
    return this.tokens[this.position++];
  }

  private sees(...symbols: string[]): boolean {
    return symbols.includes(this.peek().text);
  }

  private accept(...symbols: string[]): boolean {
    return this.sees(...symbols) && Boolean(this.next());
  }

  private fail(expected: string): never {
    const { kind, text, column } = this.peek();
    throw new TextFault(
      column,
      `${kind === "end" ? "its end" : `"${text.slice(0, 64)}"`} where ${expected} must stand`,
    );
  }
}

export function parseComparison(text: string): { tree: Comparison; names: ReadonlySet<string> } {
  const parser = new Parser(text);
  return { tree: parser.comparison(), names: parser.names };
}

export function parseExpression(text: string): { tree: Node; names: ReadonlySet<string> } {
  const parser = new Parser(text);
  return { tree: parser.expression(), names: parser.names };
}
