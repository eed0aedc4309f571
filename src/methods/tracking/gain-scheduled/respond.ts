// The scheduled controller on the nonlinear plant.
import type { Context } from "../../../contract/index.ts";
import { describeRun, type TrackerRun } from "../../../contract/periodic/tracker.ts";
import { sampleSetpoints } from "../../../contract/signal.ts";
import { compileOver, odeSystemOf, simulationBudget } from "../../../control/nonlinear-model.ts";
import { type Driven, runTracker } from "../../../control/periodic/tracker-law.ts";
import type { Wiring } from "../../../control/periodic/tracker-model.ts";
import { range } from "../../../linalg/index.ts";
import { Integrator } from "../../../numerics/ode/index.ts";
import { type Family, trimmer } from "./family.ts";
import { clipped, coreStepAt, type Schedule } from "./schedule.ts";

export function respond(family: Family, wiring: Wiring, schedule: Schedule, run: TrackerRun, { progress }: Context) {
  const { model } = family;
  const start = trimmer(family, wiring.controlled)(family.start);
  const held = Float64Array.from(start.u);
  const integrator = new Integrator(odeSystemOf(model, held), 0, start.x, simulationBudget(model));
  const sense = compileOver(model, model.outputs);
  const plant: Driven = {
    output: () => {
      const y = range(model.outputs.length);
      sense(0, integrator.state, held, y);
      return y;
    },
    advance: (u, tick) => {
      progress(tick / run.rows, "simulating");
      held.set(u.map((value, j) => value + run.disturbance[j]));
      integrator.advanceTo((tick + 1) * wiring.dt);
    },
  };
  const coreAt = (k: number, samples: number[], r: number[]) =>
    coreStepAt(schedule, k, clipped(schedule, family.schedule([...samples, ...r])));
  const resting = wiring.controlled.map((i) => start.y[i]);
  const references = sampleSetpoints(run.changes, resting, run.rows, wiring.dt);
  return describeRun(runTracker(wiring, plant, coreAt, start.u, references), wiring.dt);
}
