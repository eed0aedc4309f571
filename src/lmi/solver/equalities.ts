import {
  countRank,
  defaultTolerance,
  Householder,
  Matrix,
  range,
  solveUpper,
  solveUpperTransposed,
  sum,
  vcat,
} from "../../linalg/index.ts";
import type { Block } from "./block.ts";
import { Subspace } from "./subspace.ts";

/** The equalities f + Ex = 0, solved for some of the unknowns by a pivoted QR factorization in equilibrated units. */
export class Equalities {
  readonly subspace: Subspace;
  private readonly blocks: readonly Block[];
  private readonly sizes: Float64Array;
  private readonly rowScales: number[];
  private readonly factors: Householder;
  private readonly leading: Matrix;
  /** Qᵀf */
  private readonly rotated: Matrix;

  constructor(blocks: readonly Block[], sizes: Float64Array) {
    this.blocks = blocks;
    this.sizes = sizes;
    const E = coefficientsOf(blocks, sizes);
    this.rowScales = range(E.rows).map((i) => 1 / (E.sliceRows(i, i + 1).norm() || 1));
    this.factors = new Householder(E.scaleRows(this.rowScales), true);
    const { R, order } = this.factors;
    const rank = countRank(R.getDiagonal().map(Math.abs), Math.max(E.rows, E.cols));
    this.leading = R.slice(0, rank, 0, rank);
    this.rotated = this.factors.tMul(vcat(...blocks.map(({ constant }) => constant)).scaleRows(this.rowScales));

    const positions = range(rank, E.cols).sort((a, b) => order[a] - order[b]);
    const [basic, free] = [order.slice(0, rank), positions.map((k) => order[k])];
    const noise = defaultTolerance(1);
    const T = solveUpper(this.leading, R.sliceRows(0, rank).pickCols(positions));
    const offset = solveUpper(this.leading, this.rotated.sliceRows(0, rank));
    const least = noise * offset.maxAbs();
    this.subspace = new Subspace(
      E.cols,
      free,
      basic,
      T.map((entry, i, j) => (Math.abs(entry) > noise ? (entry * sizes[basic[i]]) / sizes[free[j]] : 0)),
      offset.getCol(0).map((entry, i) => (Math.abs(entry) > least ? -entry * sizes[basic[i]] : 0)),
    );
  }

  /** Multipliers Y, one column for each block, that make g + EᵀY vanish in the basic unknowns. */
  multipliers(g: Float64Array): Matrix[] {
    const rank = this.leading.rows;
    const basic = Matrix.column(this.factors.order.slice(0, rank).map((i) => -g[i] * this.sizes[i]));
    return this.unrotate(Matrix.zeros(this.rotated.rows, 1).setBlock(0, 0, solveUpperTransposed(this.leading, basic)));
  }

  /** The part of −f outside the image of E. If it is not zero, it proves that the equalities contradict each other. */
  contradiction(): Matrix[] {
    return this.unrotate(this.rotated.neg().setBlock(0, 0, Matrix.zeros(this.leading.rows, 1)));
  }

  private unrotate(rotated: Matrix): Matrix[] {
    const Y = this.factors.mul(rotated).scaleRows(this.rowScales);
    let end = 0;
    return this.blocks.map(({ order }) => {
      end += order;
      return Y.sliceRows(end - order, end);
    });
  }
}

function coefficientsOf(blocks: readonly Block[], sizes: Float64Array): Matrix {
  const E = Matrix.zeros(sum(blocks.map(({ order }) => order)), sizes.length);
  let top = 0;
  for (const { sparse, order } of blocks) {
    sparse.unknown.forEach((j, k) => {
      for (let e = sparse.start[k]; e < sparse.start[k + 1]; e++)
        E.set(top + sparse.row[e], j, sparse.value[e] * sizes[j]);
    });
    top += order;
  }
  return E;
}
