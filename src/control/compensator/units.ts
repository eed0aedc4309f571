// The units in which a design is made. Mildly scaled plants keep their own, and so the gains that other routes give.
import { type Complex, largest, type Matrix, powerOfTwo, reciprocals, smallest } from "../../linalg/index.ts";
import { balancePlant } from "../balance.ts";
import { placePoles } from "../place.ts";
import type { Plant } from "../plant.ts";

/** States whose balanced units are within this factor of each other are left as they are. */
const MILD_SCALING = 64;

/** x is these powers of two times a well-scaled state. */
export function stateUnits(plant: Plant): number[] {
  const { states } = balancePlant(plant);
  const middle = powerOfTwo(Math.sqrt(largest(states)) * Math.sqrt(smallest(states)));
  const isMild = largest(states) <= MILD_SCALING * smallest(states);
  return states.map((scale) => (isMild ? 1 : scale / middle));
}

/** The gain that places the poles with eigenvectors that are well conditioned in these units of the state. */
export function placeInUnits(A: Matrix, B: Matrix, poles: readonly Complex[], dt: number, units: number[]): Matrix {
  const perUnit = reciprocals(units);
  return placePoles(A.scaleRows(perUnit).scaleCols(units), B.scaleRows(perUnit), poles, dt).scaleCols(perUnit);
}
