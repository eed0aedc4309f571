import { z } from "zod";
import { field, out, sized, weightOf } from "../../../contract/index.ts";
import { responseSchema } from "../../../contract/response.ts";
import { signalField } from "../../../contract/signal.ts";
import { gainsResult } from "../../../contract/tracker/gains.ts";
import {
  asksForRun,
  limitSweep,
  problemFields,
  readTask,
  readTrackedPlant,
  readWeights,
  runFields,
  type sweepLimits,
} from "../../../contract/tracker/request.ts";
import { sizesOf } from "../../../control/plant.ts";
import { type Task, type TrackingProblem, weightRoot } from "../../../control/tracker/cost.ts";
import { badField } from "../../../numerics/refusal.ts";

export const request = z.strictObject({
  ...problemFields("The weight of y − r, p × p and positive semidefinite. 1e4 by default."),
  horizon: z
    .enum(["infinite", "finite"])
    .default("infinite")
    .describe("Constant gains, or the schedule that minimizes J over the N samples."),
  advance: z
    .int()
    .min(0)
    .optional()
    .describe("How many samples ahead the constant law reads r − s. By default the plant's delay."),
  reference: signalField("r. A finite horizon needs it.").optional(),
  inputReference: signalField("u*, the input that costs nothing. Zero by default.").optional(),
  stateDisturbance: signalField("The known d in x⁺ = Ax + Bu + d, added at each sample as it is given.").optional(),
  outputDisturbance: signalField("The known s in y = Cx + Du + s.").optional(),
  terminal: z
    .strictObject({
      S: field.weight("p × p and positive semidefinite."),
      target: field.vector("Where Cx(N) should be."),
    })
    .optional()
    .describe("Adds ½‖Cx(N) − target‖²_S to J."),
  ...runFields,
});

export const result = z.strictObject({
  ...gainsResult.partial().shape,
  advance: z.int().optional().describe("a in u(k) = −Kx + E·(r − s)(k + a) + F_d·d(k) + F_u·u*(k)."),
  dcGain: out.matrix("The loop's gain from r to y at z = 1.").optional(),
  schedule: z
    .strictObject({
      K: z.array(out.matrix("m × n")).describe("K(k) for each sample."),
      feedforward: out.signal("f(k) for each sample."),
    })
    .optional()
    .describe("On a finite horizon, in place of the constant gains: u(k) = −K(k)x + f(k)."),
  response: responseSchema(["states", "inputs", "outputs", "rmsError"], {
    cost: z.number().describe("J of this law."),
    optimalCost: z.number().describe("The least J of any law."),
  })
    .optional()
    .describe("The run, if the request has a signal or an initial state."),
});

export type Result = z.output<typeof result>;
export type Response = NonNullable<Result["response"]>;
export type Schedule = NonNullable<Result["schedule"]>;

export type Request = TrackingProblem &
  (
    | { readonly horizon: "finite"; readonly task: Task }
    | { readonly horizon: "infinite"; readonly task?: Task; readonly advance?: number }
  );

export function prepare(fields: z.output<typeof request>, most: typeof sweepLimits): Request {
  const { horizon, advance, terminal } = fields;
  const plant = readTrackedPlant(fields, most);
  const sizes = sizesOf(plant);
  const problem = { plant, ...readWeights(fields, sizes, 1e4, "semidefinite") };
  if (!fields.reference && (horizon === "finite" || terminal))
    throw badField("/reference", `is required with a ${terminal ? "terminal weight" : "finite horizon"}`);
  if (horizon === "finite" && advance !== undefined)
    throw badField("/advance", "has no use on a finite horizon, whose law sees the whole reference");
  if (!asksForRun(fields)) return { ...problem, horizon: "infinite", advance };
  const task = {
    ...readTask(fields, plant, most),
    terminal: terminal && {
      rootS: weightRoot(weightOf(terminal.S, "/terminal/S", sizes.p, "semidefinite")),
      target: sized(terminal.target, "/terminal/target", sizes.p),
    },
  };
  limitSweep(plant, task.reference.rows, most);
  return { ...problem, horizon, task, advance };
}
