import { expect, it } from "vitest";
import { range } from "../../src/linalg/index.ts";
import { decomposeGraph, neighbourLists } from "../../src/numerics/biconnected.ts";
import { randomGraph, ring } from "../support/graphs.ts";
import { forRandom } from "../support/plants.ts";

it("puts a node in as many blocks as its removal leaves parts", () =>
  forRandom(50, (random) => {
    const { nodeCount, edges } = randomGraph(random, 12, 0.06);
    const { blocks } = decomposeGraph(neighbourLists(nodeCount, edges));
    for (const node of range(nodeCount)) {
      const rest = edges.filter((edge) => !edge.includes(node));
      const { components } = decomposeGraph(neighbourLists(nodeCount, rest));
      expect(blocks.filter((block) => block.includes(node))).toHaveLength(components.length - 1);
    }
  }));

it("walks a ring that is deeper than the call stack", () => {
  expect(decomposeGraph(neighbourLists(30_000, ring(30_000).edges)).blocks).toHaveLength(1);
});
