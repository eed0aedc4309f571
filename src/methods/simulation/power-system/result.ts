import { z } from "zod";
import { out } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";

const loadFlow = z.strictObject({
  voltage: out.vector("The magnitude of each bus voltage."),
  angle: out.vector("The angle of each bus voltage; 0 at the slack."),
  p: out.vector("The active power of each machine."),
  q: out.vector("The reactive power of each machine."),
});

const initial = z.strictObject({
  angle: out.vector("Each rotor angle δ, against the voltage of the slack bus."),
  field: out.vector("Each field voltage E."),
});

const final = z.strictObject({
  angle: out.vector("Each rotor angle, less that of machine 0."),
  speed: out.vector("Each speed error z = ω − ω_b."),
  voltage: out.vector("Each terminal voltage."),
  observerError: out.vector("Each machine's largest error of a flux estimate."),
  torque: out.vector("Each electrical torque Te."),
  fluxes: out.matrix("A row for each machine: the fluxes of its windings f, kd, g and kq; 0 for an absent g."),
  busVoltages: out.complexVector("The phasor of each bus, with the q axis of machine 0 at angle 0."),
});

const response = responseSchema([], {
  angle: out.signal("Each rotor angle, less that of machine 0."),
  speed: out.signal("Each speed error z."),
  voltage: out.signal("Each terminal voltage."),
  field: out.signal("Each field voltage over the step that begins here. It switches faster than these samples show."),
});

export const result = z.strictObject({
  loadFlow: loadFlow.describe("The operating point before any event."),
  initial: initial.describe("The machines at that point."),
  observerPoles: z.array(out.spectrum("Those of one machine.")).describe("The poles of each flux observer's error."),
  synchronous: z.boolean().describe("Whether the spread of the rotor angles never passed π."),
  lostAt: z.number().optional().describe("When it did. The run stops there."),
  settled: z.boolean().describe("Synchronous, with `tailSpeed` within 0.05 and `tailVoltageError` within 0.01."),
  peakAngle: z.number().describe("The largest spread of the rotor angles, over all steps."),
  peakSpeed: z.number().describe("The largest magnitude of a speed error, over all steps."),
  tailSpeed: z.number().describe("The same over the last tenth of the run."),
  tailVoltageError: z.number().describe("The largest error of a terminal voltage over the last tenth of the run."),
  final: final.describe("The system at the last step."),
  response: response.describe("The run at about 500 of its steps, the last among them; a column for each machine."),
});

export type Result = z.output<typeof result>;
export type LoadFlow = Result["loadFlow"];

/** A run has settled if its tail is within these. */
export const SETTLED = { speed: 0.05, voltageError: 0.01 };
