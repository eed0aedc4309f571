import { z } from "zod";
import { observerGainsResult } from "../../../contract/compensator/observer-spec.ts";
import { noiseSpec, observerSpec } from "../../../contract/compensator/specs.ts";
import { field, out } from "../../../contract/index.ts";

export const observer = observerSpec.omit({ estimate: true }).extend({
  noise: noiseSpec
    .extend({ N: field.matrix("E[wvᵀ], which correlates the two noises. Not with `direct`.").optional() })
    .describe("The noises for which the observer is the Kalman predictor. The direct outputs have none.")
    .optional(),
});

export const request = z.strictObject({
  plant: field.plant("Discrete, with at least as many inputs as outputs. D may be nonzero."),
  dt: field.samplePeriod,
  poles: z
    .union([z.number(), field.spectra("For each loop, `poleCount` poles.")])
    .optional()
    .describe(
      "One real number for all poles of all loops (0 is deadbeat), or a list for each loop. Without it the answer is the structure alone.",
    ),
  signal: field
    .polynomial(
      "ψ, the characteristic polynomial of the references and disturbances, of degree q: z − 1 for steps (the default), its square for ramps, z² − 2cos(ω·dt)z + 1 for a sine; multiply them to combine.",
    )
    .optional(),
  cancelRadius: z
    .number()
    .min(0)
    .max(1)
    .default(1)
    .describe("Zeros of smaller modulus are cancelled and become hidden poles; the others are kept in the loops."),
  hiddenPoles: field
    .spectrum(
      "`freePoleCount` poles for the motion that the spare inputs control and y never shows. By default an LQR.",
    )
    .optional(),
  observer: observer.describe("The observer of the state. Without one, the state is measured.").optional(),
  errorFrom: z
    .enum(["measured", "filtered"])
    .default("measured")
    .describe("The error that the loops act on: r − y, or with an observer r − Cx̂ − Du."),
});

const loop = z.strictObject({
  zeros: out.spectrum("The kept zeros that this output must carry if it is to move alone."),
  delay: z.int().describe("The fewest samples before it can do so."),
  poleCount: z.int().describe("The number of this loop's poles: that of its zeros, plus `delay`, plus q."),
  N: out.polynomial("nᵢ, monic: the numerator of the decoupled loop nᵢ/dᵢ.").optional(),
  D: out.polynomial("dᵢ, monic. It need not be stable.").optional(),
  errorNumerator: out.polynomial("n2ᵢ, with q coefficients: the loop is closed by n2ᵢ/ψ on its error.").optional(),
  num: out.polynomial("nᵢ·n2ᵢ, padded to the length of `den`: yᵢ = (num/den)·rᵢ.").optional(),
  den: out.polynomial("δᵢ = ψ·dᵢ + nᵢ·n2ᵢ, monic, whose roots are the loop's poles.").optional(),
});

export const result = z.strictObject({
  zeros: out.spectrum("The plant's invariant zeros."),
  cancelledZeros: out.spectrum("Those of them that are cancelled."),
  loops: z.array(loop).describe("One for each output. The polynomials come with `poles`."),
  freePoleCount: z.int().describe("The number of hidden poles that the spare inputs can place."),
  precompensatorOrder: z.int().describe("The states that decoupling adds; 0 where static feedback will do."),
  rankTolerance: z
    .number()
    .describe("The fraction of the balanced system matrix's norm below which the structure takes a coupling for zero."),
  controller: out.plant("From [r; y] to u, or without an observer from [r; y; x].").optional(),
  order: z.int().optional().describe("The controller's order: pq, plus the precompensator's and the observer's."),
  poles: out
    .spectrum("Of the closed loop, in turn: the loops', the cancelled zeros, the hidden ones, the observer's.")
    .optional(),
  offset: out
    .matrix(
      "The steady-state y per unit of a constant disturbance that is added to u unknown to the controller, p × m.",
    )
    .optional(),
  ...observerGainsResult.shape,
});

export type Result = z.output<typeof result>;
