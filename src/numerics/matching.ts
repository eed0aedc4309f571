// Matchings between the rows and the columns of a pattern of nonzero entries.
import { DirectedGraph } from "graphology";
import { stronglyConnectedComponents } from "graphology-components";
import { munkres } from "munkres";
import { type Matrix, type Place, range } from "../linalg/index.ts";

/** A largest set of nonzero entries in distinct rows and columns; of those, one of least `cost`, which is 0 or 1. */
export function largestMatching(pattern: Matrix, cost: (i: number, j: number) => number = () => 0): Place[] {
  const prohibitive = pattern.rows + 1;
  const costs = pattern.map((entry, i, j) => (entry === 0 ? prohibitive : cost(i, j)));
  return munkres(costs.toRows()).filter(([i, j]) => pattern.get(i, j) !== 0);
}

/** Ascending rows and columns. */
export interface Submatrix {
  readonly rows: number[];
  readonly columns: number[];
}

const ascending = (indices: number[]) => indices.sort((a, b) => a - b);

/**
 * The diagonal blocks of the finest block triangular form of a square pattern (Dulmage and Mendelsohn, 1958): the
 * strong components, once a perfect matching is on the diagonal. It is `undefined` if there is no such matching.
 */
export function irreducibleBlocks(pattern: Matrix): Submatrix[] | undefined {
  const matching = largestMatching(pattern);
  if (matching.length < pattern.rows) return undefined;
  const graph = new DirectedGraph();
  const nodes = range(matching.length).map((k) => graph.addNode(k));
  for (const [from, [row]] of matching.entries()) {
    for (const [to, [, column]] of matching.entries()) {
      if (from !== to && pattern.get(row, column) !== 0) graph.addEdge(nodes[from], nodes[to]);
    }
  }
  return stronglyConnectedComponents(graph).map((component) => {
    const places = component.map((node) => matching[Number(node)]);
    return { rows: ascending(places.map(([i]) => i)), columns: ascending(places.map(([, j]) => j)) };
  });
}
