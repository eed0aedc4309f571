import { call, constant, isConstant, minus, negate, ONE, over, plus, power, sumOf, times, ZERO } from "./build.ts";
import type { FunctionName, Operator } from "./functions.ts";
import { type Formula, foldFormulas, nodesOf, operandsOf } from "./tree.ts";

const squared = (x: Formula) => power(x, constant(2));
const inverseRoot = (x: Formula) => over(ONE, call("sqrt", x));
const flat = () => [ZERO];
const eitherSide = (first: Formula) => [first, minus(ONE, first)];

/** The partial derivatives of f = name(x, y), one for each argument. A jump counts as flat. */
const PARTIALS: Record<FunctionName | Operator | "negate", (f: Formula, x: Formula, y: Formula) => Formula[]> = {
  negate: () => [constant(-1)],
  "+": () => [ONE, ONE],
  "-": () => [ONE, constant(-1)],
  "*": (_, x, y) => [y, x],
  "/": (f, _, y) => [over(ONE, y), negate(over(f, y))],
  "^": (f, x, y) => [times(y, power(x, minus(y, ONE))), times(f, call("log", x))],
  sin: (_, x) => [call("cos", x)],
  cos: (_, x) => [negate(call("sin", x))],
  tan: (f) => [plus(ONE, squared(f))],
  asin: (_, x) => [inverseRoot(minus(ONE, squared(x)))],
  acos: (_, x) => [negate(inverseRoot(minus(ONE, squared(x))))],
  atan: (_, x) => [over(ONE, plus(ONE, squared(x)))],
  atan2: (_, x, y) => [y, negate(x)].map((top) => over(top, plus(squared(x), squared(y)))),
  sinh: (_, x) => [call("cosh", x)],
  cosh: (_, x) => [call("sinh", x)],
  tanh: (f) => [minus(ONE, squared(f))],
  asinh: (_, x) => [inverseRoot(plus(squared(x), ONE))],
  acosh: (_, x) => [inverseRoot(minus(squared(x), ONE))],
  atanh: (_, x) => [over(ONE, minus(ONE, squared(x)))],
  exp: (f) => [f],
  log: (_, x) => [over(ONE, x)],
  log2: (_, x) => [over(constant(Math.LOG2E), x)],
  log10: (_, x) => [over(constant(Math.LOG10E), x)],
  sqrt: (f) => [over(constant(0.5), f)],
  cbrt: (f) => [over(ONE, times(constant(3), squared(f)))],
  hypot: (f, x, y) => [over(x, f), over(y, f)],
  abs: (_, x) => [call("sign", x)],
  sign: flat,
  floor: flat,
  ceil: flat,
  round: flat,
  step: flat,
  mod: (_, x, y) => [ONE, negate(call("floor", over(x, y)))],
  min: (_, x, y) => eitherSide(call("step", minus(y, x))),
  max: (_, x, y) => eitherSide(call("step", minus(x, y))),
};

/** The partial derivatives of a node with respect to its own operands. */
function partialsOf(node: Formula): Formula[] {
  if (node.kind === "number" || node.kind === "variable") return [];
  const [x, y] = operandsOf(node);
  if (node.kind === "negate") return PARTIALS.negate(node, x, y);
  return PARTIALS[node.kind === "call" ? node.name : node.operator](node, x, y);
}

/** The rate of each formula, Σ ∂f/∂v · rates[v], by the chain rule. A variable without a rate is held constant. */
export function derivativesAlong(formulas: readonly Formula[], rates: ReadonlyMap<string, Formula>): Formula[] {
  return foldFormulas<Formula>(formulas, (node, inner) => {
    if (node.kind === "variable") return rates.get(node.name) ?? ZERO;
    if (inner.every((rate) => isConstant(rate, 0))) return ZERO;
    return sumOf(partialsOf(node).map((partial, i) => times(partial, inner[i])));
  });
}

/** ∂formula/∂name, exactly. */
export const differentiate = (formula: Formula, name: string): Formula =>
  derivativesAlong([formula], new Map([[name, ONE]]))[0];

/** The derivatives by all names in one sweep from the root to the leaves (reverse accumulation). */
function gradientOf(formula: Formula, names: readonly string[]): Formula[] {
  const weights = new Map<Formula | string, Formula>();
  const keyOf = (node: Formula) => (node.kind === "variable" ? node.name : node);
  const credit = (node: Formula, weight: Formula) =>
    weights.set(keyOf(node), plus(weight, weights.get(keyOf(node)) ?? ZERO));
  credit(formula, ONE);
  for (const node of nodesOf([formula]).reverse()) {
    const weight = weights.get(node) ?? ZERO;
    for (const [i, partial] of partialsOf(node).entries()) credit(operandsOf(node)[i], times(weight, partial));
  }
  return names.map((name) => weights.get(name) ?? ZERO);
}

/** ∂formulas[i]/∂names[j], by rows. */
export const jacobianOf = (formulas: readonly Formula[], names: readonly string[]): Formula[][] =>
  formulas.map((formula) => gradientOf(formula, names));
