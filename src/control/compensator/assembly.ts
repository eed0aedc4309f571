// The forms of a compensator u = Mr − û (Hippe and Deutscher, 2009, chapter 4). Each starts from its estimator: the
// plant that makes û, the estimate of Kx, from the inputs [uₛ; y], and has no feedthrough from uₛ.
import { block, type Complex, eigenvalues, hcat, Matrix, vcat } from "../../linalg/index.ts";
import type { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { leftFraction, reachedFraction } from "../fractions/popov.ts";
import { unstableModes } from "../marginal.ts";
import { dual, type Plant } from "../plant.ts";
import { describeValues } from "../spectrum.ts";
import { unstableValues } from "../stability.ts";
import { type Observer, withInnovation } from "./observer.ts";

function refuseUnstable(unstable: readonly Complex[], dt: number, part: string): void {
  if (unstable.length === 0) return;
  const region = dt > 0 ? "inside the unit circle" : "in the left half plane";
  const detail = `The ${part} has poles at ${describeValues(unstable)}, which are not stable. Specify it with all its poles ${region}.`;
  throw new Refusal("unstable-design", detail, { evidence: { poles: unstable } });
}

/** The eigenvalues of one part of a design, such as "observer". Refuses with `unstable-design` unless all are stable. */
export function stablePoles(F: Matrix, dt: number, part: string): Complex[] {
  const poles = eigenvalues(F);
  refuseUnstable(unstableModes(F, dt, poles), dt, part);
  return poles;
}

/** The same refusal for poles that are asked for. One such as e^(jω) may be inside the circle only by its rounding. */
export function requireStablePoles(poles: readonly Complex[], dt: number, part: string): void {
  refuseUnstable(unstableValues(poles, dt, dt > 0 ? 1e-12 : 0), dt, part);
}

/** û = Kx̂ + F₁(y₁ − C₁x̂) */
export function estimatorOf({ observer, innovation }: Observer, K: Matrix, feedthroughGain?: Matrix): Plant {
  const estimator = { ...observer, C: K.mul(observer.C), D: K.mul(observer.D) };
  return feedthroughGain ? withInnovation(estimator, innovation, feedthroughGain) : estimator;
}

/** u = Mr − û from the inputs [r; y; uₛ]. The estimator is told what the actuator did, so nothing in it winds up. */
export function antiWindupOf({ A, B, C, D, dt }: Plant, M: Matrix): Plant {
  const m = C.rows;
  return {
    A,
    B: hcat(Matrix.zeros(A.rows, M.cols), B.sliceCols(m), B.sliceCols(0, m)),
    C: C.neg(),
    D: hcat(M, D.sliceCols(m).neg(), Matrix.zeros(m)),
    dt,
  };
}

/** The controller with the inputs [r; y] that an anti-windup form is while uₛ = u. */
export function withoutLimits({ A, B, C, D, dt }: Plant): Plant {
  const kept = B.cols - C.rows;
  const [fromActuator, feedthrough] = [B.sliceCols(kept), D.sliceCols(0, kept)];
  return {
    A: A.add(fromActuator.mul(C)),
    B: B.sliceCols(0, kept).add(fromActuator.mul(feedthrough)),
    C,
    D: feedthrough,
    dt,
  };
}

/**
 * Adds ξ' = (A − BK_Ω)ξ + B(u − uₛ) to an anti-windup form, and −(K − K_Ω)ξ to its u. The element rests while no limit
 * is met, and turns the loop around the limiter from K(sI − A)⁻¹B into K_Ω(sI − A)⁻¹B.
 */
export function withWindupElement({ A, B }: Plant, antiWindup: Plant, K: Matrix, windupGain: Matrix): Plant {
  const fromActuator = hcat(Matrix.zeros(B.cols, antiWindup.D.cols - B.cols), Matrix.identity(B.cols));
  return {
    ...antiWindup,
    A: block([
      [antiWindup.A, 0],
      [B.mul(antiWindup.C), A.sub(B.mul(K))],
    ]),
    B: vcat(antiWindup.B, B.mul(antiWindup.D.sub(fromActuator))),
    C: hcat(antiWindup.C, windupGain.sub(K)),
  };
}

/** Δû = N·y + Nᵤ·uₛ and D = Δ + Nᵤ, so that D·u = ΔMr − N·y. Δ is in left Popov form, with these row degrees. */
export interface CompensatorFraction {
  readonly N: PolynomialMatrix;
  readonly D: PolynomialMatrix;
  readonly observerDenominator: PolynomialMatrix;
  readonly inputNumerator: PolynomialMatrix;
  readonly degrees: number[];
}

/** Modes that û sees by less than `tolerance` drop out. */
export function compensatorFraction(estimator: Plant, tolerance?: number): CompensatorFraction {
  const m = estimator.C.rows;
  const { N, D, degrees } = leftFraction(estimator, reachedFraction(dual(estimator), tolerance));
  const inputNumerator = N.map((P) => P.sliceCols(0, m));
  return { N: N.map((P) => P.sliceCols(m)), D: D.add(inputNumerator), observerDenominator: D, inputNumerator, degrees };
}
