import type { Context } from "../../../contract/index.ts";
import { diverged } from "../../../control/simulate.ts";
import { maxAbs } from "../../../linalg/index.ts";
import { rungeKutta4 } from "../../../numerics/ode/index.ts";
import { conditionsAt, spanOf } from "./events.ts";
import { type Exciter, slidingExciter } from "./exciter.ts";
import { Grid, WIDTH } from "./grid.ts";
import type { Equilibrium } from "./machine.ts";
import { type Outcome, Recorder } from "./record.ts";
import type { Request } from "./request.ts";
import type { LoadFlow } from "./result.ts";

/** Runge-Kutta steps, over each of which the field voltages and the conditions are held. */
export function run(request: Request, flow: LoadFlow, start: Equilibrium[], progress: Context["progress"]): Outcome {
  const { machines, events, dt, steps, law, initialObserverError } = request;
  const estimated = (fluxes: number[]) => fluxes.map((flux) => (1 + initialObserverError) * flux);
  const x = Float64Array.from(start.flatMap(({ angle, fluxes }) => [angle, 0, ...fluxes, ...estimated(fluxes)]));
  const parts = machines.map((_, i) => x.subarray(i * WIDTH, (i + 1) * WIDTH));
  const exciters = start.map(
    ({ torque, field }, i): Exciter => (law === "sliding" ? slidingExciter(machines[i], torque, request) : () => field),
  );
  const changes = new Set(events.flatMap((event) => spanOf(event, dt)));
  const gridAt = (step: number) => new Grid(request, start, conditionsAt(request, flow.voltage, step));
  const recorder = new Recorder(request, parts);
  const [field, slope] = [new Float64Array(machines.length), new Float64Array(x.length)];

  let grid = gridAt(0);
  const advance = rungeKutta4((t, state, out) => {
    if (!Number.isFinite(maxAbs(state))) throw diverged(t);
    grid.solveStators(state);
    grid.rates(state, field, out);
  }, x.length);

  for (let step = 0; ; step++) {
    if (step > 0 && changes.has(step)) grid = gridAt(step);
    grid.solveStators(x);
    for (const [i, exciter] of exciters.entries()) field[i] = exciter(parts[i], grid.terminals[i]);
    if (recorder.add(step, grid, field)) return recorder.outcome(grid);
    grid.rates(x, field, slope);
    advance(step * dt, x, dt, slope);
    progress(step / steps, "simulating");
  }
}
