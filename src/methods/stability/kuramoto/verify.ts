import { above, atMost, below, type Check, holds, independentSymmetricEigenvalues } from "../../../contract/index.ts";
import {
  cholesky,
  dot,
  EPS,
  largest,
  Matrix,
  maxAbs,
  norm,
  range,
  solveUpperTransposed,
  sum,
} from "../../../linalg/index.ts";
import { energy, grounded, hessian, laplacian, type Network, normalized, rates, subnetwork } from "./network.ts";
import type { Request } from "./prepare.ts";
import type { Result, Rule, State } from "./schema.ts";
import { LEAST_ENERGY } from "./witness.ts";

const isDefinite = (M: Matrix) => cholesky(M) !== undefined;

/** Every edge is in exactly one block, and the blocks hang together as a tree at the cut vertices. */
function blocksHold({ size, edges }: Network, { blocks, cutVertices }: Result): boolean {
  const blocksAt = range(size).map(() => new Set<number>());
  for (const [b, { nodes }] of blocks.entries()) for (const node of nodes) blocksAt[node].add(b);
  return (
    edges.every(([i, j]) => [...blocksAt[i]].filter((b) => blocksAt[j].has(b)).length === 1) &&
    sum(blocks.map(({ nodes }) => nodes.length - 1)) === size - 1 &&
    cutVertices.join() ===
      range(size)
        .filter((node) => blocksAt[node].size > 1)
        .join()
  );
}

/** Whether every eigenvalue of M exceeds `level`, but for that of its null vector. */
function exceedsOffKernel(M: Matrix, kernel: number[], level: number): boolean {
  const v = Matrix.column(kernel).scale(1 / norm(kernel));
  return isDefinite(M.add(v.mulT(v), 2 * Math.abs(level)).shift(-level));
}

const ones = (size: number) => range(size).fill(1);

const RULE_HOLDS: Record<Rule, (block: Network) => boolean> = {
  complete: ({ size, neighbours }) => neighbours.every((others) => others.length === size - 1),
  "four-cycle": ({ size, neighbours }) => size === 4 && neighbours.every((others) => others.length === 2),
  "twin-tree": (block) => {
    // Twins share all of their closed neighbourhoods; the first of each class stands for it.
    const closed = laplacian(block).map((entry) => Number(entry !== 0));
    const shared = closed.tMul(closed);
    const areTwins = (i: number, j: number) => shared.get(i, i) + shared.get(j, j) === 2 * shared.get(i, j);
    const firsts = range(block.size).filter((i) => !range(i).some((j) => areTwins(i, j)));
    return subnetwork(block, firsts).edges.length === firsts.length - 1;
  },
  spectral: (block) => {
    const L = laplacian(block);
    const gapHolds = (M: Matrix, kernel: number[]) =>
      exceedsOffKernel(M, kernel, largest(independentSymmetricEigenvalues(M)) / 2);
    return gapHolds(L, ones(block.size)) || gapHolds(normalized(L), L.getDiagonal().map(Math.sqrt));
  },
};

/** What is called synchronizing has a rule that holds by its definition, and the rest is not called so. */
function rulesHold(network: Network, { blocks, verdict }: Result): boolean {
  const proved = blocks.map(({ nodes, rule }) => rule !== undefined && RULE_HOLDS[rule](subnetwork(network, nodes)));
  return (
    blocks.every((block, b) => proved[b] === (block.verdict === "synchronizing")) &&
    proved.every(Boolean) === (verdict === "synchronizing")
  );
}

function connectivityHolds(network: Network, value: number): boolean {
  const L = laplacian(network);
  const slack = 1e-8 * value + 100 * network.size * EPS * L.maxAbs();
  const exceeds = (level: number) => exceedsOffKernel(L, ones(network.size), level);
  return exceeds(value - slack) && !exceeds(value + slack);
}

/**
 * An exact stable equilibrium lies beside these phases, by Kantorovich's theorem. In the norm ‖x‖² = xᵀLx the Hessian
 * H changes no faster than the phases do, so H ≻ √(2η)·L suffices, where η is the dual norm of the rates.
 */
function isStrictMinimum(network: Network, phases: number[]): boolean {
  const L = grounded(laplacian(network));
  const factor = cholesky(L);
  if (!factor) return false;
  const rounding = 8 * EPS * Math.sqrt(network.edges.length);
  const eta = solveUpperTransposed(factor, Matrix.column(rates(network, phases).slice(1))).norm() + rounding;
  return isDefinite(grounded(hessian(network, phases)).add(L, -Math.sqrt(2 * eta)));
}

/** The figures of a state by way of its phasors, and its eigenvalues by their sum and their sum of squares. */
function stateError(network: Network, state: State): number {
  const { phases, eigenvalues } = state;
  const [c, s] = [phases.map(Math.cos), phases.map(Math.sin)];
  const L = laplacian(network);
  const [Lc, Ls] = [L.apply(c), L.apply(s)];
  const H = laplacian(network, (i, j) => c[i] * c[j] + s[i] * s[j]);
  const gaps = [
    state.residual - maxAbs(phases.map((_, i) => s[i] * Lc[i] - c[i] * Ls[i])),
    state.energy - (dot(c, Lc) + dot(s, Ls)) / 2,
    state.orderParameter - norm([sum(c), sum(s)]) / phases.length,
    sum(eigenvalues) + H.trace(),
    norm(eigenvalues) - H.norm(),
  ];
  return maxAbs(gaps) / (L.trace() * (1 + maxAbs(phases)));
}

export function verify({ network }: Request, result: Result): Check[] {
  const { verdict, witness, given } = result;
  const checks = [
    holds("blocks", blocksHold(network, result)),
    holds("rule", rulesHold(network, result)),
    holds("algebraic-connectivity", connectivityHolds(network, result.algebraicConnectivity)),
  ];
  if (verdict === "not-synchronizing") {
    const phases = witness?.phases ?? range(network.size).fill(0);
    checks.push(
      below("witness", maxAbs(rates(network, phases)), 1e-9),
      holds("witness-stable", isStrictMinimum(network, phases)),
      above("witness-not-consensus", energy(network, phases), LEAST_ENERGY),
    );
  }
  const errors = [witness, given].flatMap((state) => (state ? [stateError(network, state)] : []));
  return errors.length > 0 ? [...checks, atMost("state-figures", largest(errors), 100 * network.size * EPS)] : checks;
}
