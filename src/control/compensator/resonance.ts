import { type Complex, cAbs } from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { clusterValues, describeValues, meanValue } from "../spectrum.ts";
import { hasZeroAt } from "../zero-conditions.ts";
import type { ZeroStructure } from "../zeros.ts";

/** Rounding scatters a repeated root of ψ by less than this, relatively. Its mean stays. */
const ROOT_SCATTER = 1e-3;

/** Refuses with `resonant-zero` if a root of the signal model's ψ is among these zeros. */
export function requireNoResonance(structure: ZeroStructure, roots: readonly Complex[]): void {
  const clusters = clusterValues(roots, (root) => ROOT_SCATTER * cAbs(root)).map((at) => at.map((i) => roots[i]));
  const blocked = clusters.flatMap(
    (cluster) => [meanValue(cluster), ...cluster].find((root) => hasZeroAt(structure, root)) ?? [],
  );
  if (blocked.length === 0) return;
  throw new Refusal(
    "resonant-zero",
    `The signal model has the roots ${describeValues(blocked)}, which are zeros of the plant: no input counters such a disturbance. Take them out of signal, or control other outputs.`,
    { evidence: { zeros: blocked } },
  );
}
