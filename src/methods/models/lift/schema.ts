import { z } from "zod";
import { field, out, readPlant, shaped, withinLimit } from "../../../contract/index.ts";
import { patternFields, periodField, readPattern, readTickedPlant } from "../../../contract/periodic/pattern.ts";
import type { Pattern } from "../../../control/periodic/sampling.ts";
import type { Step } from "../../../control/periodic/system.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { sum } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";

export const request = z.strictObject({
  periodicPlant: z
    .array(
      z.strictObject({
        A: field.matrix("The state matrix of this step, n × n."),
        B: field.matrix("Its input matrix, n × m."),
        C: field.matrix("Its output matrix, p × n."),
        D: field.matrix("Its feedthrough, p × m. Zero by default.").optional(),
      }),
    )
    .min(1)
    .optional()
    .describe("The h steps of a periodic system. Send these, or `plant` and its pattern."),
  plant: field.plant("A plant with D = 0, whose outputs are read and inputs updated by the pattern.").optional(),
  ...patternFields,
  dt: patternFields.dt.describe("The tick, in seconds. A discrete plant brings its own; 1 for `periodicPlant`."),
});

type Fields = z.output<typeof request>;

/** `numbers` counts those of the lifted plant. */
export const limits = { states: 200, period: 500, numbers: 2_000_000 };

export interface Periodic {
  readonly steps: Step[];
  readonly dt: number;
}

export interface Patterned extends Pattern {
  /** As it was sent: a continuous one is not yet sampled. */
  readonly plant: Plant;
}

export type Request = Periodic | Patterned;

function readPeriodic(given: NonNullable<Fields["periodicPlant"]>, fields: Fields, most: typeof limits): Periodic {
  const stray = (["plant", "outputEvery", "inputEvery"] as const).find((name) => fields[name]);
  if (stray) throw badField(`/${stray}`, "cannot stand beside periodicPlant: send one form of the system");
  const h = given.length;
  withinLimit(h, most.period, "/periodicPlant", "steps");
  const { n, m, p } = sizesOf(readPlant(given[0], most, { pointer: "/periodicPlant/0" }));
  withinLimit((n + h * m) * (n + h * p), most.numbers, "", "numbers in its answer");
  const steps = given.map((step, k) => {
    const pointer = `/periodicPlant/${k}`;
    shaped(step.A, `${pointer}/A`, { rows: n, cols: n });
    shaped(step.B, `${pointer}/B`, { rows: n, cols: m });
    shaped(step.C, `${pointer}/C`, { rows: p, cols: n });
    return readPlant(step, most, { pointer });
  });
  return { steps, dt: fields.dt ?? 1 };
}

export function prepare(fields: Fields, most: typeof limits): Request {
  if (fields.periodicPlant) return readPeriodic(fields.periodicPlant, fields, most);
  if (!fields.plant) throw badField("/plant", "is required, unless periodicPlant is sent");
  const { plant, dt } = readTickedPlant(fields.plant, fields.dt, most);
  const { n, m, p } = sizesOf(plant);
  const { gates } = readPattern(fields, { m, p, dt }, most);
  const order = n + m - sum(gates[0].inputs);
  const [updates, samples] = [gates.map(({ inputs }) => sum(inputs)), gates.map(({ outputs }) => sum(outputs))];
  withinLimit((order + sum(updates)) * (order + sum(samples)), most.numbers, "", "numbers in its answer");
  return { plant, dt, gates };
}

export const result = z.strictObject({
  period: periodField,
  lifted: out.plant(
    "The plant that takes one period in a step. Its signals stack by step, then channel. With a pattern they are the samples that are read and the updates that are made, and the state is x followed by the held inputs that step 0 does not update.",
  ),
  multipliers: out.spectrum("The eigenvalues of its A."),
  stable: z.boolean().describe("Whether their largest modulus is below 1 − 1e-9."),
  stabilizable: z.boolean().describe("Whether the inputs move every mode that is not stable."),
  detectable: z.boolean().describe("Whether the outputs see every mode that is not stable."),
  h2Norm: out.extended("The lifted H2 norm over √h; infinite unless the system is stable."),
});

export type Result = z.output<typeof result>;
