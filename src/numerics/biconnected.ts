/** Of an undirected graph whose nodes are 0 … n − 1. */
export type Edge = readonly [number, number];

export function neighbourLists(nodeCount: number, edges: readonly Edge[]): number[][] {
  const neighbours = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [i, j] of edges) {
    neighbours[i].push(j);
    neighbours[j].push(i);
  }
  return neighbours;
}

export interface Decomposition {
  /** The nodes of each connected component, ascending. */
  readonly components: number[][];
  /** The nodes of each biconnected component or bridge, ascending, in lexicographic order. */
  readonly blocks: number[][];
}

const ascending = (nodes: number[]) => nodes.sort((a, b) => a - b);

/** The components and blocks of a simple graph, by one depth-first search without recursion (Hopcroft and Tarjan, 1973). */
export function decomposeGraph(neighbours: readonly (readonly number[])[]): Decomposition {
  const components: number[][] = [];
  const blocks: number[][] = [];
  const depth = new Int32Array(neighbours.length).fill(-1);
  /** The least depth that a node's subtree reaches by one edge. */
  const low = new Int32Array(neighbours.length);
  const tried = new Int32Array(neighbours.length);
  for (const root of neighbours.keys()) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    const [path, unassigned, component] = [[root], [root], [root]];
    while (path.length > 0) {
      const node = path[path.length - 1];
      const next = neighbours[node].at(tried[node]++);
      if (next === undefined) {
        path.pop();
        const parent = path.at(-1);
        if (parent === undefined) continue;
        low[parent] = Math.min(low[parent], low[node]);
        if (low[node] < depth[parent]) continue;
        blocks.push(ascending([parent, ...unassigned.splice(unassigned.lastIndexOf(node))]));
      } else if (depth[next] >= 0) {
        low[node] = Math.min(low[node], depth[next]);
      } else {
        depth[next] = path.length;
        low[next] = path.length;
        for (const list of [path, unassigned, component]) list.push(next);
      }
    }
    components.push(ascending(component));
  }
  // Two blocks share at most one node, so their first two decide the order.
  return { components, blocks: blocks.sort((a, b) => a[0] - b[0] || a[1] - b[1]) };
}
