// Larger expressions from smaller ones.
import { commonSize, kron, Matrix, range, sum } from "../linalg/index.ts";
import { Affine, type Term } from "./affine.ts";
import type { Constraint } from "./problem.ts";

/** `0` is a block of zeros, and `"*"` the transpose of the block across the diagonal. */
export type Cell = Affine | Matrix | 0 | "*";

/** F as the block at (top, left) of a matrix of zeros. */
function placed(F: Affine, top: number, left: number, rows: number, cols: number): readonly Term[] {
  return F.terms.map((term) => {
    if (term.kind === "scalar") return { ...term, M: Matrix.zeros(rows, cols).setBlock(top, left, term.M) };
    const L = Matrix.zeros(rows, term.L.cols).setBlock(top, 0, term.L);
    return { ...term, L, R: Matrix.zeros(term.R.rows, cols).setBlock(0, left, term.R) };
  });
}

/** A block matrix of expressions. */
export function affineBlock(cells: readonly (readonly Cell[])[]): Affine {
  const given = (cell: Cell) => (cell === 0 || cell === "*" ? undefined : Affine.of(cell));
  const grid = cells.map((row, i) => row.map((cell, j) => (cell === "*" ? given(cells[j][i])?.t() : given(cell))));
  const heights = grid.map((row) => commonSize(row.map((F) => F?.rows)));
  const widths = grid[0].map((_, j) => commonSize(grid.map((row) => row[j]?.cols)));
  const constant = Matrix.zeros(sum(heights), sum(widths));
  const terms: (readonly Term[])[] = [];
  for (let i = 0, top = 0; i < heights.length; top += heights[i++]) {
    for (let j = 0, left = 0; j < widths.length; left += widths[j++]) {
      const F = grid[i][j];
      if (!F) continue;
      constant.setBlock(top, left, F.constant);
      terms.push(placed(F, top, left, constant.rows, constant.cols));
    }
  }
  return new Affine(constant, terms.flat());
}

/** The sum of one or more expressions. */
export function affineSum(summands: readonly Affine[]): Affine {
  const constant = summands.map((F) => F.constant).reduce((total, M) => total.add(M));
  return new Affine(
    constant,
    summands.flatMap((F) => F.terms),
  );
}

/** C ⊗ F, or with `side` "right" F ⊗ C. With cᵢ the rows of C, C ⊗ LXR = Σ (eᵢ ⊗ L)·X·(cᵢ ⊗ R). */
export function affineKron(C: Matrix, F: Affine, side: "left" | "right" = "left"): Affine {
  const product = (factor: Matrix, M: Matrix) => (side === "left" ? kron(factor, M) : kron(M, factor));
  const I = Matrix.identity(C.rows);
  const terms = F.terms.flatMap((term): Term[] => {
    if (term.kind === "scalar") return [{ ...term, M: product(C, term.M) }];
    return range(C.rows).map((i) => {
      return { ...term, L: product(I.sliceCols(i, i + 1), term.L), R: product(C.sliceRows(i, i + 1), term.R) };
    });
  });
  return new Affine(product(C, F.constant), terms);
}

/** ‖F‖₂ ≤ bound, for a number or a 1 × 1 expression: [bound·I, F; Fᵀ, bound·I] ⪰ 0. */
export function normAtMost(F: Affine, bound: Affine | number): Constraint {
  const diagonal = (n: number) => (typeof bound === "number" ? Matrix.identity(n, bound) : bound.timesIdentity(n));
  return affineBlock([
    [diagonal(F.rows), F],
    ["*", diagonal(F.cols)],
  ]).ge(0);
}
