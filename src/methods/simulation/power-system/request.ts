import { withinLimit } from "../../../contract/index.ts";
import { largest, smallest } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";
import type { Event, Fields, Machine } from "./fields.ts";
import { fastestRate } from "./machine.ts";

export const limits = { machines: 30, buses: 300, lines: 3000, loads: 3000, events: 100, steps: 200_000 };

export interface Request extends Fields {
  readonly buses: number;
  readonly steps: number;
  /** ω_b */
  readonly baseSpeed: number;
  /** The fastest mode that the machines can have. */
  readonly rate: number;
}

/** RK4 is stable in the left half-plane up to |rate·dt| = 2.6. */
const STABLE_STEP = 2.6;

function requireMachine(machine: Machine, i: number, machines: readonly Machine[]): void {
  const pointer = `/machines/${i}`;
  const { xd, xq, xdTransient, xqTransient, xdSubtransient, xqSubtransient, xl } = machine;
  if (!(xd > xdTransient && xdTransient > xdSubtransient && xdSubtransient > xl)) {
    throw badField(pointer, "must have xd > xdTransient > xdSubtransient > xl");
  }
  if (!(xq >= xqTransient && xqTransient > xqSubtransient && xqSubtransient > xl)) {
    throw badField(pointer, "must have xq ≥ xqTransient > xqSubtransient > xl");
  }
  if (xq > xqTransient && machine.tqTransient === 0) {
    throw badField(`${pointer}/tqTransient`, "must be positive, unless xqTransient equals xq");
  }
  if (i === 0 && machine.power !== undefined) {
    throw badField(`${pointer}/power`, "must be left out: the first machine is the slack, whose power is computed");
  }
  if (i > 0 && machine.power === undefined)
    throw badField(`${pointer}/power`, "is needed on all but the first machine");
  const first = machines.findIndex(({ bus }) => bus === machine.bus);
  if (first < i) throw badField(`${pointer}/bus`, `is that of machine ${first}: merge the two, or put a line between`);
}

function countBuses({ machines, lines, loads }: Fields, most: number): number {
  for (const [k, { from, to, r, x }] of lines.entries()) {
    if (from === to) throw badField(`/lines/${k}`, "must join two different buses");
    if (r === 0 && x === 0) throw badField(`/lines/${k}`, "has no impedance: make one bus of its two ends");
  }
  const named = [...machines, ...loads].map(({ bus }) => bus).concat(lines.flatMap(({ from, to }) => [from, to]));
  const buses = largest(named) + 1;
  withinLimit(buses, most, "", "buses");
  return buses;
}

function requireTargets(events: readonly Event[], counts: Record<"bus" | "line" | "machine", number>): void {
  for (const [k, event] of events.entries()) {
    const targets: Partial<typeof counts> & Pick<Event, "type"> = event;
    const name = (["bus", "line", "machine"] as const).find((key) => (targets[key] ?? -1) >= counts[key]);
    if (name) throw badField(`/events/${k}/${name}`, `must be below ${counts[name]}: indices are counted from 0`);
  }
}

function countSteps({ machines, duration, dt }: Fields, rate: number, most: number): number {
  const longest = smallest(machines.flatMap((machine) => [machine.tdSubtransient, machine.tqSubtransient])) / 10;
  // The division may round below a dt that is written as exactly a tenth.
  if (dt > longest * (1 + 1e-12)) {
    throw badField("/dt", `must be at most ${Number(longest.toPrecision(6))}, a tenth of the least subtransient time`);
  }
  if (!(rate * dt <= STABLE_STEP)) {
    const detail = `is too long for a machine with a mode near ${rate.toPrecision(3)} rad/s, which the integration would make unstable: shorten it, and check the inertias and time constants`;
    throw badField("/dt", detail);
  }
  const steps = Math.round(duration / dt);
  if (steps < 1) throw badField("/duration", "must be at least one step dt");
  withinLimit(steps, most, "/duration", "steps");
  return steps;
}

export function prepare(fields: Fields, most: typeof limits): Request {
  for (const name of ["machines", "lines", "loads", "events"] as const) {
    withinLimit(fields[name].length, most[name], `/${name}`, name);
  }
  const { machines, lines, events } = fields;
  machines.forEach(requireMachine);
  const buses = countBuses(fields, most.buses);
  requireTargets(events, { bus: buses, line: lines.length, machine: machines.length });
  const baseSpeed = 2 * Math.PI * fields.nominalFrequency;
  const rate = largest(machines.map((machine) => fastestRate(machine, baseSpeed)));
  return { ...fields, buses, baseSpeed, rate, steps: countSteps(fields, rate, most.steps) };
}
