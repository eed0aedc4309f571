import { type Complex, complex } from "./complex.ts";
import { Matrix } from "./matrix.ts";
import { norm } from "./vector.ts";

/** A dense complex matrix, as its real and imaginary parts. Operations take a real matrix as well. */
export class ComplexMatrix {
  readonly re: Matrix;
  readonly im: Matrix;

  constructor(re: Matrix, im: Matrix = Matrix.zeros(re.rows, re.cols)) {
    this.re = re;
    this.im = im;
  }

  static build(rows: number, cols: number, entry: (i: number, j: number) => Complex): ComplexMatrix {
    const result = new ComplexMatrix(Matrix.zeros(rows, cols));
    for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) result.set(i, j, entry(i, j));
    return result;
  }

  static column(x: readonly Complex[]): ComplexMatrix {
    return ComplexMatrix.build(x.length, 1, (i) => x[i]);
  }

  /** sE − A, with E = I unless it is given. */
  static pencil(s: Complex, A: Matrix, E = Matrix.identity(A.rows)): ComplexMatrix {
    return new ComplexMatrix(E.scale(s.re).sub(A), E.scale(s.im));
  }

  get rows(): number {
    return this.re.rows;
  }

  get cols(): number {
    return this.re.cols;
  }

  get(i: number, j: number): Complex {
    return complex(this.re.get(i, j), this.im.get(i, j));
  }

  set(i: number, j: number, value: Complex): void {
    this.re.set(i, j, value.re);
    this.im.set(i, j, value.im);
  }

  getCol(j: number): Complex[] {
    const column: Complex[] = [];
    for (let i = 0; i < this.rows; i++) column.push(this.get(i, j));
    return column;
  }

  toRows(): Complex[][] {
    return this.re.toRows().map((row, i) => row.map((re, j) => complex(re, this.im.get(i, j))));
  }

  /** Applies a real-linear operation, such as a slice or a real product, to both parts. */
  mapParts(operation: (part: Matrix) => Matrix): ComplexMatrix {
    return new ComplexMatrix(operation(this.re), operation(this.im));
  }

  /** The conjugate transpose. */
  h(): ComplexMatrix {
    return new ComplexMatrix(this.re.t(), this.im.t().neg());
  }

  /** M + factor·other */
  add(other: ComplexMatrix | Matrix, factor = 1): ComplexMatrix {
    if (other instanceof Matrix) return new ComplexMatrix(this.re.add(other, factor), this.im.clone());
    return new ComplexMatrix(this.re.add(other.re, factor), this.im.add(other.im, factor));
  }

  sub(other: ComplexMatrix | Matrix): ComplexMatrix {
    return this.add(other, -1);
  }

  scale(factor: Complex): ComplexMatrix {
    const { re, im } = this;
    return new ComplexMatrix(re.scale(factor.re).add(im, -factor.im), im.scale(factor.re).add(re, factor.im));
  }

  scaleCols(factors: readonly Complex[]): ComplexMatrix {
    const [re, im] = [factors.map((factor) => factor.re), factors.map((factor) => factor.im)];
    return new ComplexMatrix(
      this.re.scaleCols(re).sub(this.im.scaleCols(im)),
      this.re.scaleCols(im).add(this.im.scaleCols(re)),
    );
  }

  /** M·other */
  mul(other: ComplexMatrix | Matrix): ComplexMatrix {
    if (other instanceof Matrix) return this.mapParts((part) => part.mul(other));
    const { re, im } = this;
    return new ComplexMatrix(re.mul(other.re).sub(im.mul(other.im)), re.mul(other.im).add(im.mul(other.re)));
  }

  /** left·M */
  premul(left: Matrix): ComplexMatrix {
    return this.mapParts((part) => left.mul(part));
  }

  /** The length of column j. */
  columnNorm(j: number): number {
    const lengthIn = ({ data, rows }: Matrix) => norm(data.subarray(j * rows, (j + 1) * rows));
    return Math.hypot(lengthIn(this.re), lengthIn(this.im));
  }

  /** The Frobenius norm. */
  norm(): number {
    return Math.hypot(this.re.norm(), this.im.norm());
  }
}
