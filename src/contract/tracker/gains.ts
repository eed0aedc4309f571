// The gains of the infinite-horizon tracker in a result: their fields, their warnings and their certificate.
import { z } from "zod";
import { rescale } from "../../control/balance.ts";
import { balancingUnits, candidateInUnits } from "../../control/riccati/scaling.ts";
import type { RiccatiEquation } from "../../control/riccati.ts";
import { type TrackingProblem, weightedPlant } from "../../control/tracker/cost.ts";
import { designTracker, type TrackerDesign, type TrackerGains } from "../../control/tracker/gains.ts";
import { inverse, largest, type Matrix, range, reciprocals } from "../../linalg/index.ts";
import { atMost, type Check, relativeGap } from "../checks.ts";
import type { Context } from "../method.ts";
import * as out from "../out.ts";
import { stabilizingChecks, warnOfRiccati } from "../riccati.ts";

const FEEDFORWARD_LIMIT = 1e-6;

export const gainsResult = z.strictObject({
  K: out.matrix("The state feedback, u = −Kx + …"),
  E: out.matrix("The gain of the reference."),
  disturbanceGain: out.matrix("F_d, the gain of a known state disturbance."),
  inputGain: out.matrix("F_u, the gain of the input reference."),
  P: out.matrix("The stabilizing solution of the Riccati equation."),
  poles: out.spectrum("The poles of the loop."),
});

/** `designTracker`, with the warnings that its result calls for. */
export function designTrackerAndWarn(problem: TrackingProblem, { warn }: Context): TrackerDesign {
  const design = designTracker(problem);
  warnOfRiccati(warn, { poles: [...design.gains.poles], error: design.error, sensitivity: 0 }, true);
  return design;
}

function riccatiEquationOf(problem: TrackingProblem): RiccatiEquation {
  const { A, B, C, D } = weightedPlant(problem);
  return { A, B, Q: C.tMul(C), R: D.tMul(D), S: C.tMul(D), discrete: true };
}

/**
 * With R̃ = R + DᵀQD + BᵀPB and W = Bᵀ(I − A + BK)⁻ᵀ: R̃E = (Dᵀ + W(C − DK)ᵀ)Q, R̃F_d = −WP and R̃F_u = (I − WKᵀ)R.
 * Each is judged in balanced units, relative to the norms of its factors.
 */
function feedforwardCheck({ plant, rootQ, rootR }: TrackingProblem, equation: RiccatiEquation, gains: TrackerGains) {
  const units = balancingUnits(equation);
  const outputs = range(rootQ.cols).map((j) => 1 / (rootQ.sliceCols(j, j + 1).norm() || 1));
  const { A, B, C, D } = rescale(plant, units.states, units.inputs, outputs);
  const { X: P, K } = candidateInUnits({ X: gains.P, K: gains.K }, units);
  const [Q, R] = [rootQ.scaleCols(outputs), rootR.scaleCols(units.inputs)].map((root) => root.tMul(root));
  const settling = inverse(B.mul(K).sub(A).shift(1));
  const W = settling.mul(B).t();
  const curvature = R.add(D.tMul(Q.mul(D))).add(B.tMul(P.mul(B)));
  const [b, c, d, k, w, q, r] = [B, C, D, K, W, Q, R].map((M) => M.norm());
  const referenceFactors = (d + w * (c + d * k)) * q;
  // At a high weight C − DK cancels, and P and F_d with it: they are then known only to its rounding, some 50ε.
  const cancelled = (1e-14 / FEEDFORWARD_LIMIT) * referenceFactors * (c + d * k) * settling.norm();
  const gap = (gain: Matrix, columnUnits: number[], formula: Matrix, factors: number) => {
    const F = gain.scaleRows(reciprocals(units.inputs)).scaleCols(columnUnits);
    return relativeGap(curvature.mul(F), formula, factors + (r + d * q * d + b * P.norm() * b) * F.norm());
  };
  const gaps = [
    gap(
      gains.E,
      outputs,
      W.mulT(C.sub(D.mul(K)))
        .add(D.t())
        .mul(Q),
      referenceFactors,
    ),
    gap(gains.disturbanceGain, units.states, W.mul(P).neg(), w * P.norm() + cancelled),
    gap(gains.inputGain, units.inputs, W.mulT(K).neg().shift(1).mul(R), (1 + w * k) * r),
  ];
  return atMost("feedforward", largest(gaps), FEEDFORWARD_LIMIT);
}

/** The loop is stable and has these poles, P and K solve the Riccati equation, and the feedforward is theirs. */
export function gainChecks(problem: TrackingProblem, gains: TrackerGains): Check[] {
  const equation = riccatiEquationOf(problem);
  return [
    ...stabilizingChecks(equation, { X: gains.P, K: gains.K }, gains.poles),
    feedforwardCheck(problem, equation, gains),
  ];
}
