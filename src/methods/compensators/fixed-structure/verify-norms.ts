// Both norms from the frequency response alone, with no Gramian and no Hamiltonian matrix.
import { atLeast, atMost, type Check } from "../../../contract/index.ts";
import { frequencyResponder, gainOf, preciseEvaluator } from "../../../control/frequency.ts";
import type { Plant } from "../../../control/plant.ts";
import { type Complex, cAbs, cDistance, complex, largest, norm, range, smallest } from "../../../linalg/index.ts";
import { climb } from "../../../numerics/brent.ts";
import type { Result } from "./schema.ts";

export const PEAK_TOLERANCE = 1e-6;
const H2_TOLERANCE = 1e-3;

/** The four-point rule of Gauss and Legendre on [0, 1]. */
const GAUSS = [
  { at: 0.06943184420297371, weight: 0.17392742256872692 },
  { at: 0.33000947820757187, weight: 0.32607257743127305 },
  { at: 0.6699905217924281, weight: 0.32607257743127305 },
  { at: 0.9305681557970263, weight: 0.17392742256872692 },
];
const MOST_PANELS = 20_000;

/**
 * Rising nodes for an integral over ω from 0 to ∞. Each panel is half as long as its start is far from the poles, which
 * leaves the rule an error near 1e-6 however sharp a resonance is. The last reaches ∞, in the variable 1/ω.
 */
function quadratureNodes(poles: readonly Complex[]): { w: number; weight: number }[] {
  const end = 4 * largest(poles.map(cAbs));
  const nodes = [];
  let start = 0;
  for (let panel = 0; panel < MOST_PANELS && start < end; panel++) {
    const length = smallest(poles.map((pole) => cDistance(pole, complex(0, start)))) / 2;
    nodes.push(...GAUSS.map(({ at, weight }) => ({ w: start + at * length, weight: weight * length })));
    start += length;
  }
  return [
    ...nodes,
    ...GAUSS.map(({ at, weight }) => ({ w: start / (1 - at), weight: (weight * start) / (1 - at) ** 2 })),
  ];
}

/** The nodes miss a peak by less than this fraction. So many of the hills that come as near to the top are climbed. */
const NODE_LOSS = 0.02;
const MOST_HILLS = 20;

function sweptPeak(loop: Plant, frequencies: number[], gains: number[]): number {
  const evaluate = preciseEvaluator(loop);
  const gainAt = (w: number) => gainOf(evaluate(complex(0, w)).value);
  const floor = (1 - NODE_LOSS) * largest(gains);
  const hills = range(gains.length).filter((k) => gains[k] >= Math.max(floor, gains[k - 1] ?? 0, gains[k + 1] ?? 0));
  const tops = hills
    .sort((a, b) => gains[b] - gains[a])
    .slice(0, MOST_HILLS)
    .map((k) => {
      const [low, x, high] = [frequencies[k - 1] ?? 0, frequencies[k], frequencies[k + 1] ?? 2 * frequencies[k]];
      return climb(gainAt, low, high, { x, value: gainAt(x) }, 1e-4 * (high - low)).value;
    });
  return largest([gainAt(0), ...tops]);
}

/** For a stable loop and reference, with the poles of both. */
export function normChecks(loop: Plant, target: Plant, poles: Complex[], result: Result, bound?: number): Check[] {
  const [loopAt, targetAt] = [frequencyResponder(loop), frequencyResponder(target)];
  const samples = quadratureNodes(poles).map(({ w, weight }) => {
    const [found, wanted] = [loopAt(complex(0, w)), targetAt(complex(0, w))];
    const share = Math.sqrt(weight / Math.PI);
    return { w, gain: gainOf(found), error: share * found.sub(wanted).norm(), size: share * wanted.norm() };
  });
  const listOf = (part: keyof (typeof samples)[number]) => samples.map((sample) => sample[part]);
  const [error, size] = [norm(listOf("error")), norm(listOf("size"))];
  const peak = sweptPeak(loop, listOf("w"), listOf("gain"));
  return [
    atMost("h2-by-quadrature", Math.abs(result.h2Error - error) / Math.max(size, error), H2_TOLERANCE),
    atMost("hinf-by-sweep", peak, result.hinfNorm * (1 + PEAK_TOLERANCE)),
    atLeast("hinf-attained", peak, result.hinfNorm * (1 - 1e3 * PEAK_TOLERANCE)),
    ...(bound ? [atMost("hinf-bound", Math.max(peak, result.hinfNorm), bound * (1 + PEAK_TOLERANCE))] : []),
  ];
}
