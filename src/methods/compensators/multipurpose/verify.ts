import { observerSpecChecks } from "../../../contract/compensator/observer-spec.ts";
import { characteristicCheck, LOOP_TOLERANCE } from "../../../contract/compensator/poles.ts";
import { rejectionCheck } from "../../../contract/compensator/rejection.ts";
import { atMost, type Check, equals, holds, stableCheck } from "../../../contract/index.ts";
import { evaluationGap } from "../../../contract/same-response.ts";
import { rescale } from "../../../control/balance.ts";
import { balanceStates } from "../../../control/balance-states.ts";
import { denseEvaluator, magnitudes, probePoints } from "../../../control/frequency.ts";
import { type Plant, responseAt, sizesOf } from "../../../control/plant.ts";
import {
  type Complex,
  ComplexMatrix,
  cAbs,
  cDistance,
  cDiv,
  cMul,
  complex,
  cSub,
  largest,
  Matrix,
  maxAbs,
  range,
  vcat,
} from "../../../linalg/index.ts";
import {
  type Polynomial,
  polyAdd,
  polyComplexValue,
  polyFromRoots,
  polyMul,
  polyRoots,
} from "../../../numerics/polynomial.ts";
import { closedLoops } from "./closed-loop.ts";
import { loopPoles, type Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { balanceIncrements } from "./structure.ts";
import { structureChecks } from "./verify-structure.ts";

/** A loop of the result, with the poles that were asked of it. */
type Loop = Result["loops"][number] & { readonly poles: readonly Complex[] };

/** Products and sums of a few hundred coefficients round by less than this. */
const POLYNOMIAL_TOLERANCE = 1e-9;

/** N and den have the zeros and the poles, num = N·n2, and ψD + num = den. */
function polynomialError(signal: Polynomial, loop: Loop): number {
  const { zeros, poles, N = [], D = [], errorNumerator = [], num = [], den = [] } = loop;
  const gap = (a: Polynomial, b: Polynomial, size = maxAbs(b)) => maxAbs(polyAdd(a, b, -1)) / (size || 1);
  return largest([
    gap(N, polyFromRoots(zeros)),
    gap(den, polyFromRoots(poles)),
    gap(num, polyMul(N, errorNumerator)),
    gap(polyAdd(polyMul(signal, D), num), den, maxAbs(signal) * maxAbs(D) + maxAbs(num)),
  ]);
}

/** num/den at z, from their factors: near z = 1 the coefficients of a slow loop cancel to nothing. */
function loopValue({ zeros, poles, errorNumerator = [] }: Loop, z: Complex): Complex {
  const factor = (pole: Complex, k: number) => cDiv(k < zeros.length ? cSub(z, zeros[k]) : complex(1), cSub(z, pole));
  return poles.map(factor).reduce(cMul, polyComplexValue(errorNumerator, z));
}

/** The response from r is diag(num/den), beside the larger of that and the reference itself. */
function decouplingCheck(tracking: Plant, loops: Loop[], points: Complex[]): Check {
  const balanced = balanceStates(tracking);
  const gaps = points.map((z) => {
    const values = loops.map((loop) => loopValue(loop, z));
    const wanted = ComplexMatrix.build(loops.length, loops.length, (i, j) => (i === j ? values[i] : complex(0)));
    return magnitudes(responseAt(balanced, z).sub(wanted)).maxAbs() / largest([1, ...values.map(cAbs)]);
  });
  return atMost("decoupled-response", largest(gaps), LOOP_TOLERANCE);
}

/** A signal this near to a pole of the loop fades with that mode, and leaves no zero to be seen. */
const SHARED_MODE = 1e-6;

function rejectionChecks({ plant, signal, errorFrom }: Request, tracking: Plant, poles: readonly Complex[]): Check[] {
  const { n, p } = sizesOf(plant);
  const isShared = (root: Complex) =>
    cAbs(root) < 1 && poles.some((pole) => cDistance(pole, root) <= SHARED_MODE * (1 - cAbs(root)));
  const roots = polyRoots(signal).filter((root) => !isShared(root));
  const error = { ...tracking, C: tracking.C.neg(), D: tracking.D.neg().shift(1) };
  const balanced = balanceIncrements(plant);
  // Through D the law may cancel Cx at once, and all that is left of the response is the rounding of that, some 1e-12.
  const leastPeak = 1e-6 * balanced.plant.C.norm();
  const atStates = vcat(Matrix.diagonal(balanced.states), Matrix.zeros(tracking.A.rows - n, n));
  const disturbed = { ...tracking, B: atStates, D: Matrix.zeros(p, n) };
  return [
    rejectionCheck("references-followed", error, roots),
    ...(errorFrom === "measured" ? [rejectionCheck("disturbances-rejected", disturbed, roots, leastPeak)] : []),
  ];
}

function offsetCheck(disturbed: Plant, offset: Matrix): Check {
  const found = denseEvaluator(disturbed)(complex(1));
  // An offset that vanishes is left as the rounding of a solve, which spreads over the whole of each column.
  const claimed = { value: new ComplexMatrix(offset), error: found.error.scale(disturbed.A.rows) };
  return atMost("offset-at-steady-state", evaluationGap(found, claimed, LOOP_TOLERANCE), LOOP_TOLERANCE);
}

function loopChecks(request: Request, wanted: NonNullable<Request["poles"]>, result: Result): Check[] {
  const { plant, signal, observer, hiddenPoles = [] } = request;
  const { controller, order, poles, offset } = result;
  if (!controller || !poles || !offset) return [holds("controller-given", false)];
  const lists = loopPoles(wanted, result.loops);
  const loops = result.loops.map((loop, i) => ({ ...loop, poles: lists[i] }));
  const { tracking, disturbed } = closedLoops(request, controller);
  const { outputs } = balanceIncrements(plant);
  const own = range(tracking.A.rows).map(() => 1);
  const inBalancedUnits = rescale(tracking, own, outputs, outputs);
  const promised = [...lists.flat(), ...result.cancelledZeros, ...hiddenPoles];
  const observerOrder = observer ? plant.A.rows - observer.direct.length : 0;
  return [
    stableCheck("closed-loop-stable", tracking.A, plant.dt),
    characteristicCheck("poles-of-loop", tracking.A, poles, plant.dt),
    holds(
      "poles-as-asked",
      promised.every((pole, k) => k < poles.length && cDistance(pole, poles[k]) === 0),
    ),
    equals(
      "controller-order",
      order ?? 0,
      loops.length * (signal.length - 1) + result.precompensatorOrder + observerOrder,
    ),
    atMost("loop-polynomials", largest(loops.map((loop) => polynomialError(signal, loop))), POLYNOMIAL_TOLERANCE),
    decouplingCheck(inBalancedUnits, loops, probePoints(poles, plant.dt, 6)),
    ...rejectionChecks(request, inBalancedUnits, poles),
    offsetCheck(disturbed, offset),
    ...(observer ? observerSpecChecks(plant, observer, result) : []),
  ];
}

export function verify(request: Request, result: Result): Check[] {
  const structure = structureChecks(request, result);
  return request.poles === undefined ? structure : [...structure, ...loopChecks(request, request.poles, result)];
}
