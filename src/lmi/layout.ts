import { Matrix } from "../linalg/index.ts";

export type Structure = "symmetric" | "skew" | "diagonal" | "full";

export function countUnknowns(structure: Structure, rows: number, cols: number): number {
  const counts = {
    symmetric: (rows * (rows + 1)) / 2,
    skew: (rows * (rows - 1)) / 2,
    diagonal: rows,
    full: rows * cols,
  };
  return counts[structure];
}

/** Where the scalar unknowns of a matrix variable stand: the k-th at (row, col), and `mirror` times it at (col, row). */
export class Layout {
  readonly structure: Structure;
  readonly rows: number;
  readonly cols: number;
  readonly count: number;
  readonly row: Int32Array;
  readonly col: Int32Array;
  readonly mirror: Int8Array;

  constructor(structure: Structure, rows: number, cols: number) {
    this.structure = structure;
    this.rows = rows;
    this.cols = cols;
    this.count = countUnknowns(structure, rows, cols);
    this.row = new Int32Array(this.count);
    this.col = new Int32Array(this.count);
    this.mirror = new Int8Array(this.count);
    const sign = { symmetric: 1, skew: -1, diagonal: 0, full: 0 }[structure];
    for (let j = 0, k = 0; j < cols; j++) {
      const end = { symmetric: j + 1, skew: j, diagonal: j + 1, full: rows }[structure];
      for (let i = structure === "diagonal" ? j : 0; i < end; i++, k++) {
        this.row[k] = i;
        this.col[k] = j;
        this.mirror[k] = i === j ? 0 : sign;
      }
    }
  }

  get isMirrored(): boolean {
    return this.structure === "symmetric" || this.structure === "skew";
  }

  /** The matrix whose unknowns stand in x from `offset` on. `unsigned` mirrors a skew matrix without its sign. */
  unpack(x: Float64Array, offset: number, unsigned = false): Matrix {
    const { rows, row, col, mirror } = this;
    const X = Matrix.zeros(rows, this.cols);
    for (let k = 0; k < this.count; k++) {
      X.data[row[k] + col[k] * rows] = x[offset + k];
      if (mirror[k] !== 0) X.data[col[k] + row[k] * rows] = (unsigned ? 1 : mirror[k]) * x[offset + k];
    }
    return X;
  }

  /** Whether X has this size and structure exactly. */
  admits(X: Matrix): boolean {
    if (X.rows !== this.rows || X.cols !== this.cols) return false;
    const unknowns = Float64Array.from(this.row, (i, k) => X.get(i, this.col[k]));
    return this.unpack(unknowns, 0).sub(X).maxAbs() === 0;
  }

  /** The adjoint of `unpack`: adds the derivatives of ⟨G, X⟩ by the unknowns to `target` from `offset` on. */
  fold(G: Matrix, target: Float64Array, offset: number, unsigned = false): void {
    const { rows, row, col, mirror } = this;
    for (let k = 0; k < this.count; k++) {
      target[offset + k] += G.data[row[k] + col[k] * rows];
      if (mirror[k] !== 0) target[offset + k] += (unsigned ? 1 : mirror[k]) * G.data[col[k] + row[k] * rows];
    }
  }
}
