// A precedence-climbing parser (Pratt, 1973).
import { badField, type Refusal } from "../refusal.ts";
import { constant, ONE, variable } from "./build.ts";
import { FUNCTIONS, isFunctionName, type Operator } from "./functions.ts";
import { type Token, tokenize } from "./tokens.ts";
import type { Formula } from "./tree.ts";

export { NAME_PATTERN } from "./tokens.ts";

export const FORMULA_LIMITS = { length: 10_000, depth: 100 } as const;

/** Derived formulas are longer and deeper than those that a user writes. */
const DEEPEST_PRINTED = 1000;

const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E }));
const SYNONYMS = new Map(Object.entries({ ln: "log", heaviside: "step" }));

/** How tightly each operator binds. A sign binds between a product and a power, so -x^2 is -(x^2). */
const COMPARISON = 1;
const SIGN = 4;
const BINDING = new Map(Object.entries({ "<": 1, "<=": 1, ">": 1, ">=": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 5 }));

const binary = (operator: Operator, left: Formula, right: Formula): Formula => ({
  kind: "binary",
  operator,
  left,
  right,
});

/** A comparison is 1 where it holds and 0 elsewhere, so it is written with `step`. */
function infix(symbol: string, left: Formula, right: Formula): Formula {
  const atLeast = (a: Formula, b: Formula): Formula => ({ kind: "call", name: "step", args: [binary("-", a, b)] });
  if (symbol === ">=") return atLeast(left, right);
  if (symbol === "<=") return atLeast(right, left);
  if (symbol === "<") return binary("-", ONE, atLeast(left, right));
  if (symbol === ">") return binary("-", ONE, atLeast(right, left));
  return binary(symbol as Operator, left, right);
}

const quoted = ({ kind, text }: Token) => (kind === "end" ? "its end" : JSON.stringify(text.slice(0, 40)));

class Parser {
  private readonly tokens: Token[];
  private readonly names: ReadonlySet<string>;
  private readonly pointer: string;
  private readonly deepest: number;
  private position = 0;

  constructor(text: string, names: ReadonlySet<string>, pointer: string, deepest: number = FORMULA_LIMITS.depth) {
    this.tokens = tokenize(text);
    this.names = names;
    this.pointer = pointer;
    this.deepest = deepest;
  }

  formula(): Formula {
    const formula = this.expression(0, 0);
    if (this.next.kind !== "end") throw this.unexpected("an operator such as * or +");
    return formula;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  /** Reads on while the operators bind tighter than `floor`. */
  private expression(floor: number, depth: number): Formula {
    if (depth > this.deepest) throw this.fault(this.next, `nests deeper than ${this.deepest} levels`);
    let left = this.operand(depth);
    for (let previous = 0; ; ) {
      const token = this.next;
      const binding = BINDING.get(token.text) ?? 0;
      if (binding <= floor) return left;
      if (previous === COMPARISON) throw this.fault(token, "chains comparisons", "write (a < b)*(b < c)");
      this.position++;
      left = infix(token.text, left, this.expression(token.text === "^" ? SIGN : binding, depth + 1));
      previous = binding;
    }
  }

  private operand(depth: number): Formula {
    const token = this.next;
    if (this.accept("+")) return this.expression(SIGN, depth + 1);
    if (this.accept("-")) {
      const operand = this.expression(SIGN, depth + 1);
      return operand.kind === "number" ? constant(0 - operand.value) : { kind: "negate", operand };
    }
    if (this.accept("(")) {
      const inner = this.expression(0, depth + 1);
      if (!this.accept(")")) throw this.unexpected('an operator or ")"');
      return inner;
    }
    if (token.kind !== "number" && token.kind !== "name") throw this.unexpected('a number, a name or "("');
    this.position++;
    if (token.kind === "name") return this.accept("(") ? this.call(token, depth) : this.named(token);
    if (!Number.isFinite(Number(token.text))) throw this.fault(token, "has a number that is too large");
    return constant(Number(token.text));
  }

  private named(token: Token): Formula {
    if (this.names.has(token.text)) return variable(token.text);
    const value = CONSTANTS.get(token.text);
    if (value !== undefined) return constant(value);
    const known = [...new Set([...this.names, ...CONSTANTS.keys()])];
    const listed = `${known.slice(0, 20).join(", ")}${known.length > 20 ? ", …" : ""}`;
    throw this.fault(token, `has the unknown name ${quoted(token)}`, `the names here are ${listed}`);
  }

  private call(token: Token, depth: number): Formula {
    const name = SYNONYMS.get(token.text) ?? token.text;
    if (name !== "pow" && !isFunctionName(name)) {
      const advice = this.names.has(name) ? "a product needs *" : `there are ${Object.keys(FUNCTIONS).join(", ")}`;
      throw this.fault(token, `has the unknown function ${quoted(token)}`, advice);
    }
    const args = [this.expression(0, depth + 1)];
    while (this.accept(",")) args.push(this.expression(0, depth + 1));
    if (!this.accept(")")) throw this.unexpected('an operator, "," or ")"');
    if ((name === "min" || name === "max") && args.length > 2) {
      return args.reduce((first, second) => ({ kind: "call", name, args: [first, second] }));
    }
    const arity = name === "pow" ? 2 : FUNCTIONS[name].length;
    if (args.length !== arity) throw this.fault(token, `has the wrong number of arguments`, `${name} takes ${arity}`);
    return name === "pow" ? binary("^", args[0], args[1]) : { kind: "call", name, args };
  }

  private accept(symbol: string): boolean {
    if (this.next.text !== symbol) return false;
    this.position++;
    return true;
  }

  private unexpected(wanted: string): Refusal {
    return this.fault(this.next, `has ${quoted(this.next)}`, `${wanted} must come there`);
  }

  private fault({ column }: Token, problem: string, advice?: string): Refusal {
    const detail = `${problem} at column ${column}${advice ? `: ${advice}` : ""}`;
    return badField(this.pointer, detail, "invalid-request", { column });
  }
}

/**
 * The formula as it is written, unsimplified, over these names; they hide the constants `pi` and `e`. A fault is an
 * `invalid-request` for the field at `pointer`, with its column.
 */
export function parseFormula(text: string, names: ReadonlySet<string> | readonly string[], pointer = ""): Formula {
  if (text.length > FORMULA_LIMITS.length) {
    throw badField(pointer, `has ${text.length} characters, and a formula may have ${FORMULA_LIMITS.length}`);
  }
  return new Parser(text, "has" in names ? names : new Set(names), pointer).formula();
}

/** Reads back what `printFormula` wrote, at any length. It is not for a user's text. */
export function parsePrinted(text: string, names: ReadonlySet<string>): Formula {
  return new Parser(text, names, "", DEEPEST_PRINTED).formula();
}
