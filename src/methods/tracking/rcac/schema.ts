import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";
import { signalField } from "../../../contract/signal.ts";

export const request = z.strictObject({
  plant: field.plant("Discrete, with D = 0."),
  dt: field.samplePeriod,
  disturbance: signalField("w. Zero by default.").optional(),
  disturbanceToState: field
    .matrix("D₁ in x⁺ = Ax + Bu + D₁w, sampled with the plant. By default B, or zero if only D₂ is given.")
    .optional(),
  disturbanceToOutput: field.matrix("D₂ in the output Cx + D₂w. Zero by default.").optional(),
  reference: signalField("r. Zero by default.").optional(),
  referenceModel: field
    .plant("From r to the output that is to be followed, started at rest. Without it, r itself is followed.")
    .optional(),
  controllerInput: z
    .enum(["error", "output-and-reference"])
    .default("error")
    .describe("What the controller reads: the error z, or the output above r."),
  lagCount: z
    .int()
    .min(1)
    .optional()
    .describe("The controller's lags: leave room for two poles a tone and one for a step. n + 4 by default."),
  update: z
    .enum(["cumulative", "instantaneous"])
    .default("cumulative")
    .describe("Minimize the cost of all samples so far, or of the last one."),
  initialCovariance: z
    .number()
    .positive()
    .default(1)
    .describe("β of the cumulative update: a larger one adapts faster."),
  changePenalty: z
    .number()
    .positive()
    .default(1)
    .describe("μ of the instantaneous update: the weight on a change of the coefficients."),
  inputPenalty: z.number().min(0).default(0).describe("η₀ in the input weight η = η₀ + η₁‖z‖². Size it by ‖H‖²."),
  inputPenaltySlope: z.number().min(0).default(0).describe("η₁."),
  markovParameter: field.matrix("An estimate of H, p × m, used in place of the plant's.").optional(),
  initialState: field.vector("Zero by default.").optional(),
  steps: z.int().min(1).optional().describe("The number of samples: by default the signals' rows, or 1000."),
  divergenceLimit: z
    .number()
    .positive()
    .max(1e100)
    .default(1e6)
    .describe("The run ends at the first sample where an entry of u or z is larger."),
});

export type Fields = z.output<typeof request>;

export const result = z.strictObject({
  verdict: z
    .enum(["stable", "unstable", "diverged"])
    .describe("`diverged` if the limit ended the run; else whether the last controller, frozen, stabilizes the plant."),
  M: z.array(out.matrix("m × m")).describe("M₁, M₂, … of u(k) = ΣMᵢu(k − i) + ΣNᵢy(k − i), at the last sample."),
  N: z.array(out.matrix("m × the length of y")).describe("N₁, N₂, …"),
  controller: out.plant("That controller, from y to u, sign included."),
  controllerPoles: out.spectrum("Its poles."),
  poles: out.spectrum("The poles of the plant under that controller."),
  spectralRadius: z.number().describe("Their largest modulus."),
  response: responseSchema(["inputs", "errors", "states", "peakInputs", "peakErrors"], {
    tailRmsError: z.number().describe("The root mean square of ‖z‖ over the last tenth of the samples."),
    tailRmsInput: z.number().describe("The same of u."),
    tailRmsDrive: z
      .number()
      .describe("The same of z projected on the range of H: the part that drives the adaptation."),
    coefficientChange: z
      .number()
      .describe("The change of the coefficients over those samples, relative to their size."),
  }).describe("The adaptive run."),
  relativeDegree: z.int().describe("d, the index of the plant's first Markov parameter that is not zero."),
  markovParameter: out.matrix("The H that was used."),
  subspaceZeros: out.spectrum("The zeros of the plant squared by that H."),
});

export type Result = z.output<typeof result>;
