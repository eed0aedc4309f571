// Sufficient conditions under which almost every start of a block reaches consensus.
import { type Matrix, symmetricEigenvalues } from "../../../linalg/index.ts";
import { laplacian, type Network, normalized } from "./network.ts";
import type { Rule } from "./schema.ts";

/** Merging the nodes with equal closed neighbourhoods leaves a tree: Theorem 7.1 of Canale and Monzón (2008). */
function isTwinTree({ neighbours, edges }: Network): boolean {
  const keys = neighbours.map((others, node) => [node, ...others].sort((a, b) => a - b).join());
  const classOf = keys.map((key) => keys.indexOf(key));
  const links = edges.filter(([i, j]) => classOf[i] === i && classOf[j] === j);
  return links.length === new Set(classOf).size - 1;
}

/** λmax < 2λ₂, by more than rounding: Rakoto Endor and Waldspurger (2024), and McRae (2025) for the normalized L. */
function isWellConditioned(L: Matrix): boolean {
  const values = symmetricEigenvalues(L);
  return values[values.length - 1] < (2 - 1e-9) * values[1];
}

/** The first rule that proves a biconnected network, or a bridge, to synchronize. */
export function ruleFor(block: Network): Rule | undefined {
  const { size, edges } = block;
  if (2 * edges.length === size * (size - 1)) return "complete";
  if (isTwinTree(block)) return "twin-tree";
  if (size === 4 && edges.length === 4) return "four-cycle";
  const L = laplacian(block);
  return isWellConditioned(L) || isWellConditioned(normalized(L)) ? "spectral" : undefined;
}
