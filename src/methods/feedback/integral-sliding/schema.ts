import { z } from "zod";
import { formulasField, namesField, printedFormulas } from "../../../contract/formula.ts";
import { field, out } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";

const perBlock = (description: string) =>
  z
    .union([z.number(), field.vector("One for each block.")])
    .describe(`${description} A number, or one for each block.`);

const block = z.strictObject({
  states: namesField("The names of the block's states xᵢ."),
  drift: formulasField("fᵢ, a formula for each state, over `t` and the states of this block and the earlier ones."),
  B: z
    .array(formulasField("A row."))
    .describe("Bᵢ, rows of formulas over the same names. It multiplies the next block's states, or in the last, u."),
});

export const request = z.strictObject({
  blockForm: z
    .array(block)
    .min(1)
    .optional()
    .describe(
      "The blocks ẋᵢ = fᵢ + Bᵢxᵢ₊₁ + gᵢ, from the output y = x₁ to the input. None is smaller than the one before.",
    ),
  plant: field
    .plant("In place of `blockForm`: a continuous linear plant, to be brought to 0. Its states are `x0`, `x1`, …")
    .optional(),
  decayRate: perBlock("The rate kᵢ at which a block's error decays."),
  slidingGain: perBlock("ρᵢ, which must exceed the block's perturbation, the rates of the earlier w included."),
  boundaryLayer: perBlock("The width εᵢ in wᵢ = ρᵢ tanh(sᵢ/εᵢ), 0.01 by default.").default(0.01),
  initialState: field.vector("x(0), block after block. The law is fitted to it."),
  reference: formulasField("What x₁ is to follow: a smooth formula of `t` for each entry. Zero by default.").optional(),
  stateDisturbance: formulasField(
    "The perturbation g that the simulation adds to ẋ: a formula over `t` and the states for each state. The law does not know it.",
  ).optional(),
  duration: z
    .number()
    .positive()
    .optional()
    .describe("The length of the run; by default 10 over the least `decayRate`."),
});

export type Fields = z.output<typeof request>;

const lawFormulas = z.strictObject({
  errorVariables: z.array(printedFormulas("The entries of one zᵢ.")).describe("The error variables zᵢ, by block."),
  drift: printedFormulas("The rate of zᵣ where u = 0 and w is constant."),
  inputMatrix: z.array(printedFormulas("A row.")).describe("∂żᵣ/∂u, m × m."),
});

const response = responseSchema(["states", "inputs", "errors", "finalState", "finalInput"], {
  slidingVariables: out.signal("s = z + σ at each instant, block after block."),
  integrals: out.signal("The controller's state σ at each instant."),
  initialInput: out.vector("The input at time 0."),
  tailError: z.number().describe("The largest magnitude of an entry of z₁ over the last fifth of the run."),
  peakSliding: out.vector("For each block, the largest magnitude of an entry of sᵢ, over all steps of the integrator."),
  tailSliding: out.vector("The same over the last half of the run."),
  sliding: z
    .array(z.boolean())
    .describe("For each block, whether `tailSliding` is within 3εᵢ. If not, ρᵢ is too small."),
  errorBound: z.number().describe("How far z₁ can have strayed from its unperturbed course, given `peakSliding`."),
});

export const result = z.strictObject({
  sizes: z.array(z.int()).describe("The sizes nᵢ of the blocks."),
  poles: out.spectrum("The poles of the error dynamics: −kᵢ, nᵢ times."),
  lawFormulas: lawFormulas.describe(
    "The law inputMatrix·u = −(drift + kᵣzᵣ + wᵣ), over `t`, the states and `w_0`, `w_1`, …, the entries of w = ρ tanh((z + σ)/ε) block after block. σ̇ᵢ = kᵢzᵢ − (the first nᵢ entries of zᵢ₊₁), from σ(0) = −z(0).",
  ),
  transform: out.matrix("For a `plant`: the orthogonal T for which Tx lists the blocks' states.").optional(),
  K: out.matrix("For a `plant`: the gain of u = −Kx, which is the law while nothing perturbs it.").optional(),
  response: response.describe("The perturbed closed loop at 501 even times. Its `errors` are z₁."),
});

export type Result = z.output<typeof result>;
export type Response = Result["response"];
