import { z } from "zod";
import { formulaField, formulasField, nameField } from "../../../contract/formula.ts";
import { field, out } from "../../../contract/index.ts";

const region = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("disc").describe("|s − center| < radius"),
    center: z.number().default(0).describe("Its centre, on the real axis."),
    radius: z.number().positive().default(1).describe("Its radius."),
  }),
  z.strictObject({
    type: z.literal("half-plane").describe("Re(s − σ) + ζ|s − σ| < 0: a sector with its apex at σ."),
    maxRe: z.number().default(0).describe("σ, the bound on the real parts."),
    minDamping: z.number().min(0).lt(1).default(0).describe("ζ, the least damping ratio as seen from σ."),
  }),
]);

const valueSetOptions = z.strictObject({
  frequencies: field.vector("Points of the boundary: angles on a disc, distances from σ otherwise."),
  directionCount: z.int().min(2).default(10).describe("R: each polygon has 2R sides."),
});

export const request = z.strictObject({
  parameters: z
    .array(
      z.strictObject({
        name: nameField("Its name in the formulas."),
        min: z.number().describe("Its least value."),
        max: z.number().describe("Its largest value, which may equal `min`."),
      }),
    )
    .describe("The uncertain parameters, each within an interval."),
  coefficients: formulasField("Polynomials in the parameters, or numbers; the highest power first.").optional(),
  polynomial: formulaField("In place of `coefficients`: one formula in the parameters and `s` or `z`.").optional(),
  dt: z.number().min(0).optional().describe("Above 0 the default region is the unit disc, else the left half-plane."),
  region: region.optional().describe("Where the roots must lie."),
  valueSets: valueSetOptions.optional().describe("Asks for polygons that hold the values of the family, to plot."),
  maxBoxes: z.int().min(1).default(200_000).describe("The budget of the proof."),
});

const valueSet = z.strictObject({
  frequency: z.number().describe("As it was asked for."),
  point: out.complex("The point s₀ of the boundary."),
  support: out.vector("For φ = rπ/R, an outer bound on Re(e^(−jφ)·p(s₀, q)) over the box."),
  vertices: out.complexVector("Vertex r is where the support lines r and r + 1 meet."),
  excludesZero: z.boolean().describe("Whether 0 is outside the polygon. If it is not, the family may still be stable."),
});

export const result = z.strictObject({
  verdict: z
    .enum(["stable", "unstable", "inconclusive"])
    .describe("`stable` is proved for the whole box; `unstable` has a witness; `inconclusive` has a warning of why."),
  degree: z.int().describe("The degree in s."),
  nominalRoots: out.spectrum("The roots at the centre of the box."),
  witness: z
    .strictObject({
      parameters: z.record(z.string(), z.number()).describe("The value of each parameter, by name."),
      polynomial: out.polynomial("The polynomial at those values."),
      root: out.complex("Its worst root, on or outside the boundary."),
    })
    .optional()
    .describe("A member that is not stable."),
  boxes: z.int().describe("How many boxes of frequency and parameters were examined."),
  clearedVolume: z.number().describe("The share of frequencies and parameters that is proved to have no root."),
  valueSets: z.array(valueSet).optional().describe("A polygon for each frequency asked for."),
});

export type Fields = z.output<typeof request>;
export type Result = z.output<typeof result>;
export type ValueSet = z.output<typeof valueSet>;
export type ValueSetOptions = z.output<typeof valueSetOptions>;
