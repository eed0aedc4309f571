// The rows c, cA, cA², … of one output, up to the first that an input reaches. Powers of A soon all point one way,
// so the rows are orthogonalized as they come (Arnoldi, 1951). That leaves the first nonzero product with B as it is.
import type { Plant } from "../../../control/plant.ts";
import { defaultTolerance, Matrix, vcat } from "../../../linalg/index.ts";

export interface Chain {
  /** δ orthonormal rows that span c, …, cA^(δ−1). */
  readonly rows: Matrix;
  /** cA^(δ−1) is this times the last of them, plus a mix of the others. */
  readonly gain: number;
  /** |c||A|^(δ−1) over the gain: the size of the terms that the last row is a sum of. */
  readonly terms: Matrix;
}

export const degreeOf = ({ rows }: Chain): number => rows.rows;

export const lastRow = ({ rows }: Chain): Matrix => rows.sliceRows(rows.rows - 1);

/** One row more, unless A adds nothing to the span. A may have gained states, which the rows so far do not see. */
export function lengthened({ rows, gain, terms }: Chain, A: Matrix): Chain | undefined {
  const padded = (M: Matrix) => Matrix.zeros(M.rows, A.rows).setBlock(0, 0, M);
  const [Q, sizes] = [padded(rows), A.abs()];
  const last = Q.sliceRows(Q.rows - 1);
  const rejected = (row: Matrix) => row.sub(row.mulT(Q).mul(Q));
  const next = rejected(rejected(last.mul(A)));
  const length = next.norm();
  if (!(length > defaultTolerance(A.rows) * last.abs().mul(sizes).norm())) return undefined;
  const perLength = (row: Matrix) => row.scale(1 / length);
  return { rows: vcat(Q, perLength(next)), gain: gain * length, terms: perLength(padded(terms).mul(sizes)) };
}

/** cA^(δ−1)B over the gain. An entry is zero below `negligible` of its terms, or below the rounding of a balanced B. */
export function leadingRow(chain: Chain, B: Matrix, negligible: number): Matrix {
  const terms = chain.terms.mul(B.abs());
  const rounding = defaultTolerance(B.rows) * B.norm();
  return lastRow(chain)
    .mul(B)
    .map((entry, _, j) => (Math.abs(entry) > Math.max(negligible * terms.get(0, j), rounding) ? entry : 0));
}

/** The chain of an output of a balanced plant; `undefined` if no input reaches it. */
export function chainOf({ A, B, C }: Plant, output: number, negligible: number): Chain | undefined {
  const c = C.pickRows([output]);
  const gain = c.norm();
  if (gain === 0) return undefined;
  let chain: Chain | undefined = { rows: c.scale(1 / gain), gain, terms: c.abs().scale(1 / gain) };
  while (chain && leadingRow(chain, B, negligible).maxAbs() === 0) {
    chain = degreeOf(chain) < A.rows ? lengthened(chain, A) : undefined;
  }
  return chain;
}
