import { atMost, type Check, equals, stableCheck } from "../../../contract/index.ts";
import { rankDropCheck, rootsCheck, uncontrollableCheck } from "../../../contract/zero-checks.ts";
import { type BalancedPlant, balancePlant } from "../../../control/balance.ts";
import { normwiseEvaluator, probePointsOf } from "../../../control/frequency.ts";
import { dual, type Plant, sizesOf, systemMatrix } from "../../../control/plant.ts";
import { unstableValues } from "../../../control/stability.ts";
import {
  balance,
  type Complex,
  ComplexMatrix,
  cAbs,
  complexSingularValues,
  largest,
  Matrix,
  sum,
} from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";

/** The worst ‖[A − zI, B; C, D]v‖ over the zeros and their directions, relative to the balanced matrix and to v. */
function directionResidual({ plant, states, inputs }: BalancedPlant, { zeros, zeroDirections }: Result): number {
  if (zeros.length !== zeroDirections.length) return Infinity;
  const [M, n] = [systemMatrix(plant), states.length];
  const scales = [...states, ...inputs];
  const columns = zeroDirections.map(({ state, input, output }) => state.concat(input ?? output ?? []));
  const part = (key: keyof Complex) => Matrix.build(M.cols, zeros.length, (i, j) => columns[j][i][key] / scales[i]);
  const V = new ComplexMatrix(part("re"), part("im"));
  const x = V.mapParts((half) => Matrix.zeros(M.rows, zeros.length).setBlock(0, 0, half.sliceRows(0, n)));
  const residuals = V.premul(M).sub(x.scaleCols(zeros));
  const size = M.norm();
  return Math.max(
    0,
    largest(zeros.map((zero, j) => residuals.columnNorm(j) / ((size + cAbs(zero) || 1) * V.columnNorm(j)))),
  );
}

/** The singular value after the normal rank's last, of the transfer matrix at a point, over its rounding error. */
function excessRank(given: Plant, { normalRank }: Result): number {
  const { plant } = balancePlant(given);
  const { value, error } = normwiseEvaluator(plant)(probePointsOf(plant)[1]);
  const excess = complexSingularValues(value)[normalRank];
  return excess === 0 ? 0 : excess / (value.norm() + error.norm() / 1e-8);
}

/** How many of the yes-or-no fields claim more than their lists show. */
function unfoundedVerdicts(result: Result, dt: number): number {
  const inside = (values: readonly Complex[]) => unstableValues(values, dt).length === 0;
  return [
    result.stable && !inside(result.poles),
    result.minimumPhase && !inside(result.transmissionZeros),
    result.stabilizable && !inside(result.inputDecouplingZeros),
    result.detectable && !inside(result.outputDecouplingZeros),
    result.controllable !== (result.inputDecouplingZeros.length === 0),
    result.observable !== (result.outputDecouplingZeros.length === 0),
  ].filter(Boolean).length;
}

export function verify({ plant, tolerance = 0 }: Request, result: Result): Check[] {
  const { n, m, p } = sizesOf(plant);
  const { poles, zeros, normalRank, transmissionZeros } = result;
  // A tolerance t lets the staircase drop entries of relative size t at each of up to n steps.
  const limit = Math.max(1e-8, n * tolerance);
  const balanced = balancePlant(m > p ? dual(plant) : plant);
  const checks = [
    equals("pole-count", poles.length, n),
    rootsCheck("poles-fit-determinant", balance(plant.A).balanced, n, poles),
    atMost("zero-directions", directionResidual(balanced, result), limit),
    uncontrollableCheck("uncontrollable-rank-drop", plant, result.inputDecouplingZeros, limit),
    uncontrollableCheck("unobservable-rank-drop", dual(plant), result.outputDecouplingZeros, limit),
    equals("unfounded-verdicts", unfoundedVerdicts(result, plant.dt), 0),
  ];
  if (normalRank === m && m === p) {
    checks.push(equals("zero-count", zeros.length + sum(result.infiniteZeroOrders), n));
    if (tolerance === 0) checks.push(rootsCheck("zeros-fit-determinant", systemMatrix(balanced.plant), n, zeros));
  }
  // Below full rank there is a null vector at every point, so only a further loss of rank shows a zero.
  if (normalRank < Math.min(m, p)) {
    checks.push(atMost("normal-rank", excessRank(plant, result), limit));
    checks.push(rankDropCheck("zero-rank-drop", plant, normalRank, zeros, limit));
  }
  if (!(result.controllable && result.observable)) {
    const hidden = result.inputDecouplingZeros.length + result.outputDecouplingZeros.length;
    checks.push(atMost("zeros-accounted-for", zeros.length, transmissionZeros.length + hidden));
    checks.push(rankDropCheck("transmission-rank-drop", plant, normalRank, transmissionZeros, limit));
  }
  if (result.stable && n <= 12) checks.push(stableCheck("stable", plant.A, plant.dt));
  return checks;
}
