// Observers of order n − κ, from any of the ways to specify them (Hippe and Deutscher, 2009, chapters 3, 8 and 11).
import {
  type Complex,
  defaultTolerance,
  hcat,
  Matrix,
  range,
  reciprocals,
  smallest,
  solve,
  symmetricEigenvalues,
} from "../../linalg/index.ts";
import type { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { badField, Refusal } from "../../numerics/refusal.ts";
import { balancePlant } from "../balance.ts";
import { requireObservable } from "../controllability.ts";
import { COEFFICIENT_TOLERANCE, fractionOver, gainFor } from "../fractions/denominator.ts";
import { popovFraction, type StateFraction } from "../fractions/popov.ts";
import { kalmanGain, type Noise, placeObserverPoles } from "../observer.ts";
import { dual, type Plant } from "../plant.ts";
import { type ParametricChoice, parametricGain } from "./parametric.ts";
import { type Reduction, reduceBy, reducedNoise, rowSizes, seeingRows } from "./reduction.ts";

/** L₁, n × (p − κ), and Ψ₂, n × κ, with C₂L₁ = 0 and C₂Ψ₂ = I. */
export interface ObserverGains {
  readonly L: Matrix;
  readonly directGain: Matrix;
}

export type ObserverChoice =
  | { readonly kind: "poles"; readonly poles: readonly Complex[] }
  | ParametricChoice
  | ({ readonly kind: "gain" } & ObserverGains)
  | { readonly kind: "denominator"; readonly wanted: PolynomialMatrix }
  /** The noise is that on the state and on y₁. `current` corrects a discrete estimate by the latest y₁. */
  | { readonly kind: "noise"; readonly noise: Noise; readonly current: boolean };

export type ObserverSpec = ObserverChoice & {
  /** Where the spec is in the request, for refusals. */
  readonly pointer: string;
  /** The κ outputs y₂ that enter the estimate unfiltered, rising. */
  readonly direct: readonly number[];
  /** The user's own left denominator. */
  readonly D?: PolynomialMatrix;
};

/** The error's covariance P; for a discrete filter with a y₁, also Λ and the covariance after the update. */
export interface Covariances {
  readonly P?: Matrix;
  readonly updateGain?: Matrix;
  readonly updatedCovariance?: Matrix;
}

/** ζ' = Fζ + …, x̂ = Θζ + Ψ₂y₂, where ζ follows Tx. Its plants have the inputs [u; y]. */
export interface Observer extends ObserverGains, Covariances {
  readonly transform: Matrix;
  readonly estimateBasis: Matrix;
  /** Puts out the estimate, which is the current one if the spec asks for that. Its state matrix is F. */
  readonly observer: Plant;
  /** Puts out y₁ − C₁x̂, from the same state. */
  readonly innovation: Plant;
}

/** The indices of y₁ followed by those of y₂. */
const filteredFirst = (p: number, direct: readonly number[]) => [
  ...range(p).filter((i) => !direct.includes(i)),
  ...direct,
];

/** The columns for y₁ and those for y₂, each at its output's place. */
export function byOutput(direct: readonly number[], forFiltered: Matrix, forDirect: Matrix): Matrix {
  const order = filteredFirst(forFiltered.cols + direct.length, direct);
  return hcat(forFiltered, forDirect).pickCols(range(order.length).map((i) => order.indexOf(i)));
}

/** J: the identity with zeros at the direct outputs. */
export const filteredMask = (p: number, direct: readonly number[]): Matrix =>
  Matrix.diagonal(range(p).map((i) => Number(!direct.includes(i))));

/** The fraction of the dual plant to which a spec's polynomials refer, transposed. By default y₂ comes first. */
export function observerFraction(plant: Plant, spec: Pick<ObserverSpec, "D" | "direct" | "pointer">): StateFraction {
  if (spec.D) return fractionOver(dual(plant), spec.D.t(), `${spec.pointer}/D`);
  return popovFraction(dual(plant), [...new Set([...spec.direct, ...range(plant.C.rows)])]);
}

/** L₁ = ΘH₁ and Ψ₂ = C₂⁺ + ΘH₂, for which the error matrix is Aᵣ − HCᵣ. */
function gainsOf({ basis, lift, filtered }: Reduction, H: Matrix): ObserverGains {
  return {
    L: basis.mul(H.sliceCols(0, filtered.length)),
    directGain: lift.add(basis.mul(H.sliceCols(filtered.length))),
  };
}

/** The H of `gainsOf`. */
export const reducedGain = ({ coordinates }: Reduction, { L, directGain }: ObserverGains): Matrix =>
  coordinates.mul(hcat(L, directGain));

/** How far C₂L₁ = 0 and C₂Ψ₂ = I are from holding, relative to the balanced gains, or to A where L₁ is smaller. */
export function constraintError(plant: Plant, { filtered, direct, C2 }: Reduction, gains: ObserverGains): number {
  const { states, outputs } = balancePlant(plant);
  const all = hcat(gains.L, gains.directGain);
  const residual = C2.mul(all).sub(hcat(Matrix.zeros(direct.length, filtered.length), Matrix.identity(direct.length)));
  const sizes = rowSizes(all.scaleRows(reciprocals(states)).t()).map((size, j) => {
    return j < filtered.length ? Math.max(size, 1 / outputs[filtered[j]]) : size;
  });
  return residual
    .scaleRows(reciprocals(rowSizes(C2.scaleCols(states))))
    .scaleCols(reciprocals(sizes))
    .maxAbs();
}

/** Gains that came from outside, with what rounding has left of their constraints projected away. */
function admitted(plant: Plant, reduction: Reduction, gains: ObserverGains, pointer: string): ObserverGains {
  const residual = constraintError(plant, reduction, gains);
  if (residual === 0) return { L: gains.L, directGain: gains.directGain };
  if (residual <= COEFFICIENT_TOLERANCE) return gainsOf(reduction, reducedGain(reduction, gains));
  const detail = "does not reproduce the direct outputs y₂ = C₂x: the gains must have C₂·L = 0 and C₂·directGain = I";
  throw badField(pointer, detail, "degree-structure", { residual });
}

/** Φ = C₂WC₂ᵀ must be regular, judged against the terms that it is the sum of. */
function requireNoiseOnDirect({ C2 }: Reduction, W: Matrix): void {
  const sizes = C2.abs().apply(W.getDiagonal().map((variance) => Math.sqrt(Math.abs(variance))));
  const scaled = C2.scaleRows(sizes.map((size) => 1 / (size || 1)));
  if (smallest(symmetricEigenvalues(scaled.mul(W).mulT(scaled))) > defaultTolerance(W.rows)) return;
  throw new Refusal(
    "singular-noise",
    "The state noise does not drive every direct output on its own, so the optimal filter would have to differentiate them. Add noise that does, or take an output out of direct.",
    { evidence: { covariance: C2.mul(W).mulT(C2) } },
  );
}

/** The Kalman filter with noise-free y₂ is the ordinary one for (Aᵣ, Cᵣ). */
function optimalGains({ dt }: Plant, reduction: Reduction, noise: Noise): ObserverGains & Covariances {
  const { Ar, Cr, C1, basis } = reduction;
  requireNoiseOnDirect(reduction, noise.Q);
  const filter = kalmanGain({ A: Ar, C: Cr, dt }, reducedNoise(reduction, noise));
  const P = basis.mul(filter.P).mulT(basis).symmetricPart();
  if (dt === 0 || C1.rows === 0) return { ...gainsOf(reduction, filter.L), P };
  const updateGain = solve(C1.mul(P).mulT(C1).add(noise.R), C1.mul(P)).t();
  // Joseph's form of P − ΛR̂Λᵀ, which stays positive where the update removes nearly all of P.
  const kept = updateGain.mul(C1).neg().shift(1);
  const updatedCovariance = kept.mul(P).mulT(kept).add(updateGain.mul(noise.R).mulT(updateGain)).symmetricPart();
  return { ...gainsOf(reduction, filter.L), P, updateGain, updatedCovariance };
}

/** H that gives Aᵣ − HCᵣ these poles, placed in the orthonormal basis. */
function placedGain(plant: Plant, reduction: Reduction, poles: readonly Complex[]): Matrix {
  const { Ar, Cr, lengths } = reduction;
  if (Ar.isEmpty) return Cr.t();
  const V = seeingRows(plant, reduction);
  const [A, C] = [Ar.scaleRows(reciprocals(lengths)).scaleCols(lengths), V.mul(Cr).scaleCols(lengths)];
  return placeObserverPoles(A, C, poles, plant.dt).mul(V).scaleRows(lengths);
}

function observerGains(plant: Plant, reduction: Reduction, spec: ObserverSpec): ObserverGains & Covariances {
  const { filtered, direct } = reduction;
  const own = spec.D && observerFraction(plant, spec);
  switch (spec.kind) {
    case "gain":
      return admitted(plant, reduction, spec, `${spec.pointer}/directGain`);
    case "noise":
      return optimalGains(plant, reduction, spec.noise);
    case "poles":
      return gainsOf(reduction, placedGain(plant, reduction, spec.poles));
    case "parametric": {
      const all = parametricGain(dual(plant), spec, () => own ?? observerFraction(plant, spec), direct).t();
      const gains = { L: all.pickCols(filtered), directGain: all.pickCols(direct) };
      return gainsOf(reduction, reducedGain(reduction, gains));
    }
    case "denominator": {
      const [pointer, J] = [`${spec.pointer}/closedLoopDenominator`, filteredMask(plant.C.rows, direct)];
      const all = gainFor(dual(plant), own ?? observerFraction(plant, spec), spec.wanted.t(), pointer, J).t();
      return admitted(plant, reduction, { L: all.pickCols(filtered), directGain: all.pickCols(direct) }, pointer);
    }
  }
}

/** ζ' = T(A − L₁C₁)x̂ + TL₁y₁ + TBu with T = Θ⁺(I − Ψ₂C₂). A plant's feedthrough is taken out of y first. */
export function observerWith(plant: Plant, reduction: Reduction, gains: ObserverGains, update?: Matrix): Observer {
  const { A, B, D, dt } = plant;
  const { C1, C2, basis, coordinates, direct } = reduction;
  const { L, directGain } = gains;
  const T = coordinates.sub(coordinates.mul(directGain).mul(C2));
  const TL = coordinates.mul(L);
  const rate = T.mul(A).sub(TL.mul(C1));
  const fromOutputs = (forFiltered: Matrix, forDirect: Matrix, fromInput = Matrix.zeros(forDirect.rows, B.cols)) => {
    const gain = byOutput(direct, forFiltered, forDirect);
    return hcat(fromInput.sub(gain.mul(D)), gain);
  };
  const state = { A: rate.mul(basis), B: fromOutputs(TL, rate.mul(directGain), T.mul(B)), dt };
  const innovation = {
    ...state,
    C: C1.mul(basis).neg(),
    D: fromOutputs(Matrix.identity(C1.rows), C1.mul(directGain).neg()),
  };
  const predicted = { ...state, C: basis, D: fromOutputs(Matrix.zeros(L.rows, L.cols), directGain) };
  const observer = update ? withInnovation(predicted, innovation, update) : predicted;
  return { ...gains, transform: T, estimateBasis: basis, observer, innovation };
}

/** Adds gain·(y₁ − C₁x̂) to the output of a plant that has the observer's state. */
export function withInnovation(plant: Plant, innovation: Plant, gain: Matrix): Plant {
  return { ...plant, C: plant.C.add(gain.mul(innovation.C)), D: plant.D.add(gain.mul(innovation.D)) };
}

/** The observer of a spec, which need not be stable. Refuses a plant that is not observable. */
export function designObserver(plant: Plant, spec: ObserverSpec): Observer {
  requireObservable(plant.A, plant.C);
  const reduction = reduceBy(plant, spec.direct);
  const gains = observerGains(plant, reduction, spec);
  return observerWith(plant, reduction, gains, spec.kind === "noise" && spec.current ? gains.updateGain : undefined);
}
