import { type Context, defineMethod } from "../../../contract/index.ts";
import { range, symmetricEigenvalues } from "../../../linalg/index.ts";
import { decomposeGraph } from "../../../numerics/biconnected.ts";
import { Random } from "../../../numerics/random.ts";
import { badField } from "../../../numerics/refusal.ts";
import { classify, laplacian, type Network, stateOf, subnetwork } from "./network.ts";
import { limits, prepare, type Request } from "./prepare.ts";
import { ruleFor } from "./rules.ts";
import { type Block, type Result, request, result } from "./schema.ts";
import { verify } from "./verify.ts";
import { extend, findWitness } from "./witness.ts";

/** The work that the searches of all blocks may take together, in visits to an edge. */
const SEARCH_BUDGET = 1e10;

function blocksOf(network: Network): number[][] {
  const { components, blocks } = decomposeGraph(network.neighbours);
  if (components.length === 1) return blocks;
  const detail = `leave the graph in ${components.length} parts, which cannot synchronize; link them, or post each alone`;
  throw badField("/edges", detail, "not-connected", { components });
}

/** A graph synchronizes exactly when each of its blocks does: Theorem 5.3 of Canale and Monzón (2008). */
function judgeBlocks({ network, starts, seed }: Request, { progress, warn }: Context) {
  const search = { starts, random: new Random(seed), budget: { left: SEARCH_BUDGET } };
  let locked: number[] | undefined;
  const blocks = blocksOf(network).map((nodes, b, all): Block => {
    const block = subnetwork(network, nodes);
    const rule = ruleFor(block);
    if (rule) return { nodes, verdict: "synchronizing", rule };
    const phases = findWitness(block, search, (fraction) => progress((b + fraction) / all.length, "seeking a witness"));
    if (phases) locked ??= extend(network, nodes, phases);
    return { nodes, verdict: phases ? "not-synchronizing" : "inconclusive" };
  });
  if (search.budget.left <= 0) warn("budget-spent", "The search for a witness ended before it had tried every start.");
  return { blocks, locked };
}

function design(request: Request, context: Context): Result {
  const { network, phases } = request;
  const { blocks, locked } = judgeBlocks(request, context);
  const withoutWitness = blocks.every(({ rule }) => rule) ? "synchronizing" : "inconclusive";
  const memberships = blocks.flatMap(({ nodes }) => nodes);
  const given = phases && stateOf(network, phases);
  return {
    verdict: locked ? "not-synchronizing" : withoutWitness,
    blocks,
    cutVertices: range(network.size).filter((node) => memberships.indexOf(node) < memberships.lastIndexOf(node)),
    algebraicConnectivity: symmetricEigenvalues(laplacian(network))[1],
    witness: locked && stateOf(network, locked),
    given: given && { ...given, ...classify(network, given) },
  };
}

export const kuramoto = defineMethod({
  route: "stability/kuramoto",
  summary: "Decide whether a network of identical oscillators synchronizes from almost every start",
  description:
    "The oscillators follow θ̇ᵢ = Σ sin(θⱼ − θᵢ) over their neighbours. The graph is split into blocks. `synchronizing` means that a theorem covers each block; `not-synchronizing` comes with a stable equilibrium that is not consensus; and with neither the verdict is `inconclusive`.",
  request,
  result,
  examples: [
    {
      name: "A ring of five clocks with one more attached",
      request: { nodeCount: 6, edges: [...range(5).map((i) => [i, (i + 1) % 5]), [4, 5]] },
    },
    {
      name: "Two triangles joined by a bridge, in opposite phase",
      request: {
        nodeCount: 6,
        edges: [...range(3).flatMap((i) => [0, 3].map((first) => [first + i, first + ((i + 1) % 3)])), [2, 3]],
        phases: [0, 0, 0, Math.PI, Math.PI, Math.PI],
      },
    },
  ],
  limits,
  prepare,
  design,
  verify,
});
