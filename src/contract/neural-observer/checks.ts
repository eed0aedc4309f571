import { type Constraint, violationOf } from "../../control/neural-observer/constraint.ts";
import { EPS, type Matrix } from "../../linalg/index.ts";
import { atMost, type Check, holds } from "../checks.ts";

/** What every run of an observer guarantees. A box holds exactly, and a simplex up to the rounding of its sum. */
export function estimateChecks(constraint: Constraint, estimates: Matrix): Check[] {
  const rounding = constraint.type === "box" ? 0 : 4 * estimates.cols ** 2 * EPS;
  return [
    holds("estimates-finite", estimates.isFinite()),
    atMost("estimates-inside-set", violationOf(constraint, estimates), rounding),
  ];
}
