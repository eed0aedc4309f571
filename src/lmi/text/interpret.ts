import { Matrix } from "../../linalg/index.ts";
import { Affine } from "../affine.ts";
import { Algebra, expectConstant, hasKind, isScalar, mismatch, scalar, sizeOf, type Value, ZERO } from "./algebra.ts";
import type { Budget } from "./budget.ts";
import { blockMatrix, type GridCell } from "./grid.ts";
import type { CellNode, Comparison, Link, Node } from "./parse.ts";
import { TextFault } from "./tokens.ts";

/** What a name stands for: a variable, or a constant. */
export type Scope = (name: string) => Affine | undefined;

/** The least and the greatest number of operands of each function. */
const FUNCTIONS = new Map(
  Object.entries({ trace: [1, 1], He: [1, 1], kron: [2, 2], blkdiag: [1, 200], eye: [1, 1], zeros: [1, 2] }),
);

/**
 * Gives expressions their meaning. In a scope of constants that is their value. Given the interpreter of those values
 * as `signed`, and their magnitudes as its scope, it adds where the text subtracts, and so bounds the sums involved.
 */
export class Interpreter {
  private readonly scope: Scope;
  private readonly algebra: Algebra;
  private readonly signed: Interpreter;
  private readonly minus: number;

  constructor(scope: Scope, budget: Budget, signed?: Interpreter) {
    this.scope = scope;
    this.algebra = new Algebra(budget);
    this.signed = signed ?? this;
    this.minus = signed ? 1 : -1;
  }

  /** The greater side less the smaller; for an equality, the left less the right. */
  difference({ left, relation, column, right }: Comparison): Affine {
    const [a, b] = [this.value(left), this.value(right)];
    const difference = this.whole(column, this.algebra.add(column, a, b, this.minus));
    return relation.startsWith("<") ? difference.scale(this.minus) : difference;
  }

  scalar(node: Node): Affine {
    const F = this.algebra.sized(node.column, this.value(node));
    if (isScalar(F)) return F;
    throw mismatch(node.column, `a ${sizeOf(F)} matrix where a scalar must stand; trace() may be what is meant`, F);
  }

  /** A comparison of multiples of I holds at any order. */
  private whole(column: number, value: Value): Affine {
    return this.algebra.sized(column, value, hasKind(value, "identity") ? { rows: 1 } : {});
  }

  private value(node: Node): Value {
    const { algebra } = this;
    switch (node.kind) {
      case "number":
        return node.value === 0 ? ZERO : scalar(node.value);
      case "name":
        return this.named(node.name, node.column);
      case "negative":
        return algebra.scale(node.column, scalar(this.minus), this.value(node.operand));
      case "transpose":
        return algebra.transpose(node.column, this.value(node.operand));
      case "chain":
        return node.rest.reduce((left, link) => this.operate(left, link), this.value(node.first));
      case "call":
        return this.call(node.name, node.column, node.operands);
      case "block":
        return blockMatrix(algebra, node.column, this.cells(node.rows));
    }
  }

  private named(name: string, column: number): Value {
    const known = this.scope(name);
    if (known) return known;
    if (name === "I") return { kind: "identity", factor: scalar(1) };
    throw new TextFault(column, `the name "${name}", which is in neither variables nor data`, "invalid-request", {
      name,
    });
  }

  private operate(left: Value, { operator, column, operand }: Link): Value {
    if (operator === "*") return this.algebra.multiply(column, left, this.value(operand));
    if (operator !== "/") return this.algebra.add(column, left, this.value(operand), operator === "+" ? 1 : this.minus);
    const divisor = this.algebra.sized(column, this.signed.value(operand));
    const number = expectConstant(column, "a division by a variable", divisor).get(0, 0);
    if (!isScalar(divisor)) throw mismatch(column, `a division by a ${sizeOf(divisor)} matrix, not a scalar`, divisor);
    if (number === 0) throw new TextFault(column, "a division by zero");
    return this.algebra.scale(column, scalar((number < 0 ? this.minus : 1) / Math.abs(number)), left);
  }

  private cells(rows: readonly (readonly CellNode[])[]): GridCell[][] {
    const given = rows.map((row) => row.map((cell) => (cell.kind === "star" ? undefined : this.value(cell))));
    const isSquare = rows.every((row) => row.length === rows.length);
    return rows.map((row, i) =>
      row.map(({ column }, j) => {
        const across = isSquare ? given[j][i] : undefined;
        const value = given[i][j] ?? (across && this.algebra.transpose(column, across));
        if (value) return { value, column };
        throw new TextFault(column, "a * with no block across the diagonal of a square array of blocks");
      }),
    );
  }

  private call(name: string, column: number, operands: readonly Node[]): Value {
    const { algebra } = this;
    const [least, most] = FUNCTIONS.get(name) ?? [];
    if (least === undefined) {
      const hint = this.scope(name) ? "a product needs its *" : `the functions are ${[...FUNCTIONS.keys()].join(", ")}`;
      throw new TextFault(column, `"${name}(", which is no function; ${hint}`);
    }
    if (operands.length < least || operands.length > most) {
      throw new TextFault(
        column,
        `${name} with ${operands.length} operands, where it takes ${least === most ? least : `${least} to ${most}`}`,
      );
    }
    if (name === "eye" || name === "zeros") {
      const [rows, cols = rows] = operands.map((operand) => this.signed.order(operand));
      algebra.budget.charge(column, rows, cols, []);
      return new Affine(name === "eye" ? Matrix.identity(rows) : Matrix.zeros(rows, cols));
    }
    const values = operands.map((operand) => this.value(operand));
    const sized = (k: number) => algebra.sized(operands[k].column, values[k]);
    if (name === "kron") return algebra.kron(column, sized(0), sized(1));
    if (name === "blkdiag") {
      const cell = (i: number, j: number) => ({ value: i === j ? values[i] : ZERO, column: operands[i].column });
      return blockMatrix(
        algebra,
        column,
        values.map((_, i) => values.map((_, j) => cell(i, j))),
      );
    }
    const [X] = values;
    if (X instanceof Affine && X.rows !== X.cols)
      throw mismatch(column, `${name} of a ${sizeOf(X)} matrix, which is not square`, X);
    if (name === "He") return algebra.add(column, X, algebra.transpose(column, X), 1);
    const F = sized(0);
    algebra.budget.charge(column, F.rows, F.cols, [F], { depth: F.rows });
    return F.trace();
  }

  private order(node: Node): number {
    const F = this.algebra.sized(node.column, this.value(node));
    const order = F.constant.get(0, 0);
    if (isScalar(F) && F.terms.length === 0 && Number.isInteger(order) && order > 0) return order;
    throw new TextFault(node.column, "a size that is not a positive whole number");
  }
}
