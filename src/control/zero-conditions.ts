// What designs ask of a plant's zeros and normal rank, and the refusals when it falls short.
import { type Complex, cAbs, cDistance, complex, EPS, range } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import type { Plant } from "./plant.ts";
import { isScatteredValue, meanValue } from "./spectrum.ts";
import type { ZeroStructure } from "./zeros.ts";

/** The highest multiplicity that is looked for. */
export const MOST_REPEATS = 8;

/** Is there a zero at this point, as far as rounding lets one tell? A k-fold one scatters, but its mean stays. */
export function hasZeroAt({ zeros, slack }: Pick<ZeroStructure, "zeros" | "slack">, point: Complex): boolean {
  const nearest = [...zeros].sort((a, b) => cDistance(a, point) - cDistance(b, point));
  const tolerance = 10 * slack + 1e-9 * cAbs(point);
  const size = slack / EPS;
  return range(1, Math.min(MOST_REPEATS, nearest.length) + 1).some((k) => {
    const copies = nearest.slice(0, k);
    const isNear = cDistance(copies[k - 1], point) <= tolerance ** (1 / k) * size ** (1 - 1 / k);
    return (
      isNear && cDistance(meanValue(copies), point) <= tolerance && isScatteredValue(copies, size, tolerance / size)
    );
  });
}

/** s = 0, or z = 1 if dt > 0. */
export function steadyPoint(dt: number): Complex {
  return complex(dt > 0 ? 1 : 0);
}

/** `consequence` completes "…, so": what the zero rules out. */
export function requireNoZeroAtDc(structure: ZeroStructure, dt: number, consequence: string): void {
  if (!hasZeroAt(structure, steadyPoint(dt))) return;
  const detail = `The plant has a zero at ${dt > 0 ? "z = 1" : "s = 0"}, so ${consequence}. Choose other outputs or inputs.`;
  throw new Refusal("zero-at-dc", detail, { evidence: { zeros: structure.zeros } });
}

export function requireRightInvertible(plant: Plant, { normalRank }: ZeroStructure): void {
  const p = plant.C.rows;
  if (normalRank === p) return;
  const detail = `The inputs can steer only ${normalRank} of the ${p} outputs independently. Control fewer outputs, or add actuators.`;
  throw new Refusal("not-right-invertible", detail, { evidence: { normalRank } });
}

export function requireLeftInvertible(plant: Plant, { normalRank }: ZeroStructure): void {
  const m = plant.B.cols;
  if (normalRank === m) return;
  const detail = `The outputs can tell only ${normalRank} of the ${m} inputs apart. Use fewer inputs, or add sensors.`;
  throw new Refusal("not-left-invertible", detail, { evidence: { normalRank } });
}
