import type { CompensatorResult } from "../../../contract/compensator/compensator.ts";
import { steadyStateCheck } from "../../../contract/compensator/feedback.ts";
import { compensatorChecks, estimatorIn, loopResponseCheck } from "../../../contract/compensator/loop-checks.ts";
import { observerIn } from "../../../contract/compensator/observer-spec.ts";
import { signalChecks } from "../../../contract/compensator/signal-checks.ts";
import { decouplingLawChecks } from "../../../contract/decoupling/law.ts";
import {
  atMost,
  type Check,
  equals,
  holds,
  independentEigenvalues,
  relativeGap,
  stableCheck,
} from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { antiWindupOf, estimatorOf, withoutLimits } from "../../../control/compensator/assembly.ts";
import { underFeedback } from "../../../control/compensator/feedback.ts";
import { closeLoop } from "../../../control/connect.ts";
import { decouplingStructure } from "../../../control/decoupling/structure.ts";
import { type Plant, sizesOf, systemMatrix } from "../../../control/plant.ts";
import { growingPoles } from "../../../control/pole-conditions.ts";
import { unstableValues } from "../../../control/stability.ts";
import { Matrix, vcat } from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";

/** The model's law is what was asked for. */
function lawChecks({ plant, model, controlled }: Request, { modelK: K, modelM: M, closedLoop }: Result): Check[] {
  const loop = underFeedback(plant, K, M);
  if (model.kind === "rows") {
    const isStable = unstableValues(model.rowPoles.flat(), plant.dt, plant.dt > 0 ? 1e-12 : 0).length === 0;
    return [
      ...decouplingLawChecks(plant, model, decouplingStructure(plant, model), { K, M, closedLoop }),
      ...(isStable ? [stableCheck("stable", loop.A, plant.dt)] : []),
    ];
  }
  return [
    atMost("gain-as-given", relativeGap(K, model.K), 0),
    model.M ? atMost("reference-as-given", relativeGap(M, model.M), 0) : steadyStateCheck(plant, loop, controlled),
    equals("growing-poles", growingPoles(loop.A, plant.dt, independentEigenvalues(loop.A)).length, 0),
  ];
}

function modelChecks(request: Request, result: Result): Check[] {
  const { plant } = request;
  const { modelK, modelM, modelPoles, feedforward } = result;
  const { n, m } = sizesOf(plant);
  const measured = { ...plant, C: vcat(Matrix.zeros(m, n), plant.C), D: vcat(Matrix.identity(m), plant.D) };
  const wanted = underFeedback({ ...measured, C: measured.C.sub(measured.D.mul(modelK)) }, modelK, modelM);
  return [
    ...lawChecks(request, result),
    reportedPolesCheck("poles-of-loop", wanted.A, modelPoles, undefined, balanceStates(plant).A.norm()),
    loopResponseCheck("feedforward", wanted, feedforward),
  ].map((check) => ({ ...check, name: `model-${check.name}` }));
}

/** The feedback part alone, as the first states of `antiWindup` hold it: a compensator whose reference is u_d. */
function regulatorIn(plant: Plant, result: Result): CompensatorResult {
  const [M, order] = [Matrix.identity(plant.B.cols), result.order - plant.A.rows];
  const antiWindup = antiWindupOf(estimatorIn(result.antiWindup, order), M);
  return { ...result, M, order, antiWindup, controller: withoutLimits(antiWindup) };
}

/** These checks say nothing of a part that was cut out of the result: `wholeChecks` takes their place. */
const OF_THE_WHOLE = ["order", "reference-response", "reference-unscaled", "anti-windup-is-controller"];

function regulatorChecks(request: Request, result: Result, regulator: CompensatorResult): Check[] {
  const { plant, observer, signals } = request;
  const { K, stateGain, signalGain, signalTransform } = result;
  const common = compensatorChecks({ ...request, controlled: [] }, regulator).filter(
    ({ name }) => !OF_THE_WHOLE.includes(name),
  );
  if (signals && signalGain && signalTransform) {
    return [...common, ...signalChecks(request, signals, { ...regulator, stateGain, signalGain, signalTransform })];
  }
  const estimator = estimatorOf(observerIn(plant, observer, result), K);
  return [
    ...common,
    holds("state-gain", !signals && relativeGap(stateGain, K) === 0),
    loopResponseCheck("estimator-of-gains", estimator, estimatorIn(regulator.antiWindup)),
  ];
}

/** Is the model, in the last n states, driven by r alone? Its poles and those of the feedback loop then stay apart. */
function runsOpenLoop({ A, B }: Plant, { A: model, B: drive }: Plant): boolean {
  const first = A.rows - model.rows;
  const feedback = [A.slice(first, A.rows, 0, first), B.slice(first, A.rows, drive.cols, B.cols)];
  return [...feedback, A.sliceRows(first).sliceCols(first).sub(model)].every((M) => M.maxAbs() === 0);
}

/** Both parts together follow the model, and hold the feedback part that was checked. */
function wholeChecks({ plant }: Request, result: Result): Check[] {
  const { controller, antiWindup, feedforward, modelK, modelM } = result;
  return [
    equals("order", controller.A.rows, result.order),
    holds("model-open-loop", runsOpenLoop(antiWindup, feedforward)),
    atMost(
      "anti-windup-is-controller",
      relativeGap(systemMatrix(withoutLimits(antiWindup)), systemMatrix(controller)),
      0,
    ),
    loopResponseCheck("reference-response", underFeedback(plant, modelK, modelM), closeLoop(plant, controller)),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const regulator = regulatorIn(request.plant, result);
  return [
    ...modelChecks(request, result),
    ...regulatorChecks(request, result, regulator),
    ...wholeChecks(request, result),
  ];
}
