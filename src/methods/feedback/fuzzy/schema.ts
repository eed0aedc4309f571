import { z } from "zod";
import { formulasField, nameField } from "../../../contract/formula.ts";
import { field, out } from "../../../contract/index.ts";
import { marginVerdictFields, verticesField } from "../../../contract/polytope.ts";

const method = z.enum(["bands", "samples", "matched"]);

const bands = z.strictObject({
  slope: field.vector("ρ, one for each rule."),
  offset: field.vector("σ, one for each rule."),
  widthSlope: field.vector("γ, one for each rule."),
  widthOffset: field.vector("ζ, one for each rule."),
});

export type Bands = z.output<typeof bands>;

const premise = z.strictObject({
  name: nameField("As the grades call it."),
  min: z.number().describe("Its least value."),
  max: z.number().describe("Its greatest value."),
});

export const request = z.strictObject({
  rules: verticesField("The p linear plants that are blended: ẋ = Σwᵢ(Aᵢx + Bᵢu)."),
  memberships: z
    .strictObject({
      variables: z.array(premise).min(1).max(4).describe("The premise variables, with their ranges."),
      plantGrades: formulasField("The p grades w, which are divided by their sum."),
      controllerGrades: formulasField(
        "The controller's grades m; by default the plant's. Under `samples` there may be any number.",
      ).optional(),
    })
    .optional()
    .describe("The membership functions."),
  bands: bands.optional().describe("The promise 0 ≤ wᵢ − ρᵢmᵢ − σᵢ ≤ γᵢmᵢ + ζᵢ."),
  method: method
    .optional()
    .describe(
      "By default `bands` if they are given, else `samples` if there are memberships, else `matched`, for m = w of any shape.",
    ),
  decayRate: z.number().min(0).default(0).describe("α: every motion dies at least as fast as e^(−αt)."),
  enhanced: z
    .boolean()
    .default(true)
    .describe("False asks for the ordinary law u = −ΣmⱼFⱼx, returned as Kⱼₖ = (Fⱼ + Fₖ)/2."),
});

export type Fields = z.output<typeof request>;

export const result = z.strictObject({
  ...marginVerdictFields,
  method: method.describe("The conditions that were used."),
  bands: bands.optional().describe("Under the method `bands`: those that were given, or fitted to the memberships."),
  gains: z
    .array(z.array(out.matrix("m × n")))
    .optional()
    .describe("gains[j][k] is Kⱼₖ = Kₖⱼ in u = −ΣΣmⱼmₖKⱼₖx."),
  P: out.matrix("xᵀPx is the common Lyapunov function.").optional(),
  gainNorm: z.number().optional().describe("The largest ‖Kⱼₖ‖₂."),
  certifiedDecayRate: z
    .number()
    .optional()
    .describe("The least decay rate that P proves, over the grades that the checks try."),
  abscissa: z.number().optional().describe("The largest real part of a pole of the frozen loop, over the same grades."),
});

export type Result = z.output<typeof result>;
