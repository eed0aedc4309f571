import { z } from "zod";
import { field, out } from "../../../contract/index.ts";

export const request = z.strictObject({
  nodeCount: z.int().min(2).describe("The number of oscillators."),
  edges: field.matrix("The links, as rows [i, j] of nodes counted from 0: undirected, unweighted, each once."),
  phases: field.vector("A state to classify: the phase of each node, in radians.").optional(),
  starts: z.int().min(0).default(200).describe("How many random states the search for a witness tries in a block."),
  seed: field.seed,
});

const verdict = z.enum(["synchronizing", "not-synchronizing", "inconclusive"]);

const rule = z.enum(["complete", "twin-tree", "four-cycle", "spectral"]);

const state = z.strictObject({
  phases: out.vector("The phase of each node, in radians."),
  residual: z.number().describe("The largest |θ̇ᵢ|."),
  energy: z.number().describe("Σ (1 − cos(θᵢ − θⱼ)) over the edges; 0 at consensus."),
  orderParameter: z.number().describe("|mean e^(jθ)|; 1 at consensus."),
  eigenvalues: out.vector("Of the Jacobian, without the 0 of a common rotation; the largest first."),
});

export const result = z.strictObject({
  verdict: verdict.describe("`synchronizing` if every block is proved so, `not-synchronizing` if there is a witness."),
  blocks: z
    .array(
      z.strictObject({
        nodes: out.indices("Its nodes, ascending."),
        verdict: verdict.describe("Of the block as a graph of its own."),
        rule: rule.optional().describe("The condition that proves it to synchronize."),
      }),
    )
    .describe("The biconnected components and bridges, in lexicographic order."),
  cutVertices: out.indices("The nodes that lie in more than one block, ascending."),
  algebraicConnectivity: z.number().describe("λ₂ of the Laplacian: the local rate of convergence to consensus."),
  witness: state.optional().describe("A stable equilibrium of the whole graph that is not consensus; node 0 is at 0."),
  given: state
    .extend({
      type: z
        .enum(["not-equilibrium", "consensus", "partial", "non-synchronized"])
        .describe("`partial`: all phases are equal or opposite. An equilibrium has a residual of at most 1e-6."),
      stability: z
        .enum(["stable", "unstable", "degenerate"])
        .optional()
        .describe("At an equilibrium: the largest eigenvalue is below −1e-6, above 1e-6, or between."),
    })
    .optional()
    .describe("The state that the request's `phases` give."),
});

export type Fields = z.output<typeof request>;
export type Result = z.output<typeof result>;
export type State = z.output<typeof state>;
export type Rule = z.output<typeof rule>;
export type Block = Result["blocks"][number];
