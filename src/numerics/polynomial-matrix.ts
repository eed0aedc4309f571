import { type Complex, ComplexMatrix, largest, Matrix, range } from "../linalg/index.ts";
import { type Polynomial, polyDegree } from "./polynomial.ts";

/** Rows of polynomials, each with its highest power first: a polynomial matrix as requests and answers hold it. */
export type PolynomialRows = readonly (readonly Polynomial[])[];

/** The most coefficients, zeros among them, that a polynomial matrix may hold. */
export const MOST_COEFFICIENTS = 2_100_000;

/** P(s) = Σ Pₖsᵏ with real matrices Pₖ. Degrees are those of the columns: for the rows, transpose. */
export class PolynomialMatrix {
  /** P₀, P₁, …: at least one, and the last may be zero. */
  readonly coefficients: readonly Matrix[];

  constructor(coefficients: readonly Matrix[]) {
    this.coefficients = coefficients;
  }

  static fromRows(rows: PolynomialRows): PolynomialMatrix {
    const degree = largest([0, ...rows.flat().map(polyDegree)]);
    const coefficient = (k: number) => Matrix.build(rows.length, rows[0].length, (i, j) => rows[i][j].at(-1 - k) ?? 0);
    return new PolynomialMatrix(range(degree + 1).map(coefficient));
  }

  /** Each column is a matrix that holds its coefficients of 1, s, s², … side by side. */
  static fromColumns(columns: readonly Matrix[]): PolynomialMatrix {
    const coefficient = (k: number) =>
      Matrix.build(columns[0].rows, columns.length, (i, j) => (k < columns[j].cols ? columns[j].get(i, k) : 0));
    return new PolynomialMatrix(range(largest(columns.map(({ cols }) => cols))).map(coefficient));
  }

  get rows(): number {
    return this.coefficients[0].rows;
  }

  get cols(): number {
    return this.coefficients[0].cols;
  }

  /** Pₖ, for any k. */
  coefficient(k: number): Matrix {
    return this.coefficients[k] ?? Matrix.zeros(this.rows, this.cols);
  }

  /** The coefficient of sᵏ in entry (i, j), for any k. */
  get(i: number, j: number, k: number): number {
    return this.coefficients[k]?.get(i, j) ?? 0;
  }

  /** Column j's coefficients of 1, s, …, s^(count − 1), side by side. */
  column(j: number, count = this.coefficients.length): Matrix {
    return Matrix.build(this.rows, count, (i, k) => this.get(i, j, k));
  }

  /** −1 for a column of zeros. */
  columnDegrees(): number[] {
    return range(this.cols).map((j) => this.coefficients.map((P) => P.getCol(j).some(Boolean)).lastIndexOf(true));
  }

  /** Γ: each column's coefficients of s^δⱼ. The matrix is column reduced if this is regular. */
  leading(degrees: readonly number[]): Matrix {
    return Matrix.build(this.rows, this.cols, (i, j) => this.get(i, j, degrees[j]));
  }

  /** The coefficients below s^δⱼ, column after column and rising in each: a matrix with Σδⱼ columns. */
  trailing(degrees: readonly number[]): Matrix {
    const places = degrees.flatMap((degree, j) => range(degree).map((k) => ({ j, k })));
    return Matrix.build(this.rows, places.length, (i, at) => this.get(i, places[at].j, places[at].k));
  }

  /** Rows of polynomials in which each entry of column j has δⱼ + 1 coefficients. */
  padColumns(degrees: readonly number[]): number[][][] {
    return this.padded((_, j) => degrees[j]);
  }

  /** Rows of polynomials in which each entry of row i has δᵢ + 1 coefficients. */
  padRows(degrees: readonly number[]): number[][][] {
    return this.padded((i) => degrees[i]);
  }

  /** Applies a linear operation, such as a slice or a scaling, to each coefficient. */
  map(operation: (coefficient: Matrix, power: number) => Matrix): PolynomialMatrix {
    return new PolynomialMatrix(this.coefficients.map(operation));
  }

  /** The transpose. */
  t(): PolynomialMatrix {
    return this.map((P) => P.t());
  }

  /** The magnitude of each coefficient. */
  abs(): PolynomialMatrix {
    return this.map((P) => P.abs());
  }

  /** P + factor·other */
  add(other: PolynomialMatrix, factor = 1): PolynomialMatrix {
    const powers = range(Math.max(this.coefficients.length, other.coefficients.length));
    return new PolynomialMatrix(powers.map((k) => this.coefficient(k).add(other.coefficient(k), factor)));
  }

  sub(other: PolynomialMatrix): PolynomialMatrix {
    return this.add(other, -1);
  }

  /** P·other */
  mul(other: PolynomialMatrix | Matrix): PolynomialMatrix {
    if (other instanceof Matrix) return this.map((P) => P.mul(other));
    const count = this.coefficients.length + other.coefficients.length - 1;
    const product = range(count).map(() => Matrix.zeros(this.rows, other.cols));
    for (const [a, P] of this.coefficients.entries()) {
      for (const [b, Q] of other.coefficients.entries()) product[a + b] = product[a + b].add(P.mul(Q));
    }
    return new PolynomialMatrix(product);
  }

  /** left·P */
  premul(left: Matrix): PolynomialMatrix {
    return this.map((P) => left.mul(P));
  }

  /** P(s), by Horner's rule. */
  at(s: Complex): ComplexMatrix {
    const zero = new ComplexMatrix(Matrix.zeros(this.rows, this.cols));
    return this.coefficients.reduceRight((value, P) => value.scale(s).add(P), zero);
  }

  /** Σ|Pₖ|ρᵏ: a bound on each entry where |s| = ρ, and the scale of its rounding there. */
  boundAt(radius: number): Matrix {
    const zero = Matrix.zeros(this.rows, this.cols);
    return this.coefficients.reduceRight((bound, P) => P.abs().add(bound, radius), zero);
  }

  /** P(ρs)·diag(ρ^−δⱼ), whose values at |s| = 1 stay in range where the powers of a large ρ would not. */
  stretched(radius: number, degrees: readonly number[]): PolynomialMatrix {
    return this.map((P, k) => P.map((value, _, j) => (value === 0 ? 0 : value * radius ** (k - degrees[j]))));
  }

  isFinite(): boolean {
    return this.coefficients.every((P) => P.isFinite());
  }

  private padded(degreeOf: (i: number, j: number) => number): number[][][] {
    const entry = (i: number, j: number) => range(degreeOf(i, j) + 1).map((k) => this.get(i, j, k));
    return range(this.rows).map((i) => range(this.cols).map((j) => entry(i, j).reverse()));
  }
}
