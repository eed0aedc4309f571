import { type Plant, sizesOf } from "../../../control/plant.ts";
import { block, Matrix, type Place, PRIME, pencilAt, range } from "../../../linalg/index.ts";
import type { Submatrix } from "../../../numerics/matching.ts";
import type { Random } from "../../../numerics/random.ts";

/** The pattern of M + sE: the signs of M's free entries, and the places where E has its ones. */
export interface Pencil {
  readonly signs: Matrix;
  readonly places: readonly Place[];
}

const leading = (n: number) => range(n).map((i): Place => [i, i]);

/** sI − A */
export const polePencil = (A: Matrix): Pencil => ({ signs: A.neg(), places: leading(A.rows) });

/** P(s) = [sI − A, −B; C, D] */
export function systemPencil({ A, B, C, D }: Plant): Pencil {
  const signs = block([
    [A.neg(), B.neg()],
    [C, D],
  ]);
  return { signs, places: leading(A.rows) };
}

/**
 * P(s) with m − r dummy rows, free in every input's column, and p − r dummy columns, free in every output's row.
 * Its determinant is a generic combination of the minors of P over all choices of r inputs and r outputs.
 */
export function squaredUp(pattern: Plant, r: number): Pencil {
  const { n, m, p } = sizesOf(pattern);
  const { signs, places } = systemPencil(pattern);
  const size = n + m + p - r;
  const dummies = Matrix.build(size, size, (i, j) => Number(i >= n && j >= n && (i < n + p || j < n + m)));
  return { signs: dummies.setBlock(0, 0, signs), places };
}

export function partOfPencil({ signs, places }: Pencil, { rows, columns }: Submatrix): Pencil {
  return {
    signs: signs.pickRows(rows).pickCols(columns),
    places: places.map(([i, j]): Place => [rows.indexOf(i), columns.indexOf(j)]).filter(([i, j]) => i >= 0 && j >= 0),
  };
}

/** Nonzero wherever the pencil is. */
export const supportOf = ({ signs, places }: Pencil): Matrix => pencilAt(signs.abs(), places, 1);

/** A random nonzero residue for each free entry. */
export const drawResidues = (signs: Matrix, random: Random): Matrix =>
  signs.map((sign) => (sign === 0 ? 0 : 1 + random.integer(PRIME - 1)));

/** The powers of s that a polynomial, indexed by power, has. */
export const powersOf = (polynomial: readonly number[]): number[] =>
  range(polynomial.length).filter((power) => polynomial[power] !== 0);
