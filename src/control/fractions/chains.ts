// The Krylov chains bⱼ, Abⱼ, A²bⱼ, … of a pair, whose lengths are its controllability indices.
import { Matrix, range } from "../../linalg/index.ts";

/** An orthonormal basis of what the inputs reach, found level by level and in the inputs' order. */
export interface Chains {
  readonly Q: Matrix;
  /** For each input, the columns of Q that continue its chain. */
  readonly members: number[][];
}

/**
 * Arnoldi's method without pivoting, for a balanced pair. A chain ends when what is new in its next vector is below
 * `tolerance` times ‖A‖, or times ‖bⱼ‖ at its start.
 */
export function krylovChains(A: Matrix, B: Matrix, tolerance: number): Chains {
  const n = A.rows;
  const Q = Matrix.zeros(n);
  const members = range(B.cols).map((): number[] => []);
  const withoutKnown = (v: Matrix) => v.sub(Q.mul(Q.tMul(v)));
  const size = A.norm();
  const queue = members.map((chain, j) => ({ chain, vector: B.sliceCols(j, j + 1) }));
  let order = 0;
  for (const { chain, vector } of queue) {
    const rest = withoutKnown(withoutKnown(vector));
    if (order === n || !(rest.norm() > tolerance * (chain.length === 0 ? vector.norm() : size))) continue;
    const unit = rest.scale(1 / rest.norm());
    Q.setBlock(0, order, unit);
    chain.push(order++);
    queue.push({ chain, vector: A.mul(unit) });
  }
  return { Q: Q.sliceCols(0, order), members };
}
