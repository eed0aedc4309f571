// What the designs with u = −Kẋ share: the law needs a regular A, and it closes an algebraic loop.
import { eigenvalues, type Matrix, solve } from "../linalg/index.ts";
import { badField } from "../numerics/refusal.ts";
import { isSingularToRounding } from "./marginal.ts";
import { abscissa, spectralRadius } from "./stability.ts";

export function requireRegular(A: Matrix, pointer: string): void {
  if (!isSingularToRounding(A, A.abs())) return;
  throw badField(
    pointer,
    "has a pole at 0, where ẋ = 0 and no feedback of ẋ acts: add some stiffness, or feed back the state",
    "singular-state-matrix",
  );
}

/** The spectral radius and the abscissa of −KE⁻¹B, the worst over the input matrices. A singular E gives ∞ and −∞. */
export function algebraicLoop(
  K: Matrix,
  inputMatrices: readonly Matrix[],
  E?: Matrix,
): { radius: number; abscissa: number } {
  if (E && isSingularToRounding(E, E.abs())) return { radius: Infinity, abscissa: -Infinity };
  const values = inputMatrices.flatMap((B) => eigenvalues(K.mul(E ? solve(E, B) : B).neg()));
  return { radius: spectralRadius(values), abscissa: abscissa(values) };
}

export function warnOfAlgebraicLoop(
  warn: (code: string, message: string) => void,
  loop: ReturnType<typeof algebraicLoop>,
): void {
  if (loop.radius >= 1) {
    warn(
      "fragile-to-delay",
      "The law feeds u back to itself through ẋ with a gain of 1 or more, so any delay in the sensor or the computer can destabilize the loop.",
    );
  }
  if (loop.abscissa > 1) {
    warn(
      "fragile-to-lag",
      "I + KE⁻¹B has an eigenvalue in the left half plane, so a sensor filter, however fast, adds an unstable pole.",
    );
  }
}
