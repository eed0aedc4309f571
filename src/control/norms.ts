// System norms and Hankel singular values, all from one Schur form.

import { type Complex, type ComplexMatrix, type Matrix, singularValues } from "../linalg/index.ts";
import { balanceStates } from "./balance-states.ts";
import { frequencyPoint, gainOf, hessenbergResponse, preciseEvaluator } from "./frequency.ts";
import { gramianFactor } from "./lyapunov.ts";
import { unstableModes } from "./marginal.ts";
import { type Peak, peakGain } from "./peak-gain.ts";
import { type Plant, responseAt } from "./plant.ts";
import { type BalancedSchur, balancedSchur, transposedSchur } from "./sylvester.ts";

/** A plant with balanced states, the Schur form of its A, and the poles that are not stable by more than rounding. */
export interface SchurPlant {
  readonly plant: Plant;
  readonly form: BalancedSchur;
  readonly unstable: Complex[];
}

export function schurPlant(given: Plant): SchurPlant {
  const plant = balanceStates(given);
  const form = balancedSchur(plant.A);
  return { plant, form, unstable: unstableModes(plant.A, plant.dt, form.values) };
}

const reachFactor = ({ plant, form }: SchurPlant) => gramianFactor(plant.A, plant.B, plant.dt > 0, form);

const sightFactor = ({ plant, form }: SchurPlant) =>
  gramianFactor(plant.A.t(), plant.C.t(), plant.dt > 0, transposedSchur(form));

/** ‖CL‖ for the controllability Gramian LLᵀ. A feedthrough adds to it in discrete time, and else makes it infinite. */
function h2FromFactor({ C, D, dt }: Plant, L: Matrix): number {
  return dt === 0 && D.maxAbs() > 0 ? Infinity : Math.hypot(C.mul(L).norm(), D.norm());
}

/** The gain by the Schur form must match a direct solve to this, or the search is made again with more care. */
const SCHUR_ACCURACY = 1e-10;

function peakOf({ plant, form }: SchurPlant): Peak {
  const gainBy = (respond: (s: Complex) => ComplexMatrix) => (w: number) =>
    gainOf(respond(frequencyPoint(w, plant.dt)));
  const triangular = { ...plant, A: form.T, B: form.W.tMul(plant.B), C: plant.C.mul(form.V) };
  const peak = peakGain(plant, form.values, gainBy(hessenbergResponse(triangular)));
  if (peak.frequency === Infinity) return peak;
  const direct = gainBy((s) => responseAt(plant, s))(peak.frequency);
  // No path leads from an input to an output, and the peak was one of rounding.
  if (direct === 0) return { gain: 0, frequency: 0 };
  if (Math.abs(direct - peak.gain) <= SCHUR_ACCURACY * direct) return peak;
  const evaluate = preciseEvaluator(plant);
  return peakGain(
    plant,
    form.values,
    gainBy((s) => evaluate(s).value),
  );
}

/** The root of the energy in the impulse response; ∞ for a plant that is not stable. */
export function h2Norm(given: Plant): number {
  const reduced = schurPlant(given);
  return reduced.unstable.length > 0 ? Infinity : h2FromFactor(reduced.plant, reachFactor(reduced));
}

/** The largest gain over all frequencies, and where it is. The gain is ∞ for a plant that is not stable. */
export function hinfNorm(given: Plant): Peak {
  const reduced = schurPlant(given);
  return reduced.unstable.length > 0 ? { gain: Infinity, frequency: 0 } : peakOf(reduced);
}

/** Both norms of a stable plant, and its Hankel singular values, falling: those of the product of the Gramians' factors. */
export function systemNorms(reduced: SchurPlant): { h2: number; peak: Peak; hankel: number[] } {
  const L = reachFactor(reduced);
  const hankel = singularValues(sightFactor(reduced).tMul(L));
  return { h2: h2FromFactor(reduced.plant, L), peak: peakOf(reduced), hankel };
}
