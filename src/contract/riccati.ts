// The certificate and the warnings of a design that rests on a Riccati equation.
import type { Candidate, RiccatiEquation, RiccatiSolution } from "../control/riccati/equation.ts";
import { balancingUnits, candidateInUnits, gainInUnits, inUnits } from "../control/riccati/scaling.ts";
import { describeValues } from "../control/spectrum.ts";
import { unstableValues } from "../control/stability.ts";
import { type Complex, cAbs } from "../linalg/index.ts";
import { type Check, stableCheck } from "./checks.ts";
import { residualCheck, warnIfInaccurate } from "./equation.ts";
import { reportedPolesCheck } from "./loop.ts";
import type { Context } from "./method.ts";
import { independentEigenvalues } from "./second-opinion.ts";

/**
 * X solves the equation, and K is its gain. Both are judged in balanced units, so that no state hides behind another.
 * A gain that is recovered as a difference has the rounding of its `gainTerms`, even where it is zero.
 */
export function riccatiChecks(equation: RiccatiEquation, solution: Candidate, gainTerms = solution.K): Check[] {
  const units = balancingUnits(equation);
  const { A, B, Q, R, S, discrete } = inUnits(equation, units);
  const { X, K } = candidateInUnits(solution, units);
  const [XA, XB] = [X.mul(A), X.mul(B)];
  const product = discrete ? A.tMul(XB) : XB;
  const coupling = S ? product.add(S) : product;
  const change = discrete ? [A.tMul(XA), X.neg()] : [XA, XA.t()];
  const curvature = discrete ? R.add(B.tMul(XB)) : R;
  const [x, b, k] = [X.norm(), B.norm(), gainInUnits(gainTerms, units).norm()];
  const loop = A.norm() + b * k;
  const reach = discrete ? x * loop : x;
  return [
    residualCheck("riccati-residual", [...change, Q, coupling.mul(K).neg()], reach * loop),
    residualCheck(
      "gain-stationary",
      [curvature.mul(K), coupling.t().neg()],
      reach * b + R.norm() * k + (S?.norm() ?? 0),
    ),
  ];
}

/** `riccatiChecks`; the loop A − BK is stable, which singles out the solution; and `poles` are its eigenvalues. */
export function stabilizingChecks(equation: RiccatiEquation, solution: Candidate, poles: readonly Complex[]): Check[] {
  const loop = equation.A.sub(equation.B.mul(solution.K));
  const found = independentEigenvalues(loop);
  return [
    stableCheck("closed-loop-stable", loop, Number(equation.discrete), found),
    ...riccatiChecks(equation, solution),
    reportedPolesCheck("poles-of-loop", loop, poles, found),
  ];
}

/** Rounding the data moves a pair of the Hamiltonian's eigenvalues that meet on the boundary by about this much. */
const NEAR_BOUNDARY = 1e-8;

export function warnOfRiccati(
  warn: Context["warn"],
  { poles, error, sensitivity }: Pick<RiccatiSolution, "poles" | "error" | "sensitivity">,
  discrete: boolean,
): void {
  warnIfInaccurate(warn, Math.max(error, sensitivity));
  const medianSpeed = poles.map(cAbs).sort((a, b) => a - b)[poles.length >> 1];
  const slow = unstableValues(poles, Number(discrete), NEAR_BOUNDARY * (discrete ? 1 : medianSpeed));
  if (slow.length === 0) return;
  warn(
    "barely-stable",
    `The poles at ${describeValues(slow)} are very near the stability boundary for the speed of this loop. A small error in the model may move them across it.`,
  );
}
