import { Matrix, range } from "../../linalg/index.ts";

/** The columns of a reduced Schur complement that are corrected at once, which bounds the memory. */
const PANEL = 256;

/**
 * The unknowns that the equalities allow: those in `free` take any values y, those in `basic` are τ·offset − T·y, and
 * the rest are 0. For τ = 0 that is x = Ny.
 */
export class Subspace {
  readonly count: number;
  /** Rising. */
  readonly free: readonly number[];
  private readonly basic: readonly number[];
  private readonly T: Matrix;
  private readonly offset: readonly number[];

  constructor(count: number, free: readonly number[], basic: readonly number[], T: Matrix, offset: readonly number[]) {
    this.count = count;
    this.free = free;
    this.basic = basic;
    this.T = T;
    this.offset = offset;
  }

  static whole(count: number): Subspace {
    return new Subspace(count, range(count), [], Matrix.zeros(0, count), []);
  }

  /** With only the free unknowns at these rising positions left, and the others held at 0. */
  keeping(positions: readonly number[]): Subspace {
    const free = positions.map((k) => this.free[k]);
    return new Subspace(this.count, free, this.basic, this.T.pickCols(positions), this.offset);
  }

  lift(y: ArrayLike<number>, tau = 0): Float64Array {
    const x = new Float64Array(this.count);
    for (let k = 0; k < y.length; k++) x[this.free[k]] = y[k];
    if (this.basic.length === 0) return x;
    const Ty = this.T.apply(y);
    for (const [k, i] of this.basic.entries()) x[i] = tau * this.offset[k] - Ty[k];
    return x;
  }

  /** The point with the free unknowns of x. */
  project(x: Float64Array, tau: number): Float64Array {
    return this.lift(
      this.free.map((i) => x[i]),
      tau,
    );
  }

  /** Nᵀg, as a column. */
  restrict(g: Float64Array): Matrix {
    const pick = (indices: readonly number[]) => Matrix.column(indices.map((i) => g[i]));
    return this.basic.length === 0 ? pick(this.free) : pick(this.free).sub(this.T.tMul(pick(this.basic)));
  }

  /** NᵀHN = H_FF − CᵀT − TᵀC with C = H_BF − ½H_BB·T, from upper triangle to upper triangle, in H's own storage. */
  reduce(H: Matrix): Matrix {
    const { free, basic, T } = this;
    const m = free.length;
    if (m === this.count) return H;
    const part = (rows: readonly number[], cols: readonly number[]) =>
      Matrix.build(rows.length, cols.length, (i, j) => H.get(Math.min(rows[i], cols[j]), Math.max(rows[i], cols[j])));
    const C = part(basic, free).add(part(basic, basic).mul(T), -0.5);
    const reduced = new Matrix(m, m, H.data.subarray(0, m * m));
    for (let j = 0; j < m; j++) for (let i = 0; i <= j; i++) reduced.set(i, j, H.get(free[i], free[j]));
    for (let first = 0; basic.length > 0 && first < m; first += PANEL) {
      const end = Math.min(m, first + PANEL);
      const { data } = C.tMul(T.sliceCols(first, end)).add(T.tMul(C.sliceCols(first, end)));
      for (let e = 0; e < data.length; e++) reduced.data[first * m + e] -= data[e];
    }
    return reduced;
  }
}
