import { z } from "zod";

const positive = (description: string) => z.number().positive().describe(description);
const nonNegative = (description: string) => z.number().min(0).describe(description);
const index = (what: string) => z.int().min(0).describe(`${what}, counted from 0.`);

const exciter = z.strictObject({
  ceiling: positive("The largest field voltage E, either way.").default(10),
  decayRate: positive("The rate k₀ at which the speed error is to decay.").default(5),
  slidingGain: nonNegative("ρ, which must exceed the acceleration by unknown torques, in rad/s².").default(10),
  boundaryLayer: positive("The width ε in ρ·tanh((z + σ)/ε).").default(0.1),
  wideThreshold: nonNegative("β₁: the |s| above which the speed loop acts while the voltage is off.").default(1),
  narrowThreshold: nonNegative("β₂: the same while the voltage is on its setpoint.").default(0.02),
  voltageThreshold: nonNegative("β₃: the voltage error up to which it counts as on its setpoint.").default(0.001),
  share: z.number().min(0).max(1).default(0.25).describe("The part of the ceiling for the voltage's integral mode."),
});

const machine = z.strictObject({
  bus: index("The machine's bus"),
  voltage: positive("The setpoint of the terminal voltage."),
  power: z.number().optional().describe("The active power at the start. The first machine, the slack, has none."),
  inertia: positive("The inertia constant H, in seconds."),
  xd: positive("The synchronous reactance of the d axis."),
  xq: positive("The synchronous reactance of the q axis."),
  xdTransient: positive("x′d, below xd."),
  xqTransient: positive("x′q. If it equals xq, the machine has no g winding."),
  xdSubtransient: positive("x″d, between xl and x′d."),
  xqSubtransient: positive("x″q, between xl and x′q."),
  xl: nonNegative("The leakage reactance of the stator."),
  tdTransient: positive("The open-circuit time constant T′d₀."),
  tqTransient: nonNegative("T′q₀. It is not used, and may be 0, where there is no g winding."),
  tdSubtransient: positive("T″d₀."),
  tqSubtransient: positive("T″q₀."),
  ra: nonNegative("The resistance of the stator.").default(0),
  damping: nonNegative("The braking torque for each per unit of speed error.").default(0),
  exciter: exciter.prefault({}).describe("The tuning of the sliding-mode exciter."),
});

const line = z.strictObject({
  from: index("The bus at one end"),
  to: index("The bus at the other end"),
  x: z.number().describe("The series reactance."),
  r: nonNegative("The series resistance.").default(0),
  b: z.number().default(0).describe("The shunt susceptance, half of it at each end."),
});

const load = z.strictObject({
  bus: index("The load's bus"),
  p: z.number().describe("The active power that it draws at the start."),
  q: z.number().default(0).describe("The reactive power that it draws at the start."),
});

const eventOf = <Type extends string, Own extends z.ZodRawShape>(type: Type, description: string, own: Own) =>
  z.strictObject({
    type: z.literal(type).describe(description),
    time: nonNegative("When it begins."),
    duration: positive("How long it lasts; by default, to the end.").optional(),
    ...own,
  });

const event = z.discriminatedUnion("type", [
  eventOf("fault", "A three-phase short circuit.", {
    bus: index("The faulted bus"),
    reactance: positive("The reactance from the bus to ground.").default(1e-4),
  }),
  eventOf("open-line", "A line is out of service.", { line: index("The line") }),
  eventOf("torque", "A machine's mechanical torque changes, unknown to its exciter.", {
    machine: index("The machine"),
    amount: z.number().describe("The torque that is added."),
  }),
  eventOf("load", "The load of a bus changes.", {
    bus: index("The bus"),
    factor: nonNegative("The factor on its admittance."),
  }),
  eventOf("magnetizing", "All magnetizing inductances change, unknown to the observers.", {
    factor: positive("The factor on every Lm in L″."),
  }),
]);

export const request = z.strictObject({
  machines: z.array(machine).min(1).describe("The generators, per unit on one base. The first is the slack."),
  lines: z.array(line).describe("The lines and transformers, as π models."),
  loads: z.array(load).default([]).describe("The loads. After the load flow they are constant admittances."),
  duration: positive("The length of the run, in seconds."),
  nominalFrequency: positive("In hertz.").default(60),
  dt: positive("The step of the integration, and the exciters' sample period.").default(0.001),
  law: z
    .enum(["sliding", "constant-field"])
    .default("sliding")
    .describe("The sliding-mode exciters, or for comparison, each field voltage held at its initial value."),
  initialObserverError: z.number().default(0).describe("The flux estimates start at 1 + this times the true fluxes."),
  events: z.array(event).default([]).describe("What disturbs the system. Both ends of each are rounded to a step."),
});

export type Fields = z.output<typeof request>;
export type Machine = Fields["machines"][number];
export type Line = Fields["lines"][number];
export type Event = Fields["events"][number];
