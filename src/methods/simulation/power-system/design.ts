import type { Context } from "../../../contract/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import { whyIdle } from "./events.ts";
import { solveLoadFlow } from "./load-flow.ts";
import { type Equilibrium, equilibriumOf, observerPolesOf } from "./machine.ts";
import type { Request } from "./request.ts";
import type { Result } from "./result.ts";
import { run } from "./run.ts";

/** Up to this rate·dt, a step of RK4 is within 1 % on the fastest mode. */
const ACCURATE_STEP = 1;

function requireCeilings({ machines }: Request, start: readonly Equilibrium[]): void {
  for (const [i, { field }] of start.entries()) {
    const { ceiling } = machines[i].exciter;
    if (ceiling >= Math.abs(field)) continue;
    const detail = `is ${ceiling}, but the machine needs a field voltage of ${field.toPrecision(4)} even at rest`;
    throw badField(`/machines/${i}/exciter/ceiling`, detail, "ceiling-too-low", { machine: i, ceiling, field });
  }
}

export function design(request: Request, { progress, warn }: Context): Result {
  const { machines, events, rate, dt } = request;
  for (const [k, event] of events.entries()) {
    const reason = whyIdle(event, request);
    if (reason) warn("idle-event", `Event ${k} has no effect: ${reason}.`);
  }
  if (rate * dt > ACCURATE_STEP) {
    warn(
      "coarse-step",
      `A machine can have a mode near ${rate.toPrecision(3)} rad/s. Shorten dt to follow it closely.`,
    );
  }
  const loadFlow = solveLoadFlow(request);
  const { angle, p, q } = loadFlow;
  const start = machines.map((machine, i) => equilibriumOf(machine, angle[machine.bus], p[i], q[i]));
  if (request.law === "sliding") requireCeilings(request, start);
  return {
    loadFlow,
    initial: { angle: start.map((rest) => rest.angle), field: start.map((rest) => rest.field) },
    observerPoles: machines.map(observerPolesOf),
    ...run(request, loadFlow, start, progress),
  };
}
