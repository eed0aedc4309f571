// The gains of an observer as results hold them, and the checks that they are what a spec asks for.
import { z } from "zod";
import {
  byOutput,
  constraintError,
  filteredMask,
  type Observer,
  type ObserverGains,
  type ObserverSpec,
  observerFraction,
  observerWith,
  reducedGain,
} from "../../control/compensator/observer.ts";
import { type Reduction, reduceBy, reducedNoise } from "../../control/compensator/reduction.ts";
import { COEFFICIENT_TOLERANCE } from "../../control/fractions/denominator.ts";
import { filterEquation, type Noise } from "../../control/observer.ts";
import { dual, type Plant } from "../../control/plant.ts";
import { block, type Complex, eigenvalues, hcat, largest, Matrix, reciprocals } from "../../linalg/index.ts";
import { atMost, type Check, holds, relativeGap, stableCheck } from "../checks.ts";
import { residualCheck } from "../equation.ts";
import * as out from "../out.ts";
import { placementChecks } from "../placement.ts";
import { riccatiChecks } from "../riccati.ts";
import { closedLoopDenominatorChecks, type GainLoop } from "./denominators.ts";
import { vectorsCheck } from "./parametric.ts";

export const observerGainsResult = z.strictObject({
  L: out.matrix("L₁, the gain of the filtered outputs, n × (p − κ); left out if all are direct.").optional(),
  directGain: out.matrix("Ψ₂, the gain of the direct outputs, n × κ; left out if there are none.").optional(),
  P: out
    .matrix("From `noise`: the covariance of the estimate's error; in discrete time, before y₁ is read.")
    .optional(),
  updateGain: out.matrix("From `noise` in discrete time: Λ in the current estimate x̂ + Λ(y₁ − C₁x̂).").optional(),
  updatedCovariance: out.matrix("With `updateGain`: the covariance of the current estimate's error.").optional(),
});

export type ObserverGainsResult = z.output<typeof observerGainsResult>;

export function describeGains({ L, directGain, P, updateGain, updatedCovariance }: Observer): ObserverGainsResult {
  const unlessEmpty = (gain: Matrix) => (gain.isEmpty ? undefined : gain);
  return { L: unlessEmpty(L), directGain: unlessEmpty(directGain), P, updateGain, updatedCovariance };
}

/** With the empty gains that a result leaves out. */
export function gainsIn({ A }: Plant, { L, directGain }: ObserverGainsResult): ObserverGains {
  return { L: L ?? Matrix.zeros(A.rows, 0), directGain: directGain ?? Matrix.zeros(A.rows, 0) };
}

/** The observer that a result's gains stand for. */
export function observerIn(plant: Plant, spec: ObserverSpec, result: ObserverGainsResult): Observer {
  const update = spec.kind === "noise" && spec.current ? result.updateGain : undefined;
  return observerWith(plant, reduceBy(plant, spec.direct), gainsIn(plant, result), update);
}

/** The observer as a feedback of the dual plant. */
export function dualLoop(
  plant: Plant,
  direct: readonly number[],
  { L, directGain }: ObserverGains,
  poles: readonly Complex[],
): GainLoop {
  return { plant: dual(plant), K: byOutput(direct, L, directGain).t(), J: filteredMask(plant.C.rows, direct), poles };
}

/** The error e = Θε, with ε' = Fε + Tw − TL₁v, has the covariance P. */
function covarianceChecks(
  { coordinates, units }: Reduction,
  { Q, R, S }: Noise,
  observer: Observer,
  P: Matrix,
): Check[] {
  const { transform: T, estimateBasis: basis, L } = observer;
  const { A: F, dt } = observer.observer;
  const perUnit = reciprocals(units);
  const balanced = (X: Matrix) => X.scaleRows(perUnit).scaleCols(perUnit);
  const ofState = (X: Matrix) => balanced(basis.mul(X).mulT(basis));
  const reduced = coordinates.mul(P).mulT(coordinates);
  const drive = hcat(T, T.mul(L).neg());
  const joint = block([
    [Q, S ?? 0],
    [S?.t() ?? 0, R],
  ]);
  const flow = F.mul(reduced);
  const terms = [...(dt > 0 ? [flow.mulT(F), reduced.neg()] : [flow, flow.t()]), drive.mul(joint).mulT(drive)];
  const magnified = (M: Matrix, X: Matrix) =>
    balanced(basis.abs().mul(M.abs().mul(X.abs()).mulT(M.abs())).mulT(basis.abs())).norm();
  const speed = basis.mul(F).mul(coordinates).scaleRows(perUnit).scaleCols(units).norm();
  const factors = magnified(drive, joint) + balanced(P).norm() * speed * (dt > 0 ? speed : 1);
  return [
    residualCheck("error-covariance", terms.map(ofState), factors),
    residualCheck("direct-outputs-exact", [ofState(reduced), balanced(P).neg()], 0),
  ];
}

/** Λ(R + C₁PC₁ᵀ) = PC₁ᵀ and P⁺ = P − ΛC₁P. */
function updateChecks(
  { C1 }: Reduction,
  R: Matrix,
  P: Matrix,
  { updateGain, updatedCovariance }: ObserverGainsResult,
): Check[] {
  if (!updateGain || !updatedCovariance) return [holds("update-given", false)];
  const seen = C1.mul(P);
  const reach = updateGain.abs().mul(C1.abs()).mul(P.abs());
  return [
    residualCheck(
      "update-gain",
      [updateGain.mul(R), updateGain.mul(seen.mulT(C1)), seen.t().neg()],
      reach.mulT(C1.abs()).norm(),
    ),
    residualCheck("updated-covariance", [updatedCovariance, updateGain.mul(seen), P.neg()], reach.norm()),
  ];
}

function kalmanChecks(
  { dt }: Plant,
  reduction: Reduction,
  noise: Noise,
  observer: Observer,
  result: ObserverGainsResult,
): Check[] {
  const { Ar, Cr, C1, coordinates } = reduction;
  const { P } = result;
  if (!P) return [holds("covariance-given", false)];
  const updates = dt > 0 && C1.rows > 0 ? updateChecks(reduction, noise.R, P, result) : [];
  const covariance = covarianceChecks(reduction, noise, observer, P);
  if (Ar.isEmpty) return [...covariance, ...updates];
  const solution = { X: coordinates.mul(P).mulT(coordinates), K: reducedGain(reduction, observer).t() };
  const gainTerms = coordinates.abs().mul(hcat(observer.L, observer.directGain).abs()).t();
  return [
    stableCheck("optimum-stable", observer.observer.A, dt),
    ...covariance,
    ...riccatiChecks(filterEquation({ A: Ar, C: Cr, dt }, reducedNoise(reduction, noise)), solution, gainTerms),
    ...updates,
  ];
}

function choiceChecks(plant: Plant, spec: ObserverSpec, reduction: Reduction, result: ObserverGainsResult): Check[] {
  const gains = gainsIn(plant, result);
  const observer = observerWith(plant, reduction, gains);
  const F = observer.observer.A;
  switch (spec.kind) {
    case "gain": {
      const gaps = [relativeGap(gains.L, spec.L), relativeGap(gains.directGain, spec.directGain)];
      return [atMost("gain-as-given", largest(gaps), 100 * COEFFICIENT_TOLERANCE)];
    }
    case "poles":
      return placementChecks(F, spec.poles, eigenvalues(F), plant.dt).filter(({ name }) => name === "poles-placed");
    case "parametric":
      return [
        ...choiceChecks(plant, { ...spec, kind: "poles" }, reduction, result),
        vectorsCheck(dualLoop(plant, spec.direct, gains, spec.poles), spec, () => observerFraction(plant, spec)),
      ];
    case "noise":
      return kalmanChecks(plant, reduction, spec.noise, observer, result);
    case "denominator": {
      const D = spec.D?.t() ?? observerFraction(plant, spec).D;
      return closedLoopDenominatorChecks(
        "wanted-denominator",
        dualLoop(plant, spec.direct, gains, eigenvalues(F)),
        spec.wanted.t(),
        D,
      );
    }
  }
}

/** The gains reproduce the direct outputs, and are what the spec asks for. Each name begins with `observer-`. */
export function observerSpecChecks(plant: Plant, spec: ObserverSpec, result: ObserverGainsResult): Check[] {
  const reduction = reduceBy(plant, spec.direct);
  const constraints = atMost(
    "gain-constraints",
    constraintError(plant, reduction, gainsIn(plant, result)),
    COEFFICIENT_TOLERANCE,
  );
  const checks = [...(spec.direct.length > 0 ? [constraints] : []), ...choiceChecks(plant, spec, reduction, result)];
  return checks.map((check) => ({ ...check, name: `observer-${check.name}` }));
}
