import { atMost, type Check, equals, holds, relativeGap } from "../../../contract/index.ts";
import { sameResponseCheck } from "../../../contract/same-response.ts";
import { gainChecks } from "../../../contract/tracker/gains.ts";
import { SUM_ROUNDING } from "../../../contract/tracker/run-checks.ts";
import { rankDropCheck, rootsCheck } from "../../../contract/zero-checks.ts";
import { balancePlant } from "../../../control/balance.ts";
import { type Plant, systemMatrix } from "../../../control/plant.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { notInside } from "../../../control/tracker/gains.ts";
import {
  block,
  type Complex,
  ComplexMatrix,
  complexSingularValues,
  largest,
  Matrix,
  smallest,
} from "../../../linalg/index.ts";
import { evenlySpread } from "../../../numerics/statistics.ts";
import { highGainPlant, squaredPlant, trackerProblem } from "./models.ts";
import type { Request, Result } from "./schema.ts";

/** The operations that the singular value decompositions of one check may take. */
const BUDGET = 5e6;

/**
 * At each high-gain pole z some motion of H is optimal at no input cost: zx = Ax + Bu, y = Cx + Du, λ = Cᵀy + zAᵀλ and
 * 0 = Dᵀy + zBᵀλ. On a large plant a sample of the poles is tried.
 */
function highGainCheck({ A, B, C, D }: Plant, poles: readonly Complex[]): Check {
  const [I, none] = [Matrix.identity(A.rows), Matrix.zeros(C.rows, B.cols)];
  const M = block([
    [A, B, 0, 0],
    [C, D, Matrix.identity(C.rows, -1), 0],
    [0, 0, C.t(), I.neg()],
    [0, 0, D.t(), 0],
  ]);
  const E = block([
    [I, 0, 0, 0],
    [0, none, 0, 0],
    [0, 0, 0, A.t().neg()],
    [0, 0, none.t(), B.t().neg()],
  ]);
  const drops = evenlySpread(poles.length, Math.max(2, Math.floor(BUDGET / M.rows ** 3))).map((i) =>
    smallest(complexSingularValues(ComplexMatrix.pencil(poles[i], M, E))),
  );
  return atMost("high-gain-rank-drop", largest(drops) / M.norm(), 1e-8);
}

export function verify(request: Request, result: Result): Check[] {
  const { realization, squared, tracker, controlZeros, highGainPoles } = result;
  const [n, q] = [realization.A.rows, squared.C.rows];
  const problem = trackerProblem(request, realization);
  const expected = squaredPlant(realization, result.outputMixer, tracker);
  return [
    sameResponseCheck("same-response", request.plant, realization),
    ...(tracker ? gainChecks(problem, tracker) : []),
    atMost("squared-plant", relativeGap(systemMatrix(squared), systemMatrix(expected)), SUM_ROUNDING),
    rankDropCheck("zero-rank-drop", squared, q, controlZeros),
    rootsCheck("zeros-complete", systemMatrix(balancePlant(squared).plant), n, controlZeros, 1e-6),
    holds("minimum-phase-verdict", result.controlMinimumPhase === (notInside(controlZeros).length === 0)),
    rankDropCheck("transmission-rank-drop", realization, q, result.transmissionZeros),
    highGainCheck(highGainPlant(problem), highGainPoles),
    // Rounding splits a double eigenvalue on the unit circle by √ε, and a fourfold one by the root of that.
    atMost("high-gain-poles-inside", spectralRadius(highGainPoles), 1 + 1e-3),
    equals("high-gain-pole-count", highGainPoles.length, n),
  ];
}
