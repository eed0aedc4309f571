// Chooses the gain. The network's error is no white noise, so its intensity Q = 10ᵏQ₁ is found by trial.

import { isDefinite } from "../../../../contract/index.ts";
import { type NeuralObserver, scaledOutputMatrix } from "../../../../control/neural-observer/observer.ts";
import { solveRiccati } from "../../../../control/riccati.ts";
import { abscissa, roundingSlack, unstableValues } from "../../../../control/stability.ts";
import { type Complex, eigen, eigenvalues, inverse, Matrix, norm, range, vcat } from "../../../../linalg/index.ts";
import { Refusal } from "../../../../numerics/refusal.ts";
import { unlessRefused } from "../../../../numerics/trial.ts";
import { type Replay, type Score, scoreOf } from "./replay.ts";
import type { TrainingRequest } from "./request.ts";

/** An observer that lacks only its gain. */
export type Untuned = Omit<NeuralObserver, "gain" | "K" | "P" | "Q"> & { readonly R: number[] };

export interface Tuned {
  readonly observer: NeuralObserver;
  readonly score: Score;
}

const EXPONENTS = { constant: range(-1, 8), scheduled: range(-1, 6) };

/** A larger Q leans less on the network, so it is preferred while it scores no worse than this. */
const acceptable = (best: number) => 1.2 * best + 0.001;

/** A mode that shows in the outputs with less than this share of its size does so only by the error of the fit. */
const FAINTEST_MODE = 1e-6;

/** A mode this slow beside ‖A‖ may be a conserved quantity, whose sign is the fit's error and tells nothing. */
const NEUTRAL_RATE = 1e-3;

function undetectable(modes: Complex[]): Refusal {
  const message =
    "The plant's mean linear behaviour has a mode that is not stable and does not show in the outputs, so no gain can correct it. Measure another state.";
  return new Refusal("not-detectable", message, { evidence: { modes } });
}

/** A learnt A has no exact zeros, so the Riccati equation alone would answer a hidden mode with a vast gain. */
function requireVisibleModes(untuned: Untuned): void {
  const { values, right } = eigen(untuned.A);
  const C = scaledOutputMatrix(untuned);
  const shown = vcat(C.mul(right.re), C.mul(right.im));
  const neutral = NEUTRAL_RATE * untuned.A.norm();
  const hidden = values.filter((mode, j) => mode.re > neutral && norm(shown.getCol(j)) < FAINTEST_MODE);
  if (hidden.length > 0) throw undetectable(hidden);
}

/** The Kalman-Bucy gain of the linear part: AS + SAᵀ − SC̃ᵀ(hR)⁻¹C̃S + Q = 0, K = SC̃ᵀ(hR)⁻¹, P = S⁻¹. */
function constantGain(untuned: Untuned, Q: Matrix): NeuralObserver | undefined {
  const { A, R, dt } = untuned;
  const C = scaledOutputMatrix(untuned);
  return unlessRefused(() => {
    const dual = solveRiccati({ A: A.t(), B: C.t(), Q, R: Matrix.diagonal(R).scale(dt), discrete: false });
    const [K, P] = [dual.K.t(), inverse(dual.X).symmetricPart()];
    const loop = A.sub(K.mul(C));
    const isSound = isDefinite(P, "definite") && abscissa(eigenvalues(loop)) < -2 * roundingSlack(loop);
    return isSound ? { ...untuned, gain: "constant" as const, K, P, Q } : undefined;
  });
}

/** The last of the candidates whose score is acceptable beside the best. */
function bestOf(candidates: NeuralObserver[], replays: readonly Replay[], onScored: () => void): Tuned | undefined {
  let best = Infinity;
  const scored = candidates.flatMap((observer) => {
    const score = scoreOf(observer, replays, acceptable(best));
    best = Math.min(best, score?.total ?? Infinity);
    onScored();
    return score ? [{ observer, score }] : [];
  });
  return scored.findLast(({ score }) => score.total <= acceptable(best));
}

/** The observer with its gain. A scheduled one carries the best constant K too, for the certificate. */
export function tune(
  untuned: Untuned,
  modelNoise: Matrix,
  family: TrainingRequest["gain"],
  replays: readonly Replay[],
  progress: (part: number) => void,
): Tuned {
  const trials = EXPONENTS.constant.length + (family === "constant" ? 0 : EXPONENTS.scheduled.length);
  let scored = 0;
  const search = (candidates: NeuralObserver[]) => bestOf(candidates, replays, () => progress(++scored / trials));
  requireVisibleModes(untuned);
  const stabilizing = EXPONENTS.constant.flatMap((k) => constantGain(untuned, modelNoise.scale(10 ** k)) ?? []);
  if (stabilizing.length === 0) throw undetectable(unstableValues(eigenvalues(untuned.A), 0));
  const constant = search(stabilizing);
  const { K, P } = constant?.observer ?? stabilizing[0];
  const schedule = (k: number) => ({ ...untuned, gain: "scheduled" as const, K, P, Q: modelNoise.scale(10 ** k) });
  const scheduled = family === "constant" ? undefined : search(EXPONENTS.scheduled.map(schedule));
  const constantWins =
    family !== "scheduled" && (constant?.score.total ?? Infinity) <= (scheduled?.score.total ?? Infinity);
  const tuned = constantWins ? constant : scheduled;
  if (tuned) return tuned;
  throw new Refusal("simulation-diverged", "Every candidate observer blew up on the training runs. Sample faster.");
}
