import type { Context } from "../../../contract/index.ts";
import { balancePlant, rescale } from "../../../control/balance.ts";
import { splitControllable, unstabilizableModes } from "../../../control/controllability.ts";
import { h2Norm } from "../../../control/norms.ts";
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

/** Ranks are judged on steps that were balanced before lifting: balancing afterwards would inflate the rounding. */
function liftPeriodic({ steps, dt }: Periodic) {
  const { states, inputs, outputs } = commonUnits(steps);
  const balanced = steps.map((step) => rescale({ ...step, dt }, states, inputs, outputs));
  const [stabilizable, detectable] = [balanced, dualSteps(balanced)].map(liftedPair).map(({ A, B }) => {
    const { modes } = splitControllable(A, B, steps.length * defaultTolerance(A.rows));
    return unstableValues(modes, dt, MARGIN).length === 0;
  });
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
