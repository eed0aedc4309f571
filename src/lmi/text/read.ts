import type { Matrix } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import { Affine, type Variable } from "../affine.ts";
import { type Evaluation, magnitudesOf } from "../margins.ts";
import type { Constraint, Values } from "../problem.ts";
import type { Origin, Statement, StatementLimits } from "../statement.ts";
import { Budget } from "./budget.ts";
import { Interpreter } from "./interpret.ts";
import { type Comparison, parseComparison, parseExpression } from "./parse.ts";
import { expectWellFormed } from "./symmetry.ts";
import { TextFault } from "./tokens.ts";

type Data = ReadonlyMap<string, Matrix>;

/** A problem in the text language. All vertices have the same names, and no name is declared twice. */
export interface ProblemText {
  readonly variables: ReadonlyMap<string, Variable>;
  readonly data: Data;
  readonly vertices: readonly Data[];
  readonly constraints: readonly string[];
  readonly objective?: { readonly sense: "minimize" | "maximize"; readonly text: string };
}

/** A written constraint at one vertex. */
interface Instance extends Origin {
  readonly tree: Comparison;
  readonly kind: Constraint["kind"];
}

/** Words a fault as the refusal of the field that holds the text. */
function located<T>(pointer: string, vertex: number | undefined, read: () => T): T {
  try {
    return read();
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    const { column, message, code, evidence } = fault;
    const where = vertex === undefined ? `at column ${column}` : `at column ${column}, for vertex ${vertex},`;
    throw badField(pointer, `has ${where} ${message}`, code, { column, vertex, ...evidence });
  }
}

function withinTotal(size: number, limit: number, what: string): void {
  if (size <= limit) return;
  throw badField("/constraints", `come to more than ${limit} ${what}, which is the limit`, "limit-exceeded", {
    size,
    limit,
  });
}

function instancesOf({ constraints, vertices }: ProblemText, limits: StatementLimits): Instance[] {
  const instances: Instance[] = [];
  for (const [constraint, text] of constraints.entries()) {
    const { tree, names } = located(`/constraints/${constraint}`, undefined, () => parseComparison(text));
    const kind = tree.relation === "==" ? "zero" : tree.relation.endsWith("=") ? "semidefinite" : "definite";
    const varies = [...names].some((name) => vertices[0]?.has(name));
    for (const vertex of varies ? vertices.keys() : [undefined]) instances.push({ constraint, vertex, tree, kind });
    withinTotal(instances.length, limits.blocks, "matrices");
  }
  return instances;
}

/** Interpreters for one reading of a problem, in which a variable stands for itself or for its value. */
class Reading {
  private readonly text: ProblemText;
  private readonly budget: Budget;

  constructor(text: ProblemText, limits: StatementLimits) {
    this.text = text;
    this.budget = new Budget(limits.blockOrder);
  }

  interpreter(vertex: number | undefined, meaning: (variable: Variable) => Affine, signed?: Interpreter): Interpreter {
    const { variables, data, vertices } = this.text;
    const scope = (name: string) => {
      const variable = variables.get(name);
      if (variable) return meaning(variable);
      const M = data.get(name) ?? (vertex === undefined ? undefined : vertices[vertex].get(name));
      return M && new Affine(signed ? M.abs() : M);
    };
    return new Interpreter(scope, this.budget, signed);
  }
}

export function readText(text: ProblemText, limits: StatementLimits): Statement {
  const reading = new Reading(text, limits);
  const symbolic = (vertex?: number) => reading.interpreter(vertex, (variable) => variable);
  const instances = instancesOf(text, limits);
  let entries = 0;
  const constraints = instances.map(({ constraint, vertex, tree, kind }) =>
    located(`/constraints/${constraint}`, vertex, (): Constraint => {
      const F = symbolic(vertex).difference(tree);
      entries += F.rows * F.cols;
      withinTotal(entries, limits.blockEntries, "entries");
      expectWellFormed(F, tree.column, kind !== "zero");
      return { kind, F };
    }),
  );
  const { objective: given } = text;
  const objective =
    given &&
    located(`/${given.sense}`, undefined, () => {
      const { tree, names } = parseExpression(given.text);
      const varying = [...names].find((name) => text.vertices[0]?.has(name));
      if (varying)
        throw new TextFault(1, `an expression in "${varying}", which varies with the vertex; bound it by a variable`);
      const F = symbolic().scalar(tree);
      expectWellFormed(F, 1, false);
      return { tree, field: { [given.sense]: F } };
    });

  function evaluate(values: Values) {
    const [numbers, sizes] = [new Reading(text, limits), new Reading(text, limits)];
    const valueOfVariable = (variable: Variable) => values.get(variable) ?? variable.constant;
    const both = (
      kind: Constraint["kind"],
      vertex: number | undefined,
      read: (by: Interpreter) => Affine,
    ): Evaluation => {
      const signed = numbers.interpreter(vertex, (variable) => new Affine(valueOfVariable(variable)));
      const unsigned = sizes.interpreter(
        vertex,
        (variable) => new Affine(magnitudesOf(kind, valueOfVariable(variable))),
        signed,
      );
      return { value: read(signed).constant, magnitude: read(unsigned).constant };
    };
    return {
      constraints: instances.map(({ kind, vertex, tree }) => both(kind, vertex, (by) => by.difference(tree))),
      objective: objective && both("nonnegative", undefined, (by) => by.scalar(objective.tree)),
    };
  }
  const origins = instances.map(({ constraint, vertex }) => ({ constraint, vertex }));
  return { problem: { constraints, ...objective?.field }, variables: text.variables, origins, evaluate };
}
