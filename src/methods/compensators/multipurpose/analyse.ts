// What the method asks of the plant, and the rank tolerance at which its structure is plain.
import { requireNoResonance } from "../../../control/compensator/resonance.ts";
import { requireControllable, requireObservable } from "../../../control/controllability.ts";
import type { Plant } from "../../../control/plant.ts";
import { requireRightInvertible } from "../../../control/zero-conditions.ts";
import { attempt, sum } from "../../../linalg/index.ts";
import { polyRoots } from "../../../numerics/polynomial.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { cancellable, type Structure, structureOf, zerosOf } from "./structure.ts";
import { structureChecks } from "./verify-structure.ts";

/**
 * The first is well above the rounding of all steps. But sampling leaves Markov parameters of the size dtᵏ, and one
 * that lies near the tolerance counts in some steps and not in others. A finer tolerance then counts it in all.
 */
const RANK_TOLERANCES = [1e-9, 1e-11, 1e-13];

function describeStructure(
  { cancelled, kept, free, loops, visible }: Structure,
  q: number,
  rankTolerance: number,
): Result {
  return {
    zeros: [...cancelled, ...kept],
    cancelledZeros: cancelled,
    loops: loops.map(({ zeros, delay }) => ({ zeros, delay, poleCount: zeros.length + delay + q })),
    freePoleCount: free,
    precompensatorOrder: sum(loops.map(({ system }) => system.A.rows)) - visible.cols,
    rankTolerance,
  };
}

function requireAssumptions({ plant, signal, cancelRadius, observer }: Request): void {
  const whole = zerosOf(plant, RANK_TOLERANCES[0]);
  requireRightInvertible(plant, whole);
  requireControllable(plant.A, plant.B);
  if (observer) requireObservable(plant.A, plant.C);
  const isCancelled = cancellable(whole.zeros, cancelRadius);
  requireNoResonance({ ...whole, zeros: whole.zeros.filter((zero) => !isCancelled(zero)) }, polyRoots(signal));
}

/** The structure of the balanced plant, at the first tolerance at which the loops agree with the plant's zeros. */
export function analyse(request: Request, balanced: Plant): { structure: Structure; described: Result } {
  requireAssumptions(request);
  for (const tolerance of RANK_TOLERANCES) {
    const found = attempt(() => {
      const structure = structureOf(balanced, request.cancelRadius, tolerance);
      const described = describeStructure(structure, request.signal.length - 1, tolerance);
      return structureChecks(request, described).every(({ passed }) => passed) ? { structure, described } : undefined;
    });
    if (found) return found;
  }
  throw new Refusal(
    "not-converged",
    "The plant is so near to one with other zeros or delays that double precision cannot settle its loops. Sample it more slowly, or remove the modes that the inputs barely move or the outputs barely see.",
    { evidence: { rankTolerances: RANK_TOLERANCES } },
  );
}
