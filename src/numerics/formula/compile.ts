// Turns formulas into a flat list of register operations, in which equal subexpressions are computed once.
import { copyEntries, type Vector } from "../../linalg/index.ts";
import { isConstant } from "./build.ts";
import { FUNCTIONS } from "./functions.ts";
import { type Formula, foldFormulas } from "./tree.ts";

/** Writes the formulas' values into `out`. `values` lists the variables in the order in which they were named. */
export type Evaluator = (values: Vector, out: Float64Array | number[]) => void;

const OPCODES = ["+", "-", "*", "/", "^", "negate", ...Object.keys(FUNCTIONS)];
const FIRST_FUNCTION = 6;
const CALLED: ((x: number, y: number) => number)[] = Object.values(FUNCTIONS);
// The commonest functions are called by name, because a call through the table boxes its numbers.
const [SIN, COS, EXP] = ["sin", "cos", "exp"].map((name) => OPCODES.indexOf(name));

/** Each operation is four numbers: its code, and the registers of its result and of its two operands. */
function run(tape: Int32Array, registers: Float64Array): void {
  for (let at = 0; at < tape.length; at += 4) {
    const code = tape[at];
    const target = tape[at + 1];
    const x = registers[tape[at + 2]];
    const y = registers[tape[at + 3]];
    if (code === 2) registers[target] = x * y;
    else if (code === 0) registers[target] = x + y;
    else if (code === 1) registers[target] = x - y;
    else if (code === 3) registers[target] = x / y;
    else if (code === 4) registers[target] = x ** y;
    else if (code === 5) registers[target] = -x;
    else if (code === SIN) registers[target] = Math.sin(x);
    else if (code === COS) registers[target] = Math.cos(x);
    else if (code === EXP) registers[target] = Math.exp(x);
    else registers[target] = CALLED[code - FIRST_FUNCTION](x, y);
  }
}

/** Gives the variables the first registers, and one more to each distinct number and operation. */
function record(formulas: readonly Formula[], names: readonly string[]) {
  const variables = new Map(names.map((name, i) => [name, i]));
  const contents = names.map(() => 0);
  const known = new Map<string | number, number>();
  const tape: number[] = [];
  const allocate = (key: string | number, value: number) => {
    known.set(key, contents.length);
    return contents.push(value) - 1;
  };
  const emit = (operation: string, x: number, y = x) => {
    const key = `${operation} ${x} ${y}`;
    if (!known.has(key)) tape.push(OPCODES.indexOf(operation), contents.length, x, y);
    return known.get(key) ?? allocate(key, 0);
  };
  const results = foldFormulas<number>(formulas, (node, [x, y]) => {
    if (node.kind === "number") return known.get(node.value) ?? allocate(node.value, node.value);
    if (node.kind === "negate") return emit("negate", x);
    if (node.kind === "call") return emit(node.name, x, y);
    if (node.kind === "binary") {
      return node.operator === "^" && isConstant(node.right, 2) ? emit("*", x, x) : emit(node.operator, x, y);
    }
    const register = variables.get(node.name);
    if (register === undefined) throw new RangeError(`the variable ${node.name} has no place`);
    return register;
  });
  return { tape: Int32Array.from(tape), registers: Float64Array.from(contents), results: Int32Array.from(results) };
}

/** A fast evaluator of several formulas over these variables. `substitute` the parameters first. */
export function compileFormulas(formulas: readonly Formula[], names: readonly string[]): Evaluator {
  const { tape, registers, results } = record(formulas, names);
  const count = names.length;
  return (values, out) => {
    copyEntries(values, count, registers, 0);
    run(tape, registers);
    // Typed arrays get a loop of their own, as in `copyEntries`.
    if (out instanceof Float64Array) for (let i = 0; i < results.length; i++) out[i] = registers[results[i]];
    else for (let i = 0; i < results.length; i++) out[i] = registers[results[i]];
  };
}

export function compileFormula(formula: Formula, names: readonly string[]): (values: Vector) => number {
  const evaluate = compileFormulas([formula], names);
  const out = new Float64Array(1);
  return (values) => {
    evaluate(values, out);
    return out[0];
  };
}
