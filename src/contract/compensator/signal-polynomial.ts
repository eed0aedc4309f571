import { steadyPoint } from "../../control/zero-conditions.ts";
import { type Polynomial, polyFromRoots, polyScale, polyTrim } from "../../numerics/polynomial.ts";
import { badField } from "../../numerics/refusal.ts";
import { withinLimit } from "../shape.ts";

/** The field `signal`: ψ made monic, and by default that of steps. */
export function readSignalPolynomial(given: Polynomial | undefined, dt: number, highestDegree: number): Polynomial {
  const trimmed = polyTrim(given ?? polyFromRoots([steadyPoint(dt)]));
  if (trimmed[0] === 0) throw badField("/signal", "must not be zero", "zero-polynomial");
  if (trimmed.length === 1) throw badField("/signal", "must have a root: a constant models no disturbance");
  withinLimit(trimmed.length - 1, highestDegree, "/signal", "as its degree");
  return polyScale(trimmed, 1 / trimmed[0]);
}
