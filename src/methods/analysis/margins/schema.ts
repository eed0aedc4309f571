import { z } from "zod";
import { out } from "../../../contract/index.ts";

const crossing = z.strictObject({
  type: z.enum(["gain", "phase"]).describe("`gain`: |L| = 1. `phase`: L is real and negative."),
  frequency: out.extended("In rad/s. It is infinite for the negative feedthrough of a continuous loop."),
  loop: z.int().describe("The index of the loop."),
  gainMargin: z.number().optional().describe("At a phase crossing: 1/|L|."),
  phaseMarginDegrees: z.number().optional().describe("At a gain crossing: the phase of −L, above −180 and up to 180."),
  delayMargin: out.extended("At a gain crossing: the least delay that turns L to −1.").optional(),
});

const loopMargins = z.strictObject({
  gainMargin: out.extended(
    "The factor on the gain that puts a pole on the stability boundary; of several, the ratio nearest 1.",
  ),
  phaseCrossover: out
    .extended("The frequency of that margin, in rad/s. Left out if the margin is infinite.")
    .optional(),
  phaseMarginDegrees: out.extended("The phase lag that does the same; of several, the least in magnitude."),
  gainCrossover: z
    .number()
    .optional()
    .describe("The frequency of that margin, in rad/s. Left out if the margin is infinite."),
  delayMargin: out.extended("The least delay that does the same, in units of time for a discrete loop too."),
  crossings: z.array(crossing).describe("Every crossing, by rising frequency."),
});

export const result = loopMargins.extend({
  closedLoopStable: z
    .boolean()
    .describe("Whether the loop is stable under unit negative feedback, hidden modes included."),
  loops: z
    .array(loopMargins)
    .optional()
    .describe(
      "With several inputs: each loop, broken at its input with the others closed. The fields above are then the worst of all loops.",
    ),
});

export type Crossing = z.output<typeof crossing>;
export type LoopMargins = z.output<typeof loopMargins>;
export type Margins = z.output<typeof result>;
