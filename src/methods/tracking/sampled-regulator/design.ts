// The regulator of Castillo-Toledo, Di Gennaro and Loukianov (2008): an observer of the plant and of the input that the
// steady state needs, with a sliding or linear feedback of the estimate.
import type { Context } from "../../../contract/index.ts";
import { warnOfPlacement } from "../../../contract/placement.ts";
import { unstableModes } from "../../../control/marginal.ts";
import type { Plant } from "../../../control/plant.ts";
import { blockDiagonal, eigenvalues, hcat, Matrix, vcat } from "../../../linalg/index.ts";
import { unlessRefused } from "../../../numerics/trial.ts";
import { designFeedback, type Feedback, feedbackMotion, observerGain } from "./gains.ts";
import { internalModel, steadyState } from "./generator.ts";
import { closeLoop, decayRateOf, type Loop, respond, steadyErrors } from "./loop.ts";
import { type DesignModel, designModel, observedPair, requireSolvable } from "./model.ts";
import type { Request, Run } from "./request.ts";
import type { Result } from "./schema.ts";

/**
 * With ν = e − Cξ₁: ξ₁⁺ = aξ₁ + bv + G₁ν, ξ₂⁺ = φξ₂ + G₂ν and u = v + Hξ₂, where v = −Kξ₁, less ΣG₁ν for the sliding
 * law. The held Hξ₂ acts on the plant as exactly +Mξ₂, which cancels the −Mξ₂ of the observer's model.
 */
function controllerOf({ a, b, C, phi, dt }: DesignModel, H: Matrix, G: Matrix, { K, surface }: Feedback): Plant {
  const { rows: n, cols: m } = b;
  const D = surface ? surface.mul(G.sliceRows(0, n)).neg() : Matrix.zeros(m);
  const drive = vcat(b, Matrix.zeros(phi.rows, m));
  const B = G.add(drive.mul(D));
  const ofEstimate = hcat(drive.mul(K).add(B.mul(C)), Matrix.zeros(G.rows, phi.rows));
  return { A: blockDiagonal(a, phi).sub(ofEstimate), B, C: hcat(K.add(D.mul(C)).neg(), H), D, dt };
}

function describeLoop({ A, dt }: Loop) {
  const poles = eigenvalues(A);
  return { poles, achievedDecayRate: decayRateOf(poles, dt) };
}

function describeActual(loop: Loop): Result["actual"] {
  const { poles, achievedDecayRate } = describeLoop(loop);
  const stable = unstableModes(loop.A, loop.dt, poles).length === 0;
  return { stable, poles, achievedDecayRate, ...(stable && steadyErrors(loop)) };
}

/** An unstable `actual` loop is an answer, even where its run overflows. */
function unstableResponse(loop: Loop, run: Run, warn: Context["warn"]): Result["response"] {
  const response = unlessRefused(() => respond(loop, run));
  if (!response)
    warn("response-omitted", "The run on the actual plant overflows, so it is left out. Simulate a shorter time.");
  return response;
}

export function design(request: Request, { progress, warn }: Context): Result {
  const { plant, cyclic, form, dt, run } = request;
  const n = plant.A.rows;
  requireSolvable(request);
  const { Pi, Gamma } = steadyState(request);
  const { Phi, H } = internalModel(cyclic, plant.B.cols);
  const model = designModel(request, { Phi, H });
  progress(0.1, "designing the gains");
  const feedback = designFeedback(model, request);
  const G = observerGain(model, request);
  const observed = observedPair(model);
  const observerPoles = eigenvalues(observed.A.sub(G.mul(observed.C)));
  const placed = request.slidingPoles ?? request.feedbackPoles;
  if (placed) warnOfPlacement(warn, placed, eigenvalues(feedbackMotion(model, feedback, request)), dt);
  if (request.observerPoles) warnOfPlacement(warn, request.observerPoles, observerPoles, dt);

  progress(0.6, "closing the loop");
  const regulator = { controller: controllerOf(model, H, G, feedback), internalModelA: Phi, internalModelC: H };
  const loop = closeLoop(request, regulator, form);
  const tried = request.actual ? closeLoop(request.actual, regulator, form) : loop;
  const actual = request.actual && describeActual(tried);
  return {
    steadyState: Pi,
    steadyInput: Gamma,
    internalModelOrder: cyclic.rows,
    ...regulator,
    ...feedback,
    stateObserverGain: G.sliceRows(0, n),
    modelObserverGain: G.sliceRows(n),
    observerPoles,
    sampled: dt > 0 ? { ...plant, A: model.a, B: model.b, dt } : undefined,
    ...describeLoop(loop),
    ...steadyErrors(loop),
    actual,
    response: run && (actual?.stable === false ? unstableResponse(tried, run, warn) : respond(tried, run)),
  };
}
