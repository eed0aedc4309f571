// The search for a stable equilibrium that is not consensus.
import { cholesky, Matrix, maxAbs, range, solveCholesky, symmetricEigen } from "../../../linalg/index.ts";
import { wrapAngle } from "../../../numerics/angle.ts";
import type { Random } from "../../../numerics/random.ts";
import { type Budget, descentOn } from "./descent.ts";
import { energy, grounded, hessian, laplacian, NEGLIGIBLE, type Network, rates, stateOf } from "./network.ts";

/** A state of less energy is consensus: a twisted ring of n nodes has about 20/n. */
export const LEAST_ENERGY = 1e-3;

const EIGENVECTORS_USED = 6;
const MOST_NEWTON_STEPS = 40;

export interface Search {
  readonly starts: number;
  readonly random: Random;
  readonly budget: Budget;
}

/** First the angles in the plane of each pair of slow modes, which wind round the graph's holes; then random ones. */
function* startingStates(block: Network, { starts, random }: Search): Generator<number[]> {
  const nodes = range(block.size);
  const { vectors } = symmetricEigen(laplacian(block));
  for (const b of range(2, Math.min(block.size, EIGENVECTORS_USED + 1))) {
    for (const a of range(1, b)) {
      yield nodes.map((i) => Math.atan2(vectors.get(i, a), vectors.get(i, b)) + 0.01 * random.normal());
    }
  }
  for (let start = 0; start < starts; start++) yield nodes.map(() => random.uniform(-Math.PI, Math.PI));
}

/**
 * Newton's method with node 0 held; `undefined` near a saddle. It runs until the steps are rounding, since short of
 * that a degenerate equilibrium would still show a negative eigenvalue.
 */
function polish(block: Network, start: number[], budget: Budget): number[] | undefined {
  let phases = start.map((phase) => wrapAngle(phase - start[0]));
  for (let iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
    budget.left -= block.size ** 3 / 20 + 50 * block.edges.length;
    const factor = cholesky(grounded(hessian(block, phases)));
    if (!factor) return undefined;
    const step = [0, ...solveCholesky(factor, Matrix.column(rates(block, phases).slice(1))).getCol(0)];
    phases = phases.map((phase, i) => phase + step[i]);
    if (maxAbs(step) < 1e-10) return phases;
  }
  return undefined;
}

/** A stable equilibrium of a block, away from consensus. Finding none proves nothing. */
export function findWitness(block: Network, search: Search, progress: (fraction: number) => void) {
  const descend = descentOn(block, search.budget);
  let tried = 0;
  for (const start of startingStates(block, search)) {
    if (search.budget.left <= 0) break;
    progress(Math.min(1, tried++ / (search.starts + 1)));
    const resting = descend(start);
    const phases = resting && energy(block, resting) > LEAST_ENERGY && polish(block, resting, search.budget);
    if (!phases) continue;
    search.budget.left -= block.size ** 3 / 2;
    const state = stateOf(block, phases);
    if (state.residual < 1e-10 && state.energy > LEAST_ENERGY && state.eigenvalues[0] < -NEGLIGIBLE) return phases;
  }
  return undefined;
}

/**
 * Each node outside the block takes the phase of the block's node through which it is attached, which keeps the state
 * a stable equilibrium: Theorem 5.1 of Canale and Monzón (2008). Node 0 comes out at phase 0.
 */
export function extend({ size, neighbours }: Network, nodes: readonly number[], phases: number[]): number[] {
  const phaseOf = new Map(nodes.map((node, k) => [node, phases[k]]));
  // A Map's iteration reaches the entries that are added to it, which makes this a breadth-first search.
  for (const [node, phase] of phaseOf) {
    for (const other of neighbours[node]) if (!phaseOf.has(other)) phaseOf.set(other, phase);
  }
  const extended = range(size).map((node) => phaseOf.get(node) ?? 0);
  return extended.map((phase) => wrapAngle(phase - extended[0]));
}
