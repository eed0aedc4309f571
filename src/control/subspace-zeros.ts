// The zeros that appear when a non-square plant is squared by the transpose of its first Markov parameter, as
// retrospective cost adaptive control does implicitly (Sumer and Bernstein, 2014).
import { type Complex, cAbs, countRank, type Matrix, reciprocals, type Svd, svd } from "../linalg/index.ts";
import { Refusal } from "../numerics/refusal.ts";
import { balancePlant } from "./balance.ts";
import type { Plant } from "./plant.ts";

/** Zeros nearer to the unit circle than this are not counted as inside. */
const CIRCLE_WIDTH = 1e-9;

export const isInside = (zero: Complex): boolean => cAbs(zero) < 1 - CIRCLE_WIDTH;

/** A product below this share of the terms that make it up is zero. */
const CANCELLED = 1e-12;

/** The first H = CA^(d−1)B that is not zero, and the relative degree d. Neither depends on the channels' units. */
export function firstMarkovParameter(given: Plant): { H: Matrix; relativeDegree: number } {
  const { plant, inputs, outputs } = balancePlant(given);
  const { A, B, C } = plant;
  for (let d = 1, X = B; d <= A.rows; d++) {
    const H = C.mul(X);
    if (H.norm() > CANCELLED * C.norm() * X.norm()) {
      return { H: H.scaleSides(outputs, reciprocals(inputs)), relativeDegree: d };
    }
    const next = A.mul(X);
    // Where the inputs' chains end, only rounding is left, and that points everywhere.
    if (next.norm() <= CANCELLED * A.abs().mul(X.abs()).norm()) break;
    X = next;
  }
  throw new Refusal("rank-deficient", "No input reaches any output: every Markov parameter is zero.", {
    evidence: { rank: 0 },
  });
}

/** The thin singular value decomposition of a Markov parameter, which must have full rank. */
export function fullRankSvd(H: Matrix): Svd {
  const factors = svd(H);
  const rank = countRank(factors.values, Math.max(H.rows, H.cols), { tolerance: 1e-10 });
  if (rank === factors.values.length) return factors;
  const detail = `The first Markov parameter is ${H.rows} × ${H.cols} with the rank ${rank}, and it must have full rank. The channels are dependent, or differ in their delays or by ten decades in their units.`;
  throw new Refusal("rank-deficient", detail, { evidence: { rank, markovParameter: H } });
}

/** The plant times V if it is fat, or Uᵀ times it if it is tall: the same zeros as with Hᵀ, and better scaled. */
export function squaredByMarkov(plant: Plant, { U, V }: Svd): Plant {
  const { B, C, D } = plant;
  if (B.cols > C.rows) return { ...plant, B: B.mul(V), D: D.mul(V) };
  return B.cols < C.rows ? { ...plant, C: U.tMul(C), D: U.tMul(D) } : plant;
}
