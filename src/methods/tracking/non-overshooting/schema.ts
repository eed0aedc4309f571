import { z } from "zod";
import { field, out, readPlant, sized, withinLimit } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";
import { type Plant, sizesOf } from "../../../control/plant.ts";
import { unstableValues } from "../../../control/stability.ts";
import { type Complex, complex, range } from "../../../linalg/index.ts";
import { badField } from "../../../numerics/refusal.ts";

export const request = z.strictObject({
  plant: field.plant("With at least as many inputs as outputs. D may be nonzero."),
  outputPoles: z
    .union([z.number(), field.vector("One rate for each output.")])
    .describe(
      "The rates λ of the errors, one for each output or one for all: negative, or in discrete time in [0, 1).",
    ),
  hiddenPoles: field
    .spectrum(
      "Stable poles for the modes that no output sees, the plant's zeros left out. By default an LQR places them.",
    )
    .optional(),
  times: field.times("When to sample a simulated response; in discrete time, multiples of the period.").optional(),
  setpoint: field.vector("The constant reference of that response. Ones by default.").optional(),
  initialState: field.vector("The state of that response at time 0. Zero by default.").optional(),
});

export const limits = { states: 200, times: 10_000 };

export interface Request {
  readonly plant: Plant;
  readonly rates: number[];
  readonly hiddenPoles?: readonly Complex[];
  readonly times?: number[];
  readonly setpoint: number[];
  readonly initialState: number[];
}

function requireStable(poles: readonly Complex[], pointer: string, dt: number): void {
  if (unstableValues(poles, dt).length === 0) return;
  throw badField(
    pointer,
    `must lie ${dt > 0 ? "inside the unit circle" : "in the open left half plane"}`,
    "unstable-design",
  );
}

function requireInstants(times: number[], dt: number): void {
  if (times[0] < 0) throw badField("/times/0", "must not be negative: the response starts at time 0");
  const between = times.findIndex((time) => dt > 0 && Math.abs(time / dt - Math.round(time / dt)) > 1e-6);
  if (between >= 0) throw badField(`/times/${between}`, `must be a multiple of the sample period, ${dt}`);
}

export function prepare(fields: z.output<typeof request>, most: typeof limits): Request {
  const { outputPoles, hiddenPoles, times } = fields;
  const plant = readPlant(fields.plant, most);
  const { n, p } = sizesOf(plant);
  const listed = [outputPoles].flat();
  const rates = listed.length === 1 ? range(p).map(() => listed[0]) : sized(listed, "/outputPoles", p);
  requireStable(
    rates.map((rate) => complex(rate)),
    "/outputPoles",
    plant.dt,
  );
  if (hiddenPoles) requireStable(hiddenPoles, "/hiddenPoles", plant.dt);
  if (plant.dt > 0 && rates.some((rate) => rate < 0)) {
    throw badField("/outputPoles", "must not be negative in discrete time: the error would change sign at every step");
  }
  if (times) {
    withinLimit(times.length, most.times, "/times", "instants");
    requireInstants(times, plant.dt);
  }
  const setpoint = sized(fields.setpoint ?? range(p).map(() => 1), "/setpoint", p);
  const initialState = sized(fields.initialState ?? range(n).map(() => 0), "/initialState", n);
  return { plant, rates, hiddenPoles, times, setpoint, initialState };
}

export const result = z.strictObject({
  K: out.matrix("The state feedback of u = −Kx + Nr, m × n."),
  N: out.matrix("The reference gain, m × p."),
  poles: out.spectrum("The eigenvalues of A − BK."),
  hiddenPoles: out.spectrum("The poles that no output sees, cancelled zeros included."),
  zeros: out.spectrum("The plant's invariant zeros."),
  freePoleCount: z.int().describe("How many hidden poles can be placed."),
  instantOutputs: out.indices(
    "The outputs that the feedthrough holds at their reference from the start, whose rates are no poles.",
  ),
  closedLoop: out.plant("The plant from r to y."),
  response: responseSchema(["outputs", "inputs"], {}).optional().describe("With `times`: the run of the closed loop."),
});

export type Result = z.output<typeof result>;
