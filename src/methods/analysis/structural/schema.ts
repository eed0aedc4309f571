import { z } from "zod";
import { out } from "../../../contract/index.ts";

/** For which values a verdict holds: almost all, all nonzero ones, or all of the given signs. */
export type Level = "structural" | "strong" | "sign";

const path = z.strictObject({
  input: z.int().describe("The input at which it starts."),
  states: out.indices("The states that it passes, in order; none for a feedthrough."),
  output: z.int().describe("The output at which it ends."),
});

const family = z.strictObject({
  paths: z.array(path).describe("r paths without a common input, state or output."),
  cycles: z.array(out.indices("Its states, in order.")).describe("Cycles apart from each other and from the paths."),
});

const choice = z.strictObject({ inputs: out.indices("r inputs."), outputs: out.indices("r outputs.") });

const reason = z.strictObject({
  cause: z.enum(["origin", "gap", "opposite-signs", "no-zeros"]).describe("What the verdict rests on."),
  message: z.string().describe("The reason in words."),
  states: out.indices("The states of the factor."),
  powers: out.indices("The powers of s at fault: an absent one and one above it, or two of opposite signs."),
  block: z
    .strictObject({
      rows: out.indices("The states, then n plus the outputs."),
      columns: out.indices("The states, then n plus the inputs."),
    })
    .optional()
    .describe("The part of [sI − A, −B; C, D] whose determinant is the factor."),
  choice: choice
    .optional()
    .describe("For the zeros: a choice whose minor vanishes for none of the values in question."),
});

const reasons = z
  .strictObject({
    structural: reason.optional().describe("For the `structural` verdict on the zeros."),
    strong: reason.optional().describe("For the `strong` verdict."),
    sign: reason.optional().describe("For the `sign` verdict."),
  })
  .describe("A reason for each verdict that is not `inconclusive`.");

const zeroVerdict = z.enum(["non-minimum-phase", "minimum-phase", "inconclusive"]);
const poleVerdict = z.enum(["not-stable", "inconclusive"]);

export const result = z.strictObject({
  pattern: z
    .strictObject({
      A: out.matrix("n × n."),
      B: out.matrix("n × m.").optional(),
      C: out.matrix("p × n.").optional(),
      D: out.matrix("p × m.").optional(),
    })
    .describe("The matrices that were analysed, as −1, 0 and 1."),
  normalRank: z.int().optional().describe("The rank r of the transfer matrix for almost all values."),
  degenerate: z.boolean().optional().describe("r is below both the number of inputs and that of outputs."),
  normalRankIsStrong: z.boolean().optional().describe("The rank is proved to be r for all nonzero values."),
  safeChoice: choice.optional().describe("The proof of that: a choice whose minor vanishes for no nonzero values."),
  paths: z.array(path).optional().describe("The narrowest family: r disjoint paths over as few states as can be."),
  controllable: z.boolean().optional().describe("The inputs move every mode, for almost all values."),
  observable: z.boolean().optional().describe("The outputs see every mode, for almost all values."),
  zeroStructure: z
    .strictObject({
      count: z.int().describe("The number of system zeros, transmission and decoupling, for almost all values."),
      atOrigin: z.int().describe("How many of them lie at 0."),
      widths: out.indices("The ascending numbers k of states that a family can cover. Each adds to sⁿ⁻ᵏ in a minor."),
      widest: family.describe("A family of the greatest width."),
      structural: zeroVerdict.describe("For almost all values. `non-minimum-phase`: a system zero has Re s ≥ 0."),
      strong: zeroVerdict.describe("For all nonzero values."),
      sign: zeroVerdict.optional().describe("With `signed`: for all values of those signs."),
      reasons,
    })
    .optional()
    .describe("What the pattern tells of the zeros, if it has inputs and outputs."),
  poleStructure: z
    .strictObject({
      atOrigin: z.int().describe("The number of poles at 0, for almost all values."),
      widths: out.indices("The ascending numbers k ≥ 1 of states that disjoint cycles can cover."),
      strong: poleVerdict.describe("`not-stable`: A is Hurwitz for no values."),
      sign: poleVerdict.optional().describe("With `signed`: the same for the values of those signs."),
      reasons,
    })
    .describe("What the pattern tells of det(sI − A)."),
});

export type Result = z.output<typeof result>;
export type Family = z.output<typeof family>;
export type Choice = z.output<typeof choice>;
export type Reason = z.output<typeof reason>;
