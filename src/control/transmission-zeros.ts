import { type Complex, NumericalError } from "../linalg/index.ts";
import { balancePlant, rescale } from "./balance.ts";
import { type MinimalRealization, minimalRealization } from "./minimal.ts";
import { dual, type Plant } from "./plant.ts";
import { tallPlantZeros } from "./tall-zeros.ts";
import { invariantZeros, type ZeroStructure } from "./zeros.ts";

/** Tolerances for a plant that carries the rounding of the rotations which removed its hidden modes. */
export const AFTER_ROTATIONS = [1e-12, 1e-10];

/**
 * The invariant zeros of a plant's minimal part. That part is first taken in the whole plant's units, since balancing it
 * again can blow up what rounding has left of a row of zeros. Its rank is that of the `whole` plant, and its zeros and
 * the lost modes hold the invariant zeros: that tells whether a tolerance fits. A given `tolerance` is the only one tried.
 */
export function zerosOfMinimal(
  given: Plant,
  { plant: minimal, uncontrollable, unobservable }: MinimalRealization,
  whole: ZeroStructure,
  tolerance?: number,
): Complex[] {
  const lost = uncontrollable.length + unobservable.length;
  if (lost === 0) return whole.zeros;
  if (whole.normalRank === 0) return [];
  const { inputs, outputs } = balancePlant(given);
  const ones = minimal.A.getDiagonal().map(() => 1);
  for (const part of [rescale(minimal, ones, inputs, outputs), balancePlant(minimal).plant]) {
    const tall = part.C.rows < part.B.cols ? dual(part) : part;
    for (const trial of tolerance ? [tolerance] : [undefined, ...AFTER_ROTATIONS]) {
      const { zeros, ranks } = tallPlantZeros(tall, false, trial);
      if (ranks.at(-1) === whole.normalRank && zeros.length + lost >= whole.zeros.length) return zeros;
    }
  }
  throw new NumericalError("the zeros of the minimal part do not fit those of the whole plant");
}

/** The zeros of the transfer matrix. */
export function transmissionZeros(plant: Plant): Complex[] {
  return zerosOfMinimal(plant, minimalRealization(plant), invariantZeros(plant));
}
