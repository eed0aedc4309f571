import { z } from "zod";
import { formulasField, namesField } from "../../../contract/formula.ts";
import { field, out } from "../../../contract/index.ts";
import { modelFields } from "../../../contract/model.ts";
import { periodField } from "../../../contract/periodic/pattern.ts";
import { trackerFields, trackerLimits, trackerResponse } from "../../../contract/periodic/tracker.ts";

const operatingPoint = (description: string) =>
  z.union([z.number(), field.vector("One entry for each scheduling variable.")]).describe(description);

export const request = z.strictObject({
  points: z
    .array(
      z.strictObject({
        at: operatingPoint("The operating point α: a number or a vector."),
        plant: field.plant("The plant there, with D = 0, in the same state coordinates as at the other points."),
      }),
    )
    .min(1)
    .optional()
    .describe("The linear plants at the operating points. Send these, or `model` and `grid`."),
  model: z
    .strictObject({
      ...modelFields,
      inputs: namesField("The names of the m inputs."),
      derivatives: formulasField("ẋ: a formula for each state, over the states, inputs and parameters."),
      outputs: formulasField("y: formulas over the states and parameters. The states by default.").optional(),
      schedulingVariables: namesField("The names of the entries of α."),
      trimState: formulasField("The state at rest at the operating point α: formulas over α and the parameters."),
      trimInput: formulasField("The input that holds it there: formulas over the same names."),
      schedule: formulasField("α from the outputs `y0`, `y1`, …, the references `r0`, `r1`, … and the parameters."),
    })
    .optional()
    .describe("A continuous nonlinear plant with its family of equilibria. Only this form can be simulated."),
  grid: z
    .array(operatingPoint("An operating point α."))
    .min(1)
    .optional()
    .describe("The operating points at which `model` is linearized."),
  degree: z.int().min(0).default(2).describe("The total degree of the polynomials in α."),
  ...trackerFields,
  startAt: operatingPoint("The run starts from the trim at this α; by default the grid's first.").optional(),
});

export type Fields = z.output<typeof request>;

/** `work` bounds points · h · (n + m + d)³, and `runWork` the ticks of a run times the coefficients of one step. */
export const limits = { ...trackerLimits, points: 100, schedulingVariables: 20, work: 4e9, runWork: 2e10 };

const matrices = (name: string) =>
  z
    .array(out.matrix("The coefficient of one monomial."))
    .describe(`The core's ${name}: a matrix for each of \`powers\`.`);

export const result = z.strictObject({
  period: periodField,
  center: out.vector("The centre of the points' bounding box."),
  halfWidth: out.vector("Half its width along each scheduling variable."),
  powers: z
    .array(out.indices("One exponent for each scheduling variable."))
    .describe("The monomials of (α − center)/halfWidth, by rising degree."),
  coefficients: z
    .array(z.strictObject({ A: matrices("A"), B: matrices("B"), C: matrices("C"), D: matrices("D") }))
    .describe("For each of the h steps, the polynomials that give the core of `tracking/multi-rate` at α."),
  optimalH2Norms: out.vector("At each point, the H2 norm of the design for that point alone."),
  scheduledH2Norms: out.vector("At each point, that of the fitted controller."),
  spectralRadii: out.vector("At each point, the spectral radius of the fitted controller's loop over one period."),
  spectralRadius: z
    .number()
    .describe("The worst of these and, with a `model`, of four more between neighbouring points."),
  response: trackerResponse,
});

export type Result = z.output<typeof result>;
