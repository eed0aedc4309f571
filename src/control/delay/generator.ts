// The matrix whose eigenvalues are candidates for the roots. Its state is the present x, then the history of Vᵀx, where
// the orthonormal V spans all that the delayed terms read.
import { columnSpace, hcat, kron, Matrix, range, sum } from "../../linalg/index.ts";
import { type DelaySystem, longestDelay } from "./system.ts";

export function delayedDirections({ A, terms }: DelaySystem): Matrix {
  const V = columnSpace(hcat(Matrix.zeros(A.rows, 0), ...terms.map((term) => term.A.t().scale(1 / term.A.maxAbs()))));
  return V.cols === A.rows ? Matrix.identity(A.rows) : V;
}

/** Chebyshev points on [−longest, 0], from 0 down: their differentiation matrix, and barycentric interpolation. */
function chebyshev(count: number, longest: number): { shift: Matrix; weightsAt: (delay: number) => number[] } {
  const nodes = range(count + 1).map((j) => -longest * Math.sin((Math.PI * j) / (2 * count)) ** 2);
  const weights = nodes.map((_, j) => (j % 2 === 0 ? 1 : -1) * (j === 0 || j === count ? 0.5 : 1));
  const shift = Matrix.build(count + 1, count + 1, (i, j) =>
    i === j ? 0 : weights[j] / weights[i] / (nodes[i] - nodes[j]),
  );
  for (const i of range(count + 1)) shift.set(i, i, -sum(shift.getRow(i)));
  const weightsAt = (delay: number) => {
    const terms = nodes.map((node, j) =>
      nodes.includes(-delay) ? Number(node === -delay) : weights[j] / (-delay - node),
    );
    return terms.map((term) => term / sum(terms));
  };
  return { shift, weightsAt };
}

function samples(count: number): ReturnType<typeof chebyshev> {
  return {
    shift: Matrix.build(count + 1, count + 1, (i, j) => Number(i === j + 1)),
    weightsAt: (delay) => range(count + 1).map((j) => Number(j === delay)),
  };
}

/** How many past values the generator keeps: `nodes` in continuous time, where they are a choice. */
export function historyLength(system: DelaySystem, nodes: number): number {
  const longest = longestDelay(system);
  return system.discrete || longest === 0 ? longest : nodes;
}

/** The block companion matrix, or the pseudospectral generator of Breda, Maset and Vermiglio (2005). */
export function generator(system: DelaySystem, V: Matrix, nodes: number): Matrix {
  const { A, terms, discrete } = system;
  const [n, count] = [A.rows, historyLength(system, nodes)];
  if (count === 0) return terms.reduce((total, term) => total.add(term.A), A);
  const { shift, weightsAt } = discrete ? samples(count) : chebyshev(count, longestDelay(system));
  const M = Matrix.zeros(n + count * V.cols);
  const present = terms.reduce(
    (row, term) => {
      const [now, ...past] = weightsAt(term.delay);
      return row.add(hcat(term.A.scale(now), kron(Matrix.row(past), term.A.mul(V))));
    },
    hcat(A, Matrix.zeros(n, count * V.cols)),
  );
  return M.setBlock(0, 0, present)
    .setBlock(n, 0, kron(shift.slice(1, count + 1, 0, 1), V.t()))
    .setBlock(n, n, kron(shift.slice(1, count + 1, 1, count + 1), Matrix.identity(V.cols)));
}
