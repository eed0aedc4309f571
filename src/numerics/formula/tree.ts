import { FUNCTIONS, type FunctionName, OPERATORS, type Operator } from "./functions.ts";

/** A formula as a tree. Nodes never change, so formulas share them freely; `pi` and `e` are numbers here. */
export type Formula =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "negate"; readonly operand: Formula }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Formula; readonly right: Formula }
  | { readonly kind: "call"; readonly name: FunctionName; readonly args: readonly Formula[] };

export function operandsOf(node: Formula): readonly Formula[] {
  if (node.kind === "binary") return [node.left, node.right];
  if (node.kind === "negate") return [node.operand];
  return node.kind === "call" ? node.args : [];
}

/**
 * Gives each node a value from the values of its operands, and returns those of the roots. A shared node is visited
 * once, and nothing recurses, so repeated derivatives of any depth cost only their distinct nodes.
 */
export function foldFormulas<T>(roots: readonly Formula[], visit: (node: Formula, operands: T[]) => T): T[] {
  const values = new Map<Formula, T>();
  const visited = (node: Formula) => values.get(node) as T;
  const pending = roots.toReversed();
  while (pending.length > 0) {
    const node = pending[pending.length - 1];
    const operands = operandsOf(node);
    const waiting = operands.find((operand) => !values.has(operand));
    if (waiting) {
      pending.push(waiting);
      continue;
    }
    pending.pop();
    if (!values.has(node)) values.set(node, visit(node, operands.map(visited)));
  }
  return roots.map(visited);
}

export const foldFormula = <T>(root: Formula, visit: (node: Formula, operands: T[]) => T): T =>
  foldFormulas([root], visit)[0];

/** The distinct nodes, each after its operands. */
export function nodesOf(formulas: readonly Formula[]): Formula[] {
  const nodes: Formula[] = [];
  foldFormulas(formulas, (node) => nodes.push(node));
  return nodes;
}

/** What evaluating or differentiating the formulas costs. */
export const nodeCount = (formulas: readonly Formula[]): number => nodesOf(formulas).length;

/** The variables that the formulas name. */
export const variablesOf = (...formulas: Formula[]): Set<string> =>
  new Set(nodesOf(formulas).flatMap((node) => (node.kind === "variable" ? [node.name] : [])));

/** The value of a node whose operands have the values x and y. */
export function valueOfNode(node: Formula, [x, y]: readonly number[], values: ReadonlyMap<string, number>): number {
  switch (node.kind) {
    case "number":
      return node.value;
    case "variable":
      return values.get(node.name) ?? Number.NaN;
    case "negate":
      return -x;
    case "binary":
      return OPERATORS[node.operator](x, y);
    default:
      return FUNCTIONS[node.name](x, y);
  }
}

/** The value at one point, by a walk of the tree: the second road beside `compileFormulas`. */
export const evaluateFormula = (formula: Formula, values: ReadonlyMap<string, number> = new Map()): number =>
  foldFormula<number>(formula, (node, operands) => valueOfNode(node, operands, values));
