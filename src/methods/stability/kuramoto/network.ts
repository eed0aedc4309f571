// Identical oscillators θ̇ᵢ = Σ sin(θⱼ − θᵢ) over the neighbours j: the gradient flow of U = Σ (1 − cos(θᵢ − θⱼ)).
import { Householder, Matrix, maxAbs, range, sum, symmetricEigenvalues, type Vector } from "../../../linalg/index.ts";
import { type Edge, neighbourLists } from "../../../numerics/biconnected.ts";
import type { State } from "./schema.ts";

export interface Network {
  readonly size: number;
  readonly edges: readonly Edge[];
  readonly neighbours: number[][];
}

/** Below this a rate or an eigenvalue counts as zero. */
export const NEGLIGIBLE = 1e-6;

export const networkOf = (size: number, edges: readonly Edge[]): Network => ({
  size,
  edges,
  neighbours: neighbourLists(size, edges),
});

/** These nodes as a network of their own, numbered in the order given. */
export function subnetwork({ neighbours }: Network, nodes: readonly number[]): Network {
  const place = new Map(nodes.map((node, k) => [node, k]));
  const edges = nodes.flatMap((node, k) =>
    neighbours[node].map((other): Edge => [k, place.get(other) ?? -1]).filter(([, other]) => other > k),
  );
  return networkOf(nodes.length, edges);
}

/** B·diag(weights)·Bᵀ, for the incidence matrix B. */
export function laplacian({ size, edges }: Network, weightOf = (_i: number, _j: number) => 1): Matrix {
  const L = Matrix.zeros(size);
  for (const [i, j] of edges) {
    const weight = weightOf(i, j);
    L.set(i, j, -weight);
    L.set(j, i, -weight);
    L.set(i, i, L.get(i, i) + weight);
    L.set(j, j, L.get(j, j) + weight);
  }
  return L;
}

/** D^(−1/2)·L·D^(−1/2), for the diagonal D of L. */
export function normalized(L: Matrix): Matrix {
  const scales = L.getDiagonal().map((degree) => 1 / Math.sqrt(degree));
  return L.scaleRows(scales).scaleCols(scales);
}

/** Of U, and so the negated Jacobian of the flow. */
export const hessian = (network: Network, phases: Vector): Matrix =>
  laplacian(network, (i, j) => Math.cos(phases[i] - phases[j]));

/** Without node 0, whose phase is held. */
export const grounded = (M: Matrix): Matrix => M.slice(1, M.rows, 1, M.cols);

/** θ̇ */
export function rates({ neighbours }: Network, phases: Vector): number[] {
  return neighbours.map((others, i) => sum(others.map((j) => Math.sin(phases[j] - phases[i]))));
}

export function energy({ edges }: Network, phases: Vector): number {
  return sum(edges.map(([i, j]) => 2 * Math.sin((phases[i] - phases[j]) / 2) ** 2));
}

/** Of the Jacobian on the complement of the all-ones vector, the largest first. */
function transverseEigenvalues(network: Network, phases: Vector): number[] {
  const reflector = new Householder(Matrix.column(range(network.size).fill(1)));
  const H = grounded(reflector.premul(reflector.tMul(hessian(network, phases))));
  return symmetricEigenvalues(H).map((value) => -value);
}

export function stateOf(network: Network, phases: number[]): State {
  return {
    phases,
    residual: maxAbs(rates(network, phases)),
    energy: energy(network, phases),
    orderParameter: Math.hypot(sum(phases.map(Math.cos)), sum(phases.map(Math.sin))) / phases.length,
    eigenvalues: transverseEigenvalues(network, phases),
  };
}

/** The kind of a state and, at an equilibrium, its stability. */
export function classify({ edges }: Network, { phases, residual, eigenvalues: [leading] }: State) {
  if (residual > NEGLIGIBLE) return { type: "not-equilibrium" } as const;
  const definite = leading < 0 ? "stable" : "unstable";
  const stability = Math.abs(leading) <= NEGLIGIBLE ? "degenerate" : definite;
  // No link carries more than half of all the rates together, unless a flow runs round a cycle.
  const steps = edges.map(([i, j]) => phases[i] - phases[j]);
  if (maxAbs(steps.map(Math.sin)) > phases.length * NEGLIGIBLE) return { type: "non-synchronized", stability } as const;
  return { type: steps.every((step) => Math.cos(step) > 0) ? "consensus" : "partial", stability } as const;
}
