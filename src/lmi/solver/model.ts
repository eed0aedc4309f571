import { Matrix, maxAbs, NumericalError, range } from "../../linalg/index.ts";
import { Affine } from "../affine.ts";
import { Evidence } from "../evidence.ts";
import { type Constraint, costOf, isMatrixInequality, type LmiProblem } from "../problem.ts";
import { Unknowns } from "../unknowns.ts";
import type { Block } from "./block.ts";
import { Compiler } from "./compile.ts";
import { equilibrate, type Scaling } from "./equilibrate.ts";
import { expectAffordable } from "./work.ts";

/** A block's multiplier in the shape of its constraint. */
function reshaped(constraint: Constraint, block: Block, Z: Matrix): Matrix {
  if (block.kind === "semidefinite") return Z;
  const { rows, cols } = constraint.F.constant;
  return isMatrixInequality(constraint) ? Matrix.diagonal(Z.data) : Matrix.fromColumnMajor(rows, cols, Z.data);
}

/** The method multiplies coefficients by each other, so those of a block must leave room for their squares. */
const WIDEST_RANGE = 1e140;

function expectInRange({ constant, products, sparse }: Block): void {
  const sizes = [constant.maxAbs(), maxAbs(sparse.value), ...products.flatMap(({ U, V }) => [U.maxAbs(), V.maxAbs()])];
  if (sizes.every((size) => size === 0 || (size > 1 / WIDEST_RANGE && size < WIDEST_RANGE))) return;
  throw new NumericalError(`the coefficients of a constraint are beyond ${WIDEST_RANGE} or its reciprocal`);
}

/** A problem in the solver's terms: a vector of unknowns, one block for each constraint, and their units. */
export class Model {
  readonly problem: LmiProblem;
  readonly unknowns: Unknowns;
  readonly blocks: readonly Block[];
  readonly scaling: Scaling;
  readonly evidence: Evidence;
  /** The expression to be minimised, and its gradient. */
  readonly cost: Affine;
  readonly c: Float64Array;

  constructor(problem: LmiProblem) {
    this.problem = problem;
    this.unknowns = new Unknowns(problem);
    const compiler = new Compiler(this.unknowns);
    this.blocks = problem.constraints.map((constraint) => compiler.block(constraint));
    this.blocks.forEach(expectInRange);
    expectAffordable(this.blocks, this.unknowns.count);
    this.scaling = equilibrate(this.blocks, this.unknowns.count);
    this.cost = costOf(problem) ?? new Affine(Matrix.zeros(1));
    this.c = this.unknowns.gradientOf(this.cost.adjoint(Matrix.identity(1)));
    this.evidence = new Evidence(problem, this.inShape(this.scaling.units), this.cost);
  }

  /** The positions of the equalities, or of the inequalities. */
  positions(of: "equalities" | "inequalities"): number[] {
    return range(this.blocks.length).filter((k) => (this.blocks[k].kind === "equality") === (of === "equalities"));
  }

  /** One multiplier for each block, in the shapes of the constraints. */
  inShape(Z: readonly Matrix[]): Matrix[] {
    return Z.map((Zk, k) => reshaped(this.problem.constraints[k], this.blocks[k], Zk));
  }
}
