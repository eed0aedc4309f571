import { hcat } from "./blocks.ts";
import { Matrix } from "./matrix.ts";
import { countRank, type RankRule } from "./rank.ts";
import { range } from "./vector.ts";
import { orderOf, readMatrix } from "./wasm/transfer.ts";
import { type Pointer, withWorkspace } from "./wasm/workspace.ts";

/**
 * The orthogonal staircase of Van Dooren (1981): the leading columns of Q span B, the next ones what AB adds to
 * that, and so on; `steps` holds how many each power adds. Ranks are read from a pivoted QR factorization, against
 * one scale for A and B, so bring them to like norms first.
 */
export function staircase(A: Matrix, B: Matrix, rule: RankRule = {}): { Q: Matrix; steps: number[] } {
  const [n, m] = [orderOf(A), B.cols];
  const pair = hcat(B, A);
  const scaledRule = { tolerance: rule.tolerance, scale: rule.scale ?? pair.norm1() };
  return withWorkspace((space) => {
    const [w, q] = [space.finite(pair.data), space.copy(Matrix.identity(n).data)];
    const at = (base: Pointer, i: number, j: number) => ({ address: base.address + 8 * (i + j * n) });
    const [tau, size] = [space.reals(m), 64 * (n + m + 1)];
    const work = [space.reals(size), size];
    const steps: number[] = [];
    for (let top = 0, left = 0, width = m; top < n && width > 0; ) {
      const [panel, height] = [at(w, top, left), n - top];
      space.lapack("dgeqp3", height, width, panel, n, space.copyIntegers(new Array(width).fill(0)), tau, ...work);
      const diagonal = range(Math.min(height, width)).map((i) => space.readReals(at(panel, i, i), 1)[0]);
      width = countRank(diagonal.map(Math.abs), n, scaledRule);
      if (width === 0) break;
      const reflectors = [width, panel, n, tau];
      space.lapack("dormqr", "L", "T", height, height, ...reflectors, at(w, top, m + top), n, ...work);
      space.lapack("dormqr", "R", "N", height, height, ...reflectors, at(w, top, m + top), n, ...work);
      space.lapack("dormqr", "R", "N", n, height, ...reflectors, at(q, 0, top), n, ...work);
      steps.push(width);
      left = m + top;
      top += width;
    }
    return { Q: readMatrix(space, q, n, n), steps };
  });
}
