import { atLeast, atMost, type Check, holds, independentEigenvalues, stableCheck } from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { placementChecks } from "../../../contract/placement.ts";
import { balancePlant } from "../../../control/balance.ts";
import {
  balance,
  block,
  blockDiagonal,
  type Complex,
  hcat,
  Matrix,
  maxAbs,
  norm2,
  reciprocals,
  vcat,
} from "../../../linalg/index.ts";
import { feedbackMotion } from "./gains.ts";
import { closeLoop, decayRateOf, type Loop, steadyErrors } from "./loop.ts";
import { type DesignModel, designModel, observedPair } from "./model.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";

/** ‖Σ XY‖ / ‖Σ |X||Y|‖ for products that add up to zero, with their rows and columns brought to these units. */
function productResidual(products: [Matrix, Matrix][], rowUnits: number[], colUnits: number[]): number {
  const size = (terms: Matrix[]) =>
    terms
      .reduce((total, term) => total.add(term))
      .scaleRows(reciprocals(rowUnits))
      .scaleCols(colUnits)
      .norm();
  const residual = size(products.map(([X, Y]) => X.mul(Y)));
  return residual && residual / size(products.map(([X, Y]) => X.abs().mul(Y.abs())));
}

/** ΠS = AΠ + BΓ + P and CΠ = R, in balanced units. */
function steadyStateResidual({ plant, S, P, R }: Request, { steadyState: Pi, steadyInput: Gamma }: Result): number {
  const { states, outputs } = balancePlant(plant);
  const products: [Matrix, Matrix][] = [
    [
      block([
        [plant.A, plant.B, P],
        [plant.C, 0, R.neg()],
      ]),
      vcat(Pi, Gamma, Matrix.identity(S.rows)),
    ],
    [vcat(Pi.neg(), Matrix.zeros(R.rows, S.rows)), S],
  ];
  return productResidual(products, [...states, ...outputs], balance(S).scales);
}

/**
 * The gains describe the real loop: in it (x − ξ₁, −ξ₂) moves by the observer's matrix whatever ξ₁ is, and where that
 * error is 0, ξ₁ moves by a − bK.
 */
function separationResidual({ A: loop }: Loop, { a, b }: DesignModel, observer: Matrix, K: Matrix): number {
  const [n, I, modelOrder] = [a.rows, Matrix.identity(a.rows), observer.rows - a.rows];
  const { scales } = balance(observer);
  const states = scales.slice(0, n);
  const error = blockDiagonal(hcat(I, I.neg()), Matrix.identity(modelOrder, -1));
  const matched = vcat(I, I, Matrix.zeros(modelOrder, n));
  return Math.max(
    productResidual(
      [
        [error, loop],
        [observer.neg(), error],
      ],
      scales,
      [...states, ...scales],
    ),
    productResidual(
      [
        [loop.sliceRows(n, 2 * n), matched],
        [a.neg(), I],
        [b, K],
      ],
      states,
      states,
    ),
  );
}

/** Σb = I, and σ = Σξ₁ is 0 after one sample, or decays at the reaching rate. */
function surfaceResidual({ a, b, dt }: DesignModel, surface: Matrix, K: Matrix, request: Request): number {
  const { states, inputs } = balancePlant(request.plant);
  const I = Matrix.identity(b.cols);
  const driven = hcat(b, dt > 0 ? a : a.shift(request.reachingRate));
  return productResidual(
    [
      [surface, driven],
      [I.neg(), hcat(I, K)],
    ],
    inputs,
    [...inputs, ...states],
  );
}

/** One part of the design has the poles that are listed; and those that were wanted, or else the decay rate. */
function partChecks(
  part: string,
  F: Matrix,
  listed: readonly Complex[] | undefined,
  wanted: readonly Complex[] | undefined,
  rate: number,
  dt: number,
): Check[] {
  if (F.isEmpty) return [];
  const found = independentEigenvalues(F);
  const checks = wanted
    ? placementChecks(F, wanted, listed ?? found, dt)
    : listed
      ? [reportedPolesCheck("poles-of-loop", F, listed, found)]
      : [];
  // The shifted LQ problem may leave a pole at the very rate, up to the accuracy of an eigenvalue.
  if (!wanted && rate > 0) checks.push(atLeast("decay-rate", decayRateOf(found, dt), rate * (1 - 1e-6)));
  return checks.map((check) => ({ ...check, name: `${part}-${check.name}` }));
}

function actualChecks({ actual: regulated, form, dt }: Request, result: Result): Check[] {
  const { actual } = result;
  if (!regulated || !actual) return [];
  const rate = decayRateOf(actual.poles, dt);
  return [
    reportedPolesCheck("actual-poles-of-loop", closeLoop(regulated, result, form).A, actual.poles),
    holds("actual-verdict-fits-poles", actual.achievedDecayRate === rate && (!actual.stable || rate > 0)),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const { plant, R, form, dt, decayRate } = request;
  const { K, surface } = result;
  const loop = closeLoop(request, result, form);
  const poles = independentEigenvalues(loop.A);
  const { sampleError, ripple } = steadyErrors(loop);
  const bound = 1e-7 * Math.max(1, norm2(R) + norm2(plant.C) * norm2(result.steadyState));
  const model = designModel(request, { Phi: result.internalModelA, H: result.internalModelC });
  const observed = observedPair(model);
  const observer = observed.A.sub(vcat(result.stateObserverGain, result.modelObserverGain).mul(observed.C));
  const [motion, placed] = [feedbackMotion(model, result, request), request.slidingPoles ?? request.feedbackPoles];
  return [
    stableCheck("closed-loop-stable", loop.A, dt, poles),
    atMost("zero-error", sampleError, bound),
    ...(form === "ripple-free" ? [atMost("ripple-free", ripple, bound)] : []),
    atMost("errors-as-listed", maxAbs([sampleError - result.sampleError, ripple - result.ripple]), bound),
    reportedPolesCheck("poles-of-loop", loop.A, result.poles, poles),
    atMost("regulator-equations", steadyStateResidual(request, result), 1e-9),
    atMost("gains-describe-loop", separationResidual(loop, model, observer, K), 1e-8),
    ...(surface ? [atMost("surface-is-reached", surfaceResidual(model, surface, K, request), 1e-8)] : []),
    ...partChecks("observer", observer, result.observerPoles, request.observerPoles, decayRate, dt),
    ...partChecks("feedback", motion, result.slidingPoles, placed, request.surface ? 0 : decayRate, dt),
    ...actualChecks(request, result),
  ];
}
