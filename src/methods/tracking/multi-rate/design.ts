import type { Context } from "../../../contract/index.ts";
import { describeRun, type TrackerRun } from "../../../contract/periodic/tracker.ts";
import { sampleSetpoints } from "../../../contract/signal.ts";
import { atTick } from "../../../control/periodic/sampling.ts";
import type { Step } from "../../../control/periodic/system.ts";
import { designCore } from "../../../control/periodic/tracker.ts";
import { type Driven, runTracker, wholeController } from "../../../control/periodic/tracker-law.ts";
import { augmentedSteps, loopMonodromy, type Wiring } from "../../../control/periodic/tracker-model.ts";
import type { Plant } from "../../../control/plant.ts";
import { spectralRadius } from "../../../control/stability.ts";
import { eigenvalues, Matrix } from "../../../linalg/index.ts";
import type { Request, Result } from "./schema.ts";

function respond({ A, B, C }: Plant, wiring: Wiring, core: Step[], { rows, changes, disturbance }: TrackerRun) {
  let x = Matrix.zeros(A.rows, 1);
  const plant: Driven = {
    output: () => C.mul(x).getCol(0),
    advance: (u) => {
      x = A.mul(x).add(B.mul(Matrix.column(u.map((value, j) => value + disturbance[j]))));
    },
  };
  const rest = disturbance.map(() => 0);
  const run = runTracker(wiring, plant, (k) => core[k], rest, sampleSetpoints(changes, rest, rows, wiring.dt));
  return describeRun(run, wiring.dt);
}

export function design({ plant, wiring, weights, run }: Request, { progress }: Context): Result {
  progress(0, "solving the periodic Riccati equations");
  const { core, h2Norm } = designCore(plant, wiring, weights);
  progress(0.5, "closing the loop");
  const sampled = atTick(plant, wiring.dt);
  const multipliers = eigenvalues(loopMonodromy(augmentedSteps(sampled, wiring), core));
  return {
    period: core.length,
    periodicCore: core,
    periodicController: wholeController(wiring, core),
    h2Norm,
    multipliers,
    spectralRadius: spectralRadius(multipliers),
    response: run && respond(sampled, wiring, core, run),
  };
}
