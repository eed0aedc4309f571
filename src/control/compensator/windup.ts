// Plant windup: what input limits can do to a loop whose compensator does not wind up (Hippe and Deutscher, 2009, 4.5).
import { attempt, Matrix } from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { solveLyapunov } from "../lyapunov.ts";
import { unstableModes } from "../marginal.ts";
import { hinfNorm } from "../norms.ts";
import type { Plant } from "../plant.ts";
import { describeValues } from "../spectrum.ts";
import { stablePoles } from "./assembly.ts";

/** K(sI − A)⁻¹B, the loop around the limiter. */
export function limiterLoop(plant: Plant, K: Matrix): Plant {
  return { ...plant, C: K, D: Matrix.zeros(K.rows) };
}

/** The criterion must hold by this much, so that rounding cannot have made it hold. */
const MARGIN = 1e-6;

/**
 * The circle criterion for the sector [0, 1]: A is stable, and with L = K(sI − A)⁻¹B the Hermitian part of I + L is
 * positive definite at every frequency. That is so just when L(2I + L)⁻¹ is stable with a peak gain below 1.
 */
export function meetsCircleCriterion(plant: Plant, K: Matrix): boolean {
  if (unstableModes(plant.A, plant.dt).length > 0) return false;
  const half = K.scale(0.5);
  const scattering = { ...limiterLoop(plant, half), A: plant.A.sub(plant.B.mul(half)) };
  return (attempt(() => hinfNorm(scattering).gain) ?? Infinity) < 1 - MARGIN;
}

/**
 * K_Ω = BᵀP + √2·Q with AᵀP + PA = −QᵀQ, for a stable continuous plant. Twice the Hermitian part of I + K_Ω(sI − A)⁻¹B
 * is then the square of √2·I + Q(sI − A)⁻¹B, so the circle criterion holds whatever the weight Q.
 */
export function windupGainFor({ A, B }: Plant, weight: Matrix): Matrix {
  const modes = unstableModes(A, 0);
  if (modes.length > 0) {
    const detail = `The plant has poles at ${describeValues(modes)}, which are not stable, so no compensator is safe under every input limit. Leave out windupWeight.`;
    throw new Refusal("unstable-plant", detail, { evidence: { modes } });
  }
  const gain = B.tMul(solveLyapunov(A.t(), weight.tMul(weight))).add(weight, Math.SQRT2);
  stablePoles(A.sub(B.mul(gain)), 0, "element that windupWeight gives");
  return gain;
}
