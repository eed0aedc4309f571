// The fields of a request that ask for a decoupling.
import { z } from "zod";
import type { Decoupling } from "../../control/decoupling/gain.ts";
import type { DecouplingOptions } from "../../control/decoupling/structure.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { range } from "../../linalg/index.ts";
import { badField } from "../../numerics/refusal.ts";
import * as field from "../field.ts";
import { indicesOf } from "../shape.ts";

export const decouplingFields = z.strictObject({
  rowPoles: field
    .spectra(
      "For decoupled references: the poles of each row, in the order of `controlled`. They may repeat. `poleCounts` of `feedback/decoupling` tells how many.",
    )
    .optional(),
  coupledRow: z
    .int()
    .min(0)
    .optional()
    .describe("The row that takes all the cross-coupling, where one must. By default the first that can."),
  keepZeros: field
    .complexVector("Stable zeros that a decoupling shall not cancel. Each picks the nearest zero, with its conjugate.")
    .optional(),
});

export const scalingField = z
  .enum(["steady-state", "monic"])
  .optional()
  .describe(
    "How a decoupled loop is scaled: to the steady-state gain I (the default), or, if it is diagonal, to monic numerators, which admits poles at s = 0 or z = 1.",
  );

export const squareOutputsField = field
  .indices("The m outputs that follow r, in the order of its entries. By default all.")
  .optional();

/** The controlled outputs, of which there must be as many as inputs. */
export function readSquareOutputs(given: readonly number[] | undefined, plant: Plant): number[] {
  const { m, p } = sizesOf(plant);
  const controlled = given ? [...given] : range(p);
  if (controlled.length === m) return indicesOf(controlled, "/controlled", p);
  const detail = `must list as many outputs as there are inputs, ${m}${p < m ? `, but the plant has only ${p}: use fewer inputs` : ""}`;
  throw badField("/controlled", detail, "not-square", { inputs: m, outputs: controlled.length });
}

type Fields = z.output<typeof decouplingFields> & { readonly scaling?: Decoupling["scaling"] };

/** A decoupling, whose poles may be left open. */
export function readDecoupling(
  { coupledRow, keepZeros = [], scaling = "steady-state" }: Fields,
  controlled: readonly number[],
  pointer: string,
): DecouplingOptions & Pick<Decoupling, "scaling"> {
  return { pointer, controlled, coupledRow, keepZeros, scaling };
}
