import { z } from "zod";
import { field } from "../../../contract/index.ts";
import { byParameter, type Echo } from "./model.ts";

const MEANING = {
  bandwidth: "α, of the envelope exp(−α(t − τ)²).",
  arrival: "τ, the time of the envelope's peak.",
  frequency: "f, in cycles per unit of time.",
  amplitude: "β, the height of the envelope.",
  phase: "φ, of the carrier at τ, in radians.",
};

const givenEcho = z
  .strictObject({
    ...byParameter((name) => {
      const isSigned = name === "arrival" || name === "phase";
      return (isSigned ? z.number() : z.number().positive()).describe(MEANING[name]);
    }),
    standardErrors: z
      .strictObject(byParameter((name) => z.number().min(0).optional().describe(`Of the ${name}; 0 by default.`)))
      .optional()
      .describe("As in an earlier answer. Only a baseline's are used."),
  })
  .meta({ id: "GivenEcho", description: "An echo β·exp(−α(t − τ)²)·cos(2πf(t − τ) + φ), in the units of `dt`." });

const fitFields = {
  count: z.int().min(1).optional().describe("The number of echoes. By default all that stand out, up to 8."),
  initialEchoes: z.array(givenEcho).min(1).optional().describe("Echoes to start the fit from; they set the count."),
  knownFrequencies: field
    .vector("The frequency of each echo, in order of arrival, to be held fixed; they set the count.")
    .optional(),
};

export const request = z.strictObject({
  samples: field.vector("The record, with zero offset. Sample i is at `startTime` + i·`dt`."),
  dt: z.number().positive().describe("The sample period, in any unit of time: microseconds give MHz."),
  startTime: z.number().default(0).describe("The time of the first sample."),
  ...fitFields,
  baseline: z
    .strictObject({
      samples: field.vector("A record of the clean pipe, with the same `dt` and `startTime`.").optional(),
      ...fitFields,
      echoes: z.array(givenEcho).min(1).optional().describe("In place of `samples`: the echoes of an earlier answer."),
    })
    .optional()
    .describe("The clean pipe, to compare with."),
  minStandardErrors: z.number().min(0).default(3).describe("A change counts only beyond this many standard errors."),
  minChange: z
    .number()
    .min(0)
    .default(0.02)
    .describe("A change counts only beyond this share of the baseline's α, 1/√α, f, β, or of 1 rad."),
});

const measuredEcho = z
  .strictObject({
    ...byParameter((name) => z.number().describe(MEANING[name])),
    standardErrors: z
      .strictObject(byParameter((name) => z.number().describe(`Of the ${name}.`)))
      .describe("One standard deviation of each parameter under white noise; 0 for a known frequency."),
  })
  .meta({ id: "Echo", description: "An echo, with α, f, β > 0 and φ in (−π, π]." });

const fittedRecord = z.strictObject({
  echoes: z.array(measuredEcho).describe("In order of arrival."),
  noiseLevel: z.number().describe("The standard deviation of the noise, √(RSS/(N − P)) for P free parameters."),
  explained: z.number().describe("The share of the record's energy that the echoes explain."),
});

const change = z.strictObject({
  change: z.number().describe("Now minus clean; a phase is wrapped to (−π, π]."),
  standardError: z.number().describe("The root sum of squares of the two standard errors."),
  trend: z.enum(["up", "down", "same"]).describe("`same` unless the change passes both thresholds."),
});

const comparison = z.strictObject({
  changes: z
    .strictObject(byParameter((name) => change.describe(`Of the ${name}.`)))
    .describe("With a baseline: how the strongest echo differs from the clean pipe's."),
  signature: z.int().describe("How many of the five trends are those of fouling: α, f and β down, τ and φ up."),
  verdict: z
    .enum(["clean", "fouled", "changed"])
    .describe("`fouled` if the amplitude is down; `clean` if this record can show no change at all."),
});

export const result = z.strictObject({
  ...fittedRecord.shape,
  baseline: fittedRecord
    .partial({ noiseLevel: true, explained: true })
    .optional()
    .describe("The clean pipe's echoes, and the figures of their fit if they were fitted."),
  ...comparison.partial().shape,
});

export type Fields = z.output<typeof request>;
export type Result = z.output<typeof result>;
export type MeasuredEcho = z.output<typeof measuredEcho>;
export type FittedRecord = z.output<typeof fittedRecord>;
export type Comparison = z.output<typeof comparison>;
export type Thresholds = Pick<Fields, "minStandardErrors" | "minChange">;

/** A record to be fitted, in the request's units. */
export interface Recording {
  /** Of its samples. */
  readonly pointer: string;
  readonly samples: number[];
  readonly dt: number;
  readonly startTime: number;
  readonly count?: number;
  readonly initialEchoes?: Echo[];
  readonly knownFrequencies?: number[];
}

export interface Request {
  readonly recording: Recording;
  readonly baseline?: Recording | { readonly echoes: MeasuredEcho[] };
  readonly thresholds: Thresholds;
}
