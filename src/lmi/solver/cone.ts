// A strictly interior pair (S, Z) of one block, kept as its Nesterov-Todd scaling: GᵀSG = G⁻¹ZG⁻ᵀ = Λ, diagonal.
// Directions live in that scaled space, and G is updated as a product, so the small eigenvalues of S and Z keep their
// relative accuracy (Vandenberghe, "The CVXOPT linear and quadratic cone program solvers", 2010).
import {
  cholesky,
  congruence,
  Matrix,
  NumericalError,
  range,
  smallest,
  solveCholesky,
  symmetricEigen,
  symmetricEigenvalues,
} from "../../linalg/index.ts";
import type { Block } from "./block.ts";

export interface Cone {
  readonly block: Block;
  /** The scaling; for a linear block a column, by which it multiplies. */
  readonly G: Matrix;
  /** Λ, in the shape of the block. */
  readonly point: Matrix;
  /** GᵀSG */
  scalePrimal(S: Matrix): Matrix;
  /** The same, faster for an S in which most rows are zero. */
  scaleSparse(S: Matrix): Matrix;
  /** G·Z̃·Gᵀ */
  unscaleDual(Z: Matrix): Matrix;
  /** The eigenvalues of Λ^(−½)·Δ·Λ^(−½). Λ + αΔ leaves the cone where α times one of them is −1. */
  relativeSpectrum(delta: Matrix): ArrayLike<number>;
  isInterior(S: Matrix): boolean;
  /** ΔS + ΔZ in a Newton step towards SZ = target·I, with Mehrotra's term from the predictor (dS, dZ). */
  centering(target: number, dS: Matrix, dZ: Matrix): Matrix;
  /** The cone at another pair, given in the present scaled space. */
  movedTo(S: Matrix, Z: Matrix): Cone;
  /** The cone at S and Z = S⁻¹. */
  centeredAt(S: Matrix): Cone;
}

function leftTheCone(): never {
  throw new NumericalError("an iterate left the cone");
}

function isZeroColumn({ rows, data }: Matrix, j: number): boolean {
  for (let e = j * rows; e < (j + 1) * rows; e++) if (data[e] !== 0) return false;
  return true;
}

class SemidefiniteCone implements Cone {
  readonly block: Block;
  readonly G: Matrix;
  readonly point: Matrix;
  private readonly lambda: number[];
  private readonly transposed: Matrix;

  constructor(block: Block, G: Matrix, lambda: number[]) {
    this.block = block;
    this.G = G;
    this.lambda = lambda;
    this.transposed = G.t();
    this.point = Matrix.diagonal(lambda);
  }

  scalePrimal(S: Matrix): Matrix {
    return congruence(this.G, S);
  }

  scaleSparse(S: Matrix): Matrix {
    const used = range(S.cols).filter((j) => !isZeroColumn(S, j));
    return congruence(this.G.pickRows(used), S.pickCols(used).pickRows(used));
  }

  unscaleDual(Z: Matrix): Matrix {
    return congruence(this.transposed, Z);
  }

  relativeSpectrum(delta: Matrix): number[] {
    const d = this.lambda.map((value) => 1 / Math.sqrt(value));
    return symmetricEigenvalues(delta.scaleRows(d).scaleCols(d));
  }

  isInterior(S: Matrix): boolean {
    return cholesky(S) !== undefined;
  }

  centering(target: number, dS: Matrix, dZ: Matrix): Matrix {
    const { lambda } = this;
    const n = lambda.length;
    const { data: product } = dS.mul(dZ);
    const Q = Matrix.zeros(n);
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++)
        Q.data[i + j * n] = -(product[i + j * n] + product[j + i * n]) / (lambda[i] + lambda[j]);
      Q.data[j + j * n] += target / lambda[j] - lambda[j];
    }
    return Q;
  }

  /** With Z = RᵀR and RSRᵀ = UΛ²Uᵀ, the new scaling is G·RᵀU·Λ^(−½). */
  movedTo(S: Matrix, Z: Matrix): Cone {
    const R = cholesky(Z) ?? leftTheCone();
    const { values, vectors } = symmetricEigen(congruence(R.t(), S));
    if (!(values[0] > 0)) leftTheCone();
    const G = this.G.mul(R.tMul(vectors)).scaleCols(values.map((value) => 1 / Math.sqrt(Math.sqrt(value))));
    return new SemidefiniteCone(this.block, G, values.map(Math.sqrt));
  }

  centeredAt(S: Matrix): Cone {
    return this.movedTo(S, solveCholesky(cholesky(S) ?? leftTheCone(), Matrix.identity(S.rows)));
  }
}

class LinearCone implements Cone {
  readonly block: Block;
  readonly G: Matrix;
  readonly point: Matrix;

  constructor(block: Block, G: Matrix, point: Matrix) {
    this.block = block;
    this.G = G;
    this.point = point;
  }

  scalePrimal(S: Matrix): Matrix {
    return S.scaleRows(this.G.data);
  }

  scaleSparse(S: Matrix): Matrix {
    return this.scalePrimal(S);
  }

  unscaleDual(Z: Matrix): Matrix {
    return Z.scaleRows(this.G.data);
  }

  relativeSpectrum(delta: Matrix): Float64Array {
    return delta.map((value, i) => value / this.point.data[i]).data;
  }

  isInterior(S: Matrix): boolean {
    return smallest(S.data) > 0;
  }

  centering(target: number, dS: Matrix, dZ: Matrix): Matrix {
    return this.point.map((lambda, i) => (target - dS.data[i] * dZ.data[i]) / lambda - lambda);
  }

  movedTo(S: Matrix, Z: Matrix): Cone {
    if (!(this.isInterior(S) && this.isInterior(Z))) leftTheCone();
    const G = this.G.map((g, i) => g * Math.sqrt(Z.data[i] / S.data[i]));
    return new LinearCone(
      this.block,
      G,
      S.map((s, i) => Math.sqrt(s * Z.data[i])),
    );
  }

  centeredAt(S: Matrix): Cone {
    return this.movedTo(
      S,
      S.map((s) => 1 / s),
    );
  }
}

/** The pair that is S = Z = I in equilibrated units. The method is invariant otherwise, so no data need scaling. */
export function initialCone(block: Block, unit: Matrix): Cone {
  const ones = new Array<number>(block.order).fill(1);
  if (block.kind !== "semidefinite") return new LinearCone(block, unit, Matrix.column(ones));
  return new SemidefiniteCone(block, Matrix.diagonal(unit.getDiagonal().map(Math.sqrt)), ones);
}
