import type { z } from "zod";
import { type CompensatorRequest, compensatorResult } from "../../../contract/compensator/compensator.ts";
import {
  readSignalSpec,
  readSquareRequest,
  type signalLimits,
  signalRequest,
  signalResult,
} from "../../../contract/compensator/signal-model.ts";
import { requireOneOf, requireOwner } from "../../../contract/compensator/specs.ts";
import { closedLoopResult } from "../../../contract/decoupling/law.ts";
import { decouplingFields, readDecoupling, scalingField } from "../../../contract/decoupling/spec.ts";
import { field, out, shaped } from "../../../contract/index.ts";
import type { SignalSpec } from "../../../control/compensator/signal-model.ts";
import type { Decoupling } from "../../../control/decoupling/gain.ts";
import { sizesOf } from "../../../control/plant.ts";
import type { Matrix } from "../../../linalg/index.ts";

const modelFeedback = decouplingFields.extend({
  scaling: scalingField,
  K: field.matrix("K_d itself, m × n.").optional(),
  M: field.matrix("With `K`: M_d, m × m. By default that of the steady-state gain I.").optional(),
});

export const request = signalRequest.omit({ windupWeight: true }).extend({
  modelFeedback: modelFeedback.describe(
    "The law u_d = M_d·r − K_d·x_d of the model, by exactly one of `rowPoles` and `K`. Its poles may lie on the stability boundary.",
  ),
});

export const result = compensatorResult.omit({ M: true, windupGain: true, windupDenominator: true }).extend({
  modelK: out.matrix("K_d, m × n."),
  modelM: out.matrix("M_d, m × m."),
  modelPoles: out.spectrum("The eigenvalues of A − BK_d, the only poles that r sees."),
  closedLoop: closedLoopResult.optional(),
  feedforward: out.plant("The model under its law, with the input r and the outputs [u_d; y_d]."),
  K: out.matrix("The gain of the feedback part, m × n: û estimates K(x − x_d), and u = u_d − û."),
  stateGain: signalResult.shape.stateGain,
  signalGain: signalResult.shape.signalGain.optional(),
  signalTransform: signalResult.shape.signalTransform.optional(),
  poles: out.spectrum("The poles of the feedback loop, without `modelPoles`: those of A − BK, then the estimator's."),
  controller: out.plant("Both parts, with the inputs [r; y] and the output u. Its last n states are the model's."),
});

export type Result = z.output<typeof result>;

export type ModelSpec =
  ({ readonly kind: "rows" } & Decoupling) | { readonly kind: "gain"; readonly K: Matrix; readonly M?: Matrix };

export interface Request extends CompensatorRequest {
  readonly model: ModelSpec;
  readonly signals?: SignalSpec;
  /** `signal` came without poles, so there is no signal model. */
  readonly ignoresSignal: boolean;
}

function readModel(fields: z.output<typeof modelFeedback>, { plant, controlled }: CompensatorRequest): ModelSpec {
  const { rowPoles, coupledRow, keepZeros, scaling, K, M } = fields;
  const { n, m } = sizesOf(plant);
  const at = "/modelFeedback";
  requireOneOf(at, { rowPoles, K });
  requireOwner(at, "rowPoles", rowPoles, { coupledRow, keepZeros, scaling });
  requireOwner(at, "K", K, { M });
  if (!K) return { kind: "rows", rowPoles: rowPoles ?? [], ...readDecoupling(fields, controlled, at) };
  return {
    kind: "gain",
    K: shaped(K, `${at}/K`, { rows: m, cols: n }),
    M: M && shaped(M, `${at}/M`, { rows: m, cols: m }),
  };
}

export function prepare(fields: z.output<typeof request>, limits: typeof signalLimits): Request {
  const common = readSquareRequest(fields, limits);
  const signals = (fields.signalPoles ?? fields.signalDenominator) && readSignalSpec(fields, common, limits);
  const ignoresSignal = fields.signal !== undefined && !signals;
  return { ...common, model: readModel(fields.modelFeedback, common), signals, ignoresSignal };
}
