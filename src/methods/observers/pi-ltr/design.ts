import type { Context } from "../../../contract/index.ts";
import { series } from "../../../control/connect.ts";
import { requireDetectable } from "../../../control/controllability.ts";
import { frequencyPoint, frequencyResponder, gainOf } from "../../../control/frequency.ts";
import { lqrGain } from "../../../control/lqr.ts";
import { kalmanGain, observerPlant } from "../../../control/observer.ts";
import { type Plant, responseAt, sizesOf } from "../../../control/plant.ts";
import { describeValues, gatherRepeated } from "../../../control/spectrum.ts";
import { roundingSlack, unstableValues } from "../../../control/stability.ts";
import { hasZeroAt, requireLeftInvertible, requireNoZeroAtDc } from "../../../control/zero-conditions.ts";
import { invariantZeros, type ZeroStructure } from "../../../control/zeros.ts";
import {
  type ComplexMatrix,
  cArg,
  complex,
  cPolar,
  eigenvalues,
  hcat,
  Matrix,
  norm2,
  solveRight,
} from "../../../linalg/index.ts";
import { badField, Refusal } from "../../../numerics/refusal.ts";
import { type ObserverModel, observerModels, RECOVERED, targetSensitivity } from "./models.ts";
import type { ObserverDesign, Request, Result } from "./schema.ts";

/** Without measurement noise, the LTR observer takes the plant's zeros, mirrored into the disc, as its poles. */
function requireNoiseFreeDesign(plant: Plant, structure: ZeroStructure): void {
  const { m, p } = sizesOf(plant);
  if (p > m) {
    throw new Refusal(
      "not-square",
      `With ${p} outputs for ${m} inputs the LTR design needs measurement noise. Send a positive definite R.`,
    );
  }
  // The copies of a repeated zero scatter along the circle too, and only their mean tells where on it to look.
  const zeros = gatherRepeated(structure.zeros, 1, 1e-12).filter((zero) => hasZeroAt(structure, cPolar(1, cArg(zero))));
  if (zeros.length === 0) return;
  const detail = `The plant has a zero on the unit circle, at ${describeValues(zeros)}, which would become a pole of the observer. Send a positive definite R.`;
  throw new Refusal("zero-on-unit-circle", detail, { evidence: { zeros } });
}

function targetGain({ plant, K }: Request): Matrix {
  if (!K) return lqrGain(plant, plant.C.tMul(plant.C), Matrix.identity(plant.B.cols)).K;
  const { A } = targetSensitivity(plant, K);
  const poles = unstableValues(eigenvalues(A), plant.dt, roundingSlack(A));
  if (poles.length === 0) return K;
  const detail = `leaves A − BK with the poles ${describeValues(poles)}, which are not stable; the sign is that of u = −Kx`;
  throw badField("/K", detail, "unstable-target", { poles });
}

/** CB, CAB, CA²B, … */
function* markovParameters({ A, B, C }: Plant, count: number): Generator<Matrix> {
  for (let k = 0, X = B; k < count; k++, X = A.mul(X)) yield C.mul(X);
}

function stepNorms(plant: Plant, steps: number): number[] {
  const norms = [norm2(plant.D)];
  let response = plant.D;
  for (const parameter of markovParameters(plant, steps - 1)) {
    response = response.add(parameter);
    norms.push(norm2(response));
  }
  return norms;
}

function designObserver(
  request: Request,
  { plant, K, noise }: ObserverModel,
  target: Plant,
  targetValues: ComplexMatrix[],
): ObserverDesign {
  const { A, B, C, dt } = plant;
  const { P } = kalmanGain(plant, noise);
  const M = solveRight(P.mulT(C), noise.R.add(C.mul(P).mulT(C)));
  const L = A.mul(M);
  const predictor = observerPlant(plant, L);
  // The estimate is ξ + update·(y − Cξ), and u = −Jξ − Hy.
  const update = request.isCurrent ? M : M.scale(0);
  const H = K.mul(update);
  const J = K.sub(H.mul(C));
  const recovery = { A: predictor.A, B, C: J, D: Matrix.zeros(B.cols), dt };
  const respond = frequencyResponder(recovery);
  const deltas = request.frequencies.map((frequency) => respond(frequencyPoint(frequency, dt)));
  const errors = deltas.map((delta, k) => targetValues[k].mul(delta));
  const dcRecovery = gainOf(responseAt(recovery, complex(1)));
  return {
    L,
    M,
    P,
    poles: eigenvalues(predictor.A),
    observer: { ...predictor, C: update.mul(C).neg().shift(1), D: hcat(Matrix.zeros(A.rows, B.cols), update) },
    controller: { A: predictor.A.sub(B.mul(J)), B: L.sub(B.mul(H)), C: J.neg(), D: H.neg(), dt },
    recovery: deltas.map(gainOf),
    sensitivityError: errors.map(gainOf),
    sensitivity: errors.map((error, k) => gainOf(error.add(targetValues[k]))),
    dcRecovery,
    timeRecovery: dcRecovery < RECOVERED,
    exactRecovery: [...markovParameters(recovery, A.rows + 1)].every((parameter) => norm2(parameter) < RECOVERED),
    stepError: stepNorms(series(recovery, target), request.steps),
  };
}

export function design(request: Request, { progress }: Context): Result {
  const { plant, frequencies } = request;
  const structure = invariantZeros(plant);
  requireDetectable(plant.A, plant.C, plant.dt);
  requireLeftInvertible(plant, structure);
  requireNoZeroAtDc(structure, plant.dt, "a constant disturbance at its input cannot be seen");
  if (request.isLtr && request.R.maxAbs() === 0) requireNoiseFreeDesign(plant, structure);
  const K = targetGain(request);
  const models = observerModels(request, K);
  const target = targetSensitivity(plant, K);
  const respond = frequencyResponder(target);
  const targetValues = frequencies.map((frequency) => respond(frequencyPoint(frequency, plant.dt)));
  progress(0.1, "PI observer");
  const piDesign = designObserver(request, models.pi, target, targetValues);
  progress(0.4, "plain observer");
  const plainDesign = designObserver(request, models.plain, target, targetValues);
  progress(0.7, "checks");
  return { K, zeros: structure.zeros, frequencies, targetSensitivity: targetValues.map(gainOf), piDesign, plainDesign };
}
