// The polynomials D and D̃ = JD + K·Nₓ of a gain. An observer's are those of the dual plant, transposed.
import { limiterLoop } from "../../control/compensator/windup.ts";
import type { Plant } from "../../control/plant.ts";
import { type Complex, Matrix } from "../../linalg/index.ts";
import type { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import type { Check } from "../checks.ts";
import { fractionCheck } from "../polynomial-matrix.ts";
import { determinantCheck } from "./poles.ts";

export interface GainLoop {
  readonly plant: Plant;
  readonly K: Matrix;
  /** The identity by default. */
  readonly J?: Matrix;
  /** The poles that the gain gives. */
  readonly poles: readonly Complex[];
}

/** D̃·D⁻¹ = J + K(sI − A)⁻¹B, and det D̃ has the loop's poles for its roots. */
export function closedLoopDenominatorChecks(
  name: string,
  { plant, K, J, poles }: GainLoop,
  closed: PolynomialMatrix,
  D: PolynomialMatrix,
): Check[] {
  const returnDifference = { ...limiterLoop(plant, K), D: J ?? Matrix.identity(K.rows) };
  return [
    fractionCheck(`${name}-response`, returnDifference, closed, D, poles),
    determinantCheck(`${name}-roots`, closed, poles, plant.dt, plant.A),
  ];
}
