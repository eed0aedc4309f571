import { type GivenMatrix, shaped, sized, withinLimit } from "../../../contract/index.ts";
import type { Edge } from "../../../numerics/biconnected.ts";
import { badField } from "../../../numerics/refusal.ts";
import { type Network, networkOf } from "./network.ts";
import type { Fields } from "./schema.ts";

export const limits = { nodes: 1000, edges: 50_000, starts: 2000 };

export interface Request extends Pick<Fields, "phases" | "starts" | "seed"> {
  readonly network: Network;
}

function readEdges(given: GivenMatrix, nodeCount: number, limit: number): Edge[] {
  if (given.entries.isEmpty && given.entries.rows === 0) return [];
  const pairs = shaped(given, "/edges", { cols: 2 });
  withinLimit(pairs.rows, limit, "/edges", "edges");
  const seen = new Set<number>();
  return pairs.toRows().map(([i, j], k) => {
    if (![i, j].every((node) => Number.isInteger(node) && node >= 0 && node < nodeCount)) {
      throw badField(`/edges/${k}`, `must name two nodes from 0 to ${nodeCount - 1}`);
    }
    if (i === j) throw badField(`/edges/${k}`, `links node ${i} to itself`);
    const key = Math.min(i, j) * nodeCount + Math.max(i, j);
    if (seen.has(key)) throw badField(`/edges/${k}`, `repeats the link between ${i} and ${j}; list each link once`);
    seen.add(key);
    return [i, j];
  });
}

export function prepare({ nodeCount, edges, phases, starts, seed }: Fields, most: typeof limits): Request {
  withinLimit(nodeCount, most.nodes, "/nodeCount", "nodes");
  withinLimit(starts, most.starts, "/starts", "starts");
  const network = networkOf(nodeCount, readEdges(edges, nodeCount, most.edges));
  return { network, phases: phases && sized(phases, "/phases", nodeCount), starts, seed };
}
