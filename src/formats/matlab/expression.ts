import { Fault } from "../../contract/decode.ts";
import type { Budget } from "../budget.ts";
import { quoted } from "../text.ts";
import { emptyWorkspace, type Workspace } from "../workspace.ts";
import {
  BUILTINS,
  concatenate,
  imaginary,
  operate,
  pick,
  type Subscript,
  scalarOf,
  span,
  transpose,
  type Value,
} from "./arithmetic.ts";
import type { Scanner } from "./scanner.ts";

const DEEPEST = 50;
/** What a matrix takes in memory beside its entries, in entries. */
const GRID_COST = 48;

const CONSTANTS = new Map<string, Value>([
  ["pi", Math.PI],
  ["true", 1],
  ["false", 0],
  ...["i", "j"].map((name) => [name, imaginary(1)] as const),
  ...["Inf", "inf"].map((name) => [name, Infinity] as const),
  ...["NaN", "nan"].map((name) => [name, Number.NaN] as const),
]);

/** Reads MATLAB's arithmetic by recursive descent, with MATLAB's precedence, and gives its value. */
export class ExpressionReader {
  private readonly tokens: Scanner;
  private readonly budget: Budget;
  private readonly workspace: Workspace;

  constructor(tokens: Scanner, budget: Budget, workspace = emptyWorkspace()) {
    this.tokens = tokens;
    this.budget = budget;
    this.workspace = workspace;
  }

  expression(): Value {
    if (this.tokens.open.length > DEEPEST) throw new Fault(`nests brackets more than ${DEEPEST} deep`);
    const first = this.sum();
    if (!this.tokens.take(":")) return first;
    const second = scalarOf(this.sum());
    const [step, last] = this.tokens.take(":") ? [second, scalarOf(this.sum())] : [1, second];
    return span(scalarOf(first), step, last, this.budget);
  }

  /** `(a, :, …)` */
  subscripts(): Subscript[] {
    const values: Subscript[] = [];
    this.tokens.expect("(");
    do values.push(this.tokens.take(":") ? undefined : this.expression());
    while (this.tokens.take(","));
    this.tokens.expect(")");
    return values;
  }

  /** A space inside brackets may start the next entry. */
  private get atSpaceInBrackets(): boolean {
    return this.tokens.token.spaceBefore && this.tokens.open.at(-1) === "[";
  }

  private sum(): Value {
    const { tokens } = this;
    let value = this.product();
    while ((tokens.is("+") || tokens.is("-")) && (!this.atSpaceInBrackets || tokens.token.spaceAfter)) {
      value = operate(tokens.next().text, value, this.product(), this.budget);
    }
    return value;
  }

  private product(): Value {
    const { tokens } = this;
    let value = this.signed(() => this.power());
    while (tokens.is("*") || tokens.is("/") || tokens.is(".*") || tokens.is("./")) {
      const operator = tokens.next().text;
      const factor = this.signed(() => this.power());
      value = operate(operator, value, factor, this.budget);
    }
    return value;
  }

  private signed(operand: () => Value): Value {
    let isNegative = false;
    while (this.tokens.is("+") || this.tokens.is("-")) isNegative = isNegative !== (this.tokens.next().text === "-");
    return isNegative ? operate("-", 0, operand(), this.budget) : operand();
  }

  private power(): Value {
    const { tokens, budget } = this;
    for (let value = this.primary(); ; ) {
      if (tokens.is("'") || tokens.is(".'")) value = transpose(value, tokens.next().text === "'", budget);
      else if (tokens.is("^") || tokens.is(".^")) {
        const operator = tokens.next().text;
        const exponent = this.signed(() => this.primary());
        value = operate(operator, value, exponent, budget);
      } else return value;
    }
  }

  private primary(): Value {
    const { tokens } = this;
    this.budget.spend(2);
    if (tokens.token.kind === "name") return this.named(tokens.next().text);
    if (tokens.token.kind === "number") {
      const { text } = tokens.next();
      const size = Number.parseFloat(text.replace(/d/i, "e"));
      if (!/[ij]$/.test(text)) return size;
      this.budget.spend(GRID_COST);
      return imaginary(size);
    }
    if (tokens.take("[")) return this.literal();
    if (tokens.token.kind === "string" || tokens.is("{")) throw new Fault("holds text or cells, not numbers");
    tokens.expect("(");
    const value = this.expression();
    tokens.expect(")");
    return value;
  }

  private named(name: string): Value {
    const { variables, unread } = this.workspace;
    if (unread.has(name)) throw new Fault(`uses ${name}, which could not be read`);
    const value = variables.get(name) ?? CONSTANTS.get(name);
    if (!this.tokens.is("(") || this.atSpaceInBrackets) {
      if (value === undefined) throw new Fault(`uses ${quoted(name)}, which has no value`);
      return value;
    }
    this.budget.spend(GRID_COST);
    if (value !== undefined) return pick(value, this.subscripts(), this.budget);
    const builtin = BUILTINS.get(name);
    if (!builtin) throw new Fault(`calls ${quoted(name)}, and nothing is executed`);
    const values = this.subscripts();
    if (!values.every((item) => item !== undefined)) throw new Fault(`passes a colon to ${name}`);
    return builtin(values, this.budget);
  }

  private literal(): Value {
    const { tokens } = this;
    this.budget.spend(GRID_COST);
    const rows: Value[][] = [];
    let row: Value[] = [];
    while (!tokens.take("]")) {
      if (tokens.take(";") || tokens.take("\n")) {
        if (row.length === 0) continue;
        this.budget.spend(16);
        rows.push(row);
        row = [];
        continue;
      }
      row.push(this.expression());
      const isParted = tokens.take(",") || tokens.token.spaceBefore || /^[;\n\]]$/.test(tokens.token.text);
      if (!isParted) throw tokens.unexpected();
    }
    return concatenate([...rows, row], this.budget);
  }
}
