import { Matrix } from "./matrix.ts";
import { sum } from "./vector.ts";

/** The one size of the blocks in a row or a column; 0 if none has any. */
export function commonSize(sizes: (number | undefined)[]): number {
  let common: number | undefined;
  for (const size of sizes) {
    common ??= size;
    if (size !== undefined && size !== common) throw new RangeError(`blocks of sizes ${sizes} do not line up`);
  }
  return common ?? 0;
}

/** A block matrix. A `0` is a block of zeros, sized by the other blocks of its row and column. */
export function block(grid: readonly (readonly (Matrix | 0)[])[]): Matrix {
  const heights = grid.map((row) => commonSize(row.map((M) => (M ? M.rows : undefined))));
  const widths = (grid[0] ?? []).map((_, j) => commonSize(grid.map((row) => (row[j] || undefined)?.cols)));
  const result = Matrix.zeros(sum(heights), sum(widths));
  for (let i = 0, top = 0; i < heights.length; top += heights[i++]) {
    for (let j = 0, left = 0; j < widths.length; left += widths[j++]) {
      const M = grid[i][j];
      if (M) result.setBlock(top, left, M);
    }
  }
  return result;
}

/** Side by side. */
export function hcat(...blocks: Matrix[]): Matrix {
  const result = Matrix.zeros(commonSize(blocks.map((M) => M.rows)), sum(blocks.map((M) => M.cols)));
  for (let j = 0, left = 0; j < blocks.length; left += blocks[j++].cols) result.setBlock(0, left, blocks[j]);
  return result;
}

/** One above the other. */
export function vcat(...blocks: Matrix[]): Matrix {
  const result = Matrix.zeros(sum(blocks.map((M) => M.rows)), commonSize(blocks.map((M) => M.cols)));
  for (let i = 0, top = 0; i < blocks.length; top += blocks[i++].rows) result.setBlock(top, 0, blocks[i]);
  return result;
}

export function blockDiagonal(...blocks: Matrix[]): Matrix {
  return block(blocks.map((M, i) => blocks.map((_, j) => (i === j ? M : 0))));
}

export function kron(A: Matrix, B: Matrix): Matrix {
  return Matrix.build(A.rows * B.rows, A.cols * B.cols, (i, j) => {
    return A.get(Math.floor(i / B.rows), Math.floor(j / B.cols)) * B.get(i % B.rows, j % B.cols);
  });
}

/** The entries on and above a diagonal (0 is the main one, −1 the one below it), and zeros elsewhere. */
export function upperPart(M: Matrix, diagonal = 0): Matrix {
  const result = M.clone();
  for (let j = 0; j < M.cols; j++) {
    for (let i = Math.max(0, j - diagonal + 1); i < M.rows; i++) result.data[i + j * M.rows] = 0;
  }
  return result;
}
