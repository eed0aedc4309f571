import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import { DEFAULT_ITERATIONS, DEFAULT_TOLERANCE } from "../../../lmi/index.ts";

const order = (description: string) => z.int().min(1).describe(description);

const variable = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("scalar").describe("One unknown number.") }),
  z.strictObject({
    type: z.enum(["symmetric", "skew", "diagonal"]).describe("A square matrix of this structure."),
    size: order("Its order."),
  }),
  z.strictObject({
    type: z.literal("full").describe("A matrix without structure."),
    rows: order("Its number of rows."),
    cols: order("Its number of columns."),
  }),
]);

export type Declaration = z.output<typeof variable>;

const data = z.record(z.string(), field.matrixOrNumber("A matrix or a number."));

export const request = z.strictObject({
  variables: z.record(z.string(), variable).optional().describe("The unknowns, by name."),
  data: data.optional().describe("Known matrices and numbers, by name."),
  vertices: z
    .array(data)
    .optional()
    .describe("Further data, with the same names in each. A constraint that uses one of them holds at every vertex."),
  constraints: z
    .array(z.string())
    .min(1)
    .optional()
    .describe("Each is two expressions joined by `<`, `<=`, `>`, `>=` (definiteness) or `==` (entry by entry)."),
  minimize: z.string().optional().describe("A scalar affine expression to make as small as possible."),
  maximize: z.string().optional().describe("A scalar affine expression to make as large as possible."),
  sdpa: z
    .string()
    .optional()
    .describe("Instead of all the fields above: a problem in the SDPA sparse format. Its variable is the column `x`."),
  tolerance: z
    .number()
    .min(1e-12)
    .max(1e-2)
    .default(DEFAULT_TOLERANCE)
    .describe("The relative duality gap of an optimum, and the relative residual of a certificate."),
  maxIterations: z.int().min(1).max(500).default(DEFAULT_ITERATIONS).describe("The most interior-point iterations."),
});

const named = z.record(z.string(), z.union([z.number(), out.matrix("A matrix variable.")]));
const multipliers = z.array(out.matrix("The multiplier of one constraint. For a diagonal SDPA block, its diagonal."));

export const result = z.strictObject({
  status: z.enum(["feasible", "optimal", "infeasible", "unbounded"]).describe("The verdict."),
  values: named.optional().describe("The variables, by name, at a point that satisfies the constraints."),
  objective: z.number().optional().describe("For `optimal`: the objective at `values`."),
  gap: z.number().optional().describe("For `optimal`: how far `objective` can be from the optimum."),
  margins: out
    .vector(
      "For each constraint (and vertex) at `values`: the least eigenvalue of its greater side less its smaller side. For an equality, minus its largest residual.",
    )
    .optional(),
  certificate: z
    .union([multipliers, named])
    .optional()
    .describe(
      "For `infeasible`: a multiplier for each constraint (and vertex), positive semidefinite for an inequality. For `unbounded`: the ray, by name, along which the objective improves for ever.",
    ),
  multipliers: multipliers.optional().describe("For `optimal`: the dual solution, which proves `gap`."),
  origins: z
    .array(
      z.strictObject({
        constraint: z.int().describe("The index of the constraint, or of the SDPA block."),
        vertex: z.int().optional().describe("The index of the vertex, if the constraint varies with it."),
      }),
    )
    .describe("What each margin and each multiplier belongs to."),
  iterations: z.int().describe("The number of interior-point iterations."),
});

export type Fields = z.output<typeof request>;
export type Result = z.output<typeof result>;
export type NamedValues = z.output<typeof named>;
