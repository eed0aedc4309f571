// The law u = −Kx + Mr, from any of the ways to specify it (Hippe and Deutscher, 2009, chapters 2 and 8).
import { type Complex, Matrix, reciprocals, solve, vcat } from "../../linalg/index.ts";
import type { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { balancePlant } from "../balance.ts";
import { requireControllable } from "../controllability.ts";
import { type Decoupling, decouplingGain } from "../decoupling/gain.ts";
import { fractionOver, gainFor } from "../fractions/denominator.ts";
import { popovFraction, type StateFraction } from "../fractions/popov.ts";
import { lqrGain } from "../lqr.ts";
import { isSingularToRounding } from "../marginal.ts";
import { type Plant, pickOutputs, sizesOf, systemMatrix } from "../plant.ts";
import { type ParametricChoice, parametricGain } from "./parametric.ts";
import { placeInUnits, stateUnits } from "./units.ts";

export type FeedbackChoice =
  | { readonly kind: "poles"; readonly poles: readonly Complex[] }
  | ParametricChoice
  | ({ readonly kind: "rows" } & Decoupling)
  | { readonly kind: "gain"; readonly K: Matrix }
  | { readonly kind: "denominator"; readonly wanted: PolynomialMatrix }
  /** The cost is yᵀQy + uᵀRu. */
  | { readonly kind: "weights"; readonly Q: Matrix; readonly R: Matrix };

export type FeedbackSpec = FeedbackChoice & {
  /** Where the spec is in the request, for refusals. */
  readonly pointer: string;
  /** The user's own right denominator. */
  readonly D?: PolynomialMatrix;
};

/** The fraction to which a spec's polynomials refer. */
export function feedbackFraction(plant: Plant, { D, pointer }: Pick<FeedbackSpec, "D" | "pointer">): StateFraction {
  return D ? fractionOver(plant, D, `${pointer}/D`) : popovFraction(plant);
}

/** The weight of the state in the cost yᵀQy. */
export const stateWeight = ({ C }: Plant, Q: Matrix): Matrix => C.tMul(Q.mul(C)).symmetricPart();

/** K, which need not stabilize. Refuses a plant that is not controllable, and a `D` that is not its denominator. */
export function feedbackGain(plant: Plant, spec: FeedbackSpec): Matrix {
  requireControllable(plant.A, plant.B);
  const own = spec.D && feedbackFraction(plant, spec);
  switch (spec.kind) {
    case "gain":
      return spec.K;
    case "poles":
      return placeInUnits(plant.A, plant.B, spec.poles, plant.dt, stateUnits(plant));
    case "parametric":
      return parametricGain(plant, spec, () => own ?? popovFraction(plant));
    case "rows":
      return decouplingGain(plant, spec);
    case "weights":
      return lqrGain(plant, stateWeight(plant, spec.Q), spec.R).K;
    case "denominator":
      return gainFor(plant, own ?? popovFraction(plant), spec.wanted, `${spec.pointer}/closedLoopDenominator`);
  }
}

/** The plant from r to y under u = −Kx + Mr, for a plant without feedthrough. */
export function underFeedback(plant: Plant, K: Matrix, M: Matrix): Plant {
  return { ...plant, A: plant.A.sub(plant.B.mul(K)), B: plant.B.mul(M), D: plant.D.mul(M) };
}

/** The X and U at which a square plant rests with y = I. Refuses with `zero-at-dc` if it cannot. */
export function steadyState(plant: Plant): { X: Matrix; U: Matrix } {
  const { n, m } = sizesOf(plant);
  const { plant: balanced, states, inputs, outputs } = balancePlant(plant);
  const rest = plant.dt > 0 ? 1 : 0;
  const system = systemMatrix({ ...balanced, A: balanced.A.shift(-rest) });
  if (isSingularToRounding(system, systemMatrix(balanced).abs())) {
    throw new Refusal(
      "zero-at-dc",
      `The controlled outputs have a zero at ${rest ? "z = 1" : "s = 0"}, so no constant input holds them at every reference. Control other outputs, or send controlled: [] for M = I.`,
      { evidence: { zero: rest } },
    );
  }
  const solution = solve(system, vcat(Matrix.zeros(n, m), Matrix.diagonal(reciprocals(outputs))));
  return { X: solution.sliceRows(0, n).scaleRows(states), U: solution.sliceRows(n).scaleRows(inputs) };
}

/** M = U + KX, which gives the m `controlled` outputs the steady-state gain I; with none, M = I. */
export function referenceGain(plant: Plant, K: Matrix, controlled: readonly number[]): Matrix {
  if (controlled.length === 0) return Matrix.identity(K.rows);
  const { X, U } = steadyState(pickOutputs(plant, controlled));
  return U.add(K.mul(X));
}
