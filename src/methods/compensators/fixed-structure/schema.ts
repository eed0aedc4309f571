import { z } from "zod";
import { field, out } from "../../../contract/index.ts";

const pattern = z
  .enum(["diagonal", "full"])
  .default("diagonal")
  .describe("Which entries of the gains are tuned: one loop for each output, or all.");

export const structure = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("pi").describe("K = kp + ki/s, for a square plant."), pattern }),
  z.strictObject({
    type: z.literal("pid").describe("K = kp + ki/s + kd·s/(τs + 1), for a square plant."),
    filterTime: z.number().positive().describe("τ, which is not tuned."),
    pattern,
  }),
  z.strictObject({
    type: z.literal("custom").describe("K = C(sI − A)⁻¹B + D, with all of B and D tuned."),
    A: field.matrix("The controller's state matrix; empty for a static gain."),
    C: field.matrix("The controller's output matrix, with m rows."),
  }),
]);

export const bilinear = z.strictObject({
  N: z.array(field.matrix("Nᵢ, n × n.")).describe("One matrix for each input, in ẋ = Ax + Bu + Σ uᵢNᵢx."),
  input: field.vector("The constant u at whose steady state the plant works."),
});

const GAINS = {
  kp: "Of a PI or PID: the proportional gain, m × m.",
  ki: "Of a PI or PID: the integral gain, m × m.",
  kd: "Of a PID: the derivative gain, m × m.",
  B: "Of a custom structure: the controller's input matrix, with p columns.",
  D: "Of a custom structure: the controller's feedthrough, m × p.",
};

export type GainName = keyof typeof GAINS;

const gainsOf = <T extends z.ZodType>(matrix: (description: string) => T) =>
  z.strictObject({
    kp: matrix(GAINS.kp).optional(),
    ki: matrix(GAINS.ki).optional(),
    kd: matrix(GAINS.kd).optional(),
    B: matrix(GAINS.B).optional(),
    D: matrix(GAINS.D).optional(),
  });

export const givenGains = gainsOf(field.matrix);

export const request = z.strictObject({
  plant: field.plant("Continuous and strictly proper, under u = K(s)(r − y)."),
  structure: structure.describe("The form of the controller."),
  referenceLoop: z
    .strictObject({
      plant: field.plant("With `gains`: the plant of a nominal loop of the same structure.").optional(),
      gains: givenGains.describe("The gains of the nominal loop.").optional(),
      bilinear: bilinear.describe("The bilinear terms of the nominal plant, and its operating point.").optional(),
      closedLoop: field.plant("In place of a nominal loop: Φm itself, p × p and strictly proper.").optional(),
    })
    .describe("The stable loop Φm, from r to y, that the tuned loop Φ is to behave like."),
  criterion: z
    .enum(["h2", "lq"])
    .default("h2")
    .describe("The least ‖Φ − Φm‖₂, or least squares on the coefficients of the open loops' difference."),
  maxHinfNorm: z.number().positive().optional().describe("A bound on the peak gain ‖Φ‖∞."),
  decayRate: z
    .number()
    .min(0)
    .optional()
    .describe(
      "With `h2`: every pole has Re s ≤ −decayRate. By default a tenth of the least of the reference's decay rate and the moduli of the plant's nonzero poles.",
    ),
  bilinear: bilinear.describe("The bilinear terms of a state-space plant, and its operating point.").optional(),
  seed: field.seed,
});

export const result = z.strictObject({
  gains: gainsOf(out.matrix).describe("The tuned gains."),
  controller: out.plant("From r − y to u."),
  poles: out.spectrum("Of the loop: as many as plant and controller have states."),
  h2Error: z.number().describe("‖Φ − Φm‖₂, not squared."),
  hinfNorm: z.number().describe("‖Φ‖∞."),
  lqResidual: z
    .number()
    .optional()
    .describe("‖Lx − N‖/‖N‖: what these gains leave of the `lq` criterion. Left out for a plant too large for `lq`."),
  adaptability: z
    .enum(["complete", "partial", "weak"])
    .describe("The reference can be matched exactly; there is a unique best fit; or the gains are not determined."),
  decayRate: z.number().optional().describe("With `h2`: the decay rate that was demanded."),
  linearized: out.plant("Of a bilinear plant: the linear one at its operating point.").optional(),
});

export type Result = z.output<typeof result>;
export type Gains = Result["gains"];
