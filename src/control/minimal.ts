import { type Complex, EPS, eigenvalues } from "../linalg/index.ts";
import { balancePlant, rescale } from "./balance.ts";
import { splitControllable } from "./controllability.ts";
import { normwiseEvaluator, probePoints } from "./frequency.ts";
import { dual, type Plant, project } from "./plant.ts";

export interface MinimalRealization {
  readonly plant: Plant;
  /** The modes that were removed because no input moves them. */
  readonly uncontrollable: Complex[];
  /** Those of the others that were removed because no output sees them. */
  readonly unobservable: Complex[];
}

function controllablePart(plant: Plant, tolerance?: number): { plant: Plant; modes: Complex[] } {
  const { Q, order, modes } = splitControllable(plant.A, plant.B, tolerance);
  return { plant: modes.length === 0 ? plant : project(plant, Q.sliceCols(0, order)), modes };
}

function reduce(balanced: Plant, tolerance?: number): MinimalRealization {
  const reached = controllablePart(balanced, tolerance);
  const seen = controllablePart(dual(reached.plant), tolerance);
  return { plant: dual(seen.plant), uncontrollable: reached.modes, unobservable: seen.modes };
}

/** A mode that is faint beside the plant's norm can still carry the response, where the rest of it is small. */
function keepsResponse(whole: Plant, reduced: Plant): boolean {
  const [before, after] = [normwiseEvaluator(whole), normwiseEvaluator(reduced)];
  return probePoints(eigenvalues(whole.A), whole.dt, 3).every((s) => {
    const [a, b] = [before(s), after(s)];
    return a.value.sub(b.value).norm() <= 1e-9 * a.value.norm() + a.error.add(b.error).norm();
  });
}

/**
 * A realization of least order with the same transfer matrix. A plant that is minimal comes back as it is. Without
 * a `tolerance`, a reduction that changes the response is done again at the level of rounding.
 */
export function minimalRealization(given: Plant, tolerance?: number): MinimalRealization {
  const { plant: balanced, inputs, outputs } = balancePlant(given);
  const isWhole = ({ plant }: MinimalRealization) => plant.A.rows === given.A.rows;
  let reduced = reduce(balanced, tolerance);
  if (!isWhole(reduced) && tolerance === undefined && !keepsResponse(balanced, reduced.plant)) {
    reduced = reduce(balanced, EPS);
  }
  if (isWhole(reduced)) return { ...reduced, plant: given };
  const reciprocals = (scales: number[]) => scales.map((scale) => 1 / scale);
  const ones = reduced.plant.A.getDiagonal().map(() => 1);
  return { ...reduced, plant: rescale(reduced.plant, ones, reciprocals(inputs), reciprocals(outputs)) };
}
