// The certificate of a decoupling law, from the loop that it closes.
import { balancePlant } from "../../control/balance.ts";
import { balanceStates } from "../../control/balance-states.ts";
import { referenceGain, underFeedback } from "../../control/compensator/feedback.ts";
import type { RowFractions } from "../../control/decoupling/closed-loop.ts";
import type { Decoupling } from "../../control/decoupling/gain.ts";
import { decouplingStructure, type Structure } from "../../control/decoupling/structure.ts";
import { magnitudes, probePointsOf } from "../../control/frequency.ts";
import { placementError } from "../../control/place.ts";
import { type Plant, pickOutputs, responseAt } from "../../control/plant.ts";
import {
  attempt,
  type Complex,
  ComplexMatrix,
  cAbs,
  cDiv,
  complex,
  largest,
  type Matrix,
  maxAbs,
  reciprocals,
} from "../../linalg/index.ts";
import { polyComplexValue } from "../../numerics/polynomial.ts";
import { atMost, type Check } from "../checks.ts";
import { LARGEST_ERROR } from "../placement.ts";
import { FRACTION_TOLERANCE } from "../polynomial-matrix.ts";
import { independentEigenvalues } from "../second-opinion.ts";

export interface Law {
  readonly K: Matrix;
  readonly M: Matrix;
}

/** Rounding a large gain can couple the rows by any amount, so this is a promise: no more coupling, or no answer. */
const LARGEST_COUPLING = 1e-6;

/** The plant from r to the controlled outputs. */
export const decoupledLoop = (plant: Plant, { controlled }: Decoupling, { K, M }: Law): Plant =>
  underFeedback(pickOutputs(plant, controlled), K, M);

/**
 * The largest `deviation` of the loop's response G, relative to the peak of its row, at points that span the poles.
 * Each reference has the balanced unit of its output.
 */
function rowDeviation(
  plant: Plant,
  wish: Decoupling,
  law: Law,
  deviation: (G: ComplexMatrix, s: Complex) => ComplexMatrix,
): number {
  const { outputs } = balancePlant(pickOutputs(plant, wish.controlled));
  const loop = balanceStates(decoupledLoop(plant, wish, law));
  const rowSizes = (G: ComplexMatrix) => magnitudes(G).scaleCols(outputs).toRows().map(maxAbs);
  const measure = () => {
    const samples = probePointsOf(loop, wish.rowPoles.flat()).map((s) => {
      const G = responseAt(loop, s);
      return { sizes: rowSizes(G), errors: rowSizes(deviation(G, s)) };
    });
    const perPeak = reciprocals(outputs.map((_, i) => largest(samples.map(({ sizes }) => sizes[i]))));
    return largest(samples.flatMap(({ errors }) => errors.map((error, i) => error * perPeak[i])));
  };
  return attempt(measure) ?? Infinity;
}

/**
 * A row sees no poles but its own just when cᵢ·Π(A − BK − sₖI) = 0. Each factor is divided by a bound on its norm, in
 * the units of the plant: balancing a loop that is nearly triangular would magnify its rounding.
 */
function rowPolesCheck(given: Plant, { controlled, rowPoles }: Decoupling, K: Matrix): Check {
  const { plant, states, inputs } = balancePlant(pickOutputs(given, controlled));
  const [A, C] = [plant.A.sub(plant.B.mul(K.scaleRows(reciprocals(inputs)).scaleCols(states))), plant.C];
  const size = Math.max(A.norm(), plant.A.norm());
  const residuals = rowPoles.map((poles, i) => {
    const times = (row: ComplexMatrix, pole: Complex) => {
      const product = row.mul(A).sub(row.scale(pole));
      return product.scale(complex(1 / (size + cAbs(pole) || 1)));
    };
    return poles.reduce(times, new ComplexMatrix(C.pickRows([i]))).norm() / C.pickRows([i]).norm();
  });
  return atMost("row-poles", largest(residuals), LARGEST_COUPLING);
}

/** The loop has the poles of the rows and the cancelled zeros, each row sees its own, and only one is coupled. */
export function decouplingChecks(
  plant: Plant,
  wish: Decoupling,
  { cancelledZeros, coupledRow }: { readonly cancelledZeros: readonly Complex[] } & Pick<Structure, "coupledRow">,
  law: Law,
): Check[] {
  const loop = decoupledLoop(plant, wish, law);
  const wanted = [...wish.rowPoles.flat(), ...cancelledZeros];
  const coupling = (G: ComplexMatrix) =>
    G.mapParts((part) => part.map((value, i, j) => (i === j || i === coupledRow ? 0 : value)));
  return [
    atMost("poles-placed", placementError(wanted, independentEigenvalues(loop.A), plant.dt), LARGEST_ERROR),
    rowPolesCheck(plant, wish, law.K),
    atMost("rows-decoupled", rowDeviation(plant, wish, law, coupling), LARGEST_COUPLING),
  ];
}

/** The same for a gain that comes without its analysis. */
export function decouplingGainChecks(plant: Plant, wish: Decoupling, K: Matrix): Check[] {
  const law = { K, M: referenceGain(plant, K, wish.controlled) };
  return decouplingChecks(plant, wish, decouplingStructure(plant, wish), law);
}

/** The fractions are the response of the loop. */
export function rowFractionChecks(plant: Plant, wish: Decoupling, law: Law, fractions?: RowFractions): Check[] {
  if (!fractions) return [];
  const { num, den } = fractions;
  const entryAt = (s: Complex) => (i: number, j: number) =>
    cDiv(polyComplexValue(num[i][j], s), polyComplexValue(den[i][j], s));
  const gap = (G: ComplexMatrix, s: Complex) => G.sub(ComplexMatrix.build(G.rows, G.cols, entryAt(s)));
  return [atMost("closed-loop-response", rowDeviation(plant, wish, law, gap), FRACTION_TOLERANCE)];
}
