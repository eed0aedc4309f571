import type { Context } from "../../../contract/index.ts";
import { designTrackerAndWarn } from "../../../contract/tracker/gains.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { describeValues, matchValues } from "../../../control/spectrum.ts";
import { notInside, type TrackerGains } from "../../../control/tracker/gains.ts";
import { requireNoZeroAtDc } from "../../../control/zero-conditions.ts";
import { invariantZeros, type ZeroStructure } from "../../../control/zeros.ts";
import { type Complex, Matrix, qr } from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { highGainPoles } from "./high-gain.ts";
import { squaredPlant, trackerProblem } from "./models.ts";
import type { Request, Result } from "./schema.ts";

/** The zeros of a plant that must have full normal rank. */
function fullRankZeros(plant: Plant, name: string, remedy: string): ZeroStructure {
  const structure = invariantZeros(plant);
  const { normalRank } = structure;
  const full = Math.min(plant.B.cols, plant.C.rows);
  if (normalRank === full) return structure;
  const detail = `${name} has the normal rank ${normalRank}, and control zeros need ${full}. ${remedy}`;
  throw new Refusal("rank-deficient", detail, { evidence: { normalRank } });
}

/** The zeros depend only on the range of E, whose orthonormal basis is better conditioned. Nothing is reduced. */
function zerosOfSquared(plant: Plant, mixer: Matrix, gains?: TrackerGains): Complex[] {
  const squared = squaredPlant(plant, mixer, gains && { K: gains.K, E: qr(gains.E).Q });
  return fullRankZeros(squared, "The squared plant", "Choose another outputMixer, or other weights.").zeros;
}

/** The control zeros hold every transmission zero. The others come from the squaring. */
function warnOfAddedZeros(controlZeros: Complex[], transmissionZeros: Complex[], { warn }: Context): void {
  const inherited = matchValues(transmissionZeros, controlZeros);
  const added = notInside(controlZeros.filter((_, i) => !inherited.includes(i)));
  if (added.length === 0) return;
  warn(
    "weight-dependent-zero",
    `The control zeros at ${describeValues(added)} are not inside the unit circle, and are no zeros of the plant: they come from the weights and the mixer. Raise Q for a fat plant, or choose another outputMixer for a tall one.`,
  );
}

export function design(request: Request, context: Context): Result {
  const { plant } = minimalRealization(request.plant);
  const { n, m, p } = sizesOf(plant);
  const structure = fullRankZeros(plant, "The plant", "Remove the inputs or outputs that depend on the others.");
  if (n === 0) throw badField("/plant", "is a static gain once its hidden modes are removed, and has no zeros");
  const problem = trackerProblem(request, plant);
  const needsTracker = m > p || (m < p && !request.outputMixer);
  if (needsTracker) requireNoZeroAtDc(structure, plant.dt, "the tracker's gain E loses rank and cannot square it");
  const tracker = needsTracker ? designTrackerAndWarn(problem, context).gains : undefined;
  const outputMixer = request.outputMixer ?? (m < p && tracker ? tracker.E : Matrix.identity(p));
  const controlZeros = m === p ? structure.zeros : zerosOfSquared(plant, outputMixer, tracker);
  warnOfAddedZeros(controlZeros, structure.zeros, context);
  return {
    controlZeros,
    controlMinimumPhase: notInside(controlZeros).length === 0,
    squared: squaredPlant(plant, outputMixer, tracker),
    outputMixer,
    transmissionZeros: structure.zeros,
    highGainPoles: highGainPoles(problem, structure.zeros, context),
    realization: plant,
    tracker,
  };
}
