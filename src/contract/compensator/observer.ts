// The result of an observer of order n − κ with its polynomials, and the certificate of that.
import { z } from "zod";
import { balancePlant } from "../../control/balance.ts";
import { type Observer, type ObserverSpec, observerFraction } from "../../control/compensator/observer.ts";
import { reduceBy, rowSizes } from "../../control/compensator/reduction.ts";
import { closedLoopDenominator } from "../../control/fractions/denominator.ts";
import { unstableModes } from "../../control/marginal.ts";
import { type Plant, sizesOf } from "../../control/plant.ts";
import { eigenvalues, Matrix, reciprocals } from "../../linalg/index.ts";
import { PolynomialMatrix } from "../../numerics/polynomial-matrix.ts";
import { type Check, holds } from "../checks.ts";
import { residualCheck } from "../equation.ts";
import { reportedPolesCheck } from "../loop.ts";
import type { Context } from "../method.ts";
import * as out from "../out.ts";
import { warnOfPlacement } from "../placement.ts";
import { denominatorCheck, verifiedOrOmitted } from "../polynomial-matrix.ts";
import { closedLoopDenominatorChecks, type GainLoop } from "./denominators.ts";
import { describeGains, dualLoop, gainsIn, observerGainsResult, observerSpecChecks } from "./observer-spec.ts";
import { stabilityClaimCheck } from "./poles.ts";

export const observerResult = z.strictObject({
  order: z.int().describe("n − κ, the number of the observer's states ζ."),
  ...observerGainsResult.shape,
  transform: out.matrix("T, (n − κ) × n: ζ follows Tx."),
  estimateBasis: out.matrix("Θ in x̂ = Θζ + Ψ₂y₂, a basis of the kernel of C₂."),
  observer: out.plant("The observer, with the inputs [u; y] and the estimate of x as its output."),
  poles: out.spectrum("The observer's poles."),
  stable: z.boolean().describe("Whether all of them are stable."),
  D: out.polynomialMatrix("The plant's left denominator. Each entry of row i has δᵢ + 1 coefficients.").optional(),
  closedLoopDenominator: out
    .polynomialMatrix("D̃ = N̄ₓL̄ + D·J, whose determinant has the poles for its roots; padded like `D`.")
    .optional(),
  degrees: out.indices("δᵢ, the row degrees of `D`.").optional(),
});

export type ObserverResult = z.output<typeof observerResult>;

export interface ObserverRequest {
  readonly plant: Plant;
  readonly observer: ObserverSpec;
}

type Polynomials = Pick<ObserverResult, "D" | "closedLoopDenominator" | "degrees">;

function polynomialChecks(loop: GainLoop, { D, closedLoopDenominator: closed, degrees }: Polynomials): Check[] {
  if (!D || !closed || !degrees) return [];
  const open = PolynomialMatrix.fromRows(D).t();
  return [
    denominatorCheck("denominator-of-plant", loop.plant, open, degrees),
    ...closedLoopDenominatorChecks("closed-loop-denominator", loop, PolynomialMatrix.fromRows(closed).t(), open),
  ];
}

/** Everything that follows from the observer of a spec. */
export function describeObserver(
  { plant, observer: spec }: ObserverRequest,
  designed: Observer,
  warn: Context["warn"],
): ObserverResult {
  const { transform, estimateBasis, observer } = designed;
  const poles = eigenvalues(observer.A);
  if ("poles" in spec) warnOfPlacement(warn, spec.poles, poles, plant.dt);
  const loop = dualLoop(plant, spec.direct, designed, poles);
  const polynomials = verifiedOrOmitted(
    warn,
    "D, closedLoopDenominator and degrees",
    (found: Polynomials) => polynomialChecks(loop, found),
    () => {
      const fraction = observerFraction(plant, spec);
      const { D, degrees } = fraction;
      const closed = closedLoopDenominator(fraction, loop.K, loop.J);
      return { D: D.t().padRows(degrees), closedLoopDenominator: closed.t().padRows(degrees), degrees };
    },
  );
  const stable = unstableModes(observer.A, plant.dt, poles).length === 0;
  return {
    order: observer.A.rows,
    ...describeGains(designed),
    transform,
    estimateBasis,
    observer,
    poles,
    stable,
    ...polynomials,
  };
}

/**
 * Fed by the plant, the observer returns (sI − A)⁻¹B at every s: its state follows Tx, and its output then is x. It
 * also is the observer of the returned gains. Each identity is a sum of products, judged in balanced units.
 */
function identityChecks({ plant, observer: spec }: ObserverRequest, result: ObserverResult): Check[] {
  const { A, B, C } = plant;
  const { n, m } = sizesOf(plant);
  const { observer, estimateBasis: basis } = result;
  const T = result.order > 0 ? result.transform : Matrix.zeros(0, n);
  const { L, directGain } = gainsIn(plant, result);
  const { filtered, C1, C2 } = reduceBy(plant, spec.direct);
  const { states, inputs, outputs } = balancePlant(plant);
  const [perState, perOwnState] = [reciprocals(states), rowSizes(basis.scaleRows(reciprocals(states)).t())];
  const vanishes = (name: string, rows: number[], cols: number[], ...products: [Matrix, Matrix][]) => {
    const scaled = (M: Matrix) => M.scaleRows(rows).scaleCols(cols);
    const sizes = products.map(([left, right]) => scaled(left.abs().mul(right.abs())).norm());
    return residualCheck(
      name,
      products.map(([left, right]) => scaled(left.mul(right))),
      1e3 * Math.max(...sizes),
    );
  };
  const [minusI, fromOutputs] = [Matrix.identity(n, -1), observer.B.sliceCols(m)];
  const [selectInputs, selectFiltered] = [
    Matrix.identity(m + C.rows).sliceCols(0, m),
    Matrix.identity(C.rows).pickCols(filtered),
  ];
  const update = (spec.kind === "noise" && spec.current && result.updateGain) || Matrix.zeros(n, C1.rows);
  const filteredUnits = filtered.map((i) => outputs[i]);
  return [
    vanishes("state-follows-plant", perOwnState, states, [observer.A, T], [fromOutputs, C], [T, A.neg()]),
    vanishes("input-follows-plant", perOwnState, inputs, [observer.B, selectInputs], [T, B.neg()]),
    vanishes(
      "estimate-is-state",
      perState,
      states,
      [observer.C, T],
      [observer.D.sliceCols(m), C],
      [minusI, minusI.neg()],
    ),
    vanishes("bases-complete", perState, states, [basis, T], [directGain, C2], [minusI, minusI.neg()]),
    vanishes("filter-gain", perOwnState, filteredUnits, [fromOutputs, selectFiltered], [T, L.neg()]),
    vanishes("feedthrough", perState, filteredUnits, [observer.D.sliceCols(m), selectFiltered], [minusI, update]),
    holds(
      "observer-form",
      observer.dt === plant.dt && observer.D.sliceCols(0, m).maxAbs() === 0 && observer.A.rows === n - C2.rows,
    ),
  ];
}

export function observerChecks(request: ObserverRequest, result: ObserverResult): Check[] {
  const { plant, observer: spec } = request;
  const { observer, poles } = result;
  const dynamics = () => [
    reportedPolesCheck("poles-of-observer", observer.A, poles),
    stabilityClaimCheck(observer.A, plant.dt, result.stable),
  ];
  return [
    ...observerSpecChecks(plant, spec, result),
    ...identityChecks(request, result),
    ...(observer.A.isEmpty ? [] : dynamics()),
    ...polynomialChecks(dualLoop(plant, spec.direct, gainsIn(plant, result), poles), result),
  ];
}
