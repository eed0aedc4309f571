import { Matrix } from "./matrix.ts";
import { sum } from "./vector.ts";

function commonSize(sizes: (number | undefined)[]): number {
  const known = sizes.filter((size) => size !== undefined);
  if (known.some((size) => size !== known[0])) throw new RangeError(`blocks of sizes ${known} do not line up`);
  return known[0] ?? 0;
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
  return block([blocks]);
}

/** One above the other. */
export function vcat(...blocks: Matrix[]): Matrix {
  return block(blocks.map((M) => [M]));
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
