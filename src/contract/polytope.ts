// Lists of vertices in a request, and what the LMI designs on them report.
import { z } from "zod";
import type { Vertex } from "../control/polytope.ts";
import { LEAST_MARGIN } from "../lmi/index.ts";
import { badField } from "../numerics/refusal.ts";
import { atMost, below, type Check } from "./checks.ts";
import * as field from "./field.ts";
import { readPlant } from "./plant.ts";

export const verticesField = (description: string) =>
  z.array(field.plant("A continuous pair `{A, B}`.")).min(1).describe(description);

/** Continuous pairs of one size. They must share their state, so transfer matrices are not taken. */
export function readVertices(given: field.GivenPlant[], pointer: string, limits: { states: number }): Vertex[] {
  const vertices = given.map((plant, i) => {
    const foreign = (["E", "num"] as const).find((name) => plant[name]);
    if (foreign)
      throw badField(`${pointer}/${i}/${foreign}`, "is not taken here: send A and B, in states that all entries share");
    return readPlant(plant, limits, { pointer: `${pointer}/${i}`, time: "continuous", outputsOptional: true });
  });
  const { rows, cols } = vertices[0].B;
  const odd = vertices.findIndex(({ B }) => B.rows !== rows || B.cols !== cols);
  if (odd >= 0) throw badField(`${pointer}/${odd}`, `must have ${rows} states and ${cols} inputs, like the first`);
  return vertices.map(({ A, B }) => ({ A, B }));
}

export const marginVerdictFields = {
  verdict: z
    .enum(["feasible", "inconclusive"])
    .describe("`inconclusive`: these sufficient conditions have no solution, and no gain is returned."),
  margin: z.number().describe("The largest margin of the scaled inequalities. A design needs 1e-7."),
};

/** The certificate of an `inconclusive` verdict. */
export const inconclusiveCheck = (margin: number): Check => below("margin-under-threshold", margin, LEAST_MARGIN);

/** The figures in a result against the same, recomputed. Eigenvalues of a repeated pole keep half their digits. */
export function figuresCheck(
  pairs: readonly (readonly [listed: number | undefined, found: number, scale?: number])[],
): Check {
  const gaps = pairs.map(([listed = Number.NaN, found, scale = 0]) => {
    return listed === found ? 0 : Math.abs(listed - found) / Math.max(Math.abs(found), scale);
  });
  return atMost("figures-as-listed", Math.max(...gaps), 1e-5);
}
