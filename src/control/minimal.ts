import type { Complex } from "../linalg/index.ts";
import { balancePlant, rescale } from "./balance.ts";
import { splitControllable } from "./controllability.ts";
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

/** A realization of least order with the same transfer matrix. A plant that is minimal comes back as it is. */
export function minimalRealization(given: Plant, tolerance?: number): MinimalRealization {
  const { plant: balanced, inputs, outputs } = balancePlant(given);
  const reached = controllablePart(balanced, tolerance);
  const seen = controllablePart(dual(reached.plant), tolerance);
  const reciprocal = (scales: number[]) => scales.map((scale) => 1 / scale);
  const ones = seen.plant.A.getDiagonal().map(() => 1);
  const removed = reached.modes.length + seen.modes.length;
  const plant = removed === 0 ? given : rescale(dual(seen.plant), ones, reciprocal(inputs), reciprocal(outputs));
  return { plant, uncontrollable: reached.modes, unobservable: seen.modes };
}
