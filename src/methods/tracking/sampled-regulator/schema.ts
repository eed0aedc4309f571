import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";

export const request = z.strictObject({
  plant: field.plant("Continuous, with D = 0 and as many outputs as inputs."),
  S: field.matrix(
    "The generator ẇ = Sw of the references and disturbances, with its eigenvalues on the imaginary axis.",
  ),
  P: field
    .matrix("How w disturbs the state: ẋ = Ax + Bu + Pw. Zero by default; it needs a state-space plant.")
    .optional(),
  R: field.matrix("The reference Rw, so that the error is e = Cx − Rw. Zero by default.").optional(),
  form: z
    .enum(["ripple-free", "discrete", "continuous"])
    .default("ripple-free")
    .describe("A hold that continues the generator's signals between samples, a zero-order hold, or no sampling."),
  dt: z
    .number()
    .positive()
    .optional()
    .describe("The sample period T. The sampled forms need it, and the continuous one ignores it."),
  law: z.enum(["sliding", "linear"]).default("sliding").describe("How the estimated state is fed back."),
  surface: field.matrix("The sliding surface Σx = 0, m × n. By default an LQ problem sets it.").optional(),
  slidingPoles: field.spectrum("In place of `surface`: the n − m poles of the motion on it.").optional(),
  feedbackPoles: field
    .spectrum("For the linear law: the n poles of the state feedback. By default LQ ones.")
    .optional(),
  observerPoles: field
    .spectrum(
      "The n + mq poles of the observer; by default LQ ones. In the sampled forms all poles are in the z-plane.",
    )
    .optional(),
  decayRate: z
    .number()
    .min(0)
    .default(0)
    .describe("Every pole that is left to a default decays at least this fast, in 1/s."),
  reachingRate: z
    .number()
    .positive()
    .optional()
    .describe("For the continuous sliding law: the κ of σ̇ = −κσ. By default 1 + `decayRate`."),
  actual: z
    .strictObject({
      plant: field.plant("Continuous, with D = 0 and the same inputs and outputs. Its order may differ."),
      P: field.matrix("How w disturbs its state. The design's `P` by default.").optional(),
    })
    .optional()
    .describe("Another plant, to try the finished controller on."),
  duration: z.number().positive().optional().describe("Simulate this long, on `actual` if that is given."),
  initialGeneratorState: field.vector("w(0), which a simulated run needs.").optional(),
  initialState: field.vector("x(0) of that run. Zero by default; the controller starts at zero.").optional(),
});

export type Fields = z.output<typeof request>;

/** `states` counts those of the controller, n + mq; `numbers`, those of the simulated errors. */
export const limits = { states: 150, generatorStates: 40, points: 100_000, numbers: 2_000_000 };

const poles = out.spectrum("The poles of the loop.");
const achievedDecayRate = out.extended("The rate of its slowest mode in 1/s; negative if that grows.");
const sampleError = "The norm of E(0), where the steady error is e(kT + θ) = E(θ)w(kT).";
const ripple = "The largest norm of E(θ) at 65 even instants of the period.";

export const result = z.strictObject({
  steadyState: out.matrix("Π of the continuous steady state x = Πw."),
  steadyInput: out.matrix("Γ of its input u = Γw."),
  internalModelOrder: z.int().describe("The degree q of the minimal polynomial of S."),
  internalModelA: out.matrix("Φ: a copy of the generator for each input, mq × mq."),
  internalModelC: out.matrix("H, which gives the steady input from that model's state ξ₂."),
  K: out.matrix("The feedback of the estimated state ξ₁, m × n."),
  stateObserverGain: out.matrix("G₁, which corrects ξ₁, n × m."),
  modelObserverGain: out.matrix("G₂, which corrects ξ₂, mq × m."),
  observerPoles: out.spectrum("The poles of the observer."),
  surface: out.matrix("For the sliding law: Σ, scaled so that Σb = I.").optional(),
  slidingPoles: out.spectrum("For the sliding law: the poles of the motion on the surface.").optional(),
  sampled: out.plant("For the sampled forms: the plant (a, b, C) under a zero-order hold.").optional(),
  controller: out.plant(
    "From e to u, with the state (ξ₁, ξ₂). In the ripple-free form it gives u(kT), which the hold must continue as u(kT + θ) = u(kT) + H(e^(Φθ) − I)ξ₂.",
  ),
  poles,
  achievedDecayRate,
  sampleError: z.number().describe(sampleError),
  ripple: z.number().describe(ripple),
  actual: z
    .strictObject({
      stable: z.boolean().describe("Whether the loop is stable."),
      poles,
      achievedDecayRate,
      sampleError: out.extended(`If it is stable. ${sampleError}`).optional(),
      ripple: out.extended(`If it is stable. ${ripple}`).optional(),
    })
    .optional()
    .describe("The controller's loop around the `actual` plant."),
  response: responseSchema(["errors", "peakError"], {
    tailError: z.number().describe("The largest magnitude of any error over the last tenth of the run."),
  })
    .optional()
    .describe("With `duration`: the run, at 8 instants of each period, or at 401 in the continuous form."),
});

export type Result = z.output<typeof result>;
