import { Matrix } from "./matrix.ts";
import { range } from "./vector.ts";
import { expectRows, readMatrix } from "./wasm/transfer.ts";
import { WORK, withWorkspace } from "./wasm/workspace.ts";

/** A[:, order] = Q·[R; 0], with the square Q kept as reflectors: applying it costs only what A's width asks. */
export class Householder {
  /** Upper triangular, with min(rows, cols) rows and no negative entry on its diagonal. */
  readonly R: Matrix;
  readonly order: number[];
  private readonly packed: Matrix;
  private readonly scalars: number[];
  /** Q is the product of the reflectors, with its columns times these. */
  private readonly signs: number[];

  constructor(A: Matrix, pivoting = false) {
    const { rows: m, cols: n } = A;
    const k = Math.min(m, n);
    const { packed, scalars, order } = withWorkspace((space) => {
      const [a, tau] = [space.finite(A.data), space.reals(k)];
      let columns = range(n);
      if (k > 0 && pivoting) {
        const pivots = space.copyIntegers(new Array<number>(n).fill(0));
        space.lapack("dgeqp3", m, n, a, m, pivots, tau, WORK);
        columns = space.readIntegers(pivots, n).map((column) => column - 1);
      } else if (k > 0) {
        space.lapack("dgeqrf", m, n, a, m, tau, space.reals(64 * n), 64 * n);
      }
      return { packed: readMatrix(space, a, m, n), scalars: space.readReals(tau, k), order: columns };
    });
    this.packed = packed;
    this.scalars = scalars;
    this.order = order;
    this.signs = range(m).map((i) => (i < k && packed.get(i, i) < 0 ? -1 : 1));
    this.R = Matrix.zeros(k, n);
    for (let i = 0; i < k; i++) {
      const sign = this.signs[i];
      for (let j = i; j < n; j++) this.R.set(i, j, sign * packed.get(i, j));
    }
  }

  /** The first `cols` columns of Q. */
  q(cols = this.packed.rows): Matrix {
    const m = this.packed.rows;
    const k = Math.min(cols, this.scalars.length);
    if (k === 0) return Matrix.identity(m).sliceCols(0, cols);
    return withWorkspace((space) => {
      const q = space.reals(m * cols);
      space.view(q, m * k).set(this.packed.data.subarray(0, m * k));
      space.lapack("dorgqr", m, cols, k, q, m, space.copy(this.scalars), space.reals(64 * cols), 64 * cols);
      return readMatrix(space, q, m, cols).scaleCols(this.signs);
    });
  }

  /** Q·M */
  mul(M: Matrix): Matrix {
    return this.reflect("L", "N", M.scaleRows(this.signs));
  }

  /** Qᵀ·M */
  tMul(M: Matrix): Matrix {
    return this.reflect("L", "T", M).scaleRows(this.signs);
  }

  /** M·Q */
  premul(M: Matrix): Matrix {
    return this.reflect("R", "N", M).scaleCols(this.signs);
  }

  private reflect(side: "L" | "R", operation: "N" | "T", M: Matrix): Matrix {
    const { packed, scalars } = this;
    expectRows(packed, side === "L" ? M.rows : M.cols);
    if (M.isEmpty || scalars.length === 0) return M;
    return withWorkspace((space) => {
      const [a, tau, c] = [space.copy(packed.data), space.copy(scalars), space.copy(M.data)];
      space.lapack("dormqr", side, operation, M.rows, M.cols, scalars.length, a, packed.rows, tau, c, M.rows, WORK);
      return readMatrix(space, c, M.rows, M.cols);
    });
  }
}

/** A = QR, where Q has min(rows, cols) orthonormal columns. */
export function qr(A: Matrix): { Q: Matrix; R: Matrix } {
  const factors = new Householder(A);
  return { Q: factors.q(factors.R.rows), R: factors.R };
}

/** A[:, order] = QR, with the magnitudes on R's diagonal falling. */
export function qrPivoted(A: Matrix): { Q: Matrix; R: Matrix; order: number[] } {
  const factors = new Householder(A, true);
  return { Q: factors.q(factors.R.rows), R: factors.R, order: factors.order };
}

/** An orthonormal basis of what is orthogonal to the independent columns of V. */
export function orthogonalComplement(V: Matrix): Matrix {
  return new Householder(V).q().sliceCols(V.cols);
}
