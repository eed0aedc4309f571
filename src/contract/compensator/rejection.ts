// The check that a loop removes the signals of a model.
import { balanceStates } from "../../control/balance-states.ts";
import { magnitudes, probePointsOf } from "../../control/frequency.ts";
import { dual, type Plant } from "../../control/plant.ts";
import {
  attempt,
  type Complex,
  ComplexMatrix,
  cDistance,
  complex,
  complexSolve,
  eigenvalues,
  largest,
  type Matrix,
  maxAbs,
  range,
  smallest,
} from "../../linalg/index.ts";
import { atMost, type Check } from "../checks.ts";

/** A promise, like the loop's other limits: a modelled signal leaves no more than this of the peak response. */
const LARGEST_REMAINDER = 1e-6;

/**
 * The response G vanishes at these roots, each as often as it is listed. That is so just when its divided differences
 * over them vanish, which after G(s₁) are C(s₁I − A)⁻¹ ⋯ (sₖI − A)⁻¹B, repeated roots or not. Each is scaled by the
 * distance to the poles, over which G changes, and held against the peak of G for its output. Where G may
 * vanish altogether and leave only rounding, `leastPeak` stands in for that.
 */
export function rejectionCheck(name: string, response: Plant, roots: readonly Complex[], leastPeak = 0): Check {
  const loop = dual(balanceStates(response));
  const poles = eigenvalues(loop.A);
  const through = (s: Complex, X: ComplexMatrix | Matrix) => complexSolve(ComplexMatrix.pencil(s, loop.A), X);
  const outputSizes = (X: ComplexMatrix, feedthrough: number) =>
    magnitudes(X.premul(loop.C).add(loop.D, feedthrough)).t().toRows().map(maxAbs);
  const remainder = () => {
    const probes = probePointsOf(loop, poles).map((s) => outputSizes(through(s, loop.B), 1));
    const peaks = range(loop.B.cols).map((i) => largest([leastPeak, ...probes.map((sizes) => sizes[i])]));
    const differences: ComplexMatrix[] = [];
    for (const [k, root] of roots.entries()) {
      const reach = k === 0 ? 1 : smallest(poles.map((pole) => cDistance(pole, root)));
      differences.push(through(root, differences[k - 1] ?? loop.B).scale(complex(reach)));
    }
    const shares = differences.flatMap((X, k) =>
      outputSizes(X, Number(k === 0)).map((size, i) => size && size / peaks[i]),
    );
    return largest([0, ...shares]);
  };
  return atMost(name, attempt(remainder) ?? Infinity, LARGEST_REMAINDER);
}
