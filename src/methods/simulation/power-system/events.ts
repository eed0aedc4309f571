// What the events make of the system at a given step.
import { type Complex, cAdd, complex, cScale, range } from "../../../linalg/index.ts";
import type { Event, Line } from "./fields.ts";
import type { Request } from "./request.ts";

export interface Conditions {
  /** Those in service. */
  readonly lines: readonly Line[];
  /** The admittance from each bus to ground, of its loads and faults. */
  readonly shunts: readonly Complex[];
  readonly addedTorque: readonly number[];
  readonly magnetizing: number;
}

/** The event's first step, and the first after it. */
export function spanOf({ time, duration = Infinity }: Event, dt: number): [number, number] {
  return [Math.round(time / dt), Math.round((time + duration) / dt)];
}

/** The power p + jq that each bus draws in the load flow. */
export function demandOf({ buses, loads }: Request): Complex[] {
  const demand = range(buses).map(() => complex(0));
  for (const { bus, p, q } of loads) demand[bus] = cAdd(demand[bus], complex(p, q));
  return demand;
}

/** `voltage` is that of the load flow, at which the loads became admittances. Events that overlap all act. */
export function conditionsAt(request: Request, voltage: readonly number[], step: number): Conditions {
  const active = request.events.filter((event) => {
    const [start, end] = spanOf(event, request.dt);
    return start <= step && step < end;
  });
  const shunts = demandOf(request).map(({ re, im }, bus) => cScale(complex(re, -im), voltage[bus] ** -2));
  const addedTorque = request.machines.map(() => 0);
  const open = new Set<number>();
  let magnetizing = 1;
  for (const event of active) {
    if (event.type === "load") shunts[event.bus] = cScale(shunts[event.bus], event.factor);
    if (event.type === "torque") addedTorque[event.machine] += event.amount;
    if (event.type === "open-line") open.add(event.line);
    if (event.type === "magnetizing") magnetizing *= event.factor;
  }
  // After the loads, whose factors are not to scale a fault.
  for (const event of active) {
    if (event.type === "fault") shunts[event.bus] = cAdd(shunts[event.bus], complex(0, -1 / event.reactance));
  }
  return { lines: request.lines.filter((_, k) => !open.has(k)), shunts, addedTorque, magnetizing };
}

/** Why the event changes nothing in the run, if it does not. */
export function whyIdle(event: Event, { dt, steps, loads }: Request): string | undefined {
  const [start, end] = spanOf(event, dt);
  if (start > steps) return "it begins after the run has ended";
  if (start === end) return "it is shorter than a step dt";
  return event.type === "load" && !loads.some(({ bus }) => bus === event.bus) ? "its bus has no load" : undefined;
}
