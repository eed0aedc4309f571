// The certificate of a signal model: its gains solve their equations, and the loop rejects its signals.
import { balancePlant } from "../../control/balance.ts";
import {
  jointEstimator,
  type RunningGains,
  recentring,
  type SignalGains,
  type SignalSpec,
  signalFraction,
  signalModel,
  signalPair,
  signalRoots,
} from "../../control/compensator/signal-model.ts";
import { closeLoop } from "../../control/connect.ts";
import { type Plant, pickOutputs } from "../../control/plant.ts";
import { eigenvalues, Matrix, vcat } from "../../linalg/index.ts";
import { polyShift } from "../../numerics/polynomial.ts";
import type { Check } from "../checks.ts";
import { residualCheck } from "../equation.ts";
import type { CompensatorRequest, CompensatorResult } from "./compensator.ts";
import { closedLoopDenominatorChecks } from "./denominators.ts";
import { estimatorIn, loopResponseCheck } from "./loop-checks.ts";
import { observerIn } from "./observer-spec.ts";
import { rejectionCheck } from "./rejection.ts";

/** The loop from a disturbance at every state, in its balanced unit, to the controlled outputs. */
function disturbedLoop(plant: Plant, controlled: readonly number[], controller: Plant): Plant {
  const B = vcat(Matrix.diagonal(balancePlant(plant).states), Matrix.zeros(controller.A.rows, plant.A.rows));
  return { ...pickOutputs(closeLoop(plant, controller), controlled), B, D: Matrix.zeros(controlled.length, B.cols) };
}

/** Σ(A − BK) − SΣ = B_ε·C_c and Kₓ + K_vΣ = K, for the companion matrix of ψ itself and in balanced units. */
function gainChecks(plant: Plant, spec: SignalSpec, K: Matrix, gains: SignalGains): Check[] {
  const { signalTransform: sigma, signalGain, stateGain } = gains;
  const { states } = balancePlant(plant);
  const vanishes = (name: string, terms: Matrix[], sizes: Matrix) =>
    residualCheck(
      name,
      terms.map((term) => term.scaleCols(states)),
      sizes.scaleCols(states).norm(),
    );
  const { S, fromOutputs } = signalModel({ ...spec, centre: 0, signal: polyShift(spec.signal, -spec.centre) });
  const loop = plant.A.sub(plant.B.mul(K));
  const seen = fromOutputs.mul(plant.C.pickRows(spec.controlled));
  return [
    vanishes("signal-transform", [sigma.mul(loop), S.mul(sigma).neg(), seen.neg()], sigma.abs().mul(loop.abs())),
    vanishes("state-gain", [stateGain, signalGain.mul(sigma), K.neg()], signalGain.abs().mul(sigma.abs())),
  ];
}

/** The estimator runs the returned K_v and B_σ = −ΣB, and with them D̃_S/ψ = I + K_v(sI − S)⁻¹B_σ. */
function runningChecks(
  { B }: Plant,
  spec: SignalSpec,
  gains: SignalGains,
  { signalGain: K, drive }: RunningGains,
): Check[] {
  const [toCentred, fromCentred] = [recentring(spec, spec.centre), recentring(spec, -spec.centre)];
  const { signalGain, signalTransform: sigma } = gains;
  const pair = signalPair(spec, drive);
  const loop = { plant: pair, K, poles: eigenvalues(pair.A.sub(drive.mul(K))) };
  return [
    residualCheck("signal-gain", [K.mul(toCentred), signalGain.neg()], K.abs().mul(toCentred.abs()).norm()),
    residualCheck("signal-drive", [fromCentred.mul(drive), sigma.mul(B)], sigma.abs().mul(B.abs()).norm()),
    ...closedLoopDenominatorChecks("signal-denominator", loop, spec.denominator, signalFraction(pair, spec).D),
  ];
}

export function signalChecks(
  { plant, observer }: CompensatorRequest,
  spec: SignalSpec,
  result: CompensatorResult & SignalGains,
): Check[] {
  const estimator = estimatorIn(result.antiWindup, result.order);
  const first = result.order - result.signalGain.cols;
  const running = {
    stateGain: result.stateGain,
    signalGain: estimator.C.sliceCols(first),
    drive: estimator.B.slice(first, result.order, 0, plant.B.cols).neg(),
  };
  const wanted = jointEstimator(plant, spec, observerIn(plant, observer, result), running);
  return [
    ...gainChecks(plant, spec, result.K, result),
    ...runningChecks(plant, spec, result, running),
    loopResponseCheck("estimator-of-gains", wanted, estimator),
    rejectionCheck(
      "disturbances-rejected",
      disturbedLoop(plant, spec.controlled, result.controller),
      signalRoots(spec),
    ),
  ];
}
