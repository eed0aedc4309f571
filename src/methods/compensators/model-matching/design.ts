// Tracking by a model under its own feedback, and regulation of the error apart from it (Hippe and Deutscher, 2009,
// chapter 9).
import { describeCompensator, designStableParts } from "../../../contract/compensator/compensator.ts";
import { describeGains } from "../../../contract/compensator/observer-spec.ts";
import { designWithSignals } from "../../../contract/compensator/signal-model.ts";
import { type DecouplingLaw, designDecoupling } from "../../../contract/decoupling/law.ts";
import type { Context } from "../../../contract/index.ts";
import { estimatorOf, withoutLimits } from "../../../control/compensator/assembly.ts";
import { referenceGain, underFeedback } from "../../../control/compensator/feedback.ts";
import { decouplingStructure } from "../../../control/decoupling/structure.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { growingPoles, poleTest } from "../../../control/pole-conditions.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { stabilityMargin } from "../../../control/stability.ts";
import { steadyPoint } from "../../../control/zero-conditions.ts";
import { block, type Complex, EPS, eigenvalues, hcat, Matrix, vcat } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Request, Result } from "./schema.ts";

function refuseGrowing(poles: readonly Complex[]): void {
  if (poles.length === 0) return;
  const detail = `gives the model the poles ${describeValues(poles)}, which are beyond the stability boundary: move them onto it or inside`;
  throw badField("/modelFeedback", detail, "unstable-design", { poles });
}

/** K_d and M_d. */
function modelLaw({ plant, model, controlled }: Request, warn: Context["warn"]): DecouplingLaw {
  const { A, B, dt } = plant;
  if (model.kind === "rows") {
    refuseGrowing(model.rowPoles.flat().filter((pole) => stabilityMargin(pole, dt) < (dt > 0 ? -4 * EPS : 0)));
    return designDecoupling(plant, model, decouplingStructure(plant, model), warn);
  }
  const loop = A.sub(B.mul(model.K));
  refuseGrowing(growingPoles(loop, dt));
  if (!model.M && poleTest(loop)(steadyPoint(dt))) {
    throw badField(
      "/modelFeedback/M",
      "is required, because under K the model integrates and has no steady-state gain",
    );
  }
  return { K: model.K, M: model.M ?? referenceGain(plant, model.K, controlled) };
}

/** x_d' = Ax_d + Bu_d with u_d = M_d·r − K_d·x_d, from r to [u_d; y_d]. */
function feedforwardOf(plant: Plant, { K, M }: DecouplingLaw): Plant {
  const model = underFeedback(plant, K, M);
  return { ...model, C: vcat(K.neg(), model.C), D: vcat(M, model.D) };
}

/** The anti-windup form of the feedback part, with u_d for its reference and y − y_d and uₛ − u_d for y and uₛ. */
function withFeedforward(plant: Plant, regulator: Plant, feedforward: Plant): Plant {
  const { m, p } = sizesOf(plant);
  const fromModel = block([
    [Matrix.identity(m), 0],
    [0, Matrix.identity(p, -1)],
    [Matrix.identity(m, -1), 0],
  ]);
  const [driven, passed] = [regulator.B.mul(fromModel), regulator.D.mul(fromModel)];
  return {
    A: block([
      [regulator.A, driven.mul(feedforward.C)],
      [0, feedforward.A],
    ]),
    B: block([
      [driven.mul(feedforward.D), regulator.B.sliceCols(m)],
      [feedforward.B, 0],
    ]),
    C: hcat(regulator.C, passed.mul(feedforward.C)),
    D: hcat(passed.mul(feedforward.D), regulator.D.sliceCols(m)),
    dt: plant.dt,
  };
}

function feedbackPart(request: Request, warn: Context["warn"]) {
  if (request.signals) return designWithSignals(request, request.signals, warn);
  if (request.ignoresSignal) {
    warn(
      "signal-ignored",
      "Without signalPoles or signalDenominator there is no signal model, so signal is not rejected.",
    );
  }
  const parts = designStableParts(request, warn);
  return { ...parts, gains: { stateGain: parts.K }, estimator: estimatorOf(parts.observer, parts.K) };
}

export function design(request: Request, { warn }: Context): Result {
  const { plant } = request;
  const { K, observer, gains, estimator, poles } = feedbackPart(request, warn);
  const law = modelLaw(request, warn);
  const feedforward = feedforwardOf(plant, law);
  const regulator = describeCompensator(request, { K, M: Matrix.identity(K.rows) }, estimator, warn);
  const antiWindup = withFeedforward(plant, regulator.antiWindup, feedforward);
  return {
    modelK: law.K,
    modelM: law.M,
    modelPoles: eigenvalues(feedforward.A),
    closedLoop: law.closedLoop,
    feedforward,
    K,
    ...describeGains(observer),
    ...gains,
    fraction: regulator.fraction,
    poles,
    plantWindup: regulator.plantWindup,
    controller: withoutLimits(antiWindup),
    antiWindup,
    order: antiWindup.A.rows,
  };
}
