// Undirected graphs, as they are posted.
import { range } from "../../src/linalg/index.ts";

/** A ring in which each node is linked to `reach` neighbours a side. */
export const ring = (nodeCount, reach = 1) => ({
  nodeCount,
  edges: range(nodeCount).flatMap((i) => range(1, reach + 1).map((step) => [i, (i + step) % nodeCount])),
});

/** A random tree, and each other link with this probability. */
export function randomGraph(random, nodeCount, density) {
  const edges = range(1, nodeCount).flatMap((i) => {
    const parent = random.integer(i);
    return range(i).flatMap((j) => (j === parent || random.uniform() < density ? [[j, i]] : []));
  });
  return { nodeCount, edges };
}
