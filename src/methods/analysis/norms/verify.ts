import {
  atMost,
  type Check,
  holds,
  independentEigenvalues,
  independentSingularValues,
  stableCheck,
} from "../../../contract/index.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { denseEvaluator, frequencyPoint, gainOf, hessenbergResponse } from "../../../control/frequency.ts";
import { ILL_CONDITIONED } from "../../../control/marginal.ts";
import { likelyPeaks } from "../../../control/peak-gain.ts";
import type { Plant } from "../../../control/plant.ts";
import { roundingSlack, stabilityMargin } from "../../../control/stability.ts";
import { type BalancedSchur, balancedSchur, solveWithForms, transposedSchur } from "../../../control/sylvester.ts";
import { EPS, largest, type Matrix, norm, smallest } from "../../../linalg/index.ts";

interface Norms {
  readonly h2Norm: number;
  readonly hinfNorm: number;
  readonly peakFrequency?: number;
  readonly hankelSingularValues?: number[];
  readonly stable: boolean;
}

const TOLERANCE = 1e-7;

/** |a − b| relative to b, whose size is raised by the rounding error over the tolerance. */
function gap(a: number, b: number, rounding: number): number {
  return a === b ? 0 : Math.abs(a - b) / (Math.abs(b) + rounding / TOLERANCE);
}

/** Rounding scatters a repeated pole on the boundary, but leaves one of its copies on or beyond it. */
function unstableChecks({ A, dt }: Plant, result: Norms): Check[] {
  const margin = smallest(independentEigenvalues(A).map((pole) => stabilityMargin(pole, dt)));
  return [
    atMost("least-stability-margin", margin, 2 * ILL_CONDITIONED * roundingSlack(A)),
    holds("norms-infinite", result.h2Norm === Infinity && result.hinfNorm === Infinity),
  ];
}

function gainAtPeak(plant: Plant, frequency: number): { gain: number; error: number } {
  if (frequency === Infinity) return { gain: independentSingularValues(plant.D)[0], error: 0 };
  const { value, error } = denseEvaluator(plant)(frequencyPoint(frequency, plant.dt));
  return { gain: gainOf(value), error: error.norm() };
}

/** The highest gain at steady state and at the frequencies of the poles. */
function highestSample(plant: Plant, { T, V, W, values }: BalancedSchur): number {
  const respond = hessenbergResponse({ ...plant, A: T, B: W.tMul(plant.B), C: plant.C.mul(V) });
  return largest([0, ...likelyPeaks(values, plant.dt)].map((w) => gainOf(respond(frequencyPoint(w, plant.dt)))));
}

/**
 * The Gramians themselves, by Bartels and Stewart on the Schur form of Aᵀ: h2Norm² is trace(CPCᵀ), and the squares
 * of the Hankel values are the eigenvalues of PQ, so their sum is its trace.
 */
function stableChecks(
  given: Plant,
  { h2Norm, hinfNorm, peakFrequency = NaN, hankelSingularValues = [] }: Norms,
): Check[] {
  const plant = balanceStates(given);
  const { A, B, C, D, dt } = plant;
  const transposed = balancedSchur(A.t());
  const form = transposedSchur(transposed);
  const stable = stableCheck("stable", A, dt, form.values);
  if (!stable.passed) return [stable];

  // In units that bring B and C to size 1, no square overflows.
  const [b, c] = [B.norm() || 1, C.norm() || 1];
  const gramian = (left: BalancedSchur, right: BalancedSchur, F: Matrix) =>
    solveWithForms(left, right, F.mulT(F).neg(), dt > 0);
  const [unitB, unitC] = [B.scale(1 / b), C.scale(1 / c)];
  const [P, Q] = [gramian(form, transposed, unitB), gramian(transposed, form, unitC.t())];
  // Rounding moves the poles, and a Gramian is inversely proportional to their distance from the boundary.
  const drift = (10 * EPS * form.T.norm()) / smallest(form.values.map((pole) => stabilityMargin(pole, dt)));
  const rounding = Math.min(1e-4, drift) + 100 * A.rows * EPS;
  const energy = unitC.mul(P).dot(unitC) + (D.norm() / b / c) ** 2;
  const h2 =
    dt === 0 && D.maxAbs() > 0
      ? holds("h2-infinite-with-feedthrough", h2Norm === Infinity)
      : atMost("h2-by-gramian", gap((h2Norm / b / c) ** 2, energy, rounding * P.norm()), TOLERANCE);
  const squares = (norm(hankelSingularValues) / b / c) ** 2;

  const peak = gainAtPeak(plant, peakFrequency);
  const noise = rounding * b * c * Math.sqrt(P.norm()) * Math.sqrt(Q.norm());
  const ceiling = hinfNorm * (1 + TOLERANCE) + peak.error + 10 * noise;
  return [
    stable,
    h2,
    atMost("hankel-by-gramians", gap(squares, P.dot(Q), rounding * P.norm() * Q.norm()), TOLERANCE),
    atMost("gain-at-peak", gap(hinfNorm, peak.gain, peak.error), TOLERANCE),
    atMost("no-higher-gain-at-poles", highestSample(plant, form), ceiling),
    atMost("hankel-below-hinf", hankelSingularValues[0] ?? 0, ceiling),
  ];
}

export function verifyNorms(plant: Plant, result: Norms): Check[] {
  return result.stable ? stableChecks(plant, result) : unstableChecks(plant, result);
}
