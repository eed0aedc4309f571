// Balancing of the states alone, which keeps the transfer matrix, for work on a plant's dynamics and gains.
import { balance, block, EPS, Matrix, norm, powerOfTwo, range } from "../linalg/index.ts";
import { rescale } from "./balance.ts";
import type { Plant } from "./plant.ts";

const PASSES = 2;

/** The size of A's motion under its best scaling, from below: its diagonal and its cycles of length two. */
function motionSize({ A, dt }: Plant): number {
  const { rows: n, data } = A;
  const cycles = Matrix.zeros(n);
  for (let j = 0; j < n; j++) {
    const own = A.get(j, j) - (dt > 0 ? 1 : 0);
    // The last bits of an integrator's 1 are no motion.
    cycles.set(j, j, dt > 0 && Math.abs(own) <= 4 * EPS ? 0 : own);
    for (let i = 0; i < j; i++) {
      cycles.set(i, j, Math.SQRT2 * Math.sqrt(Math.abs(data[i + j * n])) * Math.sqrt(Math.abs(data[j + i * n])));
    }
  }
  return cycles.norm() / Math.sqrt(n) || (dt > 0 ? 1 : A.maxAbs()) || 1;
}

/** How strongly each state is driven through B, with each input at its own size, as a column of norm about `size`. */
function drivesOf(B: Matrix, size: number): Matrix {
  const perInput = range(B.cols).map((j) => 1 / powerOfTwo(norm(B.getCol(j))));
  const drives = Matrix.column(B.scaleCols(perInput).toRows().map(norm));
  return drives.scale(size / (drives.norm() || 1));
}

function inStates(plant: Plant, scales: number[]): Plant {
  const ones = (count: number) => range(count).map(() => 1);
  return rescale(plant, scales, ones(plant.B.cols), ones(plant.C.rows));
}

/**
 * Powers of two that balance A, with all inputs and outputs as one more state, and leave B and C with like norms. The
 * channels settle only what A leaves open, so a chain that is symmetric stays so, and its poles well conditioned.
 */
export function stateScales(plant: Plant): number[] {
  if (plant.A.isEmpty) return [];
  const size = motionSize(plant) / 4;
  let { scales } = balance(plant.A);
  for (let pass = 0; pass < PASSES; pass++) {
    const { A, B, C } = inStates(plant, scales);
    const further = balance(
      block([
        [A, drivesOf(B, size)],
        [drivesOf(C.t(), size).t(), 0],
      ]),
    ).scales;
    scales = scales.map((scale, i) => scale * further[i]);
  }
  const { B, C } = inStates(plant, scales);
  const common = powerOfTwo(Math.sqrt(B.norm()) / Math.sqrt(C.norm()));
  return scales.map((scale) => scale * common);
}

/** The plant in the state x/`stateScales`. */
export function balanceStates(plant: Plant): Plant {
  return inStates(plant, stateScales(plant));
}
