// The LQ criterion without a coefficient: by Parseval's theorem, sums over a polynomial's coefficients are sums over its
// values at evenly spaced points of the unit circle.
import { atMost, type Check } from "../../../contract/index.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { series } from "../../../control/connect.ts";
import { type Plant, responseAt } from "../../../control/plant.ts";
import {
  type Complex,
  type ComplexMatrix,
  cDistance,
  complex,
  cPolar,
  eigenvalues,
  largest,
  Matrix,
  norm,
  range,
  sum,
  vcat,
} from "../../../linalg/index.ts";
import { referenceLoops } from "./problem.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { effectOn, fixedPart } from "./structure.ts";

/** The coefficients come from eigenvalues, which a stiff plant leaves with about half their digits. */
const TOLERANCE = 1e-5;
/** The points are turned by this fraction of their spacing, off the poles at ±1 and ±j that simple plants have. */
const TURN = 0.382;

/** The points, each with |Qp·Qc·Qm| there up to a common factor. Its phase changes no sum. */
function weightedPoints(roots: readonly Complex[]): { s: Complex; weight: Complex }[] {
  const count = roots.length + 1;
  const points = range(count).map((k) => cPolar(1, (2 * Math.PI * (k + TURN)) / count));
  const logs = points.map((s) => sum(roots.map((root) => Math.log(cDistance(s, root)))));
  return points.map((s, k) => ({ s, weight: complex(Math.exp(logs[k] - largest(logs))) }));
}

/** `lqResidual` is that of the controller, and under the `lq` criterion no change of a tuned number lowers it. */
export function coefficientChecks(request: Request, plant: Plant, { controller, lqResidual }: Result): Check[] {
  if (lqResidual === undefined) return [];
  const { structure, reference, criterion } = request;
  const { openTarget } = referenceLoops(request);
  const denominators = [plant.A, openTarget.A, ...("closedLoop" in reference ? [structure.A] : [])];
  const points = weightedPoints(denominators.flatMap((A) => eigenvalues(A)));
  const valuesOf = (system: Plant) => {
    const balanced = balanceStates(system);
    const values: ComplexMatrix[] = points.map(({ s, weight }) => responseAt(balanced, s).scale(weight));
    return values.flatMap(({ re, im }) => [re, im]);
  };
  const stacked = (system: Plant) => vcat(...valuesOf(system).map(({ data }) => Matrix.column(data)));
  const N = stacked(openTarget);
  const residual = stacked(series(controller, plant))
    .sub(N)
    .scale(1 / N.norm());
  const size = Math.max(1, residual.norm());
  const agreement = atMost("lq-residual", Math.abs(lqResidual - residual.norm()) / size, TOLERANCE);
  if (criterion !== "lq") return [agreement];
  const drives = valuesOf(series(fixedPart(structure), plant));
  const L = vcat(...drives.map((drive) => effectOn(structure, drive, Matrix.identity(structure.p))));
  const directions = L.scaleCols(range(L.cols).map((j) => 1 / (norm(L.getCol(j)) || 1)));
  return [agreement, atMost("lq-optimal", directions.tMul(residual).maxAbs(), TOLERANCE)];
}
