import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";
import { signalField } from "../../../contract/signal.ts";

const STANDARD = z.enum(["step", "impulse"]);

export const request = z.strictObject({
  plant: field.plant(),
  input: z
    .union([STANDARD, signalField("A signal, with each sample held until the next.")])
    .describe("A unit step or a unit impulse at t = 0, or a signal: rows of samples, or a formula for each input."),
  channel: z.int().min(0).default(0).describe("The input that a step or an impulse is applied to."),
  times: field
    .times(
      "The instants of the samples, evenly spaced or not; multiples of `dt` for a discrete plant. For a step or an impulse they are chosen from the plant by default.",
    )
    .optional(),
  initialState: field.vector("The state at t = 0, or for a signal at its first instant. Zero by default.").optional(),
});

const figure = (description: string) => z.number().optional().describe(description);

const stepInfo = z.strictObject({
  finalValue: figure("The value that the output tends to. Left out if there is none."),
  riseTime: figure("From first reaching 10% of the final value to first reaching 90%."),
  riseStart: figure("When it first reaches 10%."),
  settlingTime: out
    .extended(
      "When it last leaves a band of 2% about the final value; if that is zero, 2% of its peak. Infinite if it never settles.",
    )
    .optional(),
  overshootPercent: figure("How far it goes beyond the final value, in percent of that."),
  overshootTime: figure("When, if it does."),
  undershootPercent: figure("How far it goes to the other side of zero, in percent of the final value."),
  undershootTime: figure("When, if it does."),
});

export const result = responseSchema(["states", "outputs"], {
  stepInfo: z
    .array(stepInfo)
    .optional()
    .describe("For a step: the figures of each output from rest, whatever `times` and `initialState` are."),
});

export type Fields = z.output<typeof request>;
export type Result = z.output<typeof result>;
