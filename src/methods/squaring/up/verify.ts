import { atLeast, atMost, below, type Check, equals, holds } from "../../../contract/index.ts";
import { decayOf } from "../../../contract/squaring.ts";
import { rootsCheck } from "../../../contract/zero-checks.ts";
import { balancePlant } from "../../../control/balance.ts";
import { jittered } from "../../../control/output-nulling.ts";
import { dual, type Plant, sizesOf, systemMatrix } from "../../../control/plant.ts";
import { gatherRepeated, matchValues, spectrumMismatch } from "../../../control/spectrum.ts";
import { abscissa, spectralRadius } from "../../../control/stability.ts";
import { invariantZeros } from "../../../control/zeros.ts";
import { type Complex, cAbs, hcat, type Matrix, smallest, vcat } from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";

const isSame = (a: Matrix, b: Matrix) => a.rows === b.rows && a.cols === b.cols && a.sub(b).maxAbs() === 0;

/** The given plant with the result's added rows or columns. */
function assembled(given: Plant, { addedB, addedC, addedD }: Result): Plant {
  if (addedC && addedD) return { ...given, C: vcat(given.C, addedC), D: vcat(given.D, addedD) };
  return addedB && addedD ? { ...given, B: hcat(given.B, addedB), D: hcat(given.D, addedD) } : given;
}

function stableZerosCheck(name: string, zeros: readonly Complex[], dt: number, slack: number): Check {
  return dt > 0 ? below(name, spectralRadius(zeros), 1 - slack) : below(name, abscissa(zeros), -slack);
}

/** Zeros are promised to four digits, where the plant's own digits define them that well. */
export const ZERO_ACCURACY = 1e-4;
/** However sensitive they are, zeros that were asked for must be met to this, and the others be known to that. */
const [WORST_ASSIGNED, WORST_CHOSEN] = [1e-3, 5e-2];

/** Zeros nearer to the origin than this are compared on its scale. In discrete time that is the unit circle's. */
export function zeroFloor({ plant, placedZeros }: Result, slack: number): number {
  return plant.dt > 0 ? 1 : Math.max(slack / ZERO_ACCURACY, 1e-2 * Math.min(1, smallest(placedZeros.map(cAbs))));
}

/** How far two lists of zeros are apart, where rounding may have scattered a repeated zero in both. */
export function zeroMismatch(listed: readonly Complex[], found: readonly Complex[], floor: number): number {
  const plain = spectrumMismatch(listed, found, floor);
  if (plain <= ZERO_ACCURACY) return plain;
  // Two distinct zeros pass for a double one only if they agree to ZERO_ACCURACY.
  return Math.min(plain, spectrumMismatch(gatherRepeated(listed, floor, (ZERO_ACCURACY / 2) ** 2), found, floor));
}

export function verify(request: Request, result: Result): Check[] {
  const { plant, fixedZeros, placedZeros } = result;
  const { n, m, p } = sizesOf(plant);
  const size = Math.max(request.plant.B.cols, request.plant.C.rows);
  const untouched =
    isSame(systemMatrix(plant), systemMatrix(assembled(request.plant, result))) && plant.dt === request.plant.dt;
  // The design reduces the plant from the side of its outputs; the transpose is reduced from that of the inputs.
  const { zeros, normalRank, slack } = invariantZeros(dual(plant));
  const floor = zeroFloor(result, slack);
  const promised = [...fixedZeros, ...(request.zeros ?? placedZeros)];
  // Where four digits are missed, a plant that differs in its last digits shows how many there are to be had.
  const [fromPromised, fromListed] = [promised, result.zeros].map((list) => zeroMismatch(list, zeros, floor));
  const isSensitive = Math.max(fromPromised, fromListed) > ZERO_ACCURACY;
  const nearby = isSensitive ? invariantZeros(jittered(plant)).zeros : zeros;
  const worst = request.zeros ? WORST_ASSIGNED : WORST_CHOSEN;
  const limit = Math.min(worst, ZERO_ACCURACY + 10 * zeroMismatch(zeros, nearby, floor));
  const checks = [
    holds("square", m === size && p === size),
    equals("normal-rank", normalRank, size),
    holds("given-channels-untouched", untouched),
    atMost("zeros-are-fixed-and-placed", fromPromised, limit),
    atMost("zeros-as-listed", fromListed, limit),
    rootsCheck("zeros-fit-determinant", systemMatrix(balancePlant(plant).plant), n, result.zeros),
  ];
  if (!request.allowFeedthrough) checks.push(equals("no-added-feedthrough", result.addedD?.maxAbs() ?? 0, 0));
  if (result.minimumPhase || !request.allowUnstableZeros)
    checks.push(stableZerosCheck("zeros-stable", [...zeros, ...nearby], plant.dt, slack));
  if (!request.zeros && placedZeros.length > 0) {
    const rates = matchValues(placedZeros, zeros).map((j) => (j < 0 ? -Infinity : decayOf(zeros[j], plant.dt)));
    checks.push(atLeast("placed-decay-rate", smallest(rates), request.decayRate ?? 0));
  }
  return checks;
}
