import type { Matrix } from "./matrix.ts";
import { type Workspace, withWorkspace } from "./wasm/workspace.ts";

/**
 * A basis of structured matrices: the k-th has 1 at (row, col), and `mirror` at (col, row). They are listed column by
 * column, and mirrored ones by their upper triangle.
 */
export interface EntryBasis {
  readonly rows: number;
  readonly cols: number;
  readonly count: number;
  readonly row: Int32Array;
  readonly col: Int32Array;
  readonly mirror: Int8Array;
  readonly isMirrored: boolean;
}

/** The map Y ↦ weight·Σ(Aₖ·Y·Bₖᵀ + Cₖ·Yᵀ·Dₖᵀ). */
export interface KroneckerSum extends Readonly<Record<"A" | "B" | "C" | "D", readonly Matrix[]>> {
  readonly weight: number;
}

/** The product kernel is fastest on whole tiles of four rows and columns. */
const inTiles = (size: number) => 4 * Math.ceil(size / 4);

function writeStack(space: Workspace, matrices: readonly Matrix[]) {
  const [{ rows, cols }] = matrices;
  const pointer = space.reals(matrices.length * rows * cols);
  const stack = space.view(pointer, matrices.length * rows * cols);
  for (const [k, { data }] of matrices.entries()) stack.set(data, k * rows * cols);
  return { address: pointer.address, rows, cols };
}

/**
 * Adds ⟨Xᵢ, map(Yⱼ)⟩ to H(top + i, left + j); where the block lies on the diagonal, only for i ≤ j. Each map(Yⱼ) is
 * PQᵀ, with P and Q made of a few columns of the factors.
 */
export function addKroneckerSum(H: Matrix, top: number, left: number, map: KroneckerSum, X: EntryBasis, Y: EntryBasis) {
  withWorkspace((space) => {
    const terms = map.A.length;
    const [A, B, C, D] = [map.A, map.B, map.C, map.D].map((matrices) => writeStack(space, matrices));
    const [leadP, leadQ] = [inTiles(X.rows), inTiles(X.cols)];
    const [P, Q] = [leadP, leadQ].map((lead) => space.zeros(4 * terms * lead).address);
    const [row, col, mirror] = [X.row, X.col, X.mirror].map((indices) => space.copyIntegers(indices).address);
    const room = space.reals(leadP * leadQ).address;
    const result = space.reals(X.count);
    const column = space.view(result, X.count);
    const [gather, fold] = [space.kernel("gatherColumns"), space.kernel("foldProduct")];
    const gatherEntry = (c: number, d: number, factor: number, first: number) => {
      gather(A.address, A.rows, A.cols, terms, c, factor, P + 8 * leadP * first, leadP);
      gather(B.address, B.rows, B.cols, terms, d, 1, Q + 8 * leadQ * first, leadQ);
      gather(C.address, C.rows, C.cols, terms, d, factor, P + 8 * leadP * (first + terms), leadP);
      gather(D.address, D.rows, D.cols, terms, c, 1, Q + 8 * leadQ * (first + terms), leadQ);
    };
    for (let j = 0; j < Y.count && X.count > 0; j++) {
      gatherEntry(Y.row[j], Y.col[j], map.weight, 0);
      if (Y.mirror[j] !== 0) gatherEntry(Y.col[j], Y.row[j], map.weight * Y.mirror[j], 2 * terms);
      const depth = (Y.mirror[j] === 0 ? 2 : 4) * terms;
      const count = top === left ? j + 1 : X.count;
      const n = inTiles(X.col[count - 1] + 1);
      fold(X.isMirrored ? n : leadP, n, depth, P, leadP, Q, leadQ, room, count, row, col, mirror, result.address);
      addInto(H.data, top + (left + j) * H.rows, column, count);
    }
  });
}

function addInto(target: Float64Array, at: number, values: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) target[at + i] += values[i];
}
