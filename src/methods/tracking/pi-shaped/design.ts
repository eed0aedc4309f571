import { type Context, partOf } from "../../../contract/index.ts";
import { designTrackerAndWarn } from "../../../contract/tracker/gains.ts";
import { requireDetectable, requireStabilizable } from "../../../control/controllability.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { rmsOf, tailRmsOf } from "../../../control/simulate.ts";
import { describeValues } from "../../../control/spectrum.ts";
import type { Task } from "../../../control/tracker/cost.ts";
import { notInside, type TrackerGains } from "../../../control/tracker/gains.ts";
import { affineInput, ahead, runLaw } from "../../../control/tracker/run.ts";
import { transmissionZeros } from "../../../control/transmission-zeros.ts";
import { requireNoZeroAtDc } from "../../../control/zero-conditions.ts";
import { invariantZeros } from "../../../control/zeros.ts";
import { cMul, complex, cSub, hcat, Matrix } from "../../../linalg/index.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { crossovers } from "./crossover.ts";
import { searchMixer } from "./mixer.ts";
import { filteredPlant, mixedPlant, sensitivities } from "./models.ts";
import type { Request, Result } from "./schema.ts";

type Law = Pick<Result, "K" | "referenceGain" | "previewGain" | "outputMixer">;

/** The filter kp + ki·dt/(z − 1) + kd·(z − 1)/dt that equals (z − z₁)(z − z₂)/(z − 1). */
function filterGains({ targetZeros, plant: { dt } }: Request): Pick<Result, "kp" | "ki" | "kd"> {
  const gaps = targetZeros.map((pair) => pair.map((zero) => cSub(complex(1), zero)));
  return {
    kp: gaps.map(([first, second]) => first.re + second.re),
    ki: gaps.map(([first, second]) => cMul(first, second).re / dt),
    kd: gaps.map(() => dt),
  };
}

/** [A − I, B; ξC, 0] must have full row rank, or no input moves some integrator. */
function requireSteerableIntegrators(mixed: Plant): void {
  const structure = invariantZeros(mixed);
  const { normalRank } = structure;
  if (normalRank < mixed.C.rows) {
    const detail = `The inputs can steer only ${normalRank} of the ${mixed.C.rows} tracked outputs independently, so the integrators cannot all come to rest. Choose other outputs or inputs.`;
    throw new Refusal("zero-at-dc", detail, { evidence: { normalRank } });
  }
  requireNoZeroAtDc(structure, mixed.dt, "it cancels an integrator and no constant input holds the outputs");
}

/** To the tracker, r is a known disturbance: −dt·ξr of v, and (I − Kp)ξr(k) − ξr(k + 1) of the filtered error. */
function referenceGains(
  { plant, filterTarget }: Request,
  { E, disturbanceGain }: TrackerGains,
  kp: number[],
  mixer: Matrix,
) {
  const direct = E.scaleCols(kp.map((gain) => (filterTarget === "reference" ? gain : gain - 1)));
  const throughIntegrators = disturbanceGain.sliceCols(plant.A.rows).scale(-plant.dt);
  return { referenceGain: direct.add(throughIntegrators).mul(mixer), previewGain: E.mul(mixer) };
}

function controllerOf({ C, dt }: Plant, { K, referenceGain, previewGain, outputMixer }: Law): Plant {
  const { rows: q, cols: p } = outputMixer;
  return {
    A: Matrix.identity(q),
    B: hcat(outputMixer.mul(C), outputMixer.neg(), Matrix.zeros(q, p)).scale(dt),
    C: K.sliceCols(C.cols).neg(),
    D: hcat(K.sliceCols(0, C.cols).neg(), referenceGain, previewGain),
    dt,
  };
}

function respond(plant: Plant, filtered: Plant, task: Task, law: Law): Result["response"] {
  const { n, m, p } = sizesOf(plant);
  const { reference } = task;
  const mixedReference = reference.mulT(law.outputMixer);
  const q = mixedReference.cols;
  const feedforward = reference.mulT(law.referenceGain).add(ahead(reference, 1).mulT(law.previewGain));
  const surroundings = {
    initialState: [...task.initialState, ...new Array<number>(q).fill(0)],
    stateDisturbance: hcat(task.stateDisturbance, mixedReference.scale(-plant.dt)),
    outputDisturbance: task.outputDisturbance,
  };
  const measured = { ...filtered, C: hcat(plant.C, Matrix.zeros(p, q)), D: Matrix.zeros(p, m) };
  const run = runLaw(measured, surroundings, (k, x) => affineInput(law.K, x, feedforward.getRow(k)));
  const errors = run.outputs.sub(reference).mulT(law.outputMixer);
  return {
    ...run,
    states: run.states.sliceCols(0, n),
    integrators: run.states.sliceCols(n),
    rmsError: rmsOf(errors),
    tailRmsError: tailRmsOf(errors, 0.1),
  };
}

export function design(request: Request, context: Context): Result {
  const { plant, task } = request;
  const { m, p } = sizesOf(plant);
  requireStabilizable(plant.A, plant.B, plant.dt);
  const outputMixer =
    request.outputMixer ?? (p > m ? searchMixer(plant, request.seed, partOf(context, 0, 0.9)) : Matrix.identity(p));
  const mixed = mixedPlant(plant, outputMixer);
  requireDetectable(mixed.A, mixed.C, plant.dt);
  requireSteerableIntegrators(mixed);

  const filter = filterGains(request);
  const filtered = filteredPlant(mixed, filter.kp, filter.ki);
  const { gains } = designTrackerAndWarn({ ...request, plant: filtered }, context);
  const law = { outputMixer, ...filter, ...gains, ...referenceGains(request, gains, filter.kp, outputMixer) };
  const { control, reference } = sensitivities(mixed, filtered, gains.K);
  const zeros = transmissionZeros(mixed);
  const unstable = notInside(zeros);
  if (unstable.length > 0) {
    context.warn(
      "unstable-zero",
      `The tracked outputs have zeros at ${describeValues(unstable)}, not inside the unit circle. The loop is stable and settles on steps, but no Q makes it follow a moving reference closely.`,
    );
  }
  return {
    ...law,
    controller: controllerOf(plant, law),
    transmissionZeros: zeros,
    minimumPhase: unstable.length === 0,
    crossover: { control: crossovers(control, gains.poles), reference: crossovers(reference, gains.poles) },
    response: task && respond(plant, filtered, task, law),
  };
}
