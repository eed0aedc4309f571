// The scheduled controller's loop with α held still.
import { atTick } from "../../../control/periodic/sampling.ts";
import { augmentedSteps, loopH2Norm, loopMonodromy, trackerModel } from "../../../control/periodic/tracker-model.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { eigenvalues } from "../../../linalg/index.ts";
import type { OperatingPoint } from "./family.ts";
import type { Request } from "./request.ts";
import { coreAt, type Schedule } from "./schedule.ts";

/** The spectral radius over one period; ∞ if the loop overflows within it. */
export function frozenRadius(
  { wiring }: Request,
  schedule: Schedule,
  point: OperatingPoint,
  spectrumOf = eigenvalues,
): number {
  const loop = loopMonodromy(augmentedSteps(atTick(point.plant, wiring.dt), wiring), coreAt(schedule, point.at));
  return loop.isFinite() ? spectralRadius(spectrumOf(loop)) : Infinity;
}

export function frozenH2Norm({ wiring, weights }: Request, schedule: Schedule, { at, plant }: OperatingPoint): number {
  return loopH2Norm(trackerModel(plant, wiring, weights), coreAt(schedule, at));
}
