import { balancePlant } from "../../../control/balance.ts";
import { staticGain } from "../../../control/connect.ts";
import { splitControllable } from "../../../control/controllability.ts";
import { type MinimalRealization, minimalRealization } from "../../../control/minimal.ts";
import type { Plant } from "../../../control/plant.ts";
import { AFTER_ROTATIONS, zerosOfMinimal } from "../../../control/transmission-zeros.ts";
import { hasZeroAt, steadyPoint } from "../../../control/zero-conditions.ts";
import { unstableZeros, type ZeroStructure } from "../../../control/zeros.ts";
import { type Complex, cDistance, eigenvalues } from "../../../linalg/index.ts";

const lostModes = ({ uncontrollable, unobservable }: MinimalRealization) => [...uncontrollable, ...unobservable];

/** A minimal realization keeps a pole and a zero at the steady point apart if it can; here they count as hidden. */
function minimalPart(plant: Plant, hidden: Complex[][], { normalRank, slack }: ZeroStructure): MinimalRealization {
  if (normalRank === 0)
    return { plant: staticGain(plant.D, plant.dt), uncontrollable: eigenvalues(plant.A), unobservable: [] };
  const steady = (modes: Complex[]) => modes.filter((mode) => cDistance(mode, steadyPoint(plant.dt)) <= slack).length;
  const first = minimalRealization(plant);
  const lost = lostModes(first);
  const keepsPair = hidden.some((modes) => modes.length > lost.length && steady(modes) > steady(lost));
  return keepsPair ? minimalRealization(plant, AFTER_ROTATIONS[0]) : first;
}

/** The plant's `structure` was found at this `tolerance`. */
export function zerosOfEveryKind(given: Plant, structure: ZeroStructure, tolerance?: number) {
  const { A, B, C, dt } = balancePlant(given).plant;
  const hidden = [splitControllable(A, B).modes, splitControllable(A.t(), C.t()).modes];
  const minimal = minimalPart(given, hidden, structure);
  const lost = lostModes(minimal);
  const transmissionZeros = zerosOfMinimal(given, minimal, structure, tolerance);
  const system = { ...structure, zeros: [...transmissionZeros, ...lost] };
  const [inputDecouplingZeros, outputDecouplingZeros] = lost.length === 0 ? [[], []] : hidden;
  return {
    zeros: structure.zeros,
    transmissionZeros,
    inputDecouplingZeros,
    outputDecouplingZeros,
    systemZeros: system.zeros,
    systemMinimumPhase: unstableZeros(system, dt).length === 0 && !hasZeroAt(system, steadyPoint(dt)),
  };
}
