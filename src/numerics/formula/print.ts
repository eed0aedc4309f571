import { sum } from "../../linalg/index.ts";
import { Refusal } from "../refusal.ts";
import { type Formula, foldFormula } from "./tree.ts";

/** Text has no shared parts, so a small tree can have a vast printed form. */
const MOST_PRINTED_NODES = 1_000_000;

const BINDING = { "+": 1, "-": 1, "*": 2, "/": 2, sign: 2, "^": 3, atom: 4 };

interface Printed {
  readonly text: string;
  readonly binding: number;
}

const bound = ({ text, binding }: Printed, least: number) => (binding >= least ? text : `(${text})`);

function printNode(node: Formula, [x, y]: Printed[]): Printed {
  switch (node.kind) {
    case "number":
      return { text: String(node.value), binding: node.value < 0 ? BINDING.sign : BINDING.atom };
    case "variable":
      return { text: node.name, binding: BINDING.atom };
    case "negate":
      return { text: `-${bound(x, BINDING.sign)}`, binding: BINDING.sign };
    case "call":
      return { text: `${node.name}(${x.text}${y ? `, ${y.text}` : ""})`, binding: BINDING.atom };
    default: {
      const { operator } = node;
      const binding = BINDING[operator];
      const symbol = binding === BINDING["+"] ? ` ${operator} ` : operator;
      return { text: bound(x, operator === "^" ? BINDING.atom : binding) + symbol + bound(y, binding + 1), binding };
    }
  }
}

/** The number of nodes when every shared one is written out. */
export const printedSize = (formula: Formula): number => foldFormula<number>(formula, (_, sizes) => 1 + sum(sizes));

/** Text that parses to a formula with the same values, to the last bit. */
export function printFormula(formula: Formula): string {
  const [size, limit] = [printedSize(formula), MOST_PRINTED_NODES];
  if (size > limit) {
    const message = `A formula of the result has ${size} terms when written out, and the limit is ${limit}. Simplify the model.`;
    throw new Refusal("limit-exceeded", message, { evidence: { size, limit } });
  }
  return foldFormula(formula, printNode).text;
}
