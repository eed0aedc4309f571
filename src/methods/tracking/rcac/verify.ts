import { atMost, type Check, equals, holds, relativeGap } from "../../../contract/index.ts";
import { reportedPolesCheck } from "../../../contract/loop.ts";
import { rankDropCheck } from "../../../contract/zero-checks.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import { responseAt, sizesOf } from "../../../control/plant.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { fullRankSvd, squaredByMarkov } from "../../../control/subspace-zeros.ts";
import { ComplexMatrix, complexSolve, cPolar, dot, hcat, Matrix, norm, norm2, range } from "../../../linalg/index.ts";
import { readingOf, regressor } from "./adapt.ts";
import { frozenLoop } from "./design.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";

/** The normal equations Gθ + b = 0 of the retrospective cost, summed over samples without the split by singular values. */
function normalEquations(request: Request, result: Result) {
  const { markovParameter: H, relativeDegree: d, response } = result;
  const theta = hcat(...result.M, ...result.N).t();
  const [inputs, errors] = [response.inputs.toRows(), response.errors.toRows()];
  const readings = errors.map((z, k) => readingOf(request, z, k));
  const phi = (k: number) => Matrix.column(regressor(inputs, readings, k, request.lagCount));
  const curvature = norm2(H) ** 2;
  const sum = (samples: number[]) => {
    let [gradient, b, trace] = [theta.scale(0), theta.scale(0), 0];
    for (const k of samples) {
      const f = phi(k - d);
      const eta = request.inputPenalty + request.inputPenaltySlope * dot(errors[k], errors[k]);
      const [g, u] = [Matrix.column(errors[k]).sub(H.mul(Matrix.column(inputs[k - d]))), theta.tMul(f)];
      gradient = gradient.add(f.mulT(H.tMul(g.add(H.mul(u))).add(u, eta)));
      b = b.add(f.mulT(H.tMul(g)));
      trace += (curvature + eta) * f.dot(f);
    }
    // The trace of a Gram matrix, over the root of its order, is at most its Frobenius norm.
    return { gradient, size: (trace / Math.sqrt(theta.rows)) * theta.norm() + b.norm() };
  };
  return { theta, inputs, phi, sum };
}

function adaptationChecks(request: Request, result: Result): Check[] {
  const { theta, inputs, phi, sum } = normalEquations(request, result);
  const last = inputs.length - 1;
  const updated = range(result.relativeDegree + 1, last + 1);
  const inputGap = (coefficients: Matrix, k: number, size: number) => {
    const gap = coefficients.tMul(phi(k)).sub(Matrix.column(inputs[k])).norm();
    return gap && gap / (size * phi(k).norm() + norm(inputs[k]));
  };
  const cumulative = () => {
    const { gradient, size } = sum(updated);
    const gap = gradient.add(theta, 1 / request.initialCovariance).norm();
    return gap && gap / (size + theta.norm() / request.initialCovariance);
  };
  // The equations give θ(k − 1) = θ + gradient/μ, which must have made the input before the last.
  const instantaneous = () => {
    const { gradient, size } = sum(updated.slice(-1));
    const mu = request.changePenalty;
    return inputGap(theta.add(gradient, 1 / mu), Math.max(0, last - 1), theta.norm() + size / mu);
  };
  return [
    atMost("cost-minimized", request.update === "cumulative" ? cumulative() : instantaneous(), 1e-8),
    atMost("last-input", inputGap(theta, last, theta.norm()), 1e-8),
  ];
}

/** The largest gap, in any sample, of the plant's two equations, relative to their terms. */
function runResidual(
  { plant: { A, B, C }, stateDrive, errorDrive }: Request,
  { states, inputs, errors }: Result["response"],
): number {
  const K = states.rows;
  const worst = (actual: Matrix, drive: Matrix, ...products: [Matrix, Matrix][]) => {
    const rows = actual.rows;
    const own = drive.sliceRows(0, rows);
    const value = products.reduce((total, [X, M]) => total.add(X.sliceRows(0, rows).mulT(M)), own);
    const size = products.reduce((total, [X, M]) => total.add(X.sliceRows(0, rows).abs().mulT(M.abs())), own.abs());
    return value
      .sub(actual)
      .map((gap, k, i) => gap && gap / (size.get(k, i) + 1e-290))
      .maxAbs();
  };
  return Math.max(
    worst(states.sliceRows(1, K), stateDrive, [states, A], [inputs, B]),
    worst(errors, errorDrive, [states, C]),
  );
}

/** Against (I − ΣMᵢz⁻ⁱ)⁻¹ΣNᵢz⁻ⁱ, at a point well outside the controller's poles. */
function realizationGap({ M, N, controller, controllerPoles }: Result): number {
  const radius = 1 + 2 * spectralRadius(controllerPoles);
  const lagSum = (terms: Matrix[]) =>
    terms
      .map((term, i) => new ComplexMatrix(term).scale(cPolar(radius ** -(i + 1), -(i + 1))))
      .reduce((a, b) => a.add(b));
  const denominator = new ComplexMatrix(Matrix.identity(M[0].rows)).sub(lagSum(M));
  return relativeGap(responseAt(controller, cPolar(radius, 1)), complexSolve(denominator, lagSum(N)));
}

export function verify(request: Request, result: Result): Check[] {
  const { plant } = minimalRealization(request.plant);
  const { n, m, p } = sizesOf(plant);
  const factors = fullRankSvd(result.markovParameter);
  const { inputs, errors } = result.response;
  const isBeyondLimit = Math.max(inputs.maxAbs(), errors.maxAbs()) > request.divergenceLimit;
  const frozenVerdict = spectralRadius(result.poles) < 1 ? "stable" : "unstable";
  const checks = [
    rankDropCheck("zero-rank-drop", squaredByMarkov(plant, factors), Math.min(m, p), result.subspaceZeros),
    ...adaptationChecks(request, result),
    atMost("input-subspace", relativeGap(inputs, inputs.mul(factors.V).mulT(factors.V)), 1e-9),
    atMost("controller-realization", realizationGap(result), 1e-8),
    atMost("run-follows-plant", runResidual(request, result.response), 1e-10),
    reportedPolesCheck("poles-as-listed", frozenLoop(request.plant, result.controller), result.poles),
    holds("verdict-follows", result.verdict === (isBeyondLimit ? "diverged" : frozenVerdict)),
  ];
  // An estimate of H can square the plant to another relative degree.
  if (request.markovParameter) return checks;
  return [...checks, equals("zero-count", result.subspaceZeros.length, n - result.relativeDegree * Math.min(m, p))];
}
