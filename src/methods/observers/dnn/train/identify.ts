// Learns the network F from the training runs.
import { type Dynamics, joinedWeights } from "../../../../control/neural-observer/observer.ts";
import {
  type Activations,
  featureCounts,
  largest,
  Matrix,
  norm,
  norm2,
  range,
  withNetwork,
} from "../../../../linalg/index.ts";
import type { Random } from "../../../../numerics/random.ts";
import { Refusal } from "../../../../numerics/refusal.ts";
import { evenlySpread, mean, rms } from "../../../../numerics/statistics.ts";
import type { TrainingData } from "./data.ts";
import { randomNeurons, steepened } from "./neurons.ts";
import { combined, crossValidatedRidge, type Moments, momentsOf } from "./ridge.ts";
import { type Basis, chooseWindows, meanFeatures, type Windows } from "./windows.ts";

const STEEPNESSES = [0.25, 0.5, 1];
const FOLDS = 5;

/** The best fit is repeated with a finer quadrature, and again while that cuts its error to this share or less. */
const REFITS = { most: 3, gain: 0.8 };

/** The windows whose features are in memory at one time. */
const BLOCK = 1000;

/** The share of the penalty on the columns 1, z and vᵢ, so that a heavily penalised network falls back on a linear one. */
const LINEAR_SHARE = 1e-3;

/** No fit is trusted beyond this relative error. */
const FINEST_FIT = 1e-3;

type Progress = (part: number) => void;

export interface Identified {
  readonly dynamics: Dynamics;
  /** For each state, the cross-validated RMS error of Δz/Δt over its RMS. */
  readonly fitError: number[];
  /** ω, the RMS of Δz/Δt: how fast the plant moves. */
  readonly pace: number;
  readonly maxStep: number;
  /** Q₁: the intensity that the error of F would have as white noise. */
  readonly modelNoise: Matrix;
}

/** The folds are contiguous, since neighbouring windows overlap and would vouch for each other. */
function foldMoments(data: TrainingData, { starts, steps, D }: Windows, basis: Basis): Moments[] {
  return range(FOLDS).map((fold) => {
    const [begin, end] = [fold, fold + 1].map((edge) => Math.floor((edge * starts.length) / FOLDS));
    const blockAt = (from: number) => {
      const to = Math.min(from + BLOCK, end);
      return momentsOf(meanFeatures(data, basis, starts.slice(from, to), steps), D.sliceRows(from, to));
    };
    let moments = blockAt(begin);
    for (let from = begin + BLOCK; from < end; from += BLOCK) moments = combined(moments, blockAt(from));
    return moments;
  });
}

function penaltyShares(activations: Activations, m: number): number[] {
  const { sigma, phi, psi } = featureCounts(activations, m);
  const isLinear = (j: number) => (j < sigma ? j <= activations.weights.cols : (j - sigma) % phi === 0);
  return range(psi).map((j) => (isLinear(j) ? LINEAR_SHARE : 1));
}

/** ∂F/∂z at these samples of the data. */
export function jacobiansAt(dynamics: Dynamics, { Z, V }: TrainingData, samples: readonly number[]): Matrix[] {
  return withNetwork(dynamics.activations, V.cols, (network) => {
    network.load(dynamics.A, joinedWeights(dynamics));
    return samples.map((k) => {
      const J = Matrix.zeros(Z.cols);
      network.hold(V.getRow(k));
      network.activate(Float64Array.from(Z.getRow(k)));
      network.jacobian(J.data);
      return J;
    });
  });
}

/** The same F with its mean Jacobian as the linear part A, and the largest ‖J‖₂ on the data. */
function withLinearPart(W: Matrix, activations: Activations, data: TrainingData) {
  const n = W.rows;
  const { sigma } = featureCounts(activations, 0);
  const whole = {
    activations,
    A: Matrix.zeros(n),
    driftWeights: W.sliceCols(0, sigma),
    inputWeights: W.sliceCols(sigma),
  };
  const jacobians = jacobiansAt(whole, data, evenlySpread(data.Z.rows, 400));
  const A = jacobians.reduce((total, J) => total.add(J)).scale(1 / jacobians.length);
  const driftWeights = whole.driftWeights.clone().setBlock(0, 1, W.sliceCols(1, 1 + n).sub(A));
  return { dynamics: { ...whole, A, driftWeights }, fastestRate: largest(jacobians.map(norm2)) };
}

/** Fits the weights for each steepness of the neurons, and refines the best. */
function bestFit(
  data: TrainingData,
  windows: Windows,
  neurons: Activations,
  meanSquares: number[],
  progress: Progress,
) {
  const shares = penaltyShares(neurons, data.V.cols);
  let done = 0;
  const fit = (basis: Basis) => {
    progress(done++ / (STEEPNESSES.length + REFITS.most));
    const ridge = crossValidatedRidge(foldMoments(data, windows, basis), shares);
    const fitError = ridge.errors.map((error, i) => Math.sqrt(error / meanSquares[i]));
    return { ...ridge, activations: basis.activations, fitError, misfit: norm(fitError) };
  };
  const fits = STEEPNESSES.map((steepness) => fit({ activations: steepened(neurons, steepness) }));
  let best = fits.reduce((a, b) => (b.misfit < a.misfit ? b : a));
  for (let round = 0, isGaining = true; isGaining && round < REFITS.most && best.misfit > FINEST_FIT; round++) {
    const refit = fit(best);
    isGaining = refit.misfit <= REFITS.gain * best.misfit;
    if (refit.misfit < best.misfit) best = refit;
  }
  return best;
}

export function identify(data: TrainingData, count: number, random: Random, progress: Progress): Identified {
  const windows = chooseWindows(data);
  const { D, steps } = windows;
  const pace = rms(D.data);
  if (pace === 0) {
    throw new Refusal("insufficient-excitation", "No state moves within a run. Record runs that start away from rest.");
  }
  const motion = D.tMul(D).scale(1 / D.rows);
  // A state may differ between runs and never move within one, as an unknown parameter does.
  const meanSquares = motion.getDiagonal().map((square) => Math.max(square, 1e-6 * pace ** 2));
  const neurons = randomNeurons(count, data.Z, random);
  const { weights, activations, errors, fitError } = bestFit(data, windows, neurons, meanSquares, progress);
  const { dynamics, fastestRate } = withLinearPart(weights, activations, data);
  const shared = motion.symmetricPart().scale(mean(fitError.map((error) => Math.max(error, FINEST_FIT) ** 2)));
  const own = Matrix.diagonal(errors.map((error, i) => 1e-3 * Math.max(error, FINEST_FIT ** 2 * meanSquares[i])));
  return {
    dynamics,
    fitError,
    pace,
    maxStep: Math.min(Math.max(0.5 / fastestRate, data.dt / 20), 1000 * data.dt),
    modelNoise: shared.add(own).scale(steps * data.dt),
  };
}
