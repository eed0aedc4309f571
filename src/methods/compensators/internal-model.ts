import { compensatorResult, describeCompensator } from "../../contract/compensator/compensator.ts";
import { THREE_TANKS } from "../../contract/compensator/examples.ts";
import { compensatorChecks } from "../../contract/compensator/loop-checks.ts";
import { describeGains } from "../../contract/compensator/observer-spec.ts";
import { signalChecks } from "../../contract/compensator/signal-checks.ts";
import {
  designWithSignals,
  readSignalSpec,
  readSquareRequest,
  signalLimits,
  signalRequest,
  signalResult,
} from "../../contract/compensator/signal-model.ts";
import { defineMethod } from "../../contract/index.ts";
import { referenceGain } from "../../control/compensator/feedback.ts";

export const internalModel = defineMethod({
  route: "compensators/internal-model",
  summary: "Reject steps, ramps and sines without touching the reference response",
  description:
    "An observer-based compensator that holds a model ψ of the disturbances. It rejects them in the controlled outputs wherever they enter, and for any plant error that leaves the loop stable. The model runs as a second observer, so r sees only the poles of A − BK, and in `antiWindup` no input limit winds it up. Give exactly one of `signalPoles` and `signalDenominator`.",
  request: signalRequest,
  result: compensatorResult.extend(signalResult.shape),
  examples: [
    {
      name: "A motor's speed under a load that is constant but for a ripple of 5 rad/s",
      request: {
        plant: {
          A: [
            [-10, 1],
            [-0.02, -2],
          ],
          B: [[0], [2]],
          C: [[1, 0]],
        },
        feedback: { poles: [-8, -12] },
        observer: { poles: [-25, -30] },
        signal: [1, 0, 25, 0],
        signalPoles: [[-6, { re: -4, im: 5 }, { re: -4, im: -5 }]],
      },
    },
    {
      name: "Two decoupled levels with integral action",
      request: {
        plant: THREE_TANKS,
        feedback: { rowPoles: [[-1.2], [-1.5]] },
        observer: { direct: [0, 1], poles: [-3] },
        signalPoles: [[-2], [-2]],
      },
    },
  ],
  limits: signalLimits,
  prepare: (fields, limits) => {
    const request = readSquareRequest(fields, limits);
    return { ...request, signals: readSignalSpec(fields, request, limits) };
  },
  design: (request, { warn }) => {
    const { K, observer, gains, estimator, poles } = designWithSignals(request, request.signals, warn);
    const M = referenceGain(request.plant, K, request.controlled);
    const forms = describeCompensator(request, { K, M }, estimator, warn);
    return { K, M, ...describeGains(observer), ...gains, poles, ...forms };
  },
  verify: (request, result) => [
    ...compensatorChecks(request, result),
    ...signalChecks(request, request.signals, result),
  ],
});
