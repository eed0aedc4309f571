import { z } from "zod";
import { field, out } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";
import { signalField } from "../../../contract/signal.ts";
import { gainsResult } from "../../../contract/tracker/gains.ts";
import { problemFields, runFields } from "../../../contract/tracker/request.ts";

export const request = z.strictObject({
  ...problemFields("The weight of y − r, p × p and positive semidefinite. 1e4 by default."),
  reference: signalField("r, the same in every trial."),
  inputReference: signalField("u*, the input that costs nothing. Zero by default.").optional(),
  stateDisturbance: signalField("d in x⁺ = Ax + Bu + d: the same in every trial, and unknown to the law.").optional(),
  outputDisturbance: signalField("s in y = Cx + Du + s, likewise.").optional(),
  ...runFields,
  trials: z.int().min(1).default(10).describe("How often the run is repeated."),
  law: z
    .enum(["error-compensation", "norm-optimal"])
    .default("error-compensation")
    .describe("Take each trial's error off the reference, or change the input by the least-cost correction."),
  inputLimits: z
    .strictObject({ min: field.vector("The least value of each input."), max: field.vector("The largest.") })
    .optional()
    .describe("An input outside them is replaced by the one inside that costs least."),
  actual: z
    .strictObject({ plant: field.plant("With the model's sizes, state coordinates and delay.") })
    .optional()
    .describe("The plant that the trials run on, in place of the model."),
  compensation: signalField("c of the first trial, as an earlier answer gave it. Zero by default.").optional(),
  tolerance: z.number().min(0).default(1e-6).describe("The error, relative to r, that counts as converged."),
});

export type Fields = z.output<typeof request>;

export const result = z.strictObject({
  verdict: z
    .enum(["converged", "improved", "not-improved"])
    .describe("Whether the last error is within the tolerance, or else below the first."),
  ...gainsResult.shape,
  advance: z.int().describe("a in u(k) = −Kx + E·(r − c)(k + a) + F_u·u*(k)."),
  trialErrors: out.vector("The root mean square of ‖y − r‖ over k ≥ a, for each trial that was run."),
  compensation: out.signal("Error compensation: c after the last trial, for the next one.").optional(),
  asymptoticRate: z
    .number()
    .optional()
    .describe("Error compensation without limits converges in the end, by this factor a trial, if it is below 1."),
  contraction: z
    .number()
    .optional()
    .describe("The most that a trial without limits multiplies the error by. Given if (N − a)·p ≤ 1000."),
  response: responseSchema(["states", "inputs", "outputs"], {
    inputRange: z
      .strictObject({ min: out.vector("The least value of each input."), max: out.vector("The largest.") })
      .describe("The inputs' range over the trial."),
  }).describe("The last trial."),
});

export type Result = z.output<typeof result>;
