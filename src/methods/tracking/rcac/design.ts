import type { Context } from "../../../contract/index.ts";
import { closeLoopWithInputs } from "../../../control/connect.ts";
import { minimalRealization } from "../../../control/minimal.ts";
import { type Plant, pickInputs, sizesOf } from "../../../control/plant.ts";
import { peaksOf, sampleTimes, tailRmsOf } from "../../../control/simulate.ts";
import { describeValues } from "../../../control/spectrum.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { firstMarkovParameter, fullRankSvd, isInside, squaredByMarkov } from "../../../control/subspace-zeros.ts";
import { invariantZeros } from "../../../control/zeros.ts";
import { type Complex, eigenvalues, hcat, Matrix, range, vcat } from "../../../linalg/index.ts";
import { type AdaptiveRun, adapt, TAIL } from "./adapt.ts";
import type { Request } from "./request.ts";
import type { Result } from "./schema.ts";

/** The lists Mᵢ and Nᵢ in θᵀ = [M₁ … N₁ …], and their observer form. */
function controllerOf(theta: Matrix, lags: number, dt: number): Pick<Result, "M" | "N" | "controller"> {
  const m = theta.cols;
  const width = theta.rows / lags - m;
  const M = range(lags).map((i) => theta.sliceRows(i * m, (i + 1) * m).t());
  const N = range(lags).map((i) => theta.sliceRows(lags * m + i * width, lags * m + (i + 1) * width).t());
  const I = Matrix.identity(lags * m);
  const A = hcat(vcat(...M), I.sliceCols(0, (lags - 1) * m));
  return { M, N, controller: { A, B: vcat(...N), C: I.sliceRows(0, m), D: Matrix.zeros(m, width), dt } };
}

/** The state matrix of the plant under a frozen controller, whose first inputs are the output or the error. */
export function frozenLoop(plant: Plant, controller: Plant): Matrix {
  return closeLoopWithInputs(plant, pickInputs(controller, range(plant.C.rows))).A;
}

function warnOfZeros(warn: Context["warn"], zeros: readonly Complex[], plant: Plant): void {
  const outside = zeros.filter((zero) => !isInside(zero));
  if (outside.length === 0) return;
  const { m, p } = sizesOf(plant);
  const units =
    m === p ? "" : `, or choose other units for the ${m > p ? "inputs" : "outputs"}, on which these zeros depend`;
  warn(
    "unstable-subspace-zero",
    `Squared by its Markov parameter, the plant has zeros at ${describeValues(outside)}, not inside the unit circle, and the controller may cancel them. Set an inputPenalty above 0${units}.`,
  );
}

function summary(
  { states, inputs, errors, theta, thetaAtTail }: AdaptiveRun,
  U: Matrix,
  dt: number,
): Result["response"] {
  return {
    times: sampleTimes(states.rows, dt),
    inputs,
    errors,
    states,
    peakInputs: peaksOf(inputs),
    peakErrors: peaksOf(errors),
    tailRmsError: tailRmsOf(errors, TAIL),
    tailRmsInput: tailRmsOf(inputs, TAIL),
    tailRmsDrive: tailRmsOf(errors.mul(U), TAIL),
    coefficientChange: theta.norm() && theta.sub(thetaAtTail).norm() / theta.norm(),
  };
}

export function design(request: Request, { progress, warn }: Context): Result {
  const { plant } = request;
  const { H, relativeDegree } = firstMarkovParameter(plant);
  const markovParameter = request.markovParameter ?? H;
  const factors = fullRankSvd(markovParameter);
  const subspaceZeros = invariantZeros(squaredByMarkov(minimalRealization(plant).plant, factors)).zeros;
  warnOfZeros(warn, subspaceZeros, plant);
  const runFor = (steps: number) =>
    adapt(request, factors, relativeDegree, steps, (fraction) => progress(fraction, "adapting"));
  const whole = runFor(request.stateDrive.rows);
  // Where the tail of a run begins is known only once the run has ended.
  const run = whole.diverged ? runFor(whole.states.rows) : whole;
  const frozen = controllerOf(run.theta, request.lagCount, plant.dt);
  const poles = eigenvalues(frozenLoop(plant, frozen.controller));
  const radius = spectralRadius(poles);
  const frozenVerdict = radius < 1 ? "stable" : "unstable";
  return {
    verdict: run.diverged ? "diverged" : frozenVerdict,
    ...frozen,
    controllerPoles: eigenvalues(frozen.controller.A),
    poles,
    spectralRadius: radius,
    response: summary(run, factors.U, plant.dt),
    relativeDegree,
    markovParameter,
    subspaceZeros,
  };
}
