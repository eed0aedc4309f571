// A compensator as a matrix fraction in a result, and the certificate of that.
import { z } from "zod";
import { balancePlant } from "../../control/balance.ts";
import { compensatorFraction } from "../../control/compensator/assembly.ts";
import { closedLoopDenominator, columnRatio } from "../../control/fractions/denominator.ts";
import { CHAIN_TOLERANCE, FINEST_TOLERANCE, popovFraction, rightFraction } from "../../control/fractions/popov.ts";
import { probePointsOf } from "../../control/frequency.ts";
import { dual, type Plant, pickInputs } from "../../control/plant.ts";
import { cAbs, Matrix, range, reciprocals } from "../../linalg/index.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { atMost, type Check, holds } from "../checks.ts";
import type { Context } from "../method.ts";
import * as out from "../out.ts";
import { FRACTION_TOLERANCE, fractionCheck, isPopov, verifiedOrOmitted } from "../polynomial-matrix.ts";

export const fractionResult = z
  .strictObject({
    N: out.polynomialMatrix("N_C, m × p."),
    D: out.polynomialMatrix("D_C = Δ + Nᵤ, m × m."),
    observerDenominator: out.polynomialMatrix("Δ, in left Popov form. Modes that û does not see drop out of it."),
    inputNumerator: out.polynomialMatrix("Nᵤ, m × m."),
    degrees: out.indices("δᵢ, the row degrees of Δ. Each entry of row i has δᵢ + 1 coefficients."),
  })
  .describe("The compensator as Δû = N_C·y + Nᵤ·uₛ with u = Mr − û, so that D_C·u = ΔMr − N_C·y while uₛ = u.");

export type FractionResult = z.output<typeof fractionResult>;

/** N_C·N + D_C·D = Δ·D̃, coefficient by coefficient and in balanced units. */
function bezoutCheck(plant: Plant, K: Matrix, [NC, DC, delta]: PolynomialMatrix[]): Check {
  const states = popovFraction(plant);
  const { N, D } = rightFraction(plant, states);
  const closed = closedLoopDenominator(states, K);
  const perInput = Matrix.diagonal(reciprocals(balancePlant(plant).inputs));
  const residual = NC.mul(N).add(DC.mul(D)).sub(delta.mul(closed));
  const sizes = NC.abs().mul(N.abs()).add(DC.abs().mul(D.abs())).add(delta.abs().mul(closed.abs()));
  const radii = probePointsOf({ ...plant, A: plant.A.sub(plant.B.mul(K)) }).map(cAbs);
  return atMost(
    "bezout-identity",
    columnRatio(residual.premul(perInput), sizes.premul(perInput), radii),
    FRACTION_TOLERANCE,
  );
}

/** The fraction is the `estimator`, from [uₛ; y] to û, and completes the plant's fraction to that of the gain K. */
export function compensatorFractionChecks(
  plant: Plant,
  K: Matrix,
  estimator: Plant,
  fraction?: FractionResult,
): Check[] {
  if (!fraction) return [];
  const rows = [fraction.N, fraction.D, fraction.observerDenominator, fraction.inputNumerator];
  const [NC, DC, delta, Nu] = rows.map(PolynomialMatrix.fromRows);
  const m = K.rows;
  const fromInputs = dual(pickInputs(estimator, range(m)));
  return [
    holds(
      "fraction-popov-form",
      isPopov(delta.t(), fraction.degrees) && delta.add(Nu).sub(DC).boundAt(1).maxAbs() === 0,
    ),
    fractionCheck("fraction-from-outputs", dual(pickInputs(estimator, range(m, estimator.B.cols))), NC.t(), delta.t()),
    fractionCheck("fraction-from-inputs", { ...fromInputs, D: Matrix.identity(m) }, DC.t(), delta.t()),
    bezoutCheck(plant, K, [NC, DC, delta]),
  ];
}

/** The fraction of an estimator of Kx, or a warning where it cannot be verified. */
export function describeFraction(
  plant: Plant,
  K: Matrix,
  estimator: Plant,
  warn: Context["warn"],
): FractionResult | undefined {
  const ways = [CHAIN_TOLERANCE, FINEST_TOLERANCE].map((tolerance) => (): FractionResult => {
    const { N, D, observerDenominator, inputNumerator, degrees } = compensatorFraction(estimator, tolerance);
    return {
      N: N.padRows(degrees),
      D: D.padRows(degrees),
      observerDenominator: observerDenominator.padRows(degrees),
      inputNumerator: inputNumerator.padRows(degrees),
      degrees,
    };
  });
  return verifiedOrOmitted(
    warn,
    "fraction",
    (fraction) => compensatorFractionChecks(plant, K, estimator, fraction),
    ...ways,
  );
}
