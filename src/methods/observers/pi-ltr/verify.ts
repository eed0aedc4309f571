import {
  atMost,
  below,
  type Check,
  independentEigenvalues,
  relativeGap,
  stableCheck,
} from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { riccatiChecks } from "../../../contract/riccati.ts";
import { closeLoopWithInputs } from "../../../control/connect.ts";
import { frequencyPoint, frequencyResponder, gainOf } from "../../../control/frequency.ts";
import { filterEquation } from "../../../control/observer.ts";
import { pickInputs, pickOutputs, sizesOf } from "../../../control/plant.ts";
import { complex, largest, Matrix, range } from "../../../linalg/index.ts";
import { type ObserverModel, observerModels, RECOVERED, targetSensitivity } from "./models.ts";
import type { ObserverDesign, Request, Result } from "./schema.ts";

/** The curves are promised to six digits of the largest term in S = S_T(I + Δ). */
const CURVE_ACCURACY = 1e-6;

/** The loop of the plant and the returned controller, against what the returned observer and curves say of it. */
function loopChecks(
  { plant, frequencies }: Request,
  result: Result,
  model: ObserverModel,
  design: ObserverDesign,
): Check[] {
  const { m, p } = sizesOf(plant);
  const loop = closeLoopWithInputs(plant, design.controller);
  const fedBack = frequencyResponder(pickOutputs(loop, range(p, p + m)));
  const target = frequencyResponder(targetSensitivity(plant, result.K));
  const estimateFromInput = frequencyResponder(pickInputs(design.observer, range(m)));
  const gaps = frequencies.map((frequency, k) => {
    const z = frequencyPoint(frequency, plant.dt);
    const [S, ST, delta] = [fedBack(z).add(Matrix.identity(m)), target(z), estimateFromInput(z).premul(model.K)];
    const differences = [
      S.sub(ST).sub(ST.mul(delta)).norm(),
      gainOf(S) - design.sensitivity[k],
      gainOf(S.sub(ST)) - design.sensitivityError[k],
      gainOf(delta) - design.recovery[k],
      gainOf(ST) - result.targetSensitivity[k],
    ];
    return largest(differences.map(Math.abs)) / ((1 + ST.norm()) * (1 + delta.norm()));
  });
  return [
    stableCheck("loop-stable", loop.A, plant.dt),
    atMost("sensitivity-identity", largest([0, ...gaps]), CURVE_ACCURACY),
    atMost(
      "dc-recovery-as-listed",
      Math.abs(gainOf(estimateFromInput(complex(1)).premul(model.K)) - design.dcRecovery) / (1 + design.dcRecovery),
      CURVE_ACCURACY,
    ),
  ];
}

function observerChecks({ plant, noise }: ObserverModel, { L, M, P, poles }: ObserverDesign): Check[] {
  const error = plant.A.sub(L.mul(plant.C));
  const innovation = noise.R.add(plant.C.mul(P).mulT(plant.C));
  return [
    ...riccatiChecks(filterEquation(plant, noise), { X: P, K: L.t() }),
    atMost("filter-gain", relativeGap(M.mul(innovation), P.mulT(plant.C), M.abs().mul(innovation.abs()).norm()), 1e-8),
    reportedPolesCheck("poles-as-listed", error, poles, independentEigenvalues(error)),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const models = observerModels(request, result.K);
  const checksOf = (name: "pi" | "plain", design: ObserverDesign) =>
    [...loopChecks(request, result, models[name], design), ...observerChecks(models[name], design)].map((check) => ({
      ...check,
      name: `${name}-${check.name}`,
    }));
  return [
    ...checksOf("pi", result.piDesign),
    ...checksOf("plain", result.plainDesign),
    below("pi-time-recovery", result.piDesign.dcRecovery, RECOVERED),
  ];
}
