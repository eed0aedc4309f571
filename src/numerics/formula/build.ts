// Makes formulas from formulas. Numbers are folded, and terms and factors without effect are left out.
import { FUNCTIONS, type FunctionName, OPERATORS, type Operator } from "./functions.ts";
import { type Formula, foldFormulas } from "./tree.ts";

export const constant = (value: number): Formula => ({ kind: "number", value });

export const variable = (name: string): Formula => ({ kind: "variable", name });

export const ZERO = constant(0);
export const ONE = constant(1);

export const isConstant = (formula: Formula, value: number): boolean =>
  formula.kind === "number" && formula.value === value;

/** Whether the formula is written with a leading minus that `negate` removes. */
const isNegated = (a: Formula) => a.kind === "negate" || (a.kind === "number" && a.value < 0);

function binary(operator: Operator, left: Formula, right: Formula): Formula {
  const value = left.kind === "number" && right.kind === "number" && OPERATORS[operator](left.value, right.value);
  return value !== false && Number.isFinite(value) ? constant(value) : { kind: "binary", operator, left, right };
}

export function negate(a: Formula): Formula {
  if (a.kind === "number") return constant(0 - a.value);
  return a.kind === "negate" ? a.operand : { kind: "negate", operand: a };
}

export function plus(a: Formula, b: Formula): Formula {
  if (isConstant(a, 0)) return b;
  if (isConstant(b, 0)) return a;
  return isNegated(b) ? binary("-", a, negate(b)) : binary("+", a, b);
}

export const minus = (a: Formula, b: Formula): Formula => plus(a, negate(b));

export function times(a: Formula, b: Formula): Formula {
  if (isConstant(a, 0) || isConstant(b, 0)) return ZERO;
  if (isNegated(a)) return negate(times(negate(a), b));
  if (isNegated(b)) return negate(times(a, negate(b)));
  if (isConstant(a, 1)) return b;
  if (isConstant(b, 1)) return a;
  return b.kind === "number" ? binary("*", b, a) : binary("*", a, b);
}

export function over(a: Formula, b: Formula): Formula {
  if (isConstant(b, 1) || (isConstant(a, 0) && !isConstant(b, 0))) return a;
  return isNegated(a) ? negate(binary("/", negate(a), b)) : binary("/", a, b);
}

export function power(base: Formula, exponent: Formula): Formula {
  if (isConstant(exponent, 0)) return ONE;
  return isConstant(exponent, 1) ? base : binary("^", base, exponent);
}

export function call(name: FunctionName, ...args: Formula[]): Formula {
  const [x, y] = args.map((arg) => (arg.kind === "number" ? arg.value : Number.NaN));
  const value = args.every((arg) => arg.kind === "number") ? FUNCTIONS[name](x, y) : Number.NaN;
  return Number.isFinite(value) ? constant(value) : { kind: "call", name, args };
}

export const sumOf = (terms: readonly Formula[]): Formula => terms.reduce(plus, ZERO);

const BUILDERS = { "+": plus, "-": minus, "*": times, "/": over, "^": power };

/** The formulas with these variables replaced by numbers or by other formulas, and simplified. */
export function substitute(formulas: readonly Formula[], values: ReadonlyMap<string, Formula | number>): Formula[] {
  return foldFormulas<Formula>(formulas, (node, operands) => {
    switch (node.kind) {
      case "number":
        return node;
      case "variable": {
        const value = values.get(node.name) ?? node;
        return typeof value === "number" ? constant(value) : value;
      }
      case "negate":
        return negate(operands[0]);
      case "binary":
        return BUILDERS[node.operator](operands[0], operands[1]);
      default:
        return call(node.name, ...operands);
    }
  });
}
