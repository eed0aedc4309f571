// The fields by which a request says where added zeros go.
import { z } from "zod";
import { unstableValues } from "../control/stability.ts";
import type { Complex } from "../linalg/index.ts";
import { badField } from "../numerics/refusal.ts";
import * as field from "./field.ts";

export const zeroPlacementFields = {
  zeros: field.spectrum("Where the new zeros go. A wrong number of them is refused with the right one.").optional(),
  decayRate: z
    .number()
    .min(0)
    .default(0)
    .describe("Without `zeros` an LQR places them, at Re s ≤ −rate (discrete: |z| ≤ e^(−rate·dt))."),
};

/** Wanted zeros must be stable, and as fast as a `decayRate` beside them says. */
export function requireStableWish(zeros: readonly Complex[], decayRate: number, dt: number): void {
  const unstable = zeros.findIndex((zero) => unstableValues([zero], dt).length > 0);
  if (unstable >= 0) {
    const region = dt > 0 ? "inside the unit circle" : "in the open left half plane";
    throw badField(`/zeros/${unstable}`, `must lie ${region} for the plant to be minimum phase`, "unstable-design");
  }
  if (zeros.some((zero) => decayOf(zero, dt) < decayRate)) {
    throw badField("/decayRate", "is faster than one of the zeros that are asked for: send one of the two fields");
  }
}

/** The rate at which a mode with this pole dies away. */
export function decayOf({ re, im }: Complex, dt: number): number {
  return dt > 0 ? -Math.log(Math.hypot(re, im)) / dt : -re;
}
