import { type BalancedPlant, balancePlant } from "../../../control/balance.ts";
import type { Plant } from "../../../control/plant.ts";
import { largest } from "../../../linalg/index.ts";

/**
 * Balancing leaves a factor common to all its scales free. Here the largest of the states' is 1, so that the states
 * and inputs which the answer adds have sizes like the plant's own.
 */
export function balancedUnits(given: Plant): BalancedPlant {
  const { plant, states, inputs, outputs } = balancePlant(given);
  const common = largest(states);
  const relative = (scales: number[]) => scales.map((scale) => scale / common);
  return { plant, states: relative(states), inputs: relative(inputs), outputs: relative(outputs) };
}
