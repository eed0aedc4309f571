import { EPS, powerOfTwo, range, reciprocals } from "../linalg/index.ts";
import { Couplings } from "./couplings.ts";
import type { Plant } from "./plant.ts";

/** The given plant's x, u and y are the balanced plant's times `states`, `inputs` and `outputs`: powers of two. */
export interface BalancedPlant {
  readonly plant: Plant;
  readonly states: number[];
  readonly inputs: number[];
  readonly outputs: number[];
}

const MAXIMUM_SWEEPS = 60;

export function rescale({ A, B, C, D, dt }: Plant, states: number[], inputs: number[], outputs: number[]): Plant {
  const [perState, perOutput] = [reciprocals(states), reciprocals(outputs)];
  return {
    A: A.scaleSides(perState, states),
    B: B.scaleSides(perState, inputs),
    C: C.scaleCols(states).scaleRows(perOutput),
    D: D.scaleSides(perOutput, inputs),
    dt,
  };
}

/** A state's row and column may differ by the square of this. More would let the couplings along a chain die away. */
const SLACK = 1.2;

/** The factor that brings `size` to `target`, or 1 if it is near enough already. */
function correction(size: number, target: number): number {
  return size > 0 && (size > SLACK * target || SLACK * size < target) ? target / size : 1;
}

/**
 * The size of A under its best scaling, from below: its diagonal and its cycles of length two. Where those are
 * zero or rounding, the other couplings settle it, since A's largest entry may be a mere matter of units.
 */
function naturalSize({ A, dt }: Plant, couplings: Couplings): number {
  const size = A.maxAbs();
  const unit = A.abs().scale(1 / (size || 1));
  const cycles = size * Math.sqrt(unit.dot(unit.t()) / Math.max(1, A.rows));
  if (cycles > 100 * EPS * size) return cycles;
  const common = couplings.commonSize() ?? (cycles || size);
  return Math.max(cycles, dt > 0 ? 1 : Math.min(size, common)) || 1;
}

/** Osborne's iteration. An input, an output, or a state that nothing drives or that drives nothing, gets the `target`. */
function evenOut(couplings: Couplings, n: number, target: number): void {
  const nodes = [
    ...range(n, couplings.colScales.length).map((j) => ({ rows: [], cols: [j] })),
    ...range(n, couplings.rowScales.length).map((i) => ({ rows: [i], cols: [] })),
    ...range(n).map((i) => ({ rows: [i], cols: [i] })),
  ];
  for (let sweep = 0, changed = true; changed && sweep < MAXIMUM_SWEEPS; sweep++) {
    changed = false;
    for (const node of nodes) {
      const row = node.rows.length && couplings.rowSum(node.rows[0]);
      const col = node.cols.length && couplings.colSum(node.cols[0]);
      const even = Math.sqrt(row) * Math.sqrt(col);
      const factor = even > 0 ? correction(col, even) : correction(col, target) / correction(row, target);
      changed = couplings.enlarge(node, factor) || changed;
    }
  }
}

/** Couplings below this share of the target do not hold a group together. */
const WEAK = 1e-3;

/**
 * Where the couplings between a group and the rest all point one way, their size is a matter of units, and the
 * iteration may have squeezed them until a rank decision would lose them. This gives them back the `target`.
 */
function restoreOneWayLinks(couplings: Couplings, target: number): void {
  for (let sweep = 0, changed = true; changed && sweep < MAXIMUM_SWEEPS; sweep++) {
    changed = false;
    for (const group of couplings.groups(WEAK * target)) {
      const { entering, leaving } = couplings.links(group);
      if (entering > 0 === leaving > 0 || entering + leaving > WEAK * target) continue;
      changed = couplings.enlarge(group, leaving > 0 ? target / leaving : entering / target) || changed;
    }
  }
}

/**
 * Scales states, inputs and outputs so that each state's row and column of [A B; C D] have like norms, and B and C
 * the `target`: the size of A, unless another `size` is given. Poles, zeros and ranks are unchanged, and no entry is
 * rounded. Rank decisions come after this.
 */
export function balancePlant(plant: Plant, size?: number): BalancedPlant & { target: number } {
  const n = plant.A.rows;
  const couplings = new Couplings(plant);
  const target = size ?? naturalSize(plant, couplings);
  evenOut(couplings, n, target);
  restoreOneWayLinks(couplings, target);
  const { rowScales, colScales } = couplings;
  const [states, inputs] = [colScales.slice(0, n).map(powerOfTwo), colScales.slice(n).map(powerOfTwo)];
  const outputs = rowScales.slice(n).map((scale) => powerOfTwo(1 / scale));
  return { plant: rescale(plant, states, inputs, outputs), states, inputs, outputs, target };
}
