import { atMost, type Check, equals, independentEigenvalues, stableCheck } from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { sampleSetpoints } from "../../../contract/signal.ts";
import { atTick } from "../../../control/periodic/sampling.ts";
import type { Step } from "../../../control/periodic/system.ts";
import { loopH2Norm, loopMonodromy, loopTransition, trackerModel } from "../../../control/periodic/tracker-model.ts";
import type { Plant } from "../../../control/plant.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { block, defaultTolerance, hcat, largest, Matrix, range, vcat } from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";

/** The largest entry of |a − b| over that of `sizes`, the magnitudes of the terms that make it up. */
function entryGap(a: Matrix, b: Matrix, sizes: Matrix): number {
  const gaps = a.sub(b);
  return gaps.map((gap, i, j) => gap && gap / sizes.get(i, j)).maxAbs();
}

const magnitudes = ({ A, B, C, D }: Step): Step => ({ A: A.abs(), B: B.abs(), C: C.abs(), D: D.abs() });

/** The plant from u to the outputs (y_m, y_r) that the controller reads. */
function sensedPlant({ plant, wiring }: Request): Plant {
  const sampled = atTick(plant, wiring.dt);
  return { ...sampled, C: sampled.C.pickRows([...wiring.measured, ...wiring.controlled]) };
}

/**
 * Does each step of the controller stay where it is while e = 0, y_m repeats and the core is at 0, whatever u and y_m
 * are? Then a stable loop has no other steady state than one without error.
 */
function restGap(controller: Step[], m: number, d: number): number {
  const state = Matrix.identity(controller[0].A.rows).sliceCols(0, m + d);
  const input = vcat(state.sliceRows(m, m + d), Matrix.zeros(m, m + d));
  const [rest, wanted] = [vcat(state, input), vcat(state, state.sliceRows(0, m))];
  const gaps = controller.map(({ A, B, C, D }) => {
    const step = vcat(hcat(A, B), hcat(C, D));
    return entryGap(step.mul(rest), wanted, step.abs().mul(rest));
  });
  return largest(gaps);
}

/** The response against a run of `periodicController`, relative to the largest terms of any output or input. */
function responseGap(request: Request, { periodicController, response }: Result): number {
  const { plant, wiring, run } = request;
  if (!run || !response) return Infinity;
  const sensed = sensedPlant(request);
  const [m, d] = [run.disturbance.length, wiring.measured.length];
  const references = sampleSetpoints(run.changes, new Float64Array(m), run.rows, wiring.dt);
  const transitions = periodicController.map((step) => loopTransition(sensed, step));

  const readouts = periodicController.map((step) =>
    block([
      [plant.C, 0],
      [step.D.mul(sensed.C), step.C],
    ]),
  );
  const push = sensed.B.mul(Matrix.column(run.disturbance));
  let state = Matrix.zeros(transitions[0].rows, 1);
  let peaks = state;
  const reported = hcat(response.outputs, response.inputs);
  const gaps = range(run.rows).map((tick) => {
    const k = tick % transitions.length;
    const offset = vcat(Matrix.zeros(d, 1), Matrix.column(references.getRow(tick)).neg());
    const direct = periodicController[k].D.mul(offset);
    const row = readouts[k].mul(state).add(vcat(Matrix.zeros(plant.C.rows, 1), direct));
    state = transitions[k].mul(state).add(vcat(sensed.B.mul(direct).add(push), periodicController[k].B.mul(offset)));
    peaks = peaks.map((peak, i) => Math.max(peak, Math.abs(state.get(i, 0))));
    return row.sub(Matrix.column(reported.getRow(tick))).maxAbs();
  });
  const gap = largest(gaps);
  return gap && gap / largest(readouts.map((M) => M.abs().mul(peaks).maxAbs()));
}

export function verify(request: Request, result: Result): Check[] {
  const { plant, wiring, weights } = request;
  const { periodicCore: core, periodicController: controller } = result;
  const model = trackerModel(plant, wiring, weights);
  const loop = loopMonodromy(model.steps, core);
  const multipliers = independentEigenvalues(loop);
  const sensed = sensedPlant(request);
  const gaps = model.steps.map((step, k) => {
    const sizes = loopTransition(magnitudes(step), magnitudes(core[k]));
    return entryGap(loopTransition(sensed, controller[k]), loopTransition(step, core[k]), sizes);
  });
  const rounding = defaultTolerance(loop.rows);
  const costGap = Math.abs(loopH2Norm(model, core) - result.h2Norm);
  return [
    stableCheck("stable", loop, 1, multipliers),
    atMost("h2-cost", costGap && costGap / result.h2Norm, 1e-6),
    atMost("controller-closes-same-loop", largest(gaps), rounding),
    atMost("rests-without-error", restGap(controller, wiring.controlled.length, wiring.measured.length), rounding),
    reportedPolesCheck("multipliers-of-loop", loop, result.multipliers, multipliers),
    equals("radius-of-multipliers", result.spectralRadius, spectralRadius(result.multipliers)),
    ...(request.run ? [atMost("response-of-controller", responseGap(request, result), 1e-6)] : []),
  ];
}
