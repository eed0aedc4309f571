// The observer's gain, the sliding surface and the state feedback.
import { balancePlant } from "../../../control/balance.ts";
import { refuseModes, uncontrollableModes } from "../../../control/controllability.ts";
import { lqrGain } from "../../../control/lqr.ts";
import { isSingularToRounding } from "../../../control/marginal.ts";
import { placementError, placePoles } from "../../../control/place.ts";
import { describeValues, matchValues } from "../../../control/spectrum.ts";
import { roundingSlack, unstableValues } from "../../../control/stability.ts";
import {
  type Complex,
  cExp,
  cScale,
  eigenvalues,
  Householder,
  Matrix,
  orthogonalComplement,
  reciprocals,
  solve,
} from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { type DesignModel, observedPair, pathologicalSampling } from "./model.ts";
import type { Request } from "./request.ts";

type Fault = "not-controllable" | "not-observable";

/** Refuses if one of the plant's fixed modes is not among the `poles`, or without them is slower than the decay rate. */
function requireMovable({ plant, decayRate, dt }: Request, poles: readonly Complex[] | undefined, fault: Fault): void {
  const { A, B, C } = plant;
  const fixed = fault === "not-controllable" ? uncontrollableModes(A, B) : uncontrollableModes(A.t(), C.t());
  const inPlane = (modes: Complex[]) => (dt > 0 ? modes.map((mode) => cExp(cScale(mode, dt))) : modes);
  if (!poles) {
    refuseModes(fault, inPlane(unstableValues(fixed, 0, decayRate)));
    return;
  }
  const modes = inPlane(fixed);
  const kept = matchValues(modes, poles).flatMap((i) => poles[i] ?? []);
  if (!(placementError(kept, modes, dt) <= 1e-7)) refuseModes(fault, modes);
}

/** The LQ gain with identity weights for the pair shifted so that every pole of A − BK decays at the rate asked. */
function decayingGain(A: Matrix, B: Matrix, { decayRate, dt }: Request): Matrix {
  const growth = Math.exp(decayRate * dt);
  const shifted = dt > 0 ? { A: A.scale(growth), B: B.scale(growth), dt } : { A: A.shift(decayRate), B, dt };
  return lqrGain(shifted, Matrix.identity(A.rows), Matrix.identity(B.cols)).K;
}

/** K for A − BK. The plant's own fixed modes are dealt with first, so one that turns up later has another cause. */
function gainFor(A: Matrix, B: Matrix, poles: readonly Complex[] | undefined, request: Request, fault: Fault): Matrix {
  const { dt, decayRate } = request;
  requireMovable(request, poles, fault);
  try {
    return poles ? placePoles(A, B, poles, dt) : decayingGain(A, B, request);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const modes = dt > 0 ? uncontrollableModes(A, B) : [];
    const unstable = unstableValues(modes, dt, 1e-9);
    if (unstable.length > 0) throw pathologicalSampling(unstable, dt);
    refuseModes(fault, poles ? modes : unstableValues(modes, dt, -Math.expm1(-decayRate * dt)));
    throw new Refusal(
      "not-converged",
      `The ${fault === "not-observable" ? "observer" : "feedback"} is too ill-conditioned for double precision. Lower decayRate, take frequencies out of S, or reduce or rescale the model.`,
    );
  }
}

/** G = [G₁; G₂] */
export function observerGain(model: DesignModel, request: Request): Matrix {
  const { A, C } = observedPair(model);
  return gainFor(A.t(), C.t(), request.observerPoles, request, "not-observable").t();
}

const stateUnits = ({ plant }: Request) => balancePlant(plant).states;

const inUnits = (A: Matrix, units: number[]) => A.scaleRows(reciprocals(units)).scaleCols(units);

/**
 * Σ = Q₁ᵀ + FQ₂ᵀ, where Q₁ spans the range of b and F is a gain for the motion that it leaves. The LQ weights are on
 * the user's states; poles are the same in any units, and are placed in balanced ones.
 */
function designSurface(model: DesignModel, request: Request): Matrix {
  const { rows: n, cols: m } = model.b;
  const units = stateUnits(request).map((unit) => (request.slidingPoles ? unit : 1));
  const a = inUnits(model.a, units);
  const Q = new Householder(model.b.scaleRows(reciprocals(units))).q();
  const [Q1, Q2] = [Q.sliceCols(0, m), Q.sliceCols(m)];
  const F =
    n === m
      ? Matrix.zeros(m, 0)
      : gainFor(Q2.tMul(a.mul(Q2)), Q2.tMul(a.mul(Q1)), request.slidingPoles, request, "not-controllable");
  return Q1.t().add(F.mulT(Q2)).scaleCols(reciprocals(units));
}

/** The matrix of the motion on Σx = 0 under the equivalent control, for Σb = I. */
function slidingMotion({ a, b }: DesignModel, surface: Matrix, request: Request): Matrix {
  const units = stateUnits(request);
  const along = orthogonalComplement(surface.scaleCols(units).t());
  return along.tMul(inUnits(a.sub(b.mul(surface.mul(a))), units).mul(along));
}

export interface Feedback {
  readonly K: Matrix;
  readonly surface?: Matrix;
  readonly slidingPoles?: Complex[];
}

/** The matrix whose poles the feedback sets: the motion on the surface, or for the linear law a − bK. */
export function feedbackMotion(
  model: DesignModel,
  { K, surface }: Omit<Feedback, "slidingPoles">,
  request: Request,
): Matrix {
  return surface ? slidingMotion(model, surface, request) : model.a.sub(model.b.mul(K));
}

export function designFeedback(model: DesignModel, request: Request): Feedback {
  const { a, b, dt } = model;
  if (request.law === "linear") return { K: gainFor(a, b, request.feedbackPoles, request, "not-controllable") };
  const given = request.surface ?? designSurface(model, request);
  if (request.surface && isSingularToRounding(given.mul(b), given.abs().mul(b.abs()))) {
    throw badField("/surface", "makes Σb singular, so the inputs cannot hold the state on it", "invalid-surface");
  }
  const surface = solve(given.mul(b), given);
  const motion = slidingMotion(model, surface, request);
  const slidingPoles = eigenvalues(motion);
  const poles = request.surface
    ? unstableValues(slidingPoles, dt, Math.max(roundingSlack(motion), roundingSlack(a)))
    : [];
  if (poles.length > 0) {
    const detail = `leaves the motion on it with the poles ${describeValues(poles)}, which are not stable: send slidingPoles instead`;
    throw badField("/surface", detail, "invalid-surface", { poles });
  }
  return { K: surface.mul(dt > 0 ? a : a.shift(request.reachingRate)), surface, slidingPoles };
}
