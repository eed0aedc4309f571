import type { Context } from "../../../contract/index.ts";
import { balancePlant, rescale } from "../../../control/balance.ts";
import { splitControllable, unstabilizableModes } from "../../../control/controllability.ts";
import { h2Norm } from "../../../control/norms.ts";
import { solvePeriodicRiccati } from "../../../control/periodic/riccati.ts";
import {
  atTick,
  closedIndices,
  type Gates,
  holding,
  lostToSampling,
  openIndices,
} from "../../../control/periodic/sampling.ts";
import { dualSteps, lift, liftedPair, type Step } from "../../../control/periodic/system.ts";
import { type Plant, project } from "../../../control/plant.ts";
import { unstableValues } from "../../../control/stability.ts";
import { block, defaultTolerance, eigenvalues, hcat, Matrix, range, vcat } from "../../../linalg/index.ts";
import type { Patterned, Periodic, Request, Result } from "./schema.ts";

/** A multiplier is stable if it is this far inside the unit circle. */
export const MARGIN = 1e-9;

/** The steps from the updates to the samples, in the state (x, the inputs of the tick before). */
export function heldSteps({ A, B, C }: Plant, gates: readonly Gates[]): Step[] {
  const drive = vcat(B, Matrix.identity(B.cols));
  const sight = hcat(C, Matrix.zeros(C.rows, B.cols));
  return gates.map(({ inputs, outputs }) => {
    const [hold, updated, read] = [holding(inputs), openIndices(inputs), openIndices(outputs)];
    return {
      A: block([
        [A, B.mul(hold)],
        [0, hold],
      ]),
      B: drive.pickCols(updated),
      C: sight.pickRows(read),
      D: Matrix.zeros(read.length, updated.length),
    };
  });
}

/** One scaling that balances all the steps together. */
export function commonUnits(steps: readonly Step[]) {
  const mean = (name: keyof Step) =>
    steps.map((step) => step[name].abs().scale(1 / steps.length)).reduce((total, term) => total.add(term));
  return balancePlant({ A: mean("A"), B: mean("B"), C: mean("C"), D: mean("D"), dt: 1 });
}

/** A lifted A above this size may drown the couplings of its slower modes in its rounding. */
const STEEP = 1e4;
/** A mode that only rounding reaches costs about 1/ε² to stabilize; a cost below this shows a true coupling. */
const LARGEST_COST = 1e18;

/** The steps must be balanced before they are lifted: balancing afterwards would inflate the rounding. */
function isStabilizable(steps: Step[]): boolean {
  const { A, B } = liftedPair(steps);
  const { modes } = splitControllable(A, B, steps.length * defaultTolerance(A.rows));
  if (unstableValues(modes, 1, MARGIN).length === 0) return true;
  if (A.norm() < STEEP) return false;
  // The Riccati equation never forms that growth, and a stabilizing gain settles the question.
  const weighted = steps.map(({ A, B }) => ({ A, B, R: Matrix.identity(B.cols) }));
  const solution = solvePeriodicRiccati(weighted, Matrix.identity(A.rows), false);
  return !!solution && solution.radius < 1 - Math.sqrt(MARGIN) && solution.costs[0].norm() < LARGEST_COST;
}

function liftPeriodic({ steps, dt }: Periodic) {
  const { states, inputs, outputs } = commonUnits(steps);
  const balanced = steps.map((step) => rescale({ ...step, dt }, states, inputs, outputs));
  const [stabilizable, detectable] = [balanced, dualSteps(balanced)].map(isStabilizable);
  return { period: steps.length, lifted: lift(steps, dt), stabilizable, detectable };
}

function liftPatterned(request: Patterned) {
  const { plant, dt, gates } = request;
  const { A, B, C } = plant;
  const whole = lift(heldSteps(atTick(plant, dt), gates), dt);
  // Step 0 overwrites the other held inputs before anything has read them.
  const kept = [...range(A.rows), ...closedIndices(gates[0].inputs).map((j) => A.rows + j)];
  const { unmoved, unseen } = lostToSampling(plant, request, (sampled) => heldSteps(sampled, gates));
  return {
    period: gates.length,
    lifted: project(whole, Matrix.identity(whole.A.rows).pickCols(kept)),
    stabilizable: unmoved.length + unstabilizableModes(A, B, plant.dt).length === 0,
    detectable: unseen.length + unstabilizableModes(A.t(), C.t(), plant.dt).length === 0,
  };
}

export function design(request: Request, { progress }: Context): Result {
  progress(0, "lifting");
  const { period, lifted, stabilizable, detectable } =
    "steps" in request ? liftPeriodic(request) : liftPatterned(request);
  progress(0.6, "analysing the lifted plant");
  const multipliers = eigenvalues(lifted.A);
  const stable = unstableValues(multipliers, lifted.dt, MARGIN).length === 0;
  const norm = stable ? h2Norm(lifted) / Math.sqrt(period) : Infinity;
  return { period, lifted, multipliers, stable, stabilizable, detectable, h2Norm: norm };
}
