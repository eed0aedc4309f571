import { splitControllable } from "../../../control/controllability.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import type { Plant } from "../../../control/plant.ts";
import { matchValues } from "../../../control/spectrum.ts";
import { hasZeroAt, steadyPoint } from "../../../control/zero-conditions.ts";
import { invariantZeros, unstableZeros, type ZeroStructure } from "../../../control/zeros.ts";
import type { Complex } from "../../../linalg/index.ts";

/**
 * The rotations that remove hidden modes can blur a zero of a non-square plant away. But an invariant zero that is no
 * lost mode is a transmission zero, so the whole plant's count brings it back.
 */
function transmissionZerosOf(minimal: Plant, lost: Complex[], invariant: Complex[], tolerance?: number): Complex[] {
  if (lost.length === 0) return invariant;
  const { zeros } = invariantZeros(minimal, tolerance);
  if (zeros.length + lost.length >= invariant.length) return zeros;
  const explained = new Set(matchValues(lost, invariant));
  return invariant.filter((_, k) => !explained.has(k));
}

/** `structure` is that of the plant at this `tolerance`, and the second argument is the plant balanced. */
export function zerosOfEveryKind(given: Plant, { A, B, C, dt }: Plant, structure: ZeroStructure, tolerance?: number) {
  const { plant: minimal, uncontrollable, unobservable } = minimalRealization(given);
  const lost = [...uncontrollable, ...unobservable];
  const transmissionZeros = transmissionZerosOf(minimal, lost, structure.zeros, tolerance);
  const system = { ...structure, zeros: [...transmissionZeros, ...lost] };
  return {
    zeros: structure.zeros,
    transmissionZeros,
    inputDecouplingZeros: lost.length === 0 ? [] : splitControllable(A, B).modes,
    outputDecouplingZeros: lost.length === 0 ? [] : splitControllable(A.t(), C.t()).modes,
    systemZeros: system.zeros,
    systemMinimumPhase: unstableZeros(system, dt).length === 0 && !hasZeroAt(system, steadyPoint(dt)),
  };
}
