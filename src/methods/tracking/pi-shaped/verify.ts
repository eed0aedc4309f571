import { atMost, type Check, holds, relativeGap } from "../../../contract/index.ts";
import { gainChecks } from "../../../contract/tracker/gains.ts";
import {
  figuresCheck,
  followsLawCheck,
  followsPlantCheck,
  SUM_ROUNDING,
  sumGap,
} from "../../../contract/tracker/run-checks.ts";
import { rankDropCheck } from "../../../contract/zero-checks.ts";
import { denseEvaluator, frequencyPoint, highestFrequency, normwiseEvaluator } from "../../../control/frequency.ts";
import { type Plant, pickInputs, pickOutputs, sizesOf } from "../../../control/plant.ts";
import { rmsOf, tailRmsOf } from "../../../control/simulate.ts";
import type { Task } from "../../../control/tracker/cost.ts";
import { notInside } from "../../../control/tracker/gains.ts";
import { ahead } from "../../../control/tracker/run.ts";
import { block, cAbs, cAdd, cMul, complex, cSub, hcat, largest, Matrix, vcat } from "../../../linalg/index.ts";
import { filteredPlant, mixedPlant, sensitivities } from "./models.ts";
import type { Request, Result } from "./schema.ts";

/** Each filter, times z − 1, is (kd/dt)·(z − 1)² + kp·(z − 1) + ki·dt, and has the target zeros for its roots. */
function filterCheck({ targetZeros, plant: { dt } }: Request, { kp, ki, kd }: Result): Check {
  const values = targetZeros.flatMap((pair, i) =>
    pair.map((zero) => {
      const w = cSub(zero, complex(1));
      const slope = cAdd(cMul(complex(kd[i] / dt), w), complex(kp[i]));
      return cAbs(cAdd(cMul(slope, w), complex(ki[i] * dt))) / (kp[i] * cAbs(w) + ki[i] * dt);
    }),
  );
  return atMost("filter-zeros", largest(values), SUM_ROUNDING);
}

/** F₁ = Eξ and F₀ = (E(Kp − I) − dt·F_v)ξ, plus Eξ for the printed law; and the controller is that law. */
function lawCheck({ plant, filterTarget }: Request, result: Result): Check {
  const { E, K, kp, outputMixer: mixer, referenceGain, previewGain, controller } = result;
  const { n, p } = sizesOf(plant);
  const { rows: q } = mixer;
  const Fv = result.disturbanceGain.sliceCols(n);
  const gaps = [
    sumGap(previewGain, [[E, mixer.t()]]),
    sumGap(referenceGain, [
      [E.scaleCols(kp), mixer.t()],
      [E.scale(filterTarget === "reference" ? 0 : -1), mixer.t()],
      [Fv.scale(-plant.dt), mixer.t()],
    ]),
    sumGap(hcat(controller.D, controller.C), [
      [hcat(K.sliceCols(0, n).neg(), referenceGain, previewGain, K.sliceCols(n).neg())],
    ]),
    sumGap(controller.B, [[mixer.scale(plant.dt), hcat(plant.C, Matrix.identity(p, -1), Matrix.zeros(p)).t()]]),
    relativeGap(controller.A, Matrix.identity(q)),
  ];
  return atMost("controller-is-law", largest(gaps), SUM_ROUNDING);
}

/** Under the controller as it is returned, the gain from a constant r to ξy is ξ. */
function stepErrorCheck(mixed: Plant, { controller, outputMixer }: Result): Check {
  const { A, B, C, dt } = mixed;
  const { rows: q, cols: p } = outputMixer;
  const n = A.rows;
  const ofState = (M: Matrix) => M.sliceCols(0, n);
  const ofReference = (M: Matrix) => M.sliceCols(n, n + p).add(M.sliceCols(n + p));
  const errorLoop = {
    A: block([
      [A.add(B.mul(ofState(controller.D))), B.mul(controller.C)],
      [ofState(controller.B), controller.A],
    ]),
    B: vcat(B.mul(ofReference(controller.D)), ofReference(controller.B)),
    C: hcat(C, Matrix.zeros(q)),
    D: Matrix.zeros(q, p),
    dt,
  };
  const { value, error } = denseEvaluator(errorLoop)(complex(1));
  return atMost(
    "step-error-zero",
    relativeGap(value.re, outputMixer),
    Math.min(1e-4, 1e-8 + error.norm() / outputMixer.norm()),
  );
}

/** How far Re Sᵢᵢ is, beyond its rounding, from ½ at a crossover; or at the Nyquist frequency, from its side of ½. */
function crossoverGaps(sensitivity: Plant, frequencies: number[]): number[] {
  const nyquist = highestFrequency(sensitivity.dt);
  return frequencies.map((frequency, i) => {
    const evaluate = normwiseEvaluator(pickInputs(pickOutputs(sensitivity, [i]), [i]));
    const { value, error } = evaluate(frequencyPoint(frequency || nyquist, sensitivity.dt));
    const excess = value.re.get(0, 0) - 0.5;
    const gap = frequency === 0 ? -excess : frequency === nyquist ? excess : Math.abs(excess);
    return Math.max(0, gap - error.norm());
  });
}

function responseChecks(plant: Plant, task: Task, { controller, outputMixer, response }: Result): Check[] {
  if (!response) return [holds("response-present", false)];
  const { states, integrators, inputs, outputs } = response;
  const measured = hcat(states, task.reference, ahead(task.reference, 1));
  const errors = outputs.sub(task.reference).mulT(outputMixer);
  const [now, next] = [hcat(integrators, measured).sliceRows(0, states.rows - 1), integrators.sliceRows(1)];
  return [
    followsPlantCheck(plant, task, response),
    atMost("integrators-follow-error", sumGap(next, [[now, hcat(controller.A, controller.B)]]), SUM_ROUNDING),
    followsLawCheck(inputs, [
      [integrators, controller.C],
      [measured, controller.D],
    ]),
    figuresCheck([
      [response.rmsError, rmsOf(errors)],
      [response.tailRmsError, tailRmsOf(errors, 0.1)],
    ]),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const { plant, task } = request;
  const { crossover, transmissionZeros } = result;
  const mixed = mixedPlant(plant, result.outputMixer);
  const filtered = filteredPlant(mixed, result.kp, result.ki);
  const { control, reference } = sensitivities(mixed, filtered, result.K);
  const gaps = [...crossoverGaps(control, crossover.control), ...crossoverGaps(reference, crossover.reference)];
  return [
    ...gainChecks({ ...request, plant: filtered }, result),
    filterCheck(request, result),
    lawCheck(request, result),
    stepErrorCheck(mixed, result),
    rankDropCheck("zero-rank-drop", mixed, mixed.C.rows, transmissionZeros),
    holds("minimum-phase-verdict", result.minimumPhase === (notInside(transmissionZeros).length === 0)),
    atMost("crossover-unit-gain", largest(gaps), 1e-6),
    ...(task ? responseChecks(plant, task, result) : []),
  ];
}
