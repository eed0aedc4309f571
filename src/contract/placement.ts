// The certificate and the warnings of a pole placement.
import { placementError } from "../control/place.ts";
import { describeValues } from "../control/spectrum.ts";
import { unstableValues } from "../control/stability.ts";
import type { Complex, Matrix } from "../linalg/index.ts";
import { atMost, type Check, stableCheck } from "./checks.ts";
import { reportedPolesCheck } from "./loop.ts";
import type { Context } from "./method.ts";
import { independentEigenvalues } from "./second-opinion.ts";

/**
 * Rounding the gain alone can move the poles by any amount, so this limit is a promise and no rounding bound: each
 * pole is within a hundredth of the one wanted, or there is no answer.
 */
export const LARGEST_ERROR = 1e-2;
/** An error above this is told in a warning. */
const NOTICEABLE_ERROR = 1e-6;

/** Poles that are meant to be stable: not those, such as e^(jω), that only their own rounding puts inside. */
const areStable = (poles: readonly Complex[], dt: number) => unstableValues(poles, dt, dt > 0 ? 1e-12 : 0).length === 0;

/** The loop F has the `wanted` poles, and the `reported` ones; and it is stable if the wanted ones are. */
export function placementChecks(
  F: Matrix,
  wanted: readonly Complex[],
  reported: readonly Complex[],
  dt: number,
): Check[] {
  const found = independentEigenvalues(F);
  return [
    atMost("poles-placed", placementError(wanted, found, dt), LARGEST_ERROR),
    ...(areStable(wanted, dt) ? [stableCheck("closed-loop-stable", F, dt, found)] : []),
    reportedPolesCheck("poles-of-loop", F, reported, found),
  ];
}

export function warnOfPlacement(
  warn: Context["warn"],
  wanted: readonly Complex[],
  found: readonly Complex[],
  dt: number,
): void {
  const error = placementError(wanted, found, dt);
  if (error > NOTICEABLE_ERROR) {
    warn(
      "sensitive-poles",
      `These poles are so sensitive that rounding has moved them by ${error.toExponential(0)} of their size, and an error in the model will move them far more. Spread them out, keep them nearer to the plant's own, or design by weights.`,
    );
  }
  if (!areStable(wanted, dt)) {
    const region = dt > 0 ? "inside the unit circle" : "in the left half plane";
    warn("unstable-poles", `The loop is not stable: not all of ${describeValues(wanted)} lie ${region}.`);
  }
}
