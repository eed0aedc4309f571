import { balancePlant, rescale } from "../../../control/balance.ts";
import { staticGain } from "../../../control/connect.ts";
import { splitControllable } from "../../../control/controllability.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import { dual, type Plant } from "../../../control/plant.ts";
import { hasZeroAt, steadyPoint } from "../../../control/zero-conditions.ts";
import { tallPlantZeros, unstableZeros, type ZeroStructure } from "../../../control/zeros.ts";
import { type Complex, cDistance, eigenvalues, NumericalError } from "../../../linalg/index.ts";

/** Tolerances for a plant that carries the rounding of the rotations which removed its hidden modes. */
const AFTER_ROTATIONS = [1e-12, 1e-10];

/** A minimal realization keeps a pole and a zero at the steady point apart if it can; here they count as hidden. */
function minimalPart(plant: Plant, hidden: Complex[][], { normalRank, slack }: ZeroStructure) {
  if (normalRank === 0) return { minimal: staticGain(plant.D, plant.dt), lost: eigenvalues(plant.A) };
  const reduced = (tolerance?: number) => {
    const { plant: minimal, uncontrollable, unobservable } = minimalRealization(plant, tolerance);
    return { minimal, lost: [...uncontrollable, ...unobservable] };
  };
  const steady = (modes: Complex[]) => modes.filter((mode) => cDistance(mode, steadyPoint(plant.dt)) <= slack).length;
  const first = reduced();
  const keepsPair = hidden.some((modes) => modes.length > first.lost.length && steady(modes) > steady(first.lost));
  return keepsPair ? reduced(AFTER_ROTATIONS[0]) : first;
}

/**
 * The minimal part is not balanced again, which would blow up what rounding has left of a row of zeros. Its rank is the
 * whole plant's, and its zeros and the lost modes hold the invariant zeros: that tells whether a tolerance fits.
 */
function zerosOfMinimal(minimal: Plant, lost: Complex[], whole: ZeroStructure, least?: number): Complex[] {
  const tall = minimal.C.rows < minimal.B.cols ? dual(minimal) : minimal;
  for (const tolerance of least ? [least] : [undefined, ...AFTER_ROTATIONS]) {
    const { zeros, ranks } = tallPlantZeros(tall, false, tolerance);
    if (ranks.at(-1) === whole.normalRank && zeros.length + lost.length >= whole.zeros.length) return zeros;
  }
  throw new NumericalError("the zeros of the minimal part do not fit those of the whole plant");
}

/** The plant's `structure` was found at this `tolerance`. */
export function zerosOfEveryKind(given: Plant, structure: ZeroStructure, tolerance?: number) {
  const { plant, inputs, outputs } = balancePlant(given);
  const { A, B, C, dt } = plant;
  const hidden = [splitControllable(A, B).modes, splitControllable(A.t(), C.t()).modes];
  const { minimal, lost } = minimalPart(given, hidden, structure);
  const ones = minimal.A.getDiagonal().map(() => 1);
  const transmissionZeros =
    lost.length === 0
      ? structure.zeros
      : zerosOfMinimal(rescale(minimal, ones, inputs, outputs), lost, structure, tolerance);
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
