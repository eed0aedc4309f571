// The relative degrees again, from the plain powers B, AB, A²B, …
import { atMost, type Check, holds } from "../../../contract/index.ts";
import { independentSingularValues } from "../../../contract/second-opinion.ts";
import type { BalancedPlant } from "../../../control/balance.ts";
import { sizesOf } from "../../../control/plant.ts";
import { countRank, largest, type Matrix, norm, range, reciprocals } from "../../../linalg/index.ts";
import type { Result } from "./schema.ts";

/** An entry is held to this share of its terms: a hundred times what may have been taken for zero. */
export const LIMIT = 1e-8;
/** A balanced row's entries are known to no better than this share of its norm, times `LIMIT`. */
const NORMWISE = 1e-2;

/** The worst error of cᵢAᵏB, which is zero before the relative degree and then the row of the decoupling matrix. */
function markovGap({ A, B, C }: BalancedPlant["plant"], degrees: readonly number[], rows: Matrix): number {
  const steps = Math.min(A.rows, largest(degrees));
  const [sizesA, sizesC, lengths] = [A.abs(), C.abs(), C.toRows().map(norm)];
  let [power, terms, claimed, worst] = [B, B.abs(), rows, 0];
  for (let k = 1; k <= steps && terms.maxAbs() > 0; k++) {
    const [markov, bound, size] = [C.mul(power), sizesC.mul(terms), terms.norm()];
    const gaps = markov.map((entry, i, j) => {
      const gap = k > degrees[i] ? 0 : Math.abs(entry - (k === degrees[i] ? claimed.get(i, j) : 0));
      return gap && gap / (bound.get(i, j) + NORMWISE * lengths[i] * size);
    });
    worst = Math.max(worst, gaps.maxAbs());
    [power, terms, claimed] = [A.mul(power), sizesA.mul(terms), claimed].map((M) => M.scale(1 / size));
  }
  return worst;
}

export function degreeChecks({ plant, inputs, outputs }: BalancedPlant, result: Result): Check[] {
  const { relativeDegrees, normalRank, hasRelativeDegree, integrators } = result;
  const { n, m, p } = sizesOf(plant);
  const rows = result.decouplingMatrix.scaleRows(reciprocals(outputs)).scaleCols(inputs);
  const lengths = rows.toRows().map(norm);
  const values = independentSingularValues(rows.scaleRows(lengths.map((length) => 1 / (length || 1))));
  const rankAt = (tolerance?: number) => countRank(values, Math.max(m, p), { tolerance });
  const isReached = (i: number) => lengths[i] > 0;
  return [
    atMost("markov-parameters", markovGap(plant, relativeDegrees, rows), LIMIT),
    holds(
      "relative-degree",
      range(p).every((i) => (isReached(i) ? relativeDegrees[i] <= n : relativeDegrees[i] === Infinity)) &&
        hasRelativeDegree === (integrators === 0) &&
        (hasRelativeDegree ? rankAt() >= normalRank && rankAt(LIMIT) <= normalRank : rankAt(LIMIT) < normalRank),
    ),
  ];
}
