// The certificate of a compensator, from the loops that its returned forms make with the plant.

import { balancePlant } from "../../control/balance.ts";
import { withoutLimits } from "../../control/compensator/assembly.ts";
import { underFeedback } from "../../control/compensator/feedback.ts";
import { limiterLoop } from "../../control/compensator/windup.ts";
import { closeLoop, series } from "../../control/connect.ts";
import { normwiseEvaluator, probePointsOf } from "../../control/frequency.ts";
import { solveLyapunov } from "../../control/lyapunov.ts";
import { type Plant, pickInputs, sizesOf } from "../../control/plant.ts";
import { solveRiccati } from "../../control/riccati.ts";
import { attempt, type Complex, largest, Matrix, range, reciprocals, vcat } from "../../linalg/index.ts";
import { unlessRefused } from "../../numerics/trial.ts";
import { atMost, type Check, equals, holds, positiveDefiniteCheck, relativeGap, stableCheck } from "../checks.ts";
import { residualCheck } from "../equation.ts";
import { riccatiChecks } from "../riccati.ts";
import { type CompensatorRequest, type CompensatorResult, windupDenominatorChecks } from "./compensator.ts";
import { feedbackSpecChecks, steadyStateCheck } from "./feedback.ts";
import { compensatorFractionChecks } from "./fraction.ts";
import { observerSpecChecks } from "./observer-spec.ts";
import { characteristicCheck } from "./poles.ts";

const RESPONSE_TOLERANCE = 1e-7;

/** Two plants have one response, in the balanced units of the first, at points that span the poles of the second. */
export function loopResponseCheck(name: string, wanted: Plant, found: Plant): Check {
  const { inputs, outputs } = balancePlant(wanted);
  const scaled = (G: Matrix) => G.scaleRows(reciprocals(outputs)).scaleCols(inputs);
  const [ofWanted, ofFound] = [normwiseEvaluator(wanted), normwiseEvaluator(found)];
  const gapAt = (s: Complex) => {
    const [a, b] = [ofWanted(s), ofFound(s)];
    const gap = a.value.sub(b.value).mapParts(scaled).norm();
    return gap === 0
      ? 0
      : gap / (a.value.mapParts(scaled).norm() + scaled(a.error.add(b.error)).norm() / RESPONSE_TOLERANCE);
  };
  return atMost(name, attempt(() => largest(probePointsOf(found).map(gapAt))) ?? Infinity, RESPONSE_TOLERANCE);
}

/** The plant from uₛ to −u, through the plant and an anti-windup form with the inputs [r; y; uₛ]. */
export function aroundLimiter(plant: Plant, antiWindup: Plant): Plant {
  const { n, m, p } = sizesOf(plant);
  const withInput = { ...plant, C: vcat(plant.C, Matrix.zeros(m, n)), D: vcat(plant.D, Matrix.identity(m)) };
  const loop = series(withInput, pickInputs(antiWindup, range(antiWindup.B.cols - p - m, antiWindup.B.cols)));
  return { ...loop, C: loop.C.neg(), D: loop.D.neg() };
}

/** The estimator, from [uₛ; y] to û, that is the first `order` states of an anti-windup form. */
export function estimatorIn(antiWindup: Plant, order = antiWindup.A.rows): Plant {
  const [m, count] = [antiWindup.C.rows, antiWindup.B.cols];
  const { A, B, C, D, dt } = pickInputs(antiWindup, [...range(count - m, count), ...range(m, count - m)]);
  return { A: A.slice(0, order, 0, order), B: B.sliceRows(0, order), C: C.sliceCols(0, order).neg(), D: D.neg(), dt };
}

/** By the positive-real lemma, the circle criterion holds if this Riccati equation has a solution. */
export function circleChecks({ A, B, dt }: Plant, K: Matrix): Check[] {
  const equation = { A, B, Q: Matrix.zeros(A.rows), R: Matrix.identity(B.cols, 2), S: K.t(), discrete: dt > 0 };
  const solution = unlessRefused(() => solveRiccati(equation));
  if (!solution) return [holds("circle-criterion", false)];
  const curvature = () => positiveDefiniteCheck("curvature", equation.R.add(B.tMul(solution.X.mul(B))));
  const checks = [
    stableCheck("plant-stable", A, dt),
    ...riccatiChecks(equation, solution),
    ...(dt > 0 ? [curvature()] : []),
  ];
  return checks.map((check) => ({ ...check, name: `circle-${check.name}` }));
}

/** K_Ω − √2·Q = BᵀP for the Gramian P of (A, Q), and the element is stable. */
function windupElementChecks({ A, B }: Plant, weight: Matrix, gain: Matrix): Check[] {
  const P = solveLyapunov(A.t(), weight.tMul(weight));
  return [
    stableCheck("circle-plant-stable", A, 0),
    residualCheck("windup-gramian", [A.tMul(P), P.mul(A), weight.tMul(weight)], A.abs().tMul(P.abs()).norm()),
    residualCheck("windup-gain", [B.tMul(P), weight.scale(Math.SQRT2), gain.neg()], B.abs().tMul(P.abs()).norm()),
    stableCheck("windup-element-stable", A.sub(B.mul(gain)), 0),
  ];
}

function windupChecks(
  request: CompensatorRequest,
  { K, plantWindup, windupGain, windupDenominator }: CompensatorResult,
): Check[] {
  const { plant, windupWeight } = request;
  if (!windupWeight || !windupGain) return plantWindup === "excluded" ? circleChecks(plant, K) : [];
  return [
    ...windupElementChecks(plant, windupWeight, windupGain),
    ...(windupDenominator ? windupDenominatorChecks(request, windupGain, windupDenominator) : []),
  ];
}

/** The gains meet their specs, and the returned forms close the loops that the gains promise. */
export function compensatorChecks(request: CompensatorRequest, result: CompensatorResult): Check[] {
  const { plant, controlled } = request;
  const { K, M, controller, antiWindup, order } = result;
  const loop = closeLoop(plant, controller);
  return [
    ...feedbackSpecChecks(plant, request.feedback, K),
    ...observerSpecChecks(plant, request.observer, result),
    equals("order", controller.A.rows, order),
    stableCheck("closed-loop-stable", loop.A, plant.dt),
    characteristicCheck("poles-of-loop", loop.A, result.poles, plant.dt),
    loopResponseCheck("reference-response", underFeedback(plant, K, M), loop),
    controlled.length > 0
      ? steadyStateCheck(plant, loop, controlled)
      : atMost("reference-unscaled", relativeGap(M, Matrix.identity(K.rows)), 0),
    loopResponseCheck("anti-windup-is-controller", closeLoop(plant, withoutLimits(antiWindup)), loop),
    loopResponseCheck("limiter-loop", limiterLoop(plant, result.windupGain ?? K), aroundLimiter(plant, antiWindup)),
    ...compensatorFractionChecks(plant, K, estimatorIn(antiWindup, order), result.fraction),
    ...windupChecks(request, result),
  ];
}
