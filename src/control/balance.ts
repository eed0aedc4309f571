import { largest, Matrix, powerOfTwo, range, reciprocals, smallest } from "../linalg/index.ts";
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

/** The magnitudes of the system matrix without A's diagonal, which no scaling changes, and the scales so far. */
class Couplings {
  readonly rowScales: number[];
  readonly colScales: number[];
  private readonly M: Matrix;

  constructor({ A, B, C, D }: Plant) {
    const n = A.rows;
    const M = Matrix.zeros(n + C.rows, n + B.cols);
    this.M = M.setBlock(0, 0, A).setBlock(0, n, B).setBlock(n, 0, C).setBlock(n, n, D).abs();
    for (let i = 0; i < n; i++) this.M.set(i, i, 0);
    this.rowScales = range(M.rows).map(() => 1);
    this.colScales = range(M.cols).map(() => 1);
  }

  rowSum(i: number, end: number): number {
    const { data, rows } = this.M;
    let total = 0;
    for (let j = 0; j < end; j++) total += data[i + j * rows] * this.colScales[j];
    return total * this.rowScales[i];
  }

  colSum(j: number, end: number): number {
    const { data, rows } = this.M;
    let total = 0;
    for (let i = 0; i < end; i++) total += data[i + j * rows] * this.rowScales[i];
    return total * this.colScales[j];
  }
}

/** A state's row and column may differ by the square of this. More would let the couplings along a chain die away. */
const SLACK = 1.2;

/** The factor that brings `size` to `target`, or 1 if it is near enough already. */
function correction(size: number, target: number): number {
  return size > 0 && (size > SLACK * target || SLACK * size < target) ? target / size : 1;
}

/** The size of A under its best scaling, from below: its diagonal and its cycles of length two. */
function naturalSize(A: Matrix): number {
  const size = A.maxAbs();
  const unit = A.abs().scale(1 / (size || 1));
  return size * Math.sqrt(unit.dot(unit.t()) / Math.max(1, A.rows)) || size || 1;
}

/** A dead end, which is a state that nothing drives or that drives nothing, gets the `share` of an input's size. */
function balanceWith(plant: Plant, share: number): BalancedPlant & { deadEnds: number } {
  const n = plant.A.rows;
  const target = naturalSize(plant.A);
  const couplings = new Couplings(plant);
  const { rowScales, colScales } = couplings;
  const deadEnds = new Set<number>();
  for (let sweep = 0, changed = true; changed && sweep < MAXIMUM_SWEEPS; sweep++) {
    changed = false;
    const apply = (scales: number[], i: number, factor: number) => {
      const scaled = scales[i] * factor;
      if (factor === 1 || !(scaled > 1e-150 && scaled < 1e150)) return false;
      scales[i] = scaled;
      changed = true;
      return true;
    };
    for (const j of range(n, colScales.length)) {
      apply(colScales, j, correction(couplings.colSum(j, rowScales.length), target));
    }
    for (const i of range(n, rowScales.length)) {
      apply(rowScales, i, correction(couplings.rowSum(i, colScales.length), target));
    }
    for (let i = 0; i < n; i++) {
      const [row, col] = [couplings.rowSum(i, colScales.length), couplings.colSum(i, rowScales.length)];
      const even = Math.sqrt(row) * Math.sqrt(col);
      if (even === 0) deadEnds.add(i);
      const factor =
        even > 0 ? correction(col, even) : correction(col, share * target) / correction(row, share * target);
      if (apply(colScales, i, factor)) rowScales[i] /= factor;
    }
  }
  const [states, inputs] = [colScales.slice(0, n).map(powerOfTwo), colScales.slice(n).map(powerOfTwo)];
  const outputs = rowScales.slice(n).map((scale) => powerOfTwo(1 / scale));
  return { plant: rescale(plant, states, inputs, outputs), states, inputs, outputs, deadEnds: deadEnds.size };
}

/** Scales that spread this much further than they need have run away. */
const RUNAWAY = 2 ** 16;

const spreadOf = ({ states }: BalancedPlant) => largest(states) / smallest(states);

/**
 * Scales states, inputs and outputs so that each state's row and column of [A B; C D] have like norms, and B and C
 * the size of A. Poles, zeros and ranks are unchanged, and no entry is rounded. Rank decisions come after this.
 */
export function balancePlant(plant: Plant): BalancedPlant {
  const { deadEnds, ...first } = balanceWith(plant, 1);
  if (deadEnds === 0 || plant.B.isEmpty || plant.C.isEmpty || spreadOf(first) <= RUNAWAY) return first;
  // Dead ends that fill an output between them squeeze its other couplings at each sweep, until these are lost.
  const { deadEnds: _, ...second } = balanceWith(plant, 0.5 / deadEnds);
  return spreadOf(first) > RUNAWAY * spreadOf(second) ? second : first;
}
