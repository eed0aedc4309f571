import { type Complex, cAbs, cArg, complex, cPolar, cScale, type Matrix, range } from "../../../linalg/index.ts";
import type { Sample } from "../../../numerics/brent.ts";
import { Refusal } from "../../../numerics/refusal.ts";
import { bilinear, MARGIN, ONE, onCircle, outermostRoot, residualAt } from "./polynomial.ts";

/** A zero [z₁, z₂]. */
export type Zero = Complex[];

export type Judgement = { verdict: "stable"; zero?: undefined } | { verdict: "marginal" | "unstable"; zero: Zero };

/** The first of these z₂ that has a root z₁ outside the circle, with that root. */
function zeroOutside(B: Matrix, trials: Complex[], infiniteAllowed: boolean): Zero | undefined {
  for (const z2 of trials) {
    const z1 = outermostRoot(B, z2);
    if (z1 && cAbs(z1) > 1 + MARGIN && (infiniteAllowed || cAbs(z1) < Infinity)) return [z1, z2];
  }
  return undefined;
}

/** Points well outside the circle and off the axes. */
const FAR_POINTS = [cPolar(2, 1), cPolar(1.5, 2.3), cPolar(1.1, 0.4)];

/** The verdict where r₁ is the larger radius. */
function judgeByFirst(B: Matrix, { x: angle, value }: Sample, infiniteAllowed: boolean): Judgement {
  if (value < 1 - MARGIN) return { verdict: "stable" };
  if (value > 1 + MARGIN) {
    const justOutside = range(1, 14).map((digits) => cPolar(1 + 10 ** -digits, angle));
    const zero = zeroOutside(B, justOutside, infiniteAllowed);
    if (zero) return { verdict: "unstable", zero };
    throw new Refusal("not-converged", "A root lies outside the circle, but rounding hides the zero that shows it.");
  }
  // With both radii at 1 no root crosses the circle as z₂ moves outside it, so any such z₂ tells on which side they
  // all stay. z₁ + z₂ is of this kind, and vanishes at (2, −2).
  const zero = zeroOutside(B, FAR_POINTS, infiniteAllowed);
  if (zero) return { verdict: "unstable", zero };
  const [z1, z2] = [outermostRoot(B, onCircle(angle)) ?? ONE, onCircle(angle)];
  const nearest = [ONE, onCircle(cArg(z1))].find((z) => residualAt(B, z, z2) <= 1e-12);
  return { verdict: "marginal", zero: [nearest ?? z1, z2] };
}

/** The verdict that the two radii give, and a zero in the closed forbidden region unless it is `stable`. */
export function judge(B: Matrix, [first, second]: Sample[], infiniteAllowed: boolean): Judgement {
  if (first.value >= second.value) return judgeByFirst(B, first, infiniteAllowed);
  const { verdict, zero } = judgeByFirst(B.t(), second, infiniteAllowed);
  return verdict === "stable" ? { verdict } : { verdict, zero: [zero[1], zero[0]] };
}

/** s = w(z + 1)/(z − 1), of which a point of the circle is exactly imaginary. */
export function continuousCoordinate(z: Complex, unit: number): Complex | "Infinity" {
  const s = bilinear(z);
  if (cAbs(s) === Infinity) return "Infinity";
  return cScale(Math.abs(cAbs(z) - 1) < 1e-15 ? complex(0, s.im) : s, unit);
}
