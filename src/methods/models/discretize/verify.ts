import { atMost, type Check, equals, relativeGap } from "../../../contract/index.ts";
import { responseCheck } from "../../../contract/same-response.ts";
import { balancePlant, rescale } from "../../../control/balance.ts";
import { tustinRate } from "../../../control/discretize.ts";
import { Flow } from "../../../control/flow.ts";
import { type Evaluation, normwiseEvaluator, probePointsOf } from "../../../control/frequency.ts";
import type { Plant } from "../../../control/plant.ts";
import { matchRoots, rootRatio, type ZeroPoleGain, zeroPoleGain } from "../../../control/transfer.ts";
import {
  block,
  type Complex,
  ComplexMatrix,
  cAdd,
  cDiv,
  complex,
  cScale,
  cSub,
  EPS,
  hcat,
  Matrix,
  range,
} from "../../../linalg/index.ts";

export const METHODS = ["zoh", "foh", "tustin", "matched"] as const;

export interface Sampling {
  readonly plant: Plant;
  readonly dt: number;
  readonly method: (typeof METHODS)[number];
  readonly prewarp?: number;
}

/** The hold's equivalent from the flow of [x; u; u̇·dt] over one period, by Taylor series in place of Padé's. */
function heldByFlow({ A, B, C, D }: Plant, dt: number, ramps: boolean): Plant {
  const [n, m] = [A.rows, B.cols];
  const slopes = ramps ? m : 0;
  const M = block([
    [A, B, 0],
    [0, Matrix.zeros(m), Matrix.identity(m, 1 / dt).sliceCols(0, slopes)],
    [0, 0, Matrix.zeros(slopes)],
  ]);
  const period = range(M.rows).map(() => dt);
  const flow = new Flow(M).advance(Matrix.identity(M.rows), period).sliceRows(0, n);
  const [Phi, step] = [flow.sliceCols(0, n), flow.sliceCols(n, n + m)];
  const ramp = ramps ? flow.sliceCols(n + m) : Matrix.zeros(n, m);
  return { A: Phi, B: step.add(Phi.shift(-1).mul(ramp)), C, D: D.add(C.mul(ramp)), dt };
}

/** Compared in balanced units. The condition number of an exponential is at least ‖A‖·dt. */
function holdChecks({ plant, dt, method }: Sampling, found: Plant): Check[] {
  const { plant: balanced, states, inputs, outputs } = balancePlant(plant);
  const [wanted, given] = [heldByFlow(balanced, dt, method === "foh"), rescale(found, states, inputs, outputs)];
  const span = balanced.A.norm1() * dt;
  const limit = Math.min(1e-4, 1e-9 + 100 * EPS * span);
  const outputMatrices = ({ C, D }: Plant) => hcat(C, D);
  return [
    atMost("state-transition", relativeGap(wanted.A, given.A, 1), limit),
    atMost("input-transition", relativeGap(wanted.B, given.B, 1e-3 * balanced.B.norm() * (dt / (1 + span))), limit),
    atMost("output-equation", relativeGap(outputMatrices(wanted), outputMatrices(given)), limit),
  ];
}

function tustinChecks({ plant, dt, prewarp }: Sampling, found: Plant): Check[] {
  const [alpha, continuous, one] = [tustinRate(dt, prewarp), normwiseEvaluator(plant), complex(1)];
  const substituted = (z: Complex) => continuous(cScale(cDiv(cSub(z, one), cAdd(z, one)), alpha));
  return [responseCheck("same-response", probePointsOf(found), substituted, normwiseEvaluator(found))];
}

function byRoots({ zeros, poles, gain }: ZeroPoleGain): (s: Complex) => Evaluation {
  return (s) => ({ value: ComplexMatrix.column([cScale(rootRatio(zeros, poles, s), gain)]), error: Matrix.zeros(1) });
}

/** The roots must be the continuous plant's, and their images the discrete plant's. */
function matchedChecks({ plant, dt }: Sampling, found: Plant): Check[] {
  const roots = zeroPoleGain(plant);
  const matched = matchRoots(roots, dt);
  return [
    responseCheck("continuous-roots", probePointsOf(plant, roots.poles), normwiseEvaluator(plant), byRoots(roots)),
    responseCheck("matched-roots", probePointsOf(found, matched.poles), byRoots(matched), normwiseEvaluator(found)),
  ];
}

export function verifySampling(request: Sampling, found: Plant): Check[] {
  const checksOf = { zoh: holdChecks, foh: holdChecks, tustin: tustinChecks, matched: matchedChecks }[request.method];
  return [equals("sample-period", found.dt, request.dt), ...checksOf(request, found)];
}
