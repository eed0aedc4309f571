import {
  atMost,
  type Check,
  holds,
  independentEigenvalues,
  relativeGap,
  stableCheck,
} from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { responseCheck } from "../../../contract/same-response.ts";
import { feedback, series, staticGain } from "../../../control/connect.ts";
import { denseEvaluator, magnitudes, probePoints } from "../../../control/frequency.ts";
import type { Plant } from "../../../control/plant.ts";
import { abscissa, roundingSlack } from "../../../control/stability.ts";
import {
  type Complex,
  ComplexMatrix,
  cAdd,
  cDiv,
  complex,
  cScale,
  EPS,
  hcat,
  inverse,
  largest,
  Matrix,
} from "../../../linalg/index.ts";
import { referenceLoops } from "./problem.ts";
import type { Model, Request } from "./request.ts";
import type { Result } from "./schema.ts";
import { gainsAt, type Structure, tunedNumbers } from "./structure.ts";
import { coefficientChecks } from "./verify-coefficients.ts";
import { normChecks } from "./verify-norms.ts";

/** The controller's response is that of the formula with these gains, which have the pattern asked for. */
function gainChecks(structure: Structure, { gains, controller }: Result, points: Complex[]): Check[] {
  const { A, C, p, filterTime = 0 } = structure;
  const none = Matrix.zeros(p);
  const { kp = none, ki = none, kd = none, B, D } = gains;
  const formula = (s: Complex) => {
    const terms = [
      new ComplexMatrix(kp),
      new ComplexMatrix(ki).scale(cDiv(complex(1), s)),
      new ComplexMatrix(kd).scale(cDiv(s, cAdd(cScale(s, filterTime), complex(1)))),
    ];
    const size = terms.map(magnitudes).reduce((a, b) => a.add(b));
    return { value: terms.reduce((a, b) => a.add(b)), error: size.scale(8 * EPS) };
  };
  const wanted = B && D ? denseEvaluator({ A, B, C, D, dt: 0 }) : formula;
  const inPattern = gainsAt(structure, tunedNumbers(structure, gains));
  const isInPattern = structure.terms.every(({ name }) =>
    gains[name]?.data.every((x, k) => x === inPattern[name]?.data[k]),
  );
  return [
    responseCheck("controller-of-gains", points, wanted, denseEvaluator(controller)),
    holds("gain-pattern", isInPattern),
  ];
}

/** Ā − A = Σ uᵢNᵢ and B̄ − B = [N₁x₀, …, Nₘx₀], each to the rounding of its terms and of x₀ = −Ā⁻¹Bu. */
function linearizationChecks({ plant, bilinear }: Model, linearized: Plant | undefined): Check[] {
  if (!bilinear) return [];
  if (!linearized) return [holds("linearized-given", false)];
  const { N, input } = bilinear;
  const added = N.map((M, i) => M.scale(input[i])).reduce((a, b) => a.add(b));
  const [resolvent, push] = [inverse(linearized.A), plant.B.mul(Matrix.column(input))];
  const rest = resolvent.mul(push).neg();
  const doubt = resolvent.abs().mul(linearized.A.abs().mul(rest.abs()));
  const byState = (x: Matrix, terms = N) => hcat(...terms.map((M) => M.mul(x)));
  const sizeOfB =
    plant.B.norm() +
    byState(
      doubt,
      N.map((M) => M.abs()),
    ).norm();
  const gaps = [
    relativeGap(linearized.A.sub(plant.A), added, plant.A.norm()),
    relativeGap(linearized.B.sub(plant.B), byState(rest), sizeOfB),
    relativeGap(linearized.C, plant.C),
  ];
  return [atMost("linearized-at-steady-state", largest(gaps), 1e-10)];
}

export function verify(request: Request, result: Result): Check[] {
  const { model, structure, criterion, maxHinfNorm } = request;
  const plant = result.linearized ?? model.plant;
  const loop = feedback(series(result.controller, plant), staticGain(Matrix.identity(structure.p), 0));
  const poles = independentEigenvalues(loop.A);
  const stable = stableCheck("closed-loop-stable", loop.A, 0, poles);
  if (!stable.passed) return [stable];
  const { target } = referenceLoops(request);
  const decayRate = Math.max(request.decayRate ?? 0, result.decayRate ?? NaN);
  return [
    stable,
    ...(criterion === "h2" ? [atMost("decay-rate", abscissa(poles), roundingSlack(loop.A) - decayRate)] : []),
    reportedPolesCheck("poles-of-loop", loop.A, result.poles, poles),
    ...gainChecks(structure, result, probePoints(poles, 0)),
    ...normChecks(loop, target, [...poles, ...independentEigenvalues(target.A)], result, maxHinfNorm),
    ...coefficientChecks(request, plant, result),
    ...linearizationChecks(model, result.linearized),
  ];
}
