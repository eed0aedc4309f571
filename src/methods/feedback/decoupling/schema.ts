import { z } from "zod";
import { closedLoopResult } from "../../../contract/decoupling/law.ts";
import {
  decouplingFields,
  readDecoupling,
  readSquareOutputs,
  scalingField,
  squareOutputsField,
} from "../../../contract/decoupling/spec.ts";
import { field, out, readPlant } from "../../../contract/index.ts";

export const limits = { states: 200 };

export const request = z.strictObject({
  plant: field.plant("The plant: strictly proper and controllable."),
  dt: field.samplePeriod,
  controlled: squareOutputsField,
  ...decouplingFields.shape,
  scaling: scalingField,
});

export const result = z.strictObject({
  relativeDegrees: out.indices("δᵢ of each row."),
  zeros: out.spectrum("The invariant zeros from the inputs to the controlled outputs."),
  cancelledZeros: out.spectrum(
    "The zeros that become poles of the loop. The others are kept: those on or beyond the stability boundary, and `keepZeros`.",
  ),
  decouplable: z
    .boolean()
    .describe("Whether D*, with the rows cᵢA^(δᵢ−1)B, is regular: some feedback then decouples, stability aside."),
  verdict: z
    .enum(["diagonal", "coupled-row", "several-coupled-rows"])
    .describe(
      "How far a feedback that cancels no kept zero can decouple. With several coupled rows there is no design.",
    ),
  coupledRowCandidates: out.indices("The rows that can take all the coupling, rising; none for another verdict."),
  coupledRow: z.int().optional().describe("For the verdict `coupled-row`: the row that takes it."),
  poleCounts: out.indices("How many poles each row takes; left out for several coupled rows.").optional(),
  K: out.matrix("With `rowPoles`: the gain in u = −Kx + Mr, m × n.").optional(),
  M: out.matrix("With `rowPoles`: the gain of the reference, m × m.").optional(),
  poles: out.spectrum("With `rowPoles`: the n eigenvalues of A − BK.").optional(),
  stable: z.boolean().optional().describe("With `rowPoles`: whether all of them are stable."),
  closedLoop: closedLoopResult.optional(),
});

export function prepare(fields: z.output<typeof request>, { states }: typeof limits) {
  const plant = readPlant(fields.plant, { states }, { strictlyProper: true, dt: fields.dt });
  const options = readDecoupling(fields, readSquareOutputs(fields.controlled, plant), "");
  return { plant, options, wish: fields.rowPoles && { ...options, rowPoles: fields.rowPoles } };
}

export type Request = ReturnType<typeof prepare>;
export type Result = z.output<typeof result>;
