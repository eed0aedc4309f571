// The result of a state feedback with its polynomials, and the certificate of that.
import { z } from "zod";
import { balancePlant } from "../../control/balance.ts";
import {
  type FeedbackSpec,
  feedbackFraction,
  referenceGain,
  stateWeight,
  steadyState,
  underFeedback,
} from "../../control/compensator/feedback.ts";
import { closedLoopDenominator } from "../../control/fractions/denominator.ts";
import { solveLyapunov } from "../../control/lyapunov.ts";
import { isSingularToRounding, unstableModes } from "../../control/marginal.ts";
import { type Plant, pickOutputs, responseAt } from "../../control/plant.ts";
import { loopWeight, withGain } from "../../control/riccati/equation.ts";
import { balancingUnits, gainInUnits, inUnits } from "../../control/riccati/scaling.ts";
import {
  attempt,
  type Complex,
  complex,
  EPS,
  eigenvalues,
  Matrix,
  reciprocals,
  solveRight,
} from "../../linalg/index.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { unlessRefused } from "../../numerics/trial.ts";
import { atMost, type Check, relativeGap, stableCheck } from "../checks.ts";
import { decouplingGainChecks } from "../decoupling/checks.ts";
import { residualCheck } from "../equation.ts";
import { reportedPolesCheck } from "../loop.ts";
import type { Context } from "../method.ts";
import * as out from "../out.ts";
import { placementChecks, warnOfPlacement } from "../placement.ts";
import { denominatorCheck, verifiedOrOmitted } from "../polynomial-matrix.ts";
import { closedLoopDenominatorChecks } from "./denominators.ts";
import { vectorsCheck } from "./parametric.ts";
import { LOOP_TOLERANCE, stabilityClaimCheck } from "./poles.ts";

export const lawFields = {
  K: out.matrix("The gain in u = −Kx + Mr, m × n."),
  M: out.matrix(
    "The gain of the reference, m × m, for the steady-state gain I to the controlled outputs; I if there are none.",
  ),
};

export const feedbackResult = z.strictObject({
  ...lawFields,
  D: out.polynomialMatrix("The plant's right denominator. Each entry of column j has δⱼ + 1 coefficients.").optional(),
  closedLoopDenominator: out
    .polynomialMatrix("D̃ = D + K·Nₓ, the right denominator of the closed loop, padded like `D`.")
    .optional(),
  degrees: out.indices("δⱼ, the column degrees of `D`.").optional(),
  poles: out.spectrum("The eigenvalues of A − BK."),
  stable: z.boolean().describe("Whether all of them are stable."),
  outputGain: out.matrix("KC⁻¹, the same law as a feedback of y, if C is square and regular.").optional(),
});

export type FeedbackResult = z.output<typeof feedbackResult>;

export interface FeedbackRequest {
  readonly plant: Plant;
  readonly feedback: FeedbackSpec;
  readonly controlled: readonly number[];
}

type Polynomials = Pick<FeedbackResult, "D" | "closedLoopDenominator" | "degrees">;

function polynomialChecks(
  plant: Plant,
  K: Matrix,
  poles: readonly Complex[],
  { D, closedLoopDenominator: closed, degrees }: Polynomials,
): Check[] {
  if (!D || !closed || !degrees) return [];
  const open = PolynomialMatrix.fromRows(D);
  return [
    denominatorCheck("denominator-of-plant", plant, open, degrees),
    ...closedLoopDenominatorChecks(
      "closed-loop-denominator",
      { plant, K, poles },
      PolynomialMatrix.fromRows(closed),
      open,
    ),
  ];
}

/** Everything that follows from the gain K of a spec. */
export function describeFeedback(
  { plant, feedback, controlled }: FeedbackRequest,
  K: Matrix,
  warn: Context["warn"],
): FeedbackResult {
  const { A, B, C, dt } = plant;
  const M = referenceGain(plant, K, controlled);
  const loop = A.sub(B.mul(K));
  const poles = eigenvalues(loop);
  if ("poles" in feedback) warnOfPlacement(warn, feedback.poles, poles, dt);
  const polynomials = verifiedOrOmitted(
    warn,
    "D, closedLoopDenominator and degrees",
    (found: Polynomials) => polynomialChecks(plant, K, poles, found),
    () => {
      const fraction = feedbackFraction(plant, feedback);
      const { D, degrees } = fraction;
      return {
        D: D.padColumns(degrees),
        closedLoopDenominator: closedLoopDenominator(fraction, K).padColumns(degrees),
        degrees,
      };
    },
  );
  const isMeasured = C.rows === C.cols && !isSingularToRounding(C, C.abs());
  const outputGain = isMeasured ? solveRight(K, C) : undefined;
  return { K, M, ...polynomials, poles, stable: unstableModes(loop, dt, poles).length === 0, outputGain };
}

/** The optimum is the gain of its own cost, which a Lyapunov equation gives; the gap is K's error (Kleinman, 1968). */
function optimalityChecks(plant: Plant, Q: Matrix, R: Matrix, K: Matrix): Check[] {
  const { A, B, dt } = plant;
  const equation = { A, B, Q: stateWeight(plant, Q), R, discrete: dt > 0 };
  const [loop, units] = [A.sub(B.mul(K)), balancingUnits(equation)];
  const balanced = inUnits(equation, units);
  const negligible = (EPS * balanced.A.norm()) / balanced.B.norm();
  const gap = unlessRefused(() => {
    const cost = solveLyapunov(loop.t(), loopWeight(equation, K).symmetricPart(), dt > 0);
    return relativeGap(
      gainInUnits(K, units),
      gainInUnits(withGain(equation, cost).K, units),
      negligible / LOOP_TOLERANCE,
    );
  });
  return [stableCheck("optimum-stable", loop, dt), atMost("gain-optimal", gap ?? Infinity, LOOP_TOLERANCE)];
}

/** K is what the spec asks for. */
export function feedbackSpecChecks(plant: Plant, spec: FeedbackSpec, K: Matrix): Check[] {
  const loop = plant.A.sub(plant.B.mul(K));
  switch (spec.kind) {
    case "gain":
      return [atMost("gain-as-given", relativeGap(K, spec.K), 0)];
    case "poles":
      return placementChecks(loop, spec.poles, eigenvalues(loop), plant.dt).filter(
        ({ name }) => name === "poles-placed",
      );
    case "parametric":
      return [
        ...feedbackSpecChecks(plant, { ...spec, kind: "poles" }, K),
        vectorsCheck({ plant, K }, spec, () => feedbackFraction(plant, spec)),
      ];
    case "rows":
      return decouplingGainChecks(plant, spec, K);
    case "weights":
      return optimalityChecks(plant, spec.Q, spec.R, K);
    case "denominator": {
      const D = spec.D ?? feedbackFraction(plant, spec).D;
      return closedLoopDenominatorChecks("wanted-denominator", { plant, K, poles: eigenvalues(loop) }, spec.wanted, D);
    }
  }
}

/** A stable loop from r to y has the steady-state gain I to the controlled outputs, in their balanced units. */
export function steadyStateCheck(plant: Plant, loop: Plant, controlled: readonly number[]): Check {
  const { outputs } = balancePlant(pickOutputs(plant, controlled));
  const gain = attempt(() => responseAt(pickOutputs(loop, controlled), complex(plant.dt > 0 ? 1 : 0)).re);
  const error = gain?.shift(-1).scaleRows(reciprocals(outputs)).scaleCols(outputs).maxAbs();
  return atMost("steady-state-gain", error ?? Infinity, LOOP_TOLERANCE);
}

/** A loop that is not stable may have a pole at the steady state, and then no gain: M is the input that holds y = I. */
function referenceCheck({ plant, controlled }: FeedbackRequest, { K, M, stable }: FeedbackResult): Check {
  const identity = Matrix.identity(K.rows);
  if (controlled.length === 0) return atMost("reference-unscaled", relativeGap(M, identity), 0);
  if (stable) return steadyStateCheck(plant, underFeedback(plant, K, M), controlled);
  const rest = unlessRefused(() => steadyState(pickOutputs(underFeedback(plant, K, identity), controlled)));
  const gap = rest ? relativeGap(M, rest.U, K.abs().mul(rest.X.abs()).norm()) : Infinity;
  return atMost("steady-state-input", gap, LOOP_TOLERANCE);
}

export function feedbackChecks(request: FeedbackRequest, result: FeedbackResult): Check[] {
  const { plant, feedback } = request;
  const { K, poles, outputGain } = result;
  const loop = plant.A.sub(plant.B.mul(K));
  const throughOutputs = (gain: Matrix) =>
    residualCheck("output-gain", [gain.mul(plant.C), K.neg()], gain.abs().mul(plant.C.abs()).norm());
  return [
    ...feedbackSpecChecks(plant, feedback, K),
    reportedPolesCheck("poles-of-loop", loop, poles),
    stabilityClaimCheck(loop, plant.dt, result.stable),
    referenceCheck(request, result),
    ...polynomialChecks(plant, K, poles, result),
    ...(outputGain ? [throughOutputs(outputGain)] : []),
  ];
}
