import { Matrix } from "../linalg/index.ts";
import { Layout, type Structure } from "./layout.ts";
import type { Constraint, Values } from "./problem.ts";

/** L·X·R, or L·Xᵀ·R. */
export interface ProductTerm {
  readonly kind: "product";
  readonly variable: Variable;
  readonly L: Matrix;
  readonly R: Matrix;
  readonly transposed: boolean;
}

/** ⟨W, X⟩·M: a scalar variable, a trace or another linear function of X, times a matrix. */
export interface ScalarTerm {
  readonly kind: "scalar";
  readonly variable: Variable;
  readonly W: Matrix;
  readonly M: Matrix;
}

export type Term = ProductTerm | ScalarTerm;

/** A number stands for that multiple of the identity. */
export type Operand = Affine | Matrix | number;

const ONE = Matrix.identity(1);

/** The G with ⟨term, Z⟩ = ⟨G, X⟩. */
function gradient(term: Term, Z: Matrix): Matrix {
  if (term.kind === "scalar") return term.W.scale(term.M.dot(Z));
  const G = term.L.tMul(Z).mulT(term.R);
  return term.transposed ? G.t() : G;
}

/** A matrix that is affine in matrix variables, kept as a constant and a sum of terms so that its structure survives. */
export class Affine {
  readonly constant: Matrix;
  private readonly summands: readonly Term[];

  constructor(constant: Matrix, terms: readonly Term[] = []) {
    this.constant = constant;
    this.summands = terms;
  }

  static of(value: Affine | Matrix): Affine {
    return value instanceof Affine ? value : new Affine(value);
  }

  get terms(): readonly Term[] {
    return this.summands;
  }

  get rows(): number {
    return this.constant.rows;
  }

  get cols(): number {
    return this.constant.cols;
  }

  get variables(): Variable[] {
    return this.terms.map((term) => term.variable);
  }

  /** F + factor·other */
  add(other: Operand, factor = 1): Affine {
    if (other === 0) return this;
    const G = Affine.of(typeof other === "number" ? Matrix.identity(this.rows, other) : other);
    const { constant, terms } = factor === 1 ? G : G.scale(factor);
    return new Affine(this.constant.add(constant), [...this.terms, ...terms]);
  }

  sub(other: Operand): Affine {
    return this.add(other, -1);
  }

  scale(factor: number): Affine {
    return this.onLeft((M) => M.scale(factor));
  }

  neg(): Affine {
    return this.scale(-1);
  }

  /** F·M */
  mul(M: Matrix): Affine {
    return this.onRight((R) => R.mul(M));
  }

  /** M·F */
  premul(M: Matrix): Affine {
    return this.onLeft((L) => M.mul(L));
  }

  /** Tᵀ·F·T */
  congruence(T: Matrix): Affine {
    return this.mul(T).premul(T.t());
  }

  /** The transpose. */
  t(): Affine {
    const terms = this.terms.map((term) => {
      if (term.kind === "scalar") return { ...term, M: term.M.t() };
      return { ...term, L: term.R.t(), R: term.L.t(), transposed: !term.transposed };
    });
    return new Affine(this.constant.t(), terms);
  }

  /** He(F) = F + Fᵀ */
  he(): Affine {
    return this.add(this.t());
  }

  /** Rows `top` to `bottom` and columns `left` to `right`, the ends left out. */
  slice(top: number, bottom: number, left: number, right: number): Affine {
    return this.onLeft((L) => L.sliceRows(top, bottom)).onRight((R) => R.sliceCols(left, right));
  }

  /** trace(Zᵀ·F), as a 1 × 1 expression. */
  dot(Z: Matrix): Affine {
    const terms = this.terms.map((term): Term => {
      return { kind: "scalar", variable: term.variable, W: gradient(term, Z), M: ONE };
    });
    return new Affine(ONE.scale(this.constant.dot(Z)), terms);
  }

  trace(): Affine {
    return this.dot(Matrix.identity(this.rows));
  }

  /** f·M for a 1 × 1 expression f. */
  times(M: Matrix): Affine {
    if (this.rows !== 1 || this.cols !== 1) throw new RangeError(`${this.rows}×${this.cols} is not a scalar`);
    return this.dot(ONE).onLeft((factor) => M.scale(factor.get(0, 0)));
  }

  /** f·I for a 1 × 1 expression f. */
  timesIdentity(order: number): Affine {
    return this.times(Matrix.identity(order));
  }

  /** F ≻ other */
  gt(other: Operand): Constraint {
    return { kind: "definite", F: this.sub(other) };
  }

  /** F ⪰ other */
  ge(other: Operand): Constraint {
    return { kind: "semidefinite", F: this.sub(other) };
  }

  /** F ≺ other */
  lt(other: Operand): Constraint {
    return { kind: "definite", F: this.neg().add(other) };
  }

  /** F ⪯ other */
  le(other: Operand): Constraint {
    return { kind: "semidefinite", F: this.neg().add(other) };
  }

  /** F = other, entry by entry. */
  eq(other: Operand): Constraint {
    return { kind: "zero", F: this.sub(other) };
  }

  /** The value of the expression. */
  at(values: Values): Matrix {
    return this.constant.add(this.linearAt(values));
  }

  /** The value without the constant. */
  linearAt(values: Values): Matrix {
    return this.terms.reduce(
      (total, term) => {
        const X = values.get(term.variable);
        if (!X) return total;
        if (term.kind === "scalar") return total.add(term.M, term.W.dot(X));
        return total.add((term.transposed ? term.L.mulT(X) : term.L.mul(X)).mul(term.R));
      },
      Matrix.zeros(this.rows, this.cols),
    );
  }

  /** Pairs (X, G) with ⟨F, Z⟩ = ⟨constant, Z⟩ + Σ⟨G, X⟩. */
  adjoint(Z: Matrix): [Variable, Matrix][] {
    return this.terms.map((term) => [term.variable, gradient(term, Z)]);
  }

  /** With every coefficient replaced by its magnitude. At |x| it bounds the sums that are rounded in F(x). */
  abs(): Affine {
    const terms = this.terms.map((term) => {
      if (term.kind === "scalar") return { ...term, W: term.W.abs(), M: term.M.abs() };
      return { ...term, L: term.L.abs(), R: term.R.abs() };
    });
    return new Affine(this.constant.abs(), terms);
  }

  /** Applies a map that acts as a product from the left. */
  onLeft(map: (M: Matrix) => Matrix): Affine {
    const terms = this.terms.map((t) => (t.kind === "scalar" ? { ...t, M: map(t.M) } : { ...t, L: map(t.L) }));
    return new Affine(map(this.constant), terms);
  }

  /** Applies a map that acts as a product from the right. */
  onRight(map: (M: Matrix) => Matrix): Affine {
    const terms = this.terms.map((t) => (t.kind === "scalar" ? { ...t, M: map(t.M) } : { ...t, R: map(t.R) }));
    return new Affine(map(this.constant), terms);
  }
}

/** A matrix of unknowns. It is an expression itself, and the key of its value in a solution. */
export class Variable extends Affine {
  readonly layout: Layout;
  private ownTerms?: Term[];

  private constructor(structure: Structure, rows: number, cols: number) {
    super(Matrix.zeros(rows, cols));
    this.layout = new Layout(structure, rows, cols);
  }

  /** I·X·I, made on demand: the long vector of an SDPA problem never needs its identity. */
  override get terms(): readonly Term[] {
    const { rows, cols } = this;
    this.ownTerms ??= [
      rows === 1 && cols === 1
        ? { kind: "scalar", variable: this, W: ONE, M: ONE }
        : { kind: "product", variable: this, L: Matrix.identity(rows), R: Matrix.identity(cols), transposed: false },
    ];
    return this.ownTerms;
  }

  static scalar(): Variable {
    return new Variable("full", 1, 1);
  }

  static symmetric(order: number): Variable {
    return new Variable("symmetric", order, order);
  }

  static skew(order: number): Variable {
    return new Variable("skew", order, order);
  }

  static diagonal(order: number): Variable {
    return new Variable("diagonal", order, order);
  }

  static full(rows: number, cols: number): Variable {
    return new Variable("full", rows, cols);
  }
}
