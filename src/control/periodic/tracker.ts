// The H2-optimal core of a multi-rate tracker: a periodic LQ gain on the estimate of a periodic Kalman filter.
import { cholesky, congruence, Matrix, solve, sum } from "../../linalg/index.ts";
import { Refusal } from "../../numerics/refusal.ts";
import { refuseModes, requireDetectable, requireStabilizable } from "../controllability.ts";
import { type Plant, pickOutputs } from "../plant.ts";
import { describeValues } from "../spectrum.ts";
import { requireNoZeroAtDc } from "../zero-conditions.ts";
import { invariantZeros } from "../zeros.ts";
import { solvePeriodicRiccati, type WeightedStep } from "./riccati.ts";
import { lostToSampling, openIndices } from "./sampling.ts";
import type { Step } from "./system.ts";
import { augmentedSteps, type TrackerWeights, trackerModel, type Wiring } from "./tracker-model.ts";

function requireSteadyState(plant: Plant): void {
  const structure = invariantZeros(plant);
  const { normalRank } = structure;
  if (normalRank < plant.C.rows) {
    const detail = `The inputs can set only ${normalRank} of the ${plant.C.rows} controlled outputs independently, at rest or in motion. Choose other outputs or inputs.`;
    throw new Refusal("zero-at-dc", detail, { evidence: { normalRank } });
  }
  requireNoZeroAtDc(structure, plant.dt, "no constant input holds the controlled outputs at every reference");
}

/** The plant, continuous or discrete, can be stabilized through this wiring, and held at any reference. */
function requireTrackable(plant: Plant, wiring: Wiring): void {
  const sensed = pickOutputs(plant, [...new Set([...wiring.measured, ...wiring.controlled])]);
  const atEachTick = lostToSampling(sensed, { ...wiring, gates: wiring.gates.slice(0, 1) }, (sampled) => [sampled]);
  requireStabilizable(plant.A, plant.B, plant.dt);
  refuseModes("not-stabilizable", atEachTick.unmoved);
  requireDetectable(plant.A, sensed.C, plant.dt);
  refuseModes("not-detectable", atEachTick.unseen);
  requireSteadyState(pickOutputs(plant, wiring.controlled));
  const { unmoved, unseen } = lostToSampling(plant, wiring, (sampled) => augmentedSteps(sampled, wiring));
  const [modes, loss, field] =
    unmoved.length > 0 ? [unmoved, "no update moves", "inputEvery"] : [unseen, "no sample shows", "outputEvery"];
  if (modes.length === 0) return;
  const detail = `At these rates ${loss} the modes with the multipliers ${describeValues(modes)}, which are not stable. Change ${field} or dt.`;
  throw new Refusal("pathological-sampling", detail, { evidence: { modes } });
}

/** Rounding alone weighs on a mode enough to move it about √ε a step inside the unit circle. */
const LEAST_MARGIN = 1e-7;

/** Is this weight given, and singular to within 1e-12 of its diagonal? */
function isSingular(weight?: Matrix): boolean {
  return weight !== undefined && !cholesky(weight.add(Matrix.diagonal(weight.getDiagonal()), -1e-12));
}

function refuseIllConditioned(): never {
  throw new Refusal(
    "not-converged",
    "The periodic Riccati equation is too ill-conditioned for double precision. Sample unstable modes more often, bring the weights nearer to each other, or reduce the model.",
  );
}

/** `blindness` says how a singular weight can miss a mode. The default weights and definite ones miss none. */
function solveOrRefuse(steps: WeightedStep[], weight: Matrix, blindness: string | false) {
  const solution = solvePeriodicRiccati(steps, weight, !blindness);
  if (blindness && !(solution && solution.radius < 1 - LEAST_MARGIN * steps.length)) {
    throw new Refusal("no-stabilizing-solution", `The periodic Riccati equation has no usable solution: ${blindness}.`);
  }
  return solution ?? refuseIllConditioned();
}

/** A step cut to the inputs that are updated: `spread` puts them back among all the inputs. */
function withoutIdle(A: Matrix, B: Matrix, R: Matrix, gate: number[]): WeightedStep & { spread: Matrix } {
  const open = openIndices(gate);
  return { A, B: B.pickCols(open), R: R.pickRows(open).pickCols(open), spread: Matrix.identity(R.rows).pickCols(open) };
}

/** The h steps of C_K, whose state is the predicted (x, xᴵ, xᴰ), and the least H2 norm. */
export function designCore(plant: Plant, wiring: Wiring, weights: TrackerWeights): { core: Step[]; h2Norm: number } {
  requireTrackable(plant, wiring);
  const { steps, gates, Q, R, W, V } = trackerModel(plant, wiring, weights);
  const h = steps.length;
  const driven = steps.map(({ A, B }, k) => withoutIdle(A, B, R, gates[k].inputs));
  const sensed = steps.map(({ A, C }, k) => withoutIdle(A.t(), C.t(), V, gates[k].outputs));
  const regulator = solveOrRefuse(
    driven,
    Q,
    isSingular(weights.Q) && "Q misses a mode that is not stable, or a steady state of the inputs. Make Q definite",
  );
  const filter = solveOrRefuse(
    [...sensed].reverse(),
    W,
    (isSingular(weights.stateNoise) || isSingular(weights.inputDrift)) &&
      "the noise misses a mode that is not stable, or an input's integrator. Make stateNoiseCovariance and inputDriftCovariance definite",
  );
  const parts = steps.map(({ A, B, C }, k) => {
    const [P, S] = [regulator.costs[k + 1], filter.costs[h - k]];
    const CS = sensed[k].B.tMul(S);
    const F = driven[k].spread.mul(regulator.gains[k]);
    const L = sensed[k].spread.mul(solve(sensed[k].R.add(CS.mul(sensed[k].B)), CS)).t();
    const [controlled, N] = [A.sub(B.mul(F)), L.mul(C).neg().shift(1)];
    const step = { A: controlled.mul(N), B: controlled.mul(L), C: F.mul(N).neg(), D: F.mul(L).neg() };
    // F·NS·Fᵀ, with the filtered covariance NS = NSNᵀ + LVLᵀ.
    const gainError = congruence(step.C.t(), S).add(congruence(step.D.t(), V));
    return { step, cost: P.dot(W) + R.add(congruence(B, P)).dot(gainError) };
  });
  const variance = sum(parts.map(({ cost }) => cost)) / h;
  // Its terms cancel, and where they dwarf it not even its sign is left.
  if (variance < 0) refuseIllConditioned();
  return { core: parts.map(({ step }) => step), h2Norm: Math.sqrt(variance) };
}
