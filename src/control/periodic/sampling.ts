// Sensors and actuators that run at different rates on a common tick.
import { type Complex, complex, Matrix, range } from "../../linalg/index.ts";
import { aliasedMultipliers, lostModes, modeRates } from "../aliasing.ts";
import { balancePlant } from "../balance.ts";
import { sampleWithHold } from "../discretize.ts";
import type { Plant } from "../plant.ts";
import { dualSteps, liftedPair, type Step } from "./system.ts";

/** The diagonals of Γₖ and Ωₖ: 1 for an output that is read, or an input that is updated, at this step. */
export interface Gates {
  readonly outputs: number[];
  readonly inputs: number[];
}

export interface Pattern {
  /** The tick. */
  readonly dt: number;
  /** One for each step of the period. */
  readonly gates: readonly Gates[];
}

export const openIndices = (gate: readonly number[]): number[] => range(gate.length).filter((i) => gate[i] === 1);

export const closedIndices = (gate: readonly number[]): number[] => range(gate.length).filter((i) => gate[i] === 0);

/** I − Γ */
export const holding = (gate: readonly number[]): Matrix => Matrix.diagonal(gate.map((open) => 1 - open));

/** A continuous plant under a zero-order hold, or a discrete one as it is. */
export const atTick = (plant: Plant, dt: number): Plant => (plant.dt > 0 ? plant : sampleWithHold(plant, dt));

/**
 * The multipliers that are not stable and that the periodic system `stepsOf(the plant at the tick)` cannot move, or
 * cannot see, although the plant itself can.
 */
export function lostToSampling(
  plant: Plant,
  { dt, gates }: Pattern,
  stepsOf: (sampled: Plant) => Step[],
): { unmoved: Complex[]; unseen: Complex[] } {
  // A held input is one more mode, at rest.
  const aliased = aliasedMultipliers([...modeRates(plant), complex(0)], gates.length * dt);
  if (aliased.length === 0) return { unmoved: [], unseen: [] };
  const steps = stepsOf(atTick(balancePlant(plant).plant, dt));
  const [unmoved, unseen] = [steps, dualSteps(steps)].map(liftedPair).map(({ A, B }) => lostModes(A, B, aliased));
  return { unmoved, unseen };
}
